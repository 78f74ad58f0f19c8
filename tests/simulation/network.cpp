#include "tests/simulation/network.h"

#include "core/wire/cap.h"

namespace baken::test {

using namespace std::chrono_literals;

void SimulatedNetwork::begin(const DeliveryAttempt& attempt, SteadyTime until, SteadyTime now, Dice& dice)
{
    constexpr SteadyTime timeLimit = 10s;
    constexpr SteadyTime never = SteadyTime::max();
    Flight flight{.attempt = attempt, .fault = fault, .leaves = now, .arrives = now, .ends = now, .until = until};
    if (const Order* order = std::get_if<Order>(&attempt.content); order && fault == Fault::HangsOnOne) {
        m_victim = m_victim.isEmpty() ? order->broadcast.incident : m_victim;
        flight.fault = order->broadcast.incident == m_victim ? Fault::Hangs : Fault::None;
    }
    if (flight.fault == Fault::Down) {
        flight.leaves = flight.arrives = never;
    } else if (flight.fault == Fault::BlackHole) {
        flight.leaves = flight.arrives = dice.oneIn(3) ? now + dice.upTo(timeLimit) : never;
        flight.ends = std::min(flight.leaves, now + timeLimit);
    } else if (flight.fault == Fault::Hangs) {
        flight.arrives = never;
        flight.ends = now + timeLimit;
    } else if (flight.fault == Fault::Slow || flight.fault == Fault::LosesAnswers) {
        flight.arrives = now + dice.upTo(timeLimit / 2);
        flight.ends = flight.arrives + dice.upTo(timeLimit / 2);
    }
    m_flights.push_back(flight);
}

std::vector<Flight> SimulatedNetwork::advance(SteadyTime now, const std::function<void(const Flight&)>& left)
{
    std::ranges::stable_sort(m_flights, {}, &Flight::arrives);
    std::vector<Flight> ended;
    std::erase_if(m_flights, [&](Flight& flight) {
        const bool staysHome = !flight.hasLeft && *flight.attempt.isRecalled;
        if (!flight.hasLeft && !staysHome && flight.leaves <= now) {
            flight.hasLeft = true;
            left(flight);
        }
        if (flight.hasLeft && !flight.answer && flight.arrives <= now)
            flight.answer = take(flight);
        if (!staysHome && now < flight.ends)
            return false;
        if (!flight.answer || flight.fault == Fault::LosesAnswers)
            flight.answer = {.state = flight.hasLeft ? DeliveryState::Unknown : DeliveryState::Waiting,
                             .detail = "no answer"};
        ended.push_back(flight);
        return true;
    });
    return ended;
}

void SimulatedNetwork::cutFlights(Dice& dice)
{
    for (const Flight& flight : m_flights)
        if (flight.hasLeft && !flight.answer && flight.fault != Fault::Hangs && dice.oneIn(2))
            take(flight);
    m_flights.clear();
}

void SimulatedNetwork::restart(Dice& dice)
{
    for (Flight& flight : m_flights) {
        flight.fault = flight.answer && dice.oneIn(2) ? flight.fault : Fault::LosesAnswers;
        flight.leaves = flight.hasLeft ? flight.leaves : SteadyTime::max();
        flight.arrives = SteadyTime::max();
    }
    if (m_epoch > 0)
        m_air.clear();
    newEpoch();
}

const SimulatedNetwork::OnAir* SimulatedNetwork::find(const QString& alert, SteadyTime now) const
{
    const auto found = m_air.constFind(alert);
    return found != m_air.constEnd() && now < found->until ? &*found : nullptr;
}

Outcome SimulatedNetwork::take(const Flight& flight)
{
    if (flight.fault == Fault::Refuses)
        return {.state = DeliveryState::Refused, .detail = "refused"};
    const Order* order = std::get_if<Order>(&flight.attempt.content);
    return order ? takeOrder(flight, *order) : takePage(flight, std::get<Page>(flight.attempt.content));
}

Outcome SimulatedNetwork::takeOrder(const Flight& flight, const Order& order)
{
    const bool isStop = order.action == Action::Stop;
    if (flight.fault == Fault::RefusesFollowUps && (isStop || !order.broadcast.replaces.empty()))
        return {.state = DeliveryState::Refused, .detail = "refused"};
    const QByteArray content = writeCap(order, CapStatus::Actual);
    const bool isRepeat = m_contents.contains(order.identifier);
    sawTwoContents = sawTwoContents || (isRepeat && m_contents[order.identifier] != content);
    m_contents[order.identifier] = content;

    const QString& alert = order.broadcast.identifier;
    const bool isWhole = flight.fault != Fault::TakesPart || isStop || (m_air.contains(alert) && m_air[alert].isWhole);
    // A broker acknowledges a repeat and does nothing. A network that forgets has no such memory.
    if (!isRepeat || m_epoch > 0) {
        for (const BroadcastRef& earlier : order.broadcast.replaces)
            m_air.remove(earlier.identifier);
        if (isStop)
            m_air.remove(alert);
        else if (!m_air.contains(alert))
            m_air[alert] = {.until = flight.until};
    }
    if (!isStop && m_air.contains(alert))
        m_air[alert].isWhole = isWhole;
    if (!isStop)
        everAccepted << alert;
    return {.state = isWhole ? DeliveryState::Accepted : DeliveryState::Partial,
            .detail = isWhole ? "" : "some cells",
            .epoch = m_epoch};
}

Outcome SimulatedNetwork::takePage(const Flight& flight, const Page& page)
{
    Outcome outcome{.detail = "terminal"};
    for (const Capcode capcode : page.capcodes()) {
        DeliveryState state = DeliveryState::Accepted;
        if (capcode.value == 1 && flight.fault == Fault::HangsOnOne)
            state = DeliveryState::Waiting;
        else if (capcode.value == 1 && flight.fault == Fault::TakesPart)
            state = DeliveryState::Refused;
        else
            ++paged[{page.id, capcode.value}];
        outcome.recipients[capcode.value] = state;
    }
    outcome.state = stateOfPage(outcome.recipients.values());
    return outcome;
}

} // namespace baken::test
