// Decides which attempts at one back end begin, and when. It never waits for the network and has no thread or timer,
// so a dispatcher and a simulation can drive it alike.
#pragma once

#include "core/backend/endpoint.h"
#include "core/outbox/attempts.h"

#include <chrono>
#include <set>

namespace baken {

/// Time from any fixed moment, which nobody can set.
using SteadyTime = std::chrono::milliseconds;

/// Only one courier at a time may serve a back end. A new one takes it that no attempt is under way.
class Courier {
public:
    /// Alerts that were sent before the back end was added go to it too. On a shared store, where seats can have back
    /// ends of their own, `onlyMeldkamer` limits that to the seat's.
    Courier(Database& store, const Clock& clock, QString onlyMeldkamer = {});

    /// Brings the store in line with what is due, and recalls what no longer is. Notes up to `room` new attempts on
    /// disk, and gives them, most urgent first. Each must come back through finish().
    Result<std::vector<DeliveryAttempt>> begin(const Endpoint& endpoint, int room, SteadyTime now);
    Result<> finish(const DeliveryAttempt& attempt, const Outcome& outcome, SteadyTime now);

    /// Orders that have failed need not wait for their next try.
    void hurry() { m_pauses.clear(); }
    /// Whether the last begin() saw any order that is due.
    bool hasOrders() const { return m_hasOrders; }

private:
    using Key = std::pair<QString, Action>;

    struct Candidate {
        Delivery delivery;
        bool isUrgent = false;
        std::function<Result<DeliveryAttempt>()> begin;
    };
    struct Plan {
        Deliveries changes;
        std::vector<Candidate> candidates;
        /// All that is due, also what is under way or must wait.
        std::set<Key> due;
    };
    struct UnderWay {
        std::shared_ptr<std::atomic<bool>> isRecalled;
        std::optional<SteadyTime> recalledAt;
    };
    struct Pause {
        SteadyTime length{};
        SteadyTime until{};
    };

    /// Only reads.
    Result<Plan> plan(const Endpoint& endpoint, int room, SteadyTime now);
    Result<> planAlerts(const Endpoint& endpoint, SteadyTime now, Plan& plan);
    Result<> planPages(const Endpoint& endpoint, SteadyTime now, Plan& plan);
    void choose(std::vector<Candidate>& candidates, const Endpoint& endpoint, int room, SteadyTime now) const;
    bool isComingBack(const Key& key, SteadyTime now) const;
    void recallAllBut(const std::set<Key>& due, SteadyTime now);
    Result<> catchUp(const Endpoint& endpoint);

    Database& m_store;
    const Clock& m_clock;
    QString m_onlyMeldkamer;
    std::map<Key, UnderWay> m_underWay;
    std::map<Key, Pause> m_pauses;
    /// For each alert, the epoch in which the back end accepted it.
    QHash<QString, int> m_epochs;
    /// The clock less the uptime, in milliseconds.
    std::optional<qint64> m_clockOffset;
    bool m_hasOrders = false;
};

} // namespace baken
