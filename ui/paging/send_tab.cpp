#include "ui/paging/send_tab.h"

#include "core/desk/paging/directory.h"
#include "core/desk/paging/pages.h"
#include "ui/paging/page_history.h"
#include "ui/theme/icons.h"
#include "ui/widgets/build.h"
#include "ui/widgets/form_dialog.h"

#include <QAbstractItemView>
#include <QFormLayout>
#include <QKeyEvent>
#include <QToolButton>

namespace baken::ui {

QPushButton* makePageButton(const Session& session, const QString& name)
{
    return session.isTraining() ? makeButton(name, Tr::tr("Page as an exercise"), "primary")
                                : makeButton(name, Tr::tr("Page now, for real"), "danger");
}

SendTab::SendTab(Session& session)
    : m_session(session),
      m_search(named(new QLineEdit, "findUnit", Tr::tr("Search a unit, group or capcode"))),
      m_found(named(new CardList, "foundUnits", Tr::tr("Units and groups"))),
      m_chosen(column({}, 0)),
      m_priority(named(new QComboBox, "pagePriority", Tr::tr("Priority"))),
      m_incident(named(new QComboBox, "pageIncident", Tr::tr("Incident"))),
      m_text(named(new QLineEdit, "pageText", Tr::tr("Text"))),
      m_screen(makePagerScreen("pagerText")),
      m_count(makeLabel({}, "small")),
      m_warning(named(new Banner, "pageWarning", {})),
      m_group(makeButton("saveGroup", Tr::tr("Keep as a group…"), "large")),
      m_send(makePageButton(session, "sendPage"))
{
    setLayout(row({makeFinder(), makeRule(Qt::Vertical), Growing{makeComposer()}, makeRule(Qt::Vertical),
                   new PageHistory(session)},
                  0));
    setFocusProxy(m_search);
    connect(&session, &Session::changed, this, &SendTab::showIncidents);
    connect(&session, &Session::accountChanged, this, &SendTab::showRecipients);
    connect(&session, &Session::accountChanged, this, &SendTab::search);
    showRecipients();
}

QWidget* SendTab::makeFinder()
{
    m_search->setPlaceholderText(m_search->accessibleName());
    m_search->addAction(icon("search", Tone::Neutral), QLineEdit::LeadingPosition);
    m_found->setFocusPolicy(Qt::NoFocus);
    connect(m_search, &QLineEdit::textChanged, this, &SendTab::search);
    connect(m_search, &QLineEdit::returnPressed, this, &SendTab::takeFound);
    connect(m_found, &QListWidget::itemClicked, this, &SendTab::takeFound);
    QWidget* side = makeFrame({}, padded(column({m_search, Growing{m_found}}), 10, 10));
    side->setFixedWidth(360);
    return side;
}

QWidget* SendTab::makeComposer()
{
    for (const int priority : {1, 2, 3, 0})
        m_priority->addItem(priority > 0 ? QString("P %1").arg(priority) : Tr::tr("None"), priority);
    m_incident->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    m_text->setPlaceholderText(Tr::tr("What and where; no names or other personal details"));
    m_screen->setMinimumHeight(70);
    m_screen->setAlignment(Qt::AlignTop);
    connect(m_priority, &QComboBox::currentIndexChanged, this, &SendTab::showText);
    connect(m_text, &QLineEdit::textChanged, this, &SendTab::showText);
    connect(m_send, &QPushButton::clicked, this, &SendTab::send);
    connect(m_group, &QPushButton::clicked, this, &SendTab::askGroupName);
    auto* form = new QFormLayout;
    form->addRow(Tr::tr("Priority"), row({m_priority, makeLabel(Tr::tr("Incident")), Growing{m_incident}}, 10));
    form->addRow(Tr::tr("Text"), m_text);
    QWidget* recipients = makeScrolling(column({m_chosen, Stretch{}}));
    recipients->setObjectName("recipients");
    return makeFrame({}, padded(column({makeLabel(Tr::tr("Recipients"), "strong"), Growing{recipients}, form,
                                        row({makeLabel(Tr::tr("Exactly this goes out"), "strong"), Stretch{}, m_count}),
                                        m_screen, m_warning, row({m_group, Stretch{}, m_send})}),
                                14, 10));
}

// One search at a time, so that quick typing does not fill the desk's queue.
void SendTab::search()
{
    if (!isVisible() || std::exchange(m_searching, true))
        return;
    m_searched = m_search->text();
    m_session.attempt(
        this, FindAddressees{m_session.meldkamer().id, m_searched},
        [this](const Result<std::vector<Addressee>>& found) {
            m_searching = false;
            if (m_searched != m_search->text()) {
                search();
                return;
            }
            m_addressees = found.value_or(std::vector<Addressee>());
            std::vector<Card> cards;
            cards.reserve(m_addressees.size());
            for (const Addressee& one : m_addressees)
                cards.push_back(
                    {QString::number(cards.size()), one.name, one.detail, one.isGroup ? Tr::tr("group") : QString()});
            if (cards.empty())
                cards.push_back(
                    {{}, found ? Tr::tr("Nothing found. You can also type a capcode.") : found.error().message});
            m_found->clear();
            m_found->setCards(cards);
            if (std::exchange(m_takeWhenFound, false))
                takeFound();
        });
}

void SendTab::takeFound()
{
    m_takeWhenFound = m_searching;
    if (m_searching || m_found->currentId().isEmpty())
        return;
    for (const Recipient& recipient : m_addressees.at(m_found->currentRow()).recipients)
        addRecipient(m_recipients, recipient);
    m_search->selectAll();
    showRecipients();
}

void SendTab::showRecipients()
{
    clearLayout(m_chosen);
    for (const Recipient& recipient : m_recipients) {
        QToolButton* drop =
            makeIconButton("drop:" + recipient.capcode.text(), "close", Tr::tr("Remove %1").arg(recipient.name));
        connect(drop, &QToolButton::clicked, this, [this, recipient] {
            std::erase(m_recipients, recipient);
            m_search->setFocus();
            showRecipients();
        });
        m_chosen->addLayout(
            row({Growing{makeParagraph(recipient.name)}, makeLabel(recipient.capcode.text(), "small"), drop}));
    }
    if (m_recipients.empty())
        m_chosen->addWidget(
            makeParagraph(Tr::tr("Click a unit or group on the left, or search and press Enter."), "muted"));
    m_group->setEnabled(!m_recipients.empty());
    showText();
}

void SendTab::showText()
{
    const QString text = pagerText(m_priority->currentData().toInt(), m_text->text());
    m_screen->setText(text);
    m_count->setText(Tr::tr("%1 / %2 characters").arg(text.size()).arg(longestPage));
    setTone(m_count, text.size() > longestPage ? Tone::Bad : Tone::Neutral);
    // Past its first word, a text that says where has a capital or a number.
    static const QRegularExpression placeless(R"(\AP 1 \S+( [^A-Z\d]*)?\z)");
    const QString lack = text.contains(placeless)
                             ? Tr::tr("A P 1 needs a street, or other words that tell the crew where to go.")
                             : QString();
    m_warning->tell(Tone::Warning, (pageWarning(m_text->text()) + ' ' + lack).trimmed());
    m_send->setEnabled(m_session.account().has(Role::Sender) && checkPage(text, m_recipients));
}

void SendTab::showIncidents()
{
    if (!isVisible() || m_incident->view()->isVisible())
        return;
    const QString chosen = m_incident->currentData().toString();
    m_incident->clear();
    m_incident->addItem(Tr::tr("None"));
    for (const Callout& callout : m_session.situation().callouts)
        if (checkActsFor(m_session.account(), callout.meldkamer))
            m_incident->addItem(callout.title(), callout.id);
    for (const Alert& alert : m_session.situation().alerts)
        if (alert.state == State::Sent)
            m_incident->addItem("NL-Alert: " + alert.draft.title(), alert.incident());
    m_incident->setCurrentIndex(std::max(m_incident->findData(chosen), 0));
}

void SendTab::send()
{
    m_send->setEnabled(false);
    m_session.attempt(this, SendPage{PageRequest{m_screen->text(), m_recipients, m_incident->currentData().toString()}},
                      [this](const Result<Page>& page) {
                          if (page) {
                              m_recipients.clear();
                              m_text->clear();
                              m_search->clear();
                              m_search->setFocus();
                          } else {
                              emit m_session.notice(Tone::Bad, page.error().message);
                          }
                          showRecipients();
                      });
}

void SendTab::askGroupName()
{
    auto* dialog = new FormDialog(this, "groupDialog", Tr::tr("Keep these recipients as a group"), Tr::tr("Save"));
    dialog->addText(Tr::tr("A group with the same name is replaced."), "muted");
    auto* name = dialog->addField("groupName", Tr::tr("Name"), new QLineEdit);
    dialog->ask([=, this] {
        m_session.attempt(dialog, SaveGroup{CapcodeGroup{name->text(), m_recipients}},
                          closing(dialog, [this] { search(); }));
    });
}

void SendTab::showEvent(QShowEvent* /*event*/)
{
    search();
    showIncidents();
}

void SendTab::keyPressEvent(QKeyEvent* event)
{
    if (m_search->hasFocus() && (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up))
        m_found->step(event->key() == Qt::Key_Down ? 1 : -1);
    else
        QFrame::keyPressEvent(event);
}

} // namespace baken::ui
