// The outbox's six promises, checked against what users did and what the simulated networks hold.
#pragma once

#include "core/desk/situation.h"
#include "tests/simulation/network.h"

namespace baken::test {

/// Thrown at the first promise that is broken.
struct BrokenPromise : std::runtime_error {
    BrokenPromise(int promise, const QString& how);
};

/// A back end with all that the simulation knows about it.
struct Station {
    QString name;
    bool carriesPages = false;
    int mostCallsAtOnce = 1;
    SimulatedNetwork network;
    int port = 1;
    bool isInSettings = true;
    /// Null while the process is down.
    std::unique_ptr<Courier> courier;
    /// Since when its courier has run undisturbed.
    SteadyTime calmSince{};
    /// Alerts and pages that Baken has reason to think may have arrived.
    QSet<QString> inDoubt;
    std::set<std::pair<QString, Action>> tried;
};

/// What users have done with one alert or page, as the simulation saw them do it.
struct Wish {
    QString id;
    QString incident;
    bool isPage = false;
    bool isUrgent = false;
    /// For a withdrawal.
    QString withdraws;
    SteadyTime until{};
    SteadyTime changed{};
    bool isStopped = false;
    bool isReplaced = false;
    /// Baken saw it run out, or was restored without its reports: nothing may happen until a person asks.
    bool mayRest = false;
    bool mustRest = false;
    /// Sent after a backup that was restored without any word of it.
    bool isLost = false;

    bool isWanted(SteadyTime now) const { return !isStopped && !isReplaced && !isLost && now < until; }
};

class Judge {
public:
    Judge(const std::vector<Station>& stations, const std::vector<Wish>& wishes)
        : m_stations(stations), m_wishes(wishes)
    {
    }

    void sent(const Broadcast& broadcast);
    /// For each attempt of a round, in order.
    void began(const Station& station, const Endpoint& endpoint, const DeliveryAttempt& attempt, SteadyTime now) const;
    void left(const Station& station, const Flight& flight, SteadyTime lastRound) const;
    void roundEnded(const Station& station, SteadyTime now) const;
    void shown(const Situation& situation, const Account& sender, const QDateTime& time, SteadyTime now) const;
    /// After the faults that pass have passed, and users have answered every alarm.
    void settled(const Situation& situation, const QDateTime& time, SteadyTime now) const;

private:
    const Wish& wishOf(const QString& id) const;
    /// The action that is owed to it at this back end and has never been tried.
    std::optional<Action> owed(const Station& station, const Wish& wish, SteadyTime now) const;
    bool lacksAlarm(const Station& station, const Wish& wish, SteadyTime now) const;

    const std::vector<Station>& m_stations;
    const std::vector<Wish>& m_wishes;
    QSet<quint16> m_serials;
};

} // namespace baken::test
