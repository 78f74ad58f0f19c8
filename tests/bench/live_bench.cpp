// The long fault run, and the time from confirmation to the first byte beside its bare ingredients.
#include "core/net/http.h"
#include "core/net/tls.h"
#include "core/outbox/dispatcher.h"
#include "tests/bench/bench.h"
#include "tests/support/fault_run.h"
#include "tests/support/live_site.h"

#include <QSemaphore>

namespace baken::test {

TEST_CASE("500 broadcasts with faults", "[faults]")
{
    std::printf("%s\n", qPrintable(runWithFaults(500, 20'261'220)));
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
        return staysOpen ? httpAnswer(200)
                         : HttpAnswer{"HTTP/1.1 200 OK\r\nContent-Length: 0\r\nConnection: close\r\n\r\n", true};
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
