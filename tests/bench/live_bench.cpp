// The long runs with faults, and the time from confirmation to the first byte beside its bare ingredients.
#include "core/net/http.h"
#include "core/net/tls.h"
#include "core/outbox/dispatcher.h"
#include "tests/bench/bench.h"
#include "tests/simulation/simulation.h"
#include "tests/support/fault_run.h"
#include "tests/support/live_site.h"

#include <QSemaphore>

namespace baken::test {

TEST_CASE("500 broadcasts with faults", "[faults]")
{
    std::printf("%s\n", qPrintable(runWithFaults(500, 20'261'220)));
}

TEST_CASE("100,000 simulated stories", "[simulation]")
{
    // BAKEN_SEEDS=FIRST,COUNT picks others.
    const QStringList seeds = qEnvironmentVariable("BAKEN_SEEDS", "1,100000").split(',');
    const SimulationReport report = simulate(seeds.first().toUInt(), seeds.value(1, "1").toUInt());
    for (const QString& event : report.counts.keys())
        std::printf("%lld %s\n", report.counts[event], qPrintable(event));
    std::printf("%s\n", qPrintable(report.broken.join('\n')));
    CHECK(report.broken.isEmpty());
}

TEST_CASE("A new alert beside twenty orders that hang", "[hanging]")
{
    constexpr int runs = 41;
    Broker broker;
    LiveOffice office(capSettings({broker.url()}, "broker", 120'000));
    QSemaphore arrived;
    QSemaphore hanging;
    QElapsedTimer timer;
    double elapsed = 0;
    broker.behave([&](const HttpRequest& request, const auto&) {
        if (request.body.contains("Brand nummer"))
            return hanging.release(), noAnswer();
        if (request.body.contains("<info>")) {
            elapsed = static_cast<double>(timer.nsecsElapsed()) / 1e6;
            arrived.release();
        }
        return httpAnswer(200);
    });
    Dispatcher dispatcher(office.desk->site(), office.clock);
    const auto timeOne = [&] {
        const QString id = office.approved(soundDraft(), anyOverlap()).id;
        const Broadcast confirmed = must(office.desk->prepare(office.sender, id));
        QThread::msleep(30);
        timer.start();
        const Alert alert = must(office.desk->send(office.sender, id, confirmed));
        dispatcher.wake();
        arrived.acquire();
        must(office.desk->stop(office.sender, id));
        REQUIRE(eventually([&] { return office.onAir(alert) == "no"; }));
        return elapsed;
    };
    std::vector<double> idle(runs);
    std::ranges::generate(idle, timeOne);
    for (int number = 1; number <= 20; ++number)
        office.sent(numberedDraft(number), anyOverlap());
    hanging.acquire(20);
    QThread::msleep(1'000);
    std::vector<double> busy(runs);
    std::ranges::generate(busy, timeOne);
    std::printf("%.2f ms with 20 orders hanging (the first: %.2f ms), %.2f ms idle, ratio %.2f (medians of %d)\n",
                medianOf(busy), busy.front(), medianOf(idle), medianOf(busy) / medianOf(idle), runs);
}

TEST_CASE("From confirmation to first byte", "[latency]")
{
    constexpr int runs = 101;
    const bool staysOpen = GENERATE(true, false);
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    QSemaphore arrived;
    QByteArray payload;
    QElapsedTimer timer;
    double elapsed = 0;
    // The clock stops when the broker has the request, which is later than its first byte.
    broker.behave([&](const HttpRequest& request, const auto&) {
        if (request.body.contains("<msgType>Alert") && request.body.contains("<info>")) {
            elapsed = static_cast<double>(timer.nsecsElapsed()) / 1e6;
            payload = request.body;
            arrived.release();
        }
        return staysOpen ? httpAnswer(200) : HttpAnswer{200, {}, {{"Connection", "close"}}};
    });
    Dispatcher dispatcher(office.desk->site(), office.clock);
    const std::unique_ptr<Database> bare = must(Database::open({office.folder.path("bare.sqlite")}, Mode::Live));
    HttpClient client(std::chrono::seconds(5), 1'000);
    QNetworkRequest request = requestFor(broker.url());
    request.setSslConfiguration(must(loadTls(office.desk->site()->settings.backends.at(0).tls)));
    request.setHeader(QNetworkRequest::ContentTypeHeader, "application/cap+xml");

    std::vector<double> ours;
    std::vector<double> baseline;
    for (int run = 0; run < runs; ++run) {
        const QString id = office.approved(numberedDraft(run)).id;
        const Broadcast confirmed = must(office.desk->prepare(office.sender, id));
        QThread::msleep(30);
        timer.start();
        const Alert alert = must(office.desk->send(office.sender, id, confirmed));
        dispatcher.wake();
        arrived.acquire();
        ours.push_back(elapsed);
        must(office.desk->stop(office.sender, id));
        dispatcher.wake();
        REQUIRE(eventually([&] { return office.deliveryStates(alert) == QStringList{"accepted", "accepted"}; }));

        QThread::msleep(30);
        timer.start();
        must(bare->execute("INSERT INTO meta VALUES (?, ?)", {id, QString(payload)}));
        CHECK(client.post(request, QByteArray(payload)).status == 200);
        arrived.acquire();
        baseline.push_back(elapsed);
    }
    std::printf("%s connection: %.2f ms from confirmation, %.2f ms bare, ratio %.2f (medians of %d)\n",
                staysOpen ? "open" : "new", medianOf(ours), medianOf(baseline), medianOf(ours) / medianOf(baseline),
                runs);
}

} // namespace baken::test
