#include "core/alert/delivery.h"

#include "core/base/language.h"

namespace baken {

const Names<DeliveryState>& deliveryStateNames()
{
    using enum DeliveryState;
    static const Names<DeliveryState> names{
        {Waiting, "waiting"}, {Unknown, "unknown"}, {Accepted, "accepted"}, {Refused, "refused"}, {Lapsed, "lapsed"}};
    return names;
}

QString deliveryLabel(DeliveryState state)
{
    using enum DeliveryState;
    const Names<DeliveryState> labels{{Waiting, Tr::tr("waiting")},
                                      {Unknown, Tr::tr("unknown")},
                                      {Accepted, Tr::tr("accepted")},
                                      {Refused, Tr::tr("refused")},
                                      {Lapsed, Tr::tr("expired unconfirmed")}};
    return labels[state];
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
