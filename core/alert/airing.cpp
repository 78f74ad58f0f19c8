#include "core/alert/airing.h"

#include "core/base/language.h"

namespace baken {

namespace {

const Delivery* stopBeside(const Alert& alert, const Delivery& broadcast)
{
    for (const Delivery& delivery : alert.deliveries)
        if (delivery.action == Action::Stop && delivery.backend == broadcast.backend &&
            delivery.state != DeliveryState::Lapsed)
            return &delivery;
    return nullptr;
}

Airing airingAt(const Delivery& broadcast, const Delivery* stop, const QDateTime& now)
{
    if (!broadcast.mayBeOnAir(now))
        return Airing::No;
    const bool mayHaveEnded = (stop && stop->held) || now >= broadcast.earliestEnd;
    return broadcast.isTaken() && !mayHaveEnded ? Airing::Yes : Airing::Unknown;
}

Trouble troubleEnding(const Alert& alert, const QDateTime& now)
{
    Trouble worst = Trouble::None;
    for (const Delivery& broadcast : alert.deliveries) {
        if (broadcast.action != Action::Broadcast || !broadcast.mayBeOnAir(now))
            continue;
        const Delivery* stop = stopBeside(alert, broadcast);
        if (stop && stop->state == DeliveryState::Refused)
            worst = std::max(worst, Trouble::StopRefused);
        else if (stop && !isJustUnderWay(*stop, now))
            worst = std::max(worst, Trouble::StopUnconfirmed);
        else if (!stop)
            worst = std::max(worst, Trouble::Outdated);
    }
    return worst;
}

Trouble troubleSending(const Alert& alert, const QDateTime& now)
{
    Deliveries running = alert.deliveries;
    std::erase_if(running, [&](const Delivery& each) { return each.action == Action::Stop || now >= each.latestEnd; });
    const auto any = [&](const auto& holds) { return std::ranges::any_of(running, holds); };
    if (!any([&](const Delivery& each) { return each.state != DeliveryState::Accepted && !isJustUnderWay(each, now); }))
        return any([&](const Delivery& each) { return now >= each.earliestEnd; }) ? Trouble::ClockJumped
                                                                                  : Trouble::None;
    if (any(&Delivery::isTaken))
        return Trouble::Partial;
    if (any(&Delivery::held))
        return Trouble::Unconfirmed;
    return any([](const Delivery& each) { return each.state != DeliveryState::Refused; }) ? Trouble::NotDelivered
                                                                                          : Trouble::Refused;
}

} // namespace

const Names<Airing>& airingNames()
{
    static const Names<Airing> names{{Airing::No, "no"}, {Airing::Unknown, "unknown"}, {Airing::Yes, "yes"}};
    return names;
}

Airing airingOf(const Alert& alert, const QDateTime& now)
{
    Airing most = Airing::No;
    for (const Delivery& delivery : alert.deliveries)
        if (delivery.action == Action::Broadcast)
            most = std::max(most, airingAt(delivery, stopBeside(alert, delivery), now));
    return most;
}

bool isLive(const Alert& alert, const QDateTime& now)
{
    return (alert.state == State::Sent && alert.broadcast && now < alert.broadcast->expires) ||
           airingOf(alert, now) != Airing::No;
}

bool reachesPhones(const Alert& alert)
{
    return std::ranges::any_of(alert.deliveries, [](const Delivery& each) {
        return each.action == Action::Broadcast && (each.held || each.wasEnded || each.isTaken() || each.isPending());
    });
}

Result<> checkStop(const Account& account, const Alert& alert, const QDateTime& now)
{
    TRY(checkRight(account, alert, Step::Stop));
    if (!isLive(alert, now))
        return refused(Tr::tr("That is not possible for an alert in the state “%1”.").arg(stateLabel(alert.state)));
    return {};
}

Trouble troubleOf(const Alert& alert, const QDateTime& now)
{
    return retryStops(alert) ? troubleEnding(alert, now) : troubleSending(alert, now);
}

bool retryStops(const Alert& alert)
{
    return alert.state == State::Stopped || alert.state == State::Replaced;
}

Result<> checkRetry(const Account& account, const Alert& alert, const QDateTime& now)
{
    if (!retryStops(alert))
        return checkRight(account, alert, Step::Retry);
    // Trying again must not be what takes a warning off the air whose successor has not arrived.
    if (latestOrders(alert).empty() || latestOrders(alert).front().action != Action::Stop)
        return refused(Tr::tr("That is not possible for an alert in the state “%1”.").arg(stateLabel(alert.state)));
    return checkStop(account, alert, now);
}

bool isJustUnderWay(const Delivery& delivery, const QDateTime& now)
{
    constexpr qint64 patienceSeconds = 5;
    const bool isOpen = delivery.state == DeliveryState::Waiting || delivery.state == DeliveryState::Unknown;
    const bool isRepeatedStop = delivery.action == Action::Stop && delivery.attempts > 1;
    return isOpen && !isRepeatedStop && delivery.detail.isEmpty() &&
           std::abs(delivery.since.secsTo(now)) < patienceSeconds;
}

Deliveries latestOrders(const Alert& alert)
{
    Deliveries stops;
    Deliveries broadcasts;
    for (const Delivery& delivery : alert.deliveries) {
        if (delivery.action == Action::Broadcast)
            broadcasts.push_back(delivery);
        else if (delivery.state != DeliveryState::Lapsed)
            stops.push_back(delivery);
    }
    return stops.empty() ? broadcasts : stops;
}

QString standingLabel(const Alert& alert, const QDateTime& now)
{
    const Airing airing = airingOf(alert, now);
    const Trouble trouble = troubleOf(alert, now);
    if (!isLive(alert, now))
        return stateLabel(alert.state == State::Sent ? State::Expired : alert.state);
    if (alert.state == State::Stopped)
        return trouble == Trouble::StopRefused ? Tr::tr("Stop refused") : Tr::tr("Stop not confirmed");
    if (alert.state == State::Replaced)
        return airing == Airing::Yes ? Tr::tr("Still on air") : Tr::tr("Perhaps still on air");
    if (airing == Airing::Yes)
        return trouble == Trouble::Partial ? Tr::tr("Partly on air") : Tr::tr("On air");
    if (trouble == Trouble::None)
        return Tr::tr("Being sent");
    if (trouble == Trouble::Refused)
        return Tr::tr("Refused, not on air");
    return airing == Airing::Unknown ? Tr::tr("Perhaps on air") : Tr::tr("Not on air");
}

QDateTime endOf(const Alert& alert)
{
    QDateTime end = alert.since;
    for (const Delivery& delivery : alert.deliveries)
        if (delivery.action == Action::Stop && delivery.state == DeliveryState::Accepted)
            end = std::max(end, delivery.since);
    return end;
}

} // namespace baken
