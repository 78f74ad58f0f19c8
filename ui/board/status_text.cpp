#include "ui/board/status_text.h"

#include "core/base/clock.h"
#include "core/base/language.h"

namespace baken::ui {

namespace {

QString timeLeft(const Alert& alert, const QDateTime& now)
{
    const qint64 left = now.secsTo(alert.broadcast->expires);
    return Tr::tr("%1 left").arg(formatSpan(left < 60 ? left : left + 59));
}

Status deliveryLine(const Alert& alert, const Delivery& delivery, const QDateTime& now)
{
    const QString past = delivery.action == Action::Stop ? Tr::tr("%1, stop: %2, %3 ago") : Tr::tr("%1: %2, %3 ago");
    const QString pending = delivery.action == Action::Stop ? Tr::tr("%1, stop: %2 for %3") : Tr::tr("%1: %2 for %3");
    const bool isUnderWay = isJustUnderWay(delivery, now);
    const QString label = isUnderWay ? Tr::tr("under way") : deliveryLabel(delivery);
    QString text =
        (delivery.isPending() ? pending : past).arg(delivery.backend, label, formatSpan(delivery.since.secsTo(now)));
    if (delivery.state != DeliveryState::Accepted && !delivery.detail.isEmpty())
        text += " · " + delivery.detail;
    // What became of a broadcast is history once it has been ended there.
    const bool isHistory =
        delivery.action == Action::Broadcast && alert.state != State::Sent && !delivery.mayBeOnAir(now);
    if (isHistory || !isLive(alert, now))
        return {text, Tone::Neutral};
    if (delivery.state == DeliveryState::Accepted)
        return {text, delivery.action == Action::Broadcast && retryStops(alert) ? Tone::Warning : Tone::Good};
    return {text, isUnderWay ? Tone::Warning : Tone::Bad};
}

} // namespace

Status stateStatus(const Alert& alert, const QDateTime& now, int escalateAfterMinutes)
{
    const qint64 waited = alert.since.secsTo(now);
    const bool late = waited >= escalateAfterMinutes * qint64{60};
    if (alert.state == State::Submitted)
        return {Tr::tr("waiting %1").arg(formatSpan(waited)), late ? Tone::Bad : Tone::Warning};
    if (alert.state == State::Approved)
        return {Tr::tr("approved, not sent yet"), late ? Tone::Bad : Tone::Warning};
    if (!isLive(alert, now))
        return {standingLabel(alert, now), Tone::Neutral};
    const bool isAsAsked =
        airingOf(alert, now) == Airing::Yes && troubleOf(alert, now) == Trouble::None && !retryStops(alert);
    return isAsAsked ? Status{airText(alert, now), Tone::Good} : Status{standingLabel(alert, now), Tone::Bad};
}

QString airText(const Alert& alert, const QDateTime& now)
{
    const bool runs = airingOf(alert, now) != Airing::No && now < alert.broadcast->expires;
    return standingLabel(alert, now) + (runs ? " · " + timeLeft(alert, now) : QString());
}

QString whereItGoes(const Broadcast& broadcast)
{
    if (broadcast.national)
        return Tr::tr("the whole country");
    const QString gemeenten =
        Tr::tr("geofence included; municipality of %1").arg(formatList(broadcast.areaName.split(", "), 4));
    return broadcast.places.isEmpty() ? gemeenten : formatList(broadcast.places, 5) + " (" + gemeenten + ')';
}

QString nameOf(const Alert& alert, const QDateTime& now)
{
    if (!alert.broadcast)
        return alert.draft.title();
    const QString time = shortTime(alert.broadcast->sent, now);
    return QString("%1 (%2)").arg(alert.draft.title(),
                                  alert.draft.followsUp() && !alert.draft.title().startsWith(correctionMark)
                                      ? alert.draft.label().toLower() + ' ' + time
                                      : time);
}

QString labelWithTime(const Alert& alert, const QDateTime& now)
{
    return alert.draft.label() + ' ' + shortTime(alert.broadcast ? alert.broadcast->sent : alert.since, now);
}

Status deliveryStatus(const Alert& alert, const QDateTime& now)
{
    Deliveries orders = latestOrders(alert);
    // A stop that may have overtaken its broadcast proves nothing yet.
    for (Delivery& order : orders)
        if (order.action == Action::Stop && order.state == DeliveryState::Accepted && order.ends.isEmpty() &&
            isLive(alert, now))
            order.state = DeliveryState::Unknown;
    const bool stops = !orders.empty() && orders.front().action == Action::Stop;
    const auto accepted = std::ranges::count(orders, DeliveryState::Accepted, &Delivery::state);
    const QString count =
        (stops ? Tr::tr("stop delivered %1/%2") : Tr::tr("delivered %1/%2")).arg(accepted).arg(orders.size());
    if (accepted > 0 && accepted == std::ssize(orders))
        return {count, retryStops(alert) && isLive(alert, now) ? Tone::Warning : Tone::Good};
    QStringList others;
    for (const Delivery& order : orders)
        if (order.state != DeliveryState::Accepted)
            others << (isJustUnderWay(order, now) ? Tr::tr("under way") : deliveryLabel(order));
    others.removeDuplicates();
    const QString rest = others.join(", ");
    return {accepted == 0 ? rest + " · " + count : count + " · " + rest,
            troubleOf(alert, now) == Trouble::None ? Tone::Warning : Tone::Bad};
}

std::vector<Status> deliveryLines(const Alert& alert, const QDateTime& now)
{
    std::vector<Status> lines;
    for (const Delivery& delivery : alert.deliveries)
        if (delivery.action == Action::Broadcast || delivery.state != DeliveryState::Lapsed || delivery.attempts > 0)
            lines.push_back(deliveryLine(alert, delivery, now));
    return lines;
}

bool hasPending(const Alert& alert)
{
    return std::ranges::any_of(alert.deliveries, &Delivery::isPending);
}

} // namespace baken::ui
