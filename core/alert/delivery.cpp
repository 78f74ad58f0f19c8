#include "core/alert/delivery.h"

#include "core/base/ids.h"
#include "core/base/language.h"

namespace baken {

const Names<DeliveryState>& deliveryStateNames()
{
    using enum DeliveryState;
    static const Names<DeliveryState> names{{Waiting, "waiting"}, {Unknown, "unknown"}, {Accepted, "accepted"},
                                            {Partial, "partial"}, {Refused, "refused"}, {Lapsed, "lapsed"}};
    return names;
}

bool Delivery::isPending() const
{
    return state == DeliveryState::Waiting || (state == DeliveryState::Unknown && action != Action::Page) ||
           (state == DeliveryState::Partial && triesAgain);
}

void Delivery::become(DeliveryState next, const QDateTime& now)
{
    state = next;
    since = now;
    detail.clear();
}

Delivery newDelivery(const QString& subject, const QString& backend, Action action, const QDateTime& now)
{
    return {.alert = subject,
            .backend = backend,
            .action = action,
            .identifier = action == Action::Stop ? newId() : subject,
            .issued = now,
            .since = now,
            .earliestEnd = now,
            .latestEnd = now};
}

Delivery newBroadcastDelivery(const BroadcastRef& broadcast, const QString& backend, const Clock& clock)
{
    const QDateTime now = clock.now();
    Delivery delivery = newDelivery(broadcast.identifier, backend, Action::Broadcast, now);
    delivery.issued = broadcast.sent;
    delivery.earliestEnd = delivery.latestEnd = broadcast.expires;
    delivery.endByUptime = clock.uptime();
    delivery.endByUptime.milliseconds += now.msecsTo(broadcast.expires);
    return delivery;
}

QString deliveryLabel(const Delivery& delivery)
{
    using enum DeliveryState;
    const Names<DeliveryState> labels{
        {Waiting, Tr::tr("waiting")},
        {Unknown, Tr::tr("unknown")},
        {Accepted, Tr::tr("accepted")},
        {Partial, Tr::tr("partly accepted")},
        {Refused, Tr::tr("refused")},
        {Lapsed, delivery.held || delivery.wasEnded ? Tr::tr("not confirmed") : Tr::tr("not sent")}};
    return labels[delivery.state];
}

LinkHealth healthOf(const Link& link, const QDateTime& now, int testEverySeconds)
{
    constexpr int graceSeconds = 60;
    if (!link.tested.isValid())
        return LinkHealth::Unknown;
    if (!link.works)
        return LinkHealth::Failing;
    return link.tested.secsTo(now) > testEverySeconds + graceSeconds ? LinkHealth::Unknown : LinkHealth::Working;
}

} // namespace baken
