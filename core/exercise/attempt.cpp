#include "core/exercise/attempt.h"

#include "core/base/clock.h"
#include "core/base/table.h"
#include "core/base/text.h"
#include <QSet>

namespace baken {

namespace {

constexpr qint64 secondsOnOneWinding = 20;

} // namespace

int Attempt::elapsed(const QDateTime& now) const
{
    return banked +
           (isPaused() ? 0 : static_cast<int>(std::clamp<qint64>(resumed.secsTo(now), 0, secondsOnOneWinding)));
}

void Attempt::wind(const QDateTime& now)
{
    const qint64 since = resumed.secsTo(now);
    if (isPaused() || (since >= 0 && since < secondsOnOneWinding / 2))
        return;
    banked = elapsed(now);
    resumed = resumed.addSecs(since);
}

void Attempt::setPaused(bool paused, const QDateTime& now)
{
    banked = elapsed(now);
    resumed = paused ? QDateTime() : now;
    secondsPaused += static_cast<int>(std::max<qint64>(pausedAt.secsTo(now), 0));
    pausedAt = paused ? now : QDateTime();
}

QString Attempt::team() const
{
    QStringList names;
    for (const Player& player : players)
        names << (player.name.isEmpty() ? roleLabel(player.role) : player.name + " (" + roleLabel(player.role) + ')');
    return names.join(", ");
}

bool Attempt::counts() const
{
    if (!finished || !exercise.guide.isEmpty())
        return false;
    if (grade)
        return grade == Grade::Passed;
    return !hasMoreEvents() &&
           std::ranges::any_of(moves, [](const Move& move) { return move.sentAt || move.turnedDown; });
}

const Names<Grade>& namesOf(Grade /*any*/)
{
    static const Names<Grade> names{
        {Grade::Passed, "passed"}, {Grade::ForTrainer, "for-trainer"}, {Grade::Failed, "failed"}};
    return names;
}

QString gradeLabel(std::optional<Grade> grade)
{
    if (!grade)
        return Tr::tr("not judged");
    return std::array{Tr::tr("passed"), Tr::tr("for the trainer"), Tr::tr("not passed")}.at(
        static_cast<size_t>(*grade));
}

std::vector<Trainee> traineesOf(const Attempts& attempts, int year)
{
    QMap<QString, Trainee> byName;
    for (const Attempt& attempt : attempts) {
        QSet<QString> counted;
        for (const Player& player : attempt.players) {
            if (player.name.isEmpty() || counted.contains(folded(player.name)))
                continue;
            counted << folded(player.name);
            Trainee& trainee = byName[folded(player.name)];
            trainee.name = player.name;
            if (!attempt.counts())
                continue;
            const int played = dutchTime(attempt.started).date().year();
            trainee.thisYear += played == year ? 1 : 0;
            trainee.lastYear += played == year - 1 ? 1 : 0;
            trainee.latest = std::max(trainee.latest, attempt.started);
        }
    }
    return {byName.begin(), byName.end()};
}

QByteArray recordAsCsv(const Attempts& attempts)
{
    QString csv = csvLine({Tr::tr("Time"), Tr::tr("Name"), Tr::tr("Role"), Tr::tr("Exercise"), Tr::tr("Result"),
                           Tr::tr("Counts"), Tr::tr("Trainer"), Tr::tr("Remarks")});
    for (const Attempt& attempt : attempts) {
        QStringList remarks;
        for (const TrainerRemark& remark : attempt.remarks)
            remarks << remark.by + ": " + remark.text;
        for (const Player& player : attempt.players)
            if (!player.name.isEmpty())
                csv += csvLine({dutchTime(attempt.started).toString("yyyy-MM-dd HH:mm"), player.name,
                                roleLabel(player.role), attempt.exercise.title.shown(), gradeLabel(attempt.grade),
                                attempt.counts() ? "1" : "0", attempt.trainer, remarks.join(" | ")});
    }
    return csvFile(csv);
}

} // namespace baken
