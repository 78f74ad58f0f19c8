#include "core/backend/backend.h"

#include "core/base/language.h"

namespace baken {

Outcome Backend::deliver(const Order& order)
{
    if (order.broadcast.mode != m_mode)
        return {DeliveryState::Refused, Tr::tr("Training and live never share a back end.")};
    if (order.broadcast.fence.empty() && !order.broadcast.national)
        return {DeliveryState::Refused, Tr::tr("The broadcast has no area.")};
    return transmit(order);
}

} // namespace baken
