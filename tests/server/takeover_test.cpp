// Two real servers on one PostgreSQL, of which one dies or hangs.
#include "core/desk/admin/map.h"
#include "core/desk/admin/setup.h"
#include "core/desk/alerts/steps.h"
#include "core/site/site_store.h"
#include "tests/support/official_map.h"
#include "tests/support/postgres.h"
#include "tests/support/served_site.h"

#include <QSemaphore>

#include "tests/support/street_town.h"
#include <csignal>

namespace baken::test {

namespace {

struct TwoServers : LiveOffice {
    explicit TwoServers(const Broker& broker)
        : LiveOffice(capSettings({broker.url()}, "broker", 30'000) + serverSettings())
    {
        const QString conninfo = Postgres::shared().conninfo(Postgres::shared().newSchema());
        must(moveStore({folder.path()}, Mode::Live, conninfo, {}, clock));
        desk = must(Desk::open(must(openSite({folder.path()}, Mode::Live)), clock));
        first = std::make_unique<Bakend>(folder.path());
        // The second has never seen the site's rules, back ends or map.
        spare.write("settings.toml", "store.postgresql = \"" + conninfo.toUtf8() + "\"\n" + serverSettings());
        second = std::make_unique<Bakend>(spare.path());
        seat = std::make_unique<SeatFolder>(QStringList{first->origin, second->origin});
    }

    Folder spare;
    std::unique_ptr<Bakend> first;
    std::unique_ptr<Bakend> second;
    std::unique_ptr<SeatFolder> seat;
};

} // namespace

TEST_CASE("Killing the serving bakend in mid-broadcast loses and doubles nothing", "[server]")
{
    const bool wasTakenIn = GENERATE(true, false);
    Broker broker;
    TwoServers site(broker);
    const std::unique_ptr<DeskClient> sender = site.seat->desk(site.sender, site.clock);
    const std::unique_ptr<DeskClient> decider = site.seat->desk(site.decider, site.clock);
    const QString id = approvedThrough(*sender, *decider);
    QSemaphore arrived;
    QList<QByteArray> bodies;
    broker.behave([&](const HttpRequest& request, const auto& process) {
        if (!request.body.contains("<info>") || (bodies << request.body).size() > 1)
            return process();
        if (wasTakenIn)
            process();
        return arrived.release(), noAnswer();
    });
    must(sender->look(true));
    must(sender->ask(SendAlert{id, must(sender->ask(PrepareBroadcast{id}))}));
    REQUIRE(arrived.tryAcquire(1, patience()));
    site.first.reset();

    CHECK(eventually([&] {
        const Alert* shown = sender->look(true) ? sender->situation().find(id) : nullptr;
        return shown && !shown->deliveries.empty() && shown->deliveries[0].state == DeliveryState::Accepted;
    }));
    CHECK(broker.accepted().size() == 1);
    CHECK(bodies == QList<QByteArray>(2, bodies[0]));
    must(sender->ask(StopAlert{id})); // on the sign-in that the first server gave
    CHECK(eventually([&] { return broker.onAir().isEmpty(); }));
    CHECK(site.seat->ctl({}, {"audit", "verify"}).status == 0);
}

TEST_CASE("A seat leaves a server that hangs, and what that one still had in hand is not done twice", "[server]")
{
    Broker broker;
    TwoServers site(broker);
    const std::unique_ptr<DeskClient> desk = site.seat->desk(site.drafter, site.clock);
    const auto pid = static_cast<pid_t>(site.first->processId());
    REQUIRE(kill(pid, SIGSTOP) == 0);
    must(desk->ask(CreateAlert{soundDraft()}));
    REQUIRE(kill(pid, SIGCONT) == 0);
    site.first->terminate();
    REQUIRE(site.first->waitForFinished());
    CHECK(site.first->exitCode() == 0);
    CHECK(must(site.desk->situation()).alerts.size() == 1);

    site.second.reset();
    mentions(errorOf(desk->ask(CreateAlert{soundDraft()})), "The server cannot be reached");
}

TEST_CASE("Two servers keep to one set of settings and one map, also after one has been away", "[server]")
{
    Broker broker;
    Broker moved;
    TwoServers site(broker);
    const std::unique_ptr<DeskClient> desk = site.seat->desk(site.administrator, site.clock);
    const auto settingsIn = [](const Folder& folder) {
        return loadSettings(folder.path("settings.toml")).value_or(Settings());
    };
    must(desk->ask(ChangeSettings{{{"rules.longest_minutes", 90}}}));
    CHECK(eventually([&] { return settingsIn(site.spare).policy.longestMinutes == 90; }));
    const Folder files;
    must(desk->ask(ImportMap{writeOfficialFiles(files) << files.write("brielle.osm", townAsOsm())}));
    CHECK(eventually(
        [&] { return !must(openSite({site.spare.path()}, Mode::Live))->gazetteer.search("Coolsingel").empty(); }));
    CHECK(
        eventually([&] { return contentOf(site.spare.path("map.gpkg")) == contentOf(site.folder.path("map.gpkg")); }));

    site.first.reset();
    must(desk->ask(ChangeBackend{"broker", {{"urls", QStringList{moved.url()}}}}));
    must(desk->ask(ChangeSettings{{{"rural_rule.enabled", false}}}));
    const std::unique_ptr<DeskClient> sender = site.seat->desk(site.sender, site.clock);
    const QString id = approvedThrough(*sender, *site.seat->desk(site.decider, site.clock));
    must(sender->ask(SendAlert{id, must(sender->ask(PrepareBroadcast{id}))}));
    CHECK(eventually([&] { return moved.onAir() == QStringList{id}; }));
    site.first = std::make_unique<Bakend>(site.folder.path());
    CHECK(settingsIn(site.folder).backends.at(0).urls == QStringList{moved.url()});
    CHECK(broker.accepted().empty());
}

} // namespace baken::test
