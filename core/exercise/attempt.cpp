#include "core/exercise/attempt.h"

#include "core/base/clock.h"
#include "core/base/text.h"

namespace baken {

int Attempt::elapsed(const QDateTime& now) const
{
    return banked + (isPaused() ? 0 : static_cast<int>(std::max<qint64>(resumed.secsTo(now), 0)));
}

bool Attempt::counts() const
{
    return finished && exercise->guide.isEmpty() && eventsArrived == std::ssize(exercise->events) &&
           std::ranges::any_of(moves, [](const Move& move) { return move.sentAt || move.turnedDown; });
}

std::vector<Trainee> traineesOf(const std::vector<Attempt>& attempts, int year)
{
    QMap<QString, Trainee> byName;
    for (const Attempt& attempt : attempts) {
        if (attempt.trainee.isEmpty())
            continue;
        Trainee& trainee = byName[folded(attempt.trainee)];
        trainee.name = attempt.trainee;
        if (!attempt.counts())
            continue;
        const int played = dutchTime(attempt.started).date().year();
        trainee.thisYear += played == year ? 1 : 0;
        trainee.lastYear += played == year - 1 ? 1 : 0;
        trainee.latest = std::max(trainee.latest, attempt.started);
    }
    return {byName.begin(), byName.end()};
}

} // namespace baken
