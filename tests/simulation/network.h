// A back end and the network behind it, as a simulation has them. What this holds is the truth that Baken is judged by.
#pragma once

#include "core/outbox/courier.h"

#include <random>

namespace baken::test {

class Dice {
public:
    explicit Dice(unsigned seed) : m_random(seed) {}
    int below(qsizetype limit) { return static_cast<int>(m_random() % limit); }
    bool oneIn(int chances) { return below(chances) == 0; }
    SteadyTime upTo(SteadyTime longest) { return SteadyTime(below(longest.count())); }

private:
    std::mt19937 m_random;
};

/// Each lasts until it is changed, which for some seeds is never.
enum class Fault {
    None,
    Down,      ///< connecting fails at once
    BlackHole, ///< connecting takes long, and then may work
    Refuses,
    RefusesFollowUps,
    Hangs, ///< takes the request, and does nothing with it
    Slow,  ///< acts late, so that a later request can overtake
    LosesAnswers,
    HangsOnOne, ///< only for the first incident or capcode that it met
    TakesPart,
    Count,
};

/// One attempt on its way. A request takes effect before its connection ends, or never.
struct Flight {
    DeliveryAttempt attempt;
    Fault fault = Fault::None;
    SteadyTime leaves;
    SteadyTime arrives;
    SteadyTime ends;
    /// When the broadcast would run out.
    SteadyTime until;
    bool hasLeft = false;
    std::optional<Outcome> answer;
};

class SimulatedNetwork {
public:
    struct OnAir {
        SteadyTime until;
        bool isWhole = true;
    };

    explicit SimulatedNetwork(bool forgets) : m_epoch(forgets ? 1 : 0) {}

    void begin(const DeliveryAttempt& attempt, SteadyTime until, SteadyTime now, Dice& dice);
    /// Gives the flights that have ended, each with the answer that Baken gets. `left` is called as one leaves.
    std::vector<Flight> advance(SteadyTime now, const std::function<void(const Flight&)>& left);
    /// Baken's process has died, and its connections with it.
    void cutFlights(Dice& dice);
    /// One that forgets loses its broadcasts; Baken notices.
    void restart(Dice& dice);
    /// A new process cannot know what one that forgets still has.
    void newEpoch() { m_epoch += m_epoch > 0 ? 1 : 0; }

    int epoch() const { return m_epoch; }
    const std::vector<Flight>& flights() const { return m_flights; }
    const OnAir* find(const QString& alert, SteadyTime now) const;

    Fault fault = Fault::None;
    QSet<QString> everAccepted;
    /// How often each capcode got each page.
    QMap<std::pair<QString, qint64>, int> paged;
    /// Set when one identifier comes with two contents.
    bool sawTwoContents = false;

private:
    Outcome take(const Flight& flight);
    Outcome takeOrder(const Flight& flight, const Order& order);
    Outcome takePage(const Flight& flight, const Page& page);

    std::vector<Flight> m_flights;
    QHash<QString, OnAir> m_air;
    QHash<QString, QByteArray> m_contents;
    QString m_victim;
    int m_epoch;
};

} // namespace baken::test
