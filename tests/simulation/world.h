// The simulated clock, the settings file, and the dispatcher's part: it drives a real courier for each back end.
#pragma once

#include "core/desk/desk.h"
#include "tests/simulation/judge.h"

namespace baken::test {

class SimulatedClock final : public Clock {
public:
    QDateTime now() const override { return m_start.addMSecs((real + error).count()); }
    Uptime uptime() const override { return {"simulated", real.count()}; }

    SteadyTime real{};
    /// How far the clock is ahead.
    SteadyTime error{};

private:
    QDateTime m_start = QDateTime::fromString("2026-12-08T11:00:00Z", Qt::ISODate);
};

class World {
public:
    World(Desk& ownDesk, SimulatedClock& ownClock, unsigned seed, QMap<QString, qint64>& counts);

    /// Lets real time pass, with a round at every back end now and then.
    void pass(SteadyTime time);
    void crash(Station& station);
    void start(Station& station);
    void writeSettings();
    Wish& wishOf(const QString& id);
    /// Counts it, and prints it when tracing.
    void note(const QString& what, const QString& detail = {});

    Desk& desk;
    SimulatedClock& clock;
    Dice dice;
    std::vector<Station> stations;
    std::vector<Wish> wishes;
    Judge judge{stations, wishes};
    bool hasCrashes = true;

private:
    void round(Station& station);
    void finishFlights(Station& station);

    SettingsWatch m_settings;
    LinkSettings m_links;
    std::vector<Endpoint> m_endpoints;
    QMap<QString, SteadyTime> m_lastRounds;
    QMap<QString, qint64>& m_counts;
    const bool m_traces = qEnvironmentVariableIsSet("BAKEN_TRACE");
};

/// All of the settings but the back ends.
QByteArray simulationSettings();

} // namespace baken::test
