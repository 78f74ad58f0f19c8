#include "core/alert/airing.h"
#include "core/base/files.h"
#include "core/desk/people/accounts.h"
#include "core/site/backup.h"
#include "core/site/site_store.h"
#include "core/store/audit_log.h"
#include "tests/cluster/seats.h"
#include "ui/attention/bell.h"

#include <QSemaphore>
#include <QSignalSpy>

#include <thread>

namespace baken::test {

namespace {

class WrongClock final : public SystemClock {
    QDateTime machineTime() const override { return SystemClock::machineTime().addSecs(300); }
};

/// Lets the broker take the next broadcast in, and holds its answer back until the gate is opened.
struct Gate {
    explicit Gate(Broker& broker)
    {
        broker.behave([this](const HttpRequest& request, const auto& process) {
            HttpAnswer answer = process();
            if (request.body.contains("<info>") && isShut.exchange(false)) {
                arrived.release();
                opened.tryAcquire(1, patience());
            }
            return answer;
        });
    }

    std::atomic<bool> isShut = false;
    QSemaphore arrived;
    QSemaphore opened;
};

} // namespace

TEST_CASE("A 112 outage from the NCC's seat and a region's at once", "[cluster]")
{
    const Broker broker;
    SharedSite site(broker, Postgres::shared());
    must(AddAccount{{"ncc", "Centralist NCC", "ncc", {Role::Drafter, Role::Sender}}, testPassword}.run(
        *site.desk, site.administrator));
    Seat ncc(site, "ncc", "ncc");
    Seat region(site, site.sender);
    ncc->click("go:procedure");
    ncc->click("start:112");
    ncc->expect("runRegions", "0 van de 10");
    region->expect("matters", "Stappen voor uw meldkamer");
    region->click("openMatter");
    region->expect("step:r-ack", "Stuur zelf niets");
    region->expectGone("step:verify");
    region->inspect("112-region");
    region->click("mark:r-ack");
    ncc->expect("runRegions", "1 van de 10");
    ncc->inspect("112-ncc");

    for (const char* answer : {"mark:route:no", "mark:decide:send", "mark:partners"})
        ncc->click(answer);
    region->expect("step:r-physical", "fysieke maatregel");
    region->click("go:alert");
    region->load(soundDraft());
    region->find("national-silence");
    ncc->click("runClose");
    ncc->click("dialogAction");
    region->expectGone("national-silence");
}

TEST_CASE("One seat drafts, another is called and approves, and the first sends", "[cluster]")
{
    const Broker broker;
    const SharedSite site(broker, Postgres::shared());
    Seat centralist(site, site.sender);
    Seat officer(site, site.decider);
    const QSignalSpy rings(officer->window->findChild<ui::Bell*>(), &ui::Bell::rang);

    centralist->load(soundDraft());
    centralist->click("submit");
    officer->expect("matters", "Een NL-Alert wacht op een besluit: Brand");
    CHECK_FALSE(rings.isEmpty());
    officer->click("go:queue");
    officer->click("approve");
    centralist->click("send");
    centralist->click("dialogAction");
    centralist->find("boardList");
    officer->expect("liveDelivery", "afgeleverd 1/1");
    officer->click("stop");
    officer->click("dialogAction");
    centralist->expect("boardList", "Gestopt");
    CHECK(eventually([&] { return broker.accepted().size() == 2; }));
}

TEST_CASE("Two people editing one draft lose nothing, on a server or in one file", "[cluster]")
{
    const Broker broker;
    const bool shared = GENERATE(true, false);
    std::unique_ptr<LiveOffice> site = shared ? std::make_unique<SharedSite>(broker, Postgres::shared())
                                              : std::make_unique<LiveOffice>(capSettings({broker.url()}));
    const Alert draft = must(site->desk->create(site->drafter, soundDraft()));
    Console one({}, site->folder.path(), Mode::Live);
    one.signIn(site->sender);
    Console other({}, site->folder.path(), Mode::Live);
    other.signIn(site->sender);
    const auto write = [](Console& console, const QString& text) {
        console.document().change([&](Draft& changed) { changed.message.parts[Part::Action] = text; });
    };
    REQUIRE(eventually([&] { return one.document().alertId() == draft.id && other.document().alertId() == draft.id; }));
    write(one, "Eerst.");
    other.expect("phoneText", "Eerst.");

    write(one, "Van de een.");
    write(other, "Van de ander.");
    CHECK(eventually([&] {
        QStringList texts;
        for (const Alert& alert : must(site->desk->situation()).alerts)
            texts << alert.draft.message.parts[Part::Action];
        return texts.contains("Van de een.") && texts.contains("Van de ander.");
    }));
}

TEST_CASE("Eight seats pressing send at once make one broadcast", "[cluster]")
{
    const Broker broker;
    SharedSite site(broker, Postgres::shared());
    const Broadcast confirmed = must(site.desk->prepare(site.sender, site.approved().id));
    std::atomic<int> sent = 0;
    {
        std::vector<std::jthread> seats;
        seats.reserve(8);
        for (int i = 0; i < 8; ++i)
            seats.emplace_back([&] {
                const Result<std::unique_ptr<Desk>> desk = Desk::open(site.desk->site(), site.clock);
                sent += desk && (*desk)->send(site.sender, confirmed.identifier, confirmed) ? 1 : 0;
            });
    }
    CHECK(sent == 1);
    CHECK(must(site.desk->store().value("SELECT COUNT(*) FROM deliveries")).toInt() == 1);
}

TEST_CASE("Killing the dispatcher, and then the primary, in mid-broadcast loses and duplicates nothing", "[cluster]")
{
    Broker broker;
    Postgres primary;
    const Postgres standby(&primary);
    SharedSite site(broker, primary, &standby);
    Gate gate(broker);
    const std::unique_ptr<Folder> elsewhere = site.newSeat("amsterdam");
    const qsizetype tested = broker.requests();
    auto dispatcher = std::make_unique<Background>(programPath("bakenctl"),
                                                   QStringList{"--data", elsewhere->path(), "--live", "dispatch"});
    REQUIRE(eventually([&] { return broker.requests() > tested; }));
    Seat seat(site, site.sender);

    gate.isShut = true;
    const Alert first = site.sent(numberedDraft(1));
    REQUIRE(eventually([&] { return gate.arrived.tryAcquire(); }));
    dispatcher.reset();
    gate.opened.release();
    seat->expect("liveDelivery", "afgeleverd 1/1");

    gate.isShut = true;
    const Alert second = site.sent(numberedDraft(2), anyOverlap());
    REQUIRE(eventually([&] { return gate.arrived.tryAcquire(); }));
    primary.crash();
    gate.opened.release();
    seat->expect("matters", "geen verbinding met de database");
    seat->expect("liveState", "Onbekend");
    seat->click("go:board");
    seat->expect("veil", "Niet actueel");
    seat->inspect("cut-off");
    seat->click("go:alert");
    seat->load(numberedDraft(3));
    seat->expect("saving", "Niet opgeslagen");
    CHECK(eventually([&] { return QFile::exists(seat.folder->path("live/unsaved-draft.json")); }));

    standby.promote();
    seat->expect("saving", "Opgeslagen");
    seat->expectGone("matters");
    CHECK(eventually([&] { return site.deliveryStates(second) == QStringList{"accepted"}; }));
    must(site.desk->stop(site.sender, first.id));
    REQUIRE(eventually([&] { return broker.accepted().size() >= 3; }));
    const std::vector<CapMessage> accepted = broker.accepted();
    CHECK((accepted.size() == 3 && accepted[0].identifier == first.id && accepted[1].identifier == second.id));
    CHECK(broker.refusals().isEmpty());
    CHECK(must(verifyLog(site.desk->store())).firstBad == 0);
    CHECK(must(site.desk->situation()).alerts.back().draft == numberedDraft(3));
    CHECK(eventually([&] { return !QFile::exists(seat.folder->path("live/unsaved-draft.json")); }));
}

TEST_CASE("A takeover lets Den Haag send for Rotterdam's area and stop its alert, until the hand-back", "[cluster]")
{
    const Broker broker;
    SharedSite site(broker, Postgres::shared());
    for (const QString meldkamer : {"rotterdam", "den-haag"}) {
        must(AddAccount{
            {meldkamer, "Centralist " + meldkamerName(meldkamer), meldkamer, {Role::Drafter, Role::Sender, Role::Head}},
            testPassword}
                 .run(*site.desk, site.administrator));
        must(AddMandate{{{}, "Officier " + meldkamer, {}, "OvD", "De burgemeester", meldkamer, QDate(2020, 1, 1)}}.run(
            *site.desk, site.administrator));
    }
    Seat rotterdam(site, "rotterdam", "rotterdam");
    Seat denHaag(site, "den-haag", "den-haag");
    const auto send = [](Seat& seat, const Draft& draft) {
        seat->click("go:alert");
        seat->load(draft);
        for (const char* button : {"submit", "byPhone", "dialogAction", "send", "dialogAction"})
            seat->click(button);
        seat->expect("liveDelivery", "afgeleverd 1/1");
    };
    // Moerdijk is adjacent for Rotterdam, and beyond Den Haag's own authority.
    send(rotterdam, moerdijkDraft());
    denHaag->expect("liveTitle", "Rotterdam");
    CHECK_FALSE(denHaag->find("stop")->isEnabled());

    rotterdam->click("go:continuity");
    rotterdam->click("recordOutage");
    rotterdam->expect("taker:dispatch", "Den Haag");
    rotterdam->inspect("outage-dialog");
    rotterdam->click("dialogAction");
    rotterdam->expect("scenario", "T+1");
    rotterdam->inspect("continuity");
    rotterdam->expect("outageFacts", "Den Haag moet de briefing nog bevestigen");
    denHaag->expect("matters", "Lees de briefing");
    denHaag->click("go:continuity");
    denHaag->chooseRow("meldkamerList", "rotterdam");
    denHaag->click("readBriefing");
    denHaag->expect("briefing", "Moerdijk");
    denHaag->inspect("briefing");
    denHaag->click("dialogAction");
    denHaag->expect("matters", "Uw meldkamer neemt waar voor Rotterdam");
    denHaag->click("stop");
    denHaag->click("dialogAction");
    denHaag->expect("behalf", "Namens Rotterdam");
    denHaag->expect("liveState", "Niets in de lucht");
    send(denHaag, moerdijkDraft());
    denHaag->expect("timeline", "Centralist Den Haag, namens Rotterdam");
    denHaag->inspect("on-behalf");

    rotterdam->click("handBack");
    rotterdam->expect("briefing", "Moerdijk");
    rotterdam->click("dialogAction");
    denHaag->expect("notice", "De overname van Rotterdam is voorbij");
    denHaag->expectGone("behalf");
    CHECK_FALSE(denHaag->find("stop")->isEnabled());
    CHECK(rotterdam->find("stop")->isEnabled());
    CHECK(broker.accepted().size() == 3);
}

TEST_CASE("A seat with another address under a back end's name may not dispatch, and says why", "[cluster]")
{
    const Broker broker;
    const Broker elsewhere;
    SharedSite site(broker, Postgres::shared());
    site.backends = capSettings({elsewhere.url()});
    Seat seat(site, site.administrator);
    seat->expect("matters", "Deze werkplek levert niet af aan “broker”");
    const Alert alert = site.sent();
    CHECK(bakenctl(*seat.folder, {"--live", "links"}).status != 0);
    site.deliver();
    CHECK(broker.onAir() == QStringList{alert.id});
    CHECK(elsewhere.requests() == 0);

    seat->openSection("linksSection");
    seat->inspect("other-address");
    seat->click("adoptAddresses");
    seat->click("dialogAction");
    seat->expectGone("matters");
    const Alert next = site.sent(numberedDraft(2), anyOverlap());
    CHECK(eventually([&] { return elsewhere.onAir() == QStringList{next.id}; }));
    mentions(site.ctl({}, {"links"}).out, "This seat does not dispatch");
}

TEST_CASE("A seat's role cannot change accounts, rights or the log's past", "[cluster]")
{
    const Broker broker;
    SharedSite site(broker, Postgres::shared());
    site.sent();
    const std::unique_ptr<Folder> folder = site.newSeat();
    const std::unique_ptr<Desk> seat = must(Desk::open(must(openSite({folder->path()}, Mode::Live)), site.clock));
    for (const char* statement : {"UPDATE accounts SET roles = 'beheerder'",
                                  "INSERT INTO accounts SELECT 'x', name, meldkamer, roles, 1, 0 FROM accounts LIMIT 1",
                                  "UPDATE credentials SET password_hash = ''", "UPDATE mandates SET last_day = ''",
                                  "DELETE FROM mandates", "UPDATE log SET name = ''", "DELETE FROM log", "TRUNCATE log",
                                  "DROP TRIGGER log_is_not_changed ON log", "UPDATE broadcasts SET record = ''",
                                  "DELETE FROM alerts", "INSERT INTO meta VALUES ('had-second-administrator', '')"}) {
        CAPTURE(statement);
        const Result<> done = seat->store().execute(statement);
        CHECK((!done && done.error().kind == Error::Kind::Refused));
    }
    CHECK_FALSE(seat->store().setMeta("live-since", ""));
    CHECK_FALSE(AddAccount{{"nieuw", "Nieuw", "limburg"}, testPassword}.run(*seat, site.administrator));
    CHECK(must(seat->store().value("SELECT ssl::int FROM pg_stat_ssl WHERE pid = pg_backend_pid()")).toInt() == 1);
    CHECK_FALSE(Database::open({{}, QString(site.seatConninfo).replace(keysFolder(), keysFolder(true))}, Mode::Live));
    for (const char* unsafe : {"host=db sslmode=require", "host=db password=x", "dbname=baken", "host"})
        CHECK_FALSE(parseSettings(QString("store.postgresql = \"%1\"").arg(unsafe)));
}

TEST_CASE("A seat's role is told where accounts are changed, before any form", "[cluster]")
{
    const Broker broker;
    const SharedSite site(broker, Postgres::shared());
    Seat seat(site, site.administrator);
    seat->openSection("peopleSection");
    seat->expect("rights", "Wijzig dit op de werkplek van de beheerder.");
    CHECK_FALSE(seat->find("addUser")->isEnabled());
    seat->inspect("seat-people");
    seat->openSection("mandateSection");
    CHECK_FALSE(seat->find("addMandate")->isEnabled());
    seat->inspect("seat-mandates");
    seat->chooseFromMenu("menu", "ownPassword");
    seat->expect("notice", "op de werkplek van de beheerder");
    CHECK_FALSE(seat->lookFor("passwordDialog"));
    seat->inspect("seat-password");
}

TEST_CASE("A seat with a wrong clock is told, and works by the database's", "[cluster]")
{
    const Broker broker;
    const SharedSite site(broker, Postgres::shared());
    const WrongClock clock;
    ui::Session session(site.desk->site(), clock);
    ui::MainWindow window(session);
    window.show();
    CHECK(eventually([&] {
        return std::ranges::any_of(window.findChild<QWidget*>("matters")->findChildren<QLabel*>(),
                                   [](const QLabel* line) { return line->text().contains("5 min"); });
    }));
    CHECK(std::abs(session.now().secsTo(QDateTime::currentDateTimeUtc())) < 3);
}

TEST_CASE("One setting and one command move everything, and a backup of the server restores", "[cluster]")
{
    const Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    office.sent();
    Postgres& server = Postgres::shared();
    const auto ctl = [&](const QStringList& arguments) {
        return bakenctl(office.folder, QStringList{"--live"} + arguments);
    };
    const QByteArray before = contentOf(office.folder.path("settings.toml"));
    office.folder.write("settings.toml",
                        "store.postgresql = \"" + server.conninfo(server.newSchema()).toUtf8() + "\"\n" + before);
    mentions(ctl({"list"}).err, "bakenctl store move");
    CHECK(ctl({"store", "move"}).status == 1); // the outbox is not empty
    office.deliver();
    const Situation situation = must(office.desk->situation());
    const qint64 tables =
        must(office.desk->store().value(
                 "SELECT COUNT(*) FROM sqlite_master WHERE type = 'table' AND name NOT LIKE 'log_text%'"))
            .toLongLong();
    CHECK(ctl({"store", "move", "--seat-role", "seat"}).status == 0);
    CHECK(ctl({"store", "move"}).status == 1);
    CHECK_FALSE(office.desk->create(office.drafter, soundDraft()));

    const std::unique_ptr<Desk> moved =
        must(Desk::open(must(openSite({office.folder.path()}, Mode::Live)), office.clock));
    CHECK(must(moved->situation()) == situation);
    // A table that is not on the list for copying has no rights either.
    CHECK(must(moved->store().value("SELECT COUNT(*) FROM information_schema.table_privileges WHERE grantee = 'seat' "
                                    "AND privilege_type = 'SELECT' "
                                    "AND table_schema = current_schema()"))
              .toLongLong() == tables);
    CHECK(ctl({"audit", "verify"}).status == 0);

    const Folder spare;
    must(makeBackup({office.folder.path()}, Mode::Live, spare.path("site.baken")));
    must(restoreBackup({spare.path()}, Mode::Live, spare.path("site.baken"), office.clock));
    must(moveStore({spare.path()}, Mode::Live, server.conninfo(server.newSchema()), {}, office.clock));
    const Situation restored =
        must(must(Desk::open(must(openSite({spare.path()}, Mode::Live)), office.clock))->situation());
    CHECK((restored.accounts == situation.accounts && restored.mandates == situation.mandates));
    CHECK(restored.alerts.at(0).broadcast == situation.alerts.at(0).broadcast);
    // This machine cannot know what has happened since.
    CHECK(airingOf(restored.alerts.at(0), office.clock.now()) == Airing::Unknown);
    CHECK(restored.restoredBlindly.isValid());
}

TEST_CASE("An administrator moves the store from the window, and goes on working", "[cluster]")
{
    const Broker broker;
    const LiveOffice office(capSettings({broker.url()}));
    Console console({}, office.folder.path(), Mode::Live);
    console.signIn(office.administrator);
    console.openSection("storeSection");
    console.expect("storeName", "store.sqlite");
    console.click("moveStore");
    console.type("conninfo", Postgres::shared().conninfo(Postgres::shared().newSchema()));
    console.click("dialogAction");
    console.expect("moveDialog", "“baken_seat” moet een bestaande rol zijn");
    console.type("seatRole", "seat");
    console.inspect("store-move");
    console.click("dialogAction");
    console.expect("storeName", "PostgreSQL owner@127.0.0.1");
    console.openSection("peopleSection");
    CHECK(console.find("addUser")->isEnabled());
    console.click("go:log");
    console.expect("logTable", "Opslag verhuisd");
}

} // namespace baken::test
