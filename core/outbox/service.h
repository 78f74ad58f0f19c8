// The work at one back end, for as long as this process has the turn: its orders, and the tests of its link.
#pragma once

#include "core/outbox/courier.h"
#include "core/outbox/lanes.h"

#include <QDeadlineTimer>

namespace baken {

/// Belongs to the thread that owns the store's connection.
class BackendService {
public:
    /// `answered` is called from another thread when step() has something to record.
    BackendService(Database& store, const Clock& clock, const QString& onlyMeldkamer, std::function<void()> answered);
    /// Ends the calls that are under way, without recording them.
    ~BackendService();
    Q_DISABLE_COPY_MOVE(BackendService)

    /// Where attempts go from now on. Call it before the first step.
    void use(const Endpoint& endpoint, std::chrono::seconds testEvery);
    /// Records the answers that have come, and begins what is due. Gives whether it recorded anything.
    Result<bool> step();
    /// Tests the link, and tries what has failed, without waiting for their times.
    void hurry();
    bool isBusy() const { return m_calls > 0; }
    /// Lets nothing more leave, gives the calls that have left a moment to end, and records them.
    Result<> windDown();

private:
    /// Runs `call` on a lane. What it gives is run by the next step().
    using Recorder = std::function<Result<>()>;
    void startCall(Lanes::Need need, const std::function<Recorder(Backend&, const KeepGoing&, bool& answered)>& call);
    void startAttempt(const DeliveryAttempt& attempt);
    void startLinkTest();
    void openSpareConnection();
    Result<bool> recordAnswers();
    int room();

    Database& m_store;
    const Clock& m_clock;
    const std::function<void()> m_answered;
    Courier m_courier;
    Endpoint m_endpoint;
    std::chrono::seconds m_testEvery{};
    QDeadlineTimer m_nextTest;
    QDeadlineTimer m_nextSpare;
    int m_calls = 0;
    bool m_isTesting = false;
    bool m_isOpeningSpare = false;

    std::atomic<bool> m_isWindingDown = false;
    std::atomic<bool> m_hasGivenUp = false;
    std::mutex m_mutex;
    std::vector<Recorder> m_answers;
    /// Raised by use(): a call that has not left for an earlier address stays.
    std::atomic<int> m_generation = 0;
    /// The last is in use; the others finish their calls to earlier addresses.
    std::list<Lanes> m_lanes;
};

} // namespace baken
