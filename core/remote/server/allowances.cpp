#include "core/remote/server/allowances.h"

#include "core/base/language.h"

namespace baken {

Result<> Allowances::countRequest(const QString& seat)
{
    const std::scoped_lock lock(m_mutex);
    Allowance& allowance = m_seats[seat];
    const double seconds = allowance.filled.isValid() ? static_cast<double>(allowance.filled.nsecsElapsed()) / 1e9 : 0;
    allowance.filled.start();
    allowance.requests = std::min<double>(allowance.requests + seconds * requestsPerSecond, requestsInBurst);
    if (allowance.requests < 1)
        return refused(Tr::tr("This seat asks more than %1 times a second. Nothing was done.").arg(requestsPerSecond));
    --allowance.requests;
    return {};
}

Result<Allowances::Turn> Allowances::beginCommand(const QString& seat, bool isLong)
{
    const std::scoped_lock lock(m_mutex);
    if (m_seats[seat].commands >= commandsAtOnce || (isLong && m_longCommands >= longCommandsAtOnce))
        return refused(Tr::tr("Too many commands are under way. Nothing was done; try again in a moment."));
    const auto count = [this, seat, isLong](int step) {
        m_seats[seat].commands += step;
        m_longCommands += isLong ? step : 0;
    };
    count(1);
    return Turn(nullptr, [this, count](void*) {
        const std::scoped_lock ending(m_mutex);
        count(-1);
    });
}

} // namespace baken
