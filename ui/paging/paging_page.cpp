#include "ui/paging/paging_page.h"

#include "ui/paging/coast_tab.h"
#include "ui/paging/directory_section.h"
#include "ui/paging/fire_tab.h"
#include "ui/paging/roster_section.h"
#include "ui/paging/send_tab.h"
#include "ui/paging/zone_section.h"
#include "ui/widgets/build.h"

namespace baken::ui {

PagingPage::PagingPage(Session& session)
    : m_session(session),
      m_tabs(named(new QTabWidget, "pagerTabs", "P2000")),
      m_note(named(makeLabel({}, "strong"), "pagingNote", {})),
      m_switch(makeButton("becomeSender", Tr::tr("Go on as sender"), "fix"))
{
    setObjectName("panel");
    const auto add = [this](const QString& name, const QString& title, QWidget* tab, int margin) {
        QWidget* frame = makeFrame(name, column({makeRule(Qt::Horizontal), padded(column({tab}), margin, margin)}, 0));
        frame->setFocusProxy(tab->focusProxy() ? tab : nullptr);
        m_tabs->addTab(frame, title);
    };
    add("sendTab", Tr::tr("Page"), new SendTab(session), 0);
    add("fireTab", Tr::tr("Fire service"), new FireTab(session), 0);
    add("coastTab", Tr::tr("Coastguard"), new CoastTab(session), 0);
    add("directorySection", "Capcodes", new DirectorySection(session), 12);
    add("rosterSection", Tr::tr("Units"), new RosterSection(session), 12);
    add("zoneSection", Tr::tr("Location sets"), new ZoneSection(session), 12);
    setTone(m_note, Tone::Warning);
    m_tabs->setCornerWidget(makeFrame({}, padded(row({m_note, m_switch}), 10, 0)));
    setLayout(column({m_tabs}));
    layout()->setContentsMargins(0, 4, 0, 0);

    connect(m_switch, &QPushButton::clicked, this,
            [&session] { session.switchTo(Role::Sender, session.meldkamer().id); });
    for (const auto signal : {&Session::accountChanged, &Session::siteChanged})
        connect(&session, signal, this, &PagingPage::explain);
    connect(m_tabs, &QTabWidget::currentChanged, this, &PagingPage::explain);
    explain();
}

void PagingPage::explain()
{
    setFocusProxy(m_tabs->currentWidget()->focusProxy() ? m_tabs->currentWidget() : m_tabs);
    constexpr int tabsThatPage = 3;
    const bool lacksRole = m_tabs->currentIndex() < tabsThatPage && !m_session.account().has(Role::Sender);
    const QString otherwise =
        m_session.site()->pagerNames().isEmpty() ? Tr::tr("This site has no back end for pages.") : QString();
    m_note->setText(lacksRole ? Tr::tr("Only a sender can page.") : otherwise);
    m_switch->setVisible(lacksRole && m_session.isTraining());
    m_tabs->cornerWidget()->adjustSize();
}

void PagingPage::choose(const QString& id)
{
    m_tabs->setCurrentIndex(0);
    for (int i = 0; i < m_tabs->count(); ++i)
        for (QObject* child : m_tabs->widget(i)->children())
            if (auto* tab = dynamic_cast<DispatchTab*>(child); tab && tab->choose(id))
                m_tabs->setCurrentIndex(i);
}

} // namespace baken::ui
