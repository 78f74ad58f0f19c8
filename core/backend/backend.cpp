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

Outcome Backend::deliver(const Page& page)
{
    if (page.mode != m_mode)
        return {DeliveryState::Refused, Tr::tr("This back end does not take this.")};
    if (const Result<> sound = checkPage(page.text, page.recipients); !sound || pagerText(page.text) != page.text)
        return {DeliveryState::Refused, sound ? Tr::tr("This back end does not take this.") : sound.error().message};
    return this->page(page);
}

Outcome Backend::transmit(const Order& /*order*/)
{
    return {DeliveryState::Refused, Tr::tr("This back end does not take this.")};
}

Outcome Backend::page(const Page& /*page*/)
{
    return {DeliveryState::Refused, Tr::tr("This back end does not take this.")};
}

} // namespace baken
