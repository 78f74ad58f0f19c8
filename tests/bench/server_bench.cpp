// What a server adds to a command, and how long it takes to tell 100 seats of a change.
#include "core/desk/alerts/steps.h"
#include "tests/bench/bench.h"
#include "tests/support/served_site.h"

#include <QSemaphore>
#include <QThread>

#include <condition_variable>
#include <poll.h>
#include <thread>

namespace baken::test {

namespace {

constexpr int seatsToTell = 100;

/// With a history, so that the situation has its usual size.
void fillBoard(LiveOffice& site)
{
    for (int number = 0; number < 20; ++number)
        must(site.desk->stop(site.sender, site.sent(numberedDraft(number)).id));
}

/// Holds requests, and answers them all at once with the same bytes.
class BarePush {
public:
    explicit BarePush(const QByteArray& payload)
        : m_server(must(HttpServer::start({.tls = keysOf("server")}, [this, payload](const HttpRequest&) {
              std::unique_lock lock(m_mutex);
              m_pushed.wait_for(lock, std::chrono::seconds(2), [this, seen = m_round] { return m_round != seen; });
              return HttpAnswer{200, payload};
          })))
    {
    }

    QString url() const { return m_server->origin(); }
    void push()
    {
        {
            const std::scoped_lock lock(m_mutex);
            ++m_round;
        }
        m_pushed.notify_all();
    }

private:
    std::mutex m_mutex;
    std::condition_variable m_pushed;
    int m_round = 0;
    std::unique_ptr<HttpServer> m_server;
};

} // namespace

TEST_CASE("A command through the server", "[command]")
{
    constexpr int runs = 201;
    const Broker broker;
    ServedSite served(broker);
    LiveOffice alone(capSettings({broker.url()}));
    fillBoard(served);
    fillBoard(alone);
    const std::unique_ptr<DeskClient> seat = served.seat.desk(served.drafter, served.clock);
    Alert there = must(seat->ask(CreateAlert{soundDraft()}));
    Alert here = must(alone.desk->create(alone.drafter, soundDraft()));
    const QByteArray body =
        QJsonDocument(commandToJson(EditAlert{there.id, 0, soundDraft()})).toJson(QJsonDocument::Compact);
    const auto echo = must(HttpServer::start({.tls = keysOf("server")},
                                             [](const HttpRequest& request) { return HttpAnswer{200, request.body}; }));
    HttpsLine line(keysOf("seat"));

    std::vector<double> through;
    std::vector<double> embedded;
    std::vector<double> bare;
    const auto timed = [](const std::function<void()>& work) { return QThread::msleep(30), timesOf(1, work)[0]; };
    for (int run = 0; run < runs; ++run) {
        const Draft draft = numberedDraft(100 + run);
        through.push_back(timed([&] { there = must(seat->ask(EditAlert{there.id, there.revision, draft})); }));
        embedded.push_back(
            timed([&] { here = must(EditAlert{here.id, here.revision, draft}.run(*alone.desk, alone.drafter)); }));
        bare.push_back(
            timed([&] { CHECK(line.call({.method = "POST", .url = echo->origin(), .body = body}).status == 200); }));
    }
    std::printf(
        "%.2f ms through the server, %.2f ms embedded, %.2f ms for a bare TLS round trip, ratio %.2f (medians of %d)\n",
        medianOf(through), medianOf(embedded), medianOf(bare),
        medianOf(through) / (medianOf(embedded) + medianOf(bare)), runs);
}

TEST_CASE("A change reaches 100 seats of a server", "[push]")
{
    constexpr int rounds = 41;
    const Broker broker;
    ServedSite site(broker);
    fillBoard(site);
    const std::unique_ptr<DeskClient> writer = site.seat.desk(site.drafter, site.clock);
    const SitePtr seatSite = must(writer->followSite());
    Alert draft = must(writer->ask(CreateAlert{soundDraft()}));
    BarePush bare(QByteArray(2'000, 'x'));

    // A seat has it once a look at its desk gives the new revision.
    QSemaphore arrived;
    std::vector<std::jthread> threads;
    threads.reserve(size_t{2} * seatsToTell);
    for (int seat = 0; seat < seatsToTell; ++seat) {
        threads.emplace_back([&, id = draft.id](const std::stop_token& stop) {
            const std::unique_ptr<DeskClient> desk = std::move(*DeskClient::open(seatSite, site.clock));
            for (int revision = -1; !stop.stop_requested();) {
                const Alert* seen = desk->look(false) ? desk->situation().find(id) : nullptr;
                if (seen && std::exchange(revision, seen->revision) != revision)
                    arrived.release();
                pollfd news{.fd = static_cast<int>(desk->newsSocket()), .events = POLLIN};
                poll(&news, 1, 1'000);
            }
        });
        threads.emplace_back([&](const std::stop_token& stop) {
            HttpsLine line(keysOf("seat"));
            while (line.call({.url = bare.url(), .keepGoing = [&] { return !stop.stop_requested(); }}).status == 200)
                arrived.release();
        });
        bare.push();
    }

    std::vector<double> ours;
    std::vector<double> baseline;
    const auto timed = [&](const std::function<void()>& change) {
        QThread::msleep(400);
        arrived.acquire(arrived.available());
        return timesOf(1, [&] {
            change();
            REQUIRE(arrived.tryAcquire(seatsToTell, patience()));
        })[0];
    };
    for (int round = -5; round < rounds; ++round) {
        const double told =
            timed([&] { draft = must(writer->ask(EditAlert{draft.id, draft.revision, numberedDraft(100 + round)})); });
        const double pushed = timed([&] { bare.push(); });
        if (round >= 0) {
            ours.push_back(told);
            baseline.push_back(pushed);
        }
    }
    for (std::jthread& thread : threads)
        thread.request_stop();
    std::printf("%.1f ms to reach %d seats, %.1f ms for a bare push, ratio %.2f (medians of %d)\n", medianOf(ours),
                seatsToTell, medianOf(baseline), medianOf(ours) / medianOf(baseline), rounds);
}

} // namespace baken::test
