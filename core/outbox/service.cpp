#include "core/outbox/service.h"

#include "core/outbox/links.h"

namespace baken {

namespace {

using namespace std::chrono_literals;

constexpr std::chrono::seconds retestFailedLink = 10s;
constexpr auto spareAfter = 200ms;
constexpr auto windDownWithin = 2s;

SteadyTime steadyNow()
{
    return std::chrono::duration_cast<SteadyTime>(std::chrono::steady_clock::now().time_since_epoch());
}

} // namespace

BackendService::BackendService(Database& store, const Clock& clock, const QString& onlyMeldkamer,
                               std::function<void()> answered)
    : m_store(store), m_clock(clock), m_answered(std::move(answered)), m_courier(store, clock, onlyMeldkamer)
{
}

BackendService::~BackendService()
{
    m_hasGivenUp = true;
    m_lanes.clear();
}

void BackendService::use(const Endpoint& endpoint, std::chrono::seconds testEvery)
{
    ++m_generation;
    m_endpoint = endpoint;
    m_testEvery = testEvery;
    m_lanes.emplace_back(endpoint, m_answered);
    m_isTesting = m_isOpeningSpare = false;
    hurry();
}

void BackendService::hurry()
{
    m_courier.hurry();
    m_nextTest.setRemainingTime(0);
}

Result<bool> BackendService::step()
{
    const bool hasRecorded = TRY(recordAnswers());
    m_lanes.remove_if([this](Lanes& lanes) { return &lanes != &m_lanes.back() && lanes.busy() == 0; });
    for (const DeliveryAttempt& attempt : TRY(m_courier.begin(m_endpoint, room(), steadyNow())))
        startAttempt(attempt);
    // While orders are due, their attempts tell the state of the link.
    if (!m_courier.hasOrders() && m_nextTest.hasExpired() && !m_isTesting && room() > 0)
        startLinkTest();
    openSpareConnection();
    return hasRecorded;
}

Result<> BackendService::windDown()
{
    m_isWindingDown = true;
    for (const QDeadlineTimer patience(windDownWithin); isBusy(); QThread::msleep(5)) {
        m_hasGivenUp = patience.hasExpired();
        TRY(recordAnswers());
    }
    return {};
}

int BackendService::room()
{
    return m_endpoint.mostCallsAtOnce - m_lanes.back().busy();
}

void BackendService::startCall(Lanes::Need need, const std::function<Recorder(Backend&, const KeepGoing&, bool&)>& call)
{
    ++m_calls;
    m_lanes.back().start(need, [this, call, generation = m_generation.load()](Backend& backend) {
        const KeepGoing keepGoing = [&](bool hasLeft) {
            return !m_hasGivenUp && (hasLeft || (generation == m_generation && !m_isWindingDown));
        };
        bool answered = false;
        Recorder recorder = call(backend, keepGoing, answered);
        const std::scoped_lock lock(m_mutex);
        m_answers.push_back(std::move(recorder));
        return answered;
    });
}

void BackendService::startAttempt(const DeliveryAttempt& attempt)
{
    m_nextSpare.setRemainingTime(spareAfter);
    startCall(attempt.before.attempts == 0 ? Lanes::Need::OpenConnection : Lanes::Need::AnyLane,
              [this, attempt](Backend& backend, const KeepGoing& keepGoing, bool& answered) -> Recorder {
                  const Outcome outcome = attempt.carryTo(backend, keepGoing);
                  answered = outcome.state == DeliveryState::Accepted;
                  if (outcome.state == DeliveryState::Waiting && !keepGoing(false))
                      *attempt.isRecalled = true;
                  return [this, attempt, outcome] { return m_courier.finish(attempt, outcome, steadyNow()); };
              });
}

void BackendService::startLinkTest()
{
    m_isTesting = true;
    m_nextTest = QDeadlineTimer::Forever;
    startCall(Lanes::Need::OpenConnection,
              [this](Backend& backend, const KeepGoing& keepGoing, bool& answered) -> Recorder {
                  const Result<QString> result = backend.testLink([&](bool) { return keepGoing(false); });
                  answered = result.has_value();
                  return [this, result, wasCutShort = !result && !keepGoing(false)]() -> Result<> {
                      if (wasCutShort)
                          return {};
                      m_isTesting = false;
                      m_nextTest = std::min(
                          m_nextTest, QDeadlineTimer(result ? m_testEvery : std::min(m_testEvery, retestFailedLink)));
                      return m_store.transaction(
                          [&] { return recordLinkTest(m_store, m_endpoint.name, result, m_clock.now()); });
                  };
              });
}

// While other orders hang on every open connection, the next one should not have to wait for a handshake.
void BackendService::openSpareConnection()
{
    if (!m_endpoint.keepsConnection || m_isOpeningSpare || m_isTesting || !m_nextSpare.hasExpired() ||
        m_lanes.back().busy() == 0 || room() == 0 || m_lanes.back().hasOpenConnectionFree())
        return;
    m_isOpeningSpare = true;
    startCall(Lanes::Need::AnyLane, [this](Backend& backend, const KeepGoing& keepGoing, bool& answered) -> Recorder {
        answered = backend.testLink([&](bool) { return keepGoing(false); }).has_value();
        return [this, answered]() -> Result<> {
            m_isOpeningSpare = false;
            m_nextSpare.setRemainingTime(answered ? spareAfter : retestFailedLink);
            return {};
        };
    });
}

Result<bool> BackendService::recordAnswers()
{
    std::vector<Recorder> answers;
    {
        const std::scoped_lock lock(m_mutex);
        answers.swap(m_answers);
    }
    m_calls -= static_cast<int>(answers.size());
    if (answers.empty())
        return false;
    TRY(m_store.transaction([&]() -> Result<> {
        for (const Recorder& record : answers)
            TRY(record());
        return {};
    }));
    return true;
}

} // namespace baken
