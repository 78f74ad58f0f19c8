#include "ui/shell/header_bar.h"

#include <QPainter>

namespace baken::ui {

HeaderBar::HeaderBar(Session& session, QMenu* menu)
    : m_session(session),
      m_user(new ElidedLabel),
      m_links(makeIconButton("links", "note", Tr::tr("Test the links now"))),
      m_clock(makeLabel({}, "title")),
      m_behalf(named(new QComboBox, "behalf", Tr::tr("Whom you work for")))
{
    setObjectName("header");
    setFixedHeight(50);
    QLabel* mode = makeLabel(session.isTraining() ? Tr::tr("EXERCISE") : Tr::tr("LIVE"), "title");
    mode->setObjectName("mode");
    m_user->setObjectName("user");
    m_links->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    m_clock->setMinimumWidth(m_clock->fontMetrics().horizontalAdvance("00:00:00") * 3 / 2);
    m_clock->setAlignment(Qt::AlignCenter);
    QToolButton* more = makeIconButton("menu", "menu", Tr::tr("Menu"));
    more->setIcon(whiteIcon("menu"));
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    setLayout(row(
        {mode, session.isTraining() ? makeRoleSwitch() : row({}), m_behalf, Growing{m_user}, m_links, m_clock, more},
        14));
    layout()->setContentsMargins(14, 0, 10, 6);

    m_behalf->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(m_behalf, &QComboBox::activated, this, [this] { m_session.workFor(m_behalf->currentData().toString()); });
    connect(m_links, &QToolButton::clicked, &session, &Session::testLinks);
    connect(&session, &Session::changed, this, &HeaderBar::refresh);
    connect(&session, &Session::ticked, this, &HeaderBar::refresh);
    refresh();
}

QLayout* HeaderBar::makeRoleSwitch()
{
    m_meldkamer = named(new QComboBox, "meldkamer", Tr::tr("Control room"));
    m_meldkamer->setMaxVisibleItems(12);
    m_meldkamer->setMinimumWidth(150);
    for (const Meldkamer& meldkamer : meldkamers())
        m_meldkamer->addItem(meldkamer.national ? meldkamer.name : Tr::tr("Control room %1").arg(meldkamer.name),
                             meldkamer.id);
    m_roles = new QButtonGroup(this);
    QHBoxLayout* layout = row({m_meldkamer}, 4);
    layout->addSpacing(8);
    for (const auto& [role, name] : roleNames()) {
        auto* button = named(new QToolButton, name, roleLabel(role));
        button->setText(roleLabel(role));
        button->setCheckable(true);
        m_roles->addButton(button, static_cast<int>(role));
        layout->addWidget(button);
    }
    const auto switchAccount = [this] {
        m_session.switchTo(static_cast<Role>(std::max(m_roles->checkedId(), 0)), m_meldkamer->currentData().toString());
    };
    connect(m_meldkamer, &QComboBox::activated, this, switchAccount);
    connect(m_roles, &QButtonGroup::idClicked, this, switchAccount);
    return layout;
}

void HeaderBar::refresh()
{
    const Account account = m_session.account();
    Role seat = Role::Drafter;
    for (const auto& entry : roleNames())
        if (account.id == demoAccountId(entry.first, m_session.served().first()))
            seat = entry.first;
    m_clock->setText(dutchTime(m_session.now()).toString("HH:mm:ss"));
    // Beside the choice of whom to work for there is no room, and the buttons show the role too.
    const QString role =
        m_session.served().size() > 1 ? QString() : Tr::tr("You are the %1").arg(roleLabel(seat).toLower());
    m_user->setText(m_session.isTraining()
                        ? role
                        : Tr::tr("Control room %1").arg(meldkamerName(m_session.served().first())) + " · " +
                              (m_session.isLocked() ? Tr::tr("nobody is signed in") : account.name));
    if (m_roles) {
        m_meldkamer->setCurrentIndex(m_meldkamer->findData(m_session.served().first()));
        m_roles->button(static_cast<int>(seat))->setChecked(true);
    }
    showLinks();
    showBehalf();
}

void HeaderBar::showBehalf()
{
    const QStringList served = m_session.served();
    if (m_behalf->property("served") != served) {
        m_behalf->setProperty("served", served);
        m_behalf->clear();
        for (const QString& id : served)
            m_behalf->addItem(
                id == served.first() ? Tr::tr("Own area") : Tr::tr("On behalf of %1").arg(meldkamerName(id)), id);
    }
    m_behalf->setCurrentIndex(m_behalf->findData(m_session.meldkamer().id));
    m_behalf->setVisible(served.size() > 1 && !m_session.isLocked());
    restyle(m_behalf, "look", m_behalf->currentIndex() > 0 ? "behalf" : "");
}

void HeaderBar::showLinks()
{
    const std::vector<Link>& links = m_session.situation().links;
    const auto count = [&](LinkHealth health) {
        return std::ranges::count_if(links, [&](const Link& link) {
            return healthOf(link, m_session.now(), m_session.site()->settings.linkTestSeconds) == health;
        });
    };
    const bool isCurrent = !m_session.isCutOff();
    if (isCurrent && count(LinkHealth::Failing) > 0) {
        m_links->setIcon(whiteIcon("block"));
        m_links->setText(Tr::tr("Link failure"));
    } else if (isCurrent && std::ranges::any_of(links, [](const Link& link) { return !link.detail.isEmpty(); })) {
        m_links->setIcon(whiteIcon("warning"));
        m_links->setText(Tr::tr("Links partly down"));
    } else if (links.empty() || count(LinkHealth::Unknown) > 0 || !m_session.problem().isEmpty()) {
        m_links->setIcon(whiteIcon("warning"));
        m_links->setText(Tr::tr("Links unknown"));
    } else {
        m_links->setIcon(whiteIcon("good"));
        m_links->setText(Tr::tr("Links %1/%1").arg(links.size()));
    }
    m_links->setAccessibleName(m_links->text());
}

// The modes differ in colour, word and pattern, so that no one of these has to be relied on.
void HeaderBar::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.fillRect(rect(), m_session.isTraining() ? QColor(0x17, 0x44, 0x73) : QColor(0xb8, 0x18, 0x15));
    if (!m_session.isTraining())
        return;
    constexpr int band = 6;
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0xff, 0xc1, 0x45));
    for (int x = -band; x < width(); x += 4 * band)
        painter.drawPolygon(QPolygon(
            {{x, height()}, {x + band, height() - band}, {x + 3 * band, height() - band}, {x + 2 * band, height()}}));
}

} // namespace baken::ui
