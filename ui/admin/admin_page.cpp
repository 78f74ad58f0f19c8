#include "ui/admin/admin_page.h"

#include "ui/admin/book_section.h"
#include "ui/admin/links_section.h"
#include "ui/admin/mandate_section.h"
#include "ui/admin/map_section.h"
#include "ui/admin/people_section.h"
#include "ui/admin/seats_section.h"
#include "ui/admin/settings_section.h"
#include "ui/admin/setup_section.h"
#include "ui/admin/store_section.h"

namespace baken::ui {

namespace {

QWidget* makeWayToLive(Session& session)
{
    QPushButton* open = makeButton("openLive", Tr::tr("Open live mode"), "large");
    QObject::connect(open, &QPushButton::clicked, &session, [&session] { emit session.modeAsked(Mode::Live); });
    QLabel* text = makeParagraph(Tr::tr(
        "Live mode has its own accounts, alerts and log, and shares only the map and the settings with training. "
        "The first time, it guides you through its set-up. It sends nothing until that is complete."));
    text->setMaximumWidth(700);
    return makeFrame({}, column({text, row({open, Stretch{}}), Stretch{}}, 12));
}

} // namespace

AdminPage::AdminPage(Session& session) : m_tabs(named(new QTabWidget, "adminTabs", Tr::tr("Manage")))
{
    setObjectName("panel");
    setLayout(padded(column({makeLabel(Tr::tr("Manage"), "title"), Growing{m_tabs}}), 14, 12));
    setFocusProxy(m_tabs);
    if (!session.isTraining()) {
        auto* setup = new SetupSection(session);
        connect(setup, &SetupSection::sectionAsked, this,
                [this](const QString& name) { m_tabs->setCurrentWidget(findChild<QWidget*>(name)); });
        addSection("setupSection", Tr::tr("Going live"), makeScrolling(column({setup})));
        addSection("peopleSection", Tr::tr("Users"), new PeopleSection(session));
    }
    addSection("mapSection", Tr::tr("Map"), new MapSection(session));
    addSection("bookSection", Tr::tr("Message book"), new BookSection(session));
    addSection("mandateSection", Tr::tr("Mandates"), new MandateSection(session));
    addSection("linksSection", Tr::tr("Back ends"), new LinksSection(session));
    if (!session.isTraining() && (session.site()->isSeat() || !session.site()->settings.server.listen.isEmpty()))
        addSection("seatsSection", Tr::tr("Seats"), new SeatsSection(session));
    if (!session.isTraining() && !session.site()->isSeat())
        addSection("storeSection", Tr::tr("Store"), new StoreSection(session));
    addSection("settingsSection", Tr::tr("Settings"), new SettingsSection(session));
    if (session.isTraining())
        addSection("setupSection", Tr::tr("Going live"), makeWayToLive(session));
}

void AdminPage::addSection(const QString& name, const QString& title, QWidget* section)
{
    m_tabs->addTab(makeFrame(name, padded(column({section}), 0, 12)), title);
}

} // namespace baken::ui
