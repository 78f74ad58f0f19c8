#include "tests/simulation/judge.h"

#include "core/alert/airing.h"
#include "core/wire/cap.h"

namespace baken::test {

namespace {

using namespace std::chrono_literals;

constexpr SteadyTime atOnce = 1s;
constexpr SteadyTime alarmWithin = 7s;
/// Baken does not correct the clock for less.
constexpr SteadyTime clockNoise = 7s;

void promise(int number, bool holds, const char* otherwise)
{
    if (!holds)
        throw BrokenPromise(number, otherwise);
}

bool isFlying(const Station& station, const QString& id)
{
    return std::ranges::any_of(station.network.flights(),
                               [&](const Flight& flight) { return flight.attempt.before.alert == id; });
}

} // namespace

BrokenPromise::BrokenPromise(int promise, const QString& how)
    : std::runtime_error(QString("promise %1: %2").arg(promise).arg(how).toStdString())
{
}

const Wish& Judge::wishOf(const QString& id) const
{
    return m_wishes.at(std::ranges::find(m_wishes, id, &Wish::id) - m_wishes.begin());
}

void Judge::sent(const Broadcast& broadcast)
{
    promise(5, !m_serials.contains(broadcast.serial), "a serial number was used twice");
    m_serials << broadcast.serial;
}

std::optional<Action> Judge::owed(const Station& station, const Wish& wish, SteadyTime now) const
{
    if (wish.isPage != station.carriesPages || wish.mayRest || !wish.withdraws.isEmpty())
        return std::nullopt;
    std::optional<Action> action;
    if (wish.isWanted(now + clockNoise))
        action = wish.isPage ? Action::Page : Action::Broadcast;
    else if (wish.isStopped && station.network.find(wish.id, now + clockNoise))
        action = Action::Stop;
    return action && station.tried.contains({wish.id, *action}) ? std::nullopt : action;
}

void Judge::began(const Station& station, const Endpoint& endpoint, const DeliveryAttempt& attempt,
                  SteadyTime now) const
{
    const Wish& wish = wishOf(attempt.before.alert);
    const Action action = attempt.before.action;
    promise(6, station.isInSettings, "an order went to a back end that has left the settings");
    promise(6, endpoint.address.contains(':' + QString::number(station.port)) || station.mostCallsAtOnce == 1,
            "an order went to an earlier address");
    promise(4, std::ssize(station.network.flights()) < station.mostCallsAtOnce, "a plug-in got two calls at once");
    if (action != Action::Stop) {
        promise(1, !wish.isStopped && !wish.isReplaced, "an attempt began after its stop or replacement");
        promise(1, !wish.mustRest, "an order left by itself after a restore");
        promise(1, wish.isPage || now < wish.until + clockNoise, "an attempt began after it had run out");
    }
    const bool goesFirst = action == Action::Stop || wish.isUrgent;
    const bool isNew = wish.mayRest || !station.tried.contains({wish.id, action});
    for (const Wish& other : m_wishes) {
        const std::optional<Action> waiting = owed(station, other, now);
        const bool isHeldBack = std::ranges::any_of(
            m_wishes, [&](const Wish& near) { return near.incident == other.incident && isFlying(station, near.id); });
        if (!waiting || other.id == wish.id || isHeldBack)
            continue;
        promise(4, isNew, "an order that had failed went before a new one");
        promise(4, goesFirst || (*waiting != Action::Stop && !other.isUrgent),
                "a stop or urgent page did not go first");
    }
}

void Judge::left(const Station& station, const Flight& flight, SteadyTime lastRound) const
{
    const Wish& wish = wishOf(flight.attempt.before.alert);
    const Order* order = std::get_if<Order>(&flight.attempt.content);
    if (flight.attempt.before.action != Action::Stop)
        promise(1, !(wish.isStopped || wish.isReplaced) || wish.changed >= lastRound, "an order left after its stop");
    if (!order) {
        promise(1, wish.withdraws.isEmpty() || station.inDoubt.contains(wish.withdraws),
                "a page that never left was withdrawn");
        return;
    }
    if (order->action == Action::Stop)
        promise(1, station.inDoubt.contains(wish.id), "a stop left for an alert that never did");
    for (const BroadcastRef& earlier : order->broadcast.replaces)
        promise(1, station.inDoubt.contains(earlier.identifier), "an update named an alert that never left");
    if (order->action == Action::Broadcast && order->broadcast.replaces.empty())
        promise(1, writeCap(*order, CapStatus::Actual).contains("<msgType>Alert<"),
                "an update of nothing did not go as a first alert");
}

void Judge::roundEnded(const Station& station, SteadyTime now) const
{
    if (std::ssize(station.network.flights()) >= station.mostCallsAtOnce)
        return;
    for (const Wish& wish : m_wishes) {
        const std::optional<Action> action = owed(station, wish, now);
        if (!action || now < std::max(wish.changed, station.calmSince) + atOnce)
            continue;
        promise(1, *action != Action::Stop, "the end of an alert on air did not go at once");
        promise(4, false, "a new order waited, though a call was free");
    }
}

bool Judge::lacksAlarm(const Station& station, const Wish& wish, SteadyTime now) const
{
    if (station.carriesPages || !station.courier || now < std::max(wish.changed, station.calmSince) + alarmWithin)
        return false;
    const SimulatedNetwork::OnAir* held = station.network.find(wish.id, now + clockNoise);
    if (wish.isStopped)
        return held != nullptr;
    return station.isInSettings && wish.isWanted(now + clockNoise) && !(held && held->isWhole) && !wish.mayRest;
}

void Judge::shown(const Situation& situation, const Account& sender, const QDateTime& time, SteadyTime now) const
{
    for (const Wish& wish : m_wishes) {
        if (wish.isPage || wish.isLost)
            continue;
        const auto anywhere = [&](const auto& holds) { return std::ranges::any_of(m_stations, holds); };
        const Alert* alert = situation.find(wish.id);
        const Airing airing = alert ? airingOf(*alert, time) : Airing::No;
        if (anywhere([&](const Station& station) { return station.network.find(wish.id, now + clockNoise); })) {
            promise(2, airing != Airing::No, "an alert on air is not shown");
            promise(2, checkStop(sender, *alert, time).has_value(), "an alert on air cannot be stopped");
        }
        if (airing == Airing::Yes) {
            promise(3, anywhere([&](const Station& station) { return station.network.everAccepted.contains(wish.id); }),
                    "an alert that no back end accepted is shown as on air");
            promise(3, now < wish.until + clockNoise, "an alert that has run out is shown as on air");
        }
        if (anywhere([&](const Station& station) { return lacksAlarm(station, wish, now); }))
            promise(3, alert && troubleOf(*alert, time) != Trouble::None, "a fault raises no alarm");
    }
    for (const Station& station : m_stations) {
        promise(1, !station.network.sawTwoContents || std::ranges::any_of(m_wishes, &Wish::mayRest),
                "one identifier came with two contents");
        promise(1, std::ranges::all_of(station.network.paged, [](int times) { return times == 1; }),
                "a capcode was paged twice");
    }
}

void Judge::settled(const Situation& situation, const QDateTime& time, SteadyTime now) const
{
    for (const Station& station : m_stations) {
        if (station.carriesPages || !station.isInSettings || station.network.fault != Fault::None)
            continue;
        for (const Wish& wish : m_wishes) {
            const Alert* alert = situation.find(wish.id);
            if (wish.isPage || wish.isLost || !alert)
                continue;
            const SimulatedNetwork::OnAir* held = station.network.find(wish.id, now);
            if (wish.isWanted(now + clockNoise) && !wish.mayRest) {
                promise(3, held && held->isWhole, "trying again did not put an alert on air");
                promise(3, airingOf(*alert, time) == Airing::Yes, "an alert on air is not shown as such");
            }
            const bool hasSuccessor = std::ranges::any_of(m_wishes, [&](const Wish& other) {
                return &other > &wish && other.incident == wish.incident && !other.isLost &&
                       station.network.find(other.id, now);
            });
            if (wish.isStopped || hasSuccessor)
                promise(1, !station.network.find(wish.id, now + clockNoise), "an alert that was ended is still on air");
        }
    }
}

} // namespace baken::test
