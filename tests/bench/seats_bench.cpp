// How long a change takes to reach 100 seats, beside a bare NOTIFY to as many listeners.

#include "core/site/site_store.h"
#include "core/store/postgres_link.h"
#include "tests/bench/bench.h"
#include "tests/support/live_site.h"
#include "tests/support/postgres.h"
#include "ui/session/session.h"

#include <QEventLoop>

#include <poll.h>
#include <thread>

namespace baken::test {

TEST_CASE("A change reaches 100 seats", "[seats]")
{
    constexpr int seatCount = 100;
    constexpr int rounds = 41;
    const Broker broker;
    LiveOffice site(capSettings({broker.url()}));
    Postgres& server = Postgres::shared();
    const QString conninfo = server.conninfo(server.newSchema());
    must(moveStore({site.folder.path()}, Mode::Live, conninfo, {}, site.clock));
    site.desk = must(Desk::open(must(openSite({site.folder.path()}, Mode::Live)), site.clock));
    for (int i = 0; i < 20; ++i)
        must(site.desk->stop(site.sender, site.sent(numberedDraft(i)).id));
    Alert draft = must(site.desk->create(site.drafter, soundDraft()));

    // A seat has it once its window's thread holds the new text.
    QEventLoop loop;
    int waiting = 0;
    std::vector<int> revisions(seatCount);
    std::vector<std::unique_ptr<ui::Session>> seats;
    for (int i = 0; i < seatCount; ++i) {
        ui::Session* seat = seats.emplace_back(std::make_unique<ui::Session>(site.desk->site(), site.clock)).get();
        QObject::connect(seat, &ui::Session::changed, &loop, [&, seat, i] {
            const Alert* seen = seat->situation().find(draft.id);
            if (seen && seen->draft == draft.draft && std::exchange(revisions[i], seen->revision) != seen->revision &&
                --waiting == 0)
                loop.quit();
        });
        REQUIRE(eventually([&] { return seat->isLoaded(); }));
    }
    std::vector<std::jthread> listeners;
    listeners.reserve(seatCount);
    std::atomic<int> listening = 0;
    for (int i = 0; i < seatCount; ++i) {
        listeners.emplace_back([&](const std::stop_token& stop) {
            PostgresLink link(conninfo, {});
            listening += link.connect() && link.script("LISTEN bare") ? 1 : 0;
            for (pollfd socket{static_cast<int>(link.socket()), POLLIN, 0}; !stop.stop_requested();)
                if (poll(&socket, 1, 1'000) > 0 && !link.notifications().value_or(QStringList()).isEmpty())
                    QMetaObject::invokeMethod(&loop, [&] { loop.exit(--waiting == 0 ? 0 : 1); });
        });
        REQUIRE(eventually([&] { return listening == i + 1; }));
    }

    std::vector<double> ours;
    std::vector<double> bare;
    const auto timed = [&](const std::function<void()>& change) {
        eventually([] { return false; }, 150);
        waiting = seatCount;
        return timesOf(1, [&] {
            change();
            while (waiting > 0)
                loop.exec();
        })[0];
    };
    for (int round = 0; round < rounds; ++round) {
        ours.push_back(timed([&] {
            draft = must(site.desk->edit(site.drafter, draft.id, draft.revision, numberedDraft(100 + round)));
        }));
        bare.push_back(timed([&] { must(site.desk->store().execute("NOTIFY bare")); }));
    }
    std::printf("%.1f ms to reach %d seats, %.1f ms for a bare NOTIFY, ratio %.2f (medians of %d)\n", medianOf(ours),
                seatCount, medianOf(bare), medianOf(ours) / medianOf(bare), rounds);
}

} // namespace baken::test
