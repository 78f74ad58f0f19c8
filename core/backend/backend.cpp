#include "core/backend/backend.h"

#include "core/base/language.h"

namespace baken {

bool toTheEnd(bool /*hasLeft*/)
{
    return true;
}

Outcome Backend::deliver(const Order& order, const KeepGoing& keepGoing)
{
    if (order.broadcast.mode != m_mode)
        return {DeliveryState::Refused, Tr::tr("Training and live never share a back end.")};
    if (order.broadcast.fence.empty() && !order.broadcast.national)
        return {DeliveryState::Refused, Tr::tr("The broadcast has no area.")};
    return keepGoing(false) ? transmit(order, keepGoing) : Outcome{.state = DeliveryState::Waiting};
}

Outcome Backend::deliver(const Page& page, const KeepGoing& keepGoing)
{
    if (page.mode != m_mode)
        return {DeliveryState::Refused, Tr::tr("This back end does not take this.")};
    if (const Result<> sound = checkPage(page.text, page.recipients); !sound || pagerText(page.text) != page.text)
        return {DeliveryState::Refused, sound ? Tr::tr("This back end does not take this.") : sound.error().message};
    return keepGoing(false) ? this->page(page, keepGoing) : Outcome{.state = DeliveryState::Waiting};
}

Outcome Backend::transmit(const Order& /*order*/, const KeepGoing& /*keepGoing*/)
{
    return {DeliveryState::Refused, Tr::tr("This back end does not take this.")};
}

Outcome Backend::page(const Page& /*page*/, const KeepGoing& /*keepGoing*/)
{
    return {DeliveryState::Refused, Tr::tr("This back end does not take this.")};
}

} // namespace baken
