#include "tests/support/fault_run.h"

#include "core/alert/follow_up.h"
#include "core/store/delivery_store.h"
#include "tests/support/live_site.h"

#include <QTest>

#include <random>

namespace baken::test {

namespace {

/// Misbehaves in four out of ten cases, before or after taking the message in.
Broker::Behaviour misbehaviour(unsigned seed, std::atomic<int>& faults)
{
    return
        [random = std::mt19937(seed), &faults](const HttpRequest&, const std::function<HttpAnswer()>& process) mutable {
            const std::array bad{noAnswer(),
                                 hangUp(),
                                 HttpAnswer{200, "\x16\x03\xFF garbage", {{"Content-Encoding", "gzip"}}},
                                 httpAnswer(200, "<html>Log in</html>"),
                                 httpAnswer(500),
                                 httpAnswer(503),
                                 cutShort("<alert/>", 3)};
            if (random() % 10 >= 4)
                return process();
            ++faults;
            if (random() % 2 == 0)
                process();
            return bad.at(random() % bad.size());
        };
}

class FaultRun {
public:
    explicit FaultRun(unsigned seed) : m_random(seed) { m_broker.behave(misbehaviour(seed, m_faults)); }

    void step(int number)
    {
        const bool followsUp = !m_onAir.empty() && m_random() % 2 == 0;
        Draft draft = numberedDraft(number);
        if (followsUp) {
            draft.kind = Kind::Update;
            draft.incident = takeOnAir().incident();
        }
        m_onAir.push_back(m_sent.emplace_back(send(m_office.approved(draft, anyOverlap()))));
        if (m_onAir.size() > 4 || m_random() % 5 == 0)
            must(m_office.desk->stop(m_office.sender, takeOnAir().id));
        QTest::qWait(static_cast<int>(m_random() % 250));
        if (m_random() % 4 == 0)
            restartDispatcher();
    }

    QString finish()
    {
        // The killing goes on until the outbox is empty.
        for (int round = 0; round < 2'000 && !must(pendingDeliveries(m_office.desk->store())).empty(); ++round) {
            QTest::qWait(400 + static_cast<int>(m_random() % 2'500));
            restartDispatcher();
        }
        m_dispatcher.reset();

        QStringList wanted;
        std::ranges::transform(m_onAir, std::back_inserter(wanted), &Alert::id);
        QStringList held = m_broker.onAir();
        wanted.sort();
        held.sort();
        CHECK(held == wanted);
        for (const Alert& alert : m_sent)
            CHECK(m_office.onAir(alert) == (wanted.contains(alert.id) ? "yes" : "no"));

        QSet<QString> texts;
        qsizetype stops = 0;
        for (const CapMessage& message : m_broker.accepted()) {
            stops += message.type == "Cancel" ? 1 : 0;
            for (const CapMessage::Info& info : message.infos)
                texts << info.headline;
        }
        // The receiver refuses an identifier that comes again with any other byte, a serial number included.
        CHECK(m_broker.refusals().isEmpty());
        CHECK(texts.size() + stops == std::ssize(m_broker.accepted()));
        CHECK(must(verifyLog(m_office.desk->store())).firstBad == 0);
        return QString("%1 broadcasts; %2 kills, %3 faulty answers in %4 requests; %5 broadcasts and %6 stops arrived")
            .arg(m_sent.size())
            .arg(m_kills)
            .arg(m_faults.load())
            .arg(m_broker.requests())
            .arg(texts.size())
            .arg(stops);
    }

private:
    Alert takeOnAir()
    {
        std::swap(m_onAir[m_random() % m_onAir.size()], m_onAir.back());
        Alert alert = m_onAir.back();
        m_onAir.pop_back();
        return alert;
    }

    /// Now and then through bakenctl send, killed on the way. It has then sent the alert once or not at all.
    Alert send(const Alert& approved)
    {
        if (m_random() % 8 == 0) {
            const Background victim(
                programPath("bakenctl"),
                {"--data", m_office.folder.path(), "--live", "--user", m_office.sender, "send", approved.id, "--yes"},
                testPassword);
            eventually([&] { return m_office.reload(approved).broadcast.has_value(); },
                       200 + static_cast<int>(m_random() % 900));
            ++m_kills;
        }
        if (Alert alert = m_office.reload(approved); alert.broadcast)
            return alert;
        // A sign-in that is killed counts as failed, which would slow the next.
        must(m_office.desk->store().execute("DELETE FROM failed_attempts"));
        return must(m_office.desk->send(m_office.sender, approved.id,
                                        must(m_office.desk->prepare(m_office.sender, approved.id))));
    }

    void restartDispatcher()
    {
        m_kills += m_dispatcher ? 1 : 0;
        m_dispatcher.reset();
        m_dispatcher = std::make_unique<Background>(
            programPath("bakenctl"), QStringList{"--data", m_office.folder.path(), "--live", "dispatch"});
    }

    std::mt19937 m_random;
    std::atomic<int> m_faults = 0;
    int m_kills = 0;
    Broker m_broker;
    LiveOffice m_office{capSettings({m_broker.url()}, "broker", 600)};
    std::unique_ptr<Background> m_dispatcher;
    std::vector<Alert> m_sent;
    std::vector<Alert> m_onAir;
};

} // namespace

QString runWithFaults(int broadcasts, unsigned seed)
{
    FaultRun run(seed);
    for (int number = 1; number <= broadcasts; ++number)
        run.step(number);
    return run.finish();
}

} // namespace baken::test
