#include "core/store/attempt_store.h"

#include "core/base/json.h"
#include "core/exercise/exercise_json.h"

#include <QJsonArray>

namespace baken {

namespace {

/// A record without a number has one trainee, and names its exercise by id.
constexpr int attemptFormat = 2;

QJsonValue secondToJson(std::optional<int> second)
{
    return second ? QJsonValue(*second) : QJsonValue();
}

std::optional<int> secondFromJson(const QJsonValue& json)
{
    return json.isDouble() ? std::optional(json.toInt()) : std::nullopt;
}

Player playerOf(const QJsonValue& json)
{
    return {roleNames().find(json["role"].toString()).value_or(Role::Drafter), json["trainee"].toString()};
}

Result<Attempt> attemptOf(Database& store, const Row& row)
{
    const QJsonObject json = recordOf(row);
    Attempt attempt{.id = row.value("id").toString(),
                    .trainer = json["trainer"].toString(),
                    .started = timeOf(row.value("started")),
                    .banked = json["banked"].toInt(),
                    .resumed = timeFromJson(json["resumed"]),
                    .eventsArrived = json["events"].toInt(),
                    .link = namesOf(SimulatedLink()).find(json["link"].toString()).value_or(SimulatedLink::Works),
                    // The alerts of an unnumbered one belong to no exercise, so it cannot go on.
                    .finished = row.value("finished").toBool() || !json.contains("format"),
                    .grade = namesOf(Grade()).find(json["grade"].toString()),
                    .pausedAt = timeFromJson(json["paused_at"]),
                    .secondsPaused = json["seconds_paused"].toInt()};
    if (const Exercise* released = findReleasedExercise(json["exercise"].toString()))
        attempt.exercise = *released;
    else if (const Result<Reading<Exercise>> played = exerciseFromJson(json["exercise"].toObject()))
        attempt.exercise = played->value;
    else
        return store.damaged(Tr::tr("record %1 cannot be read").arg(attempt.id));
    for (const QJsonValue player : json["players"].toArray(QJsonArray{json}))
        attempt.players.push_back(playerOf(player));
    for (const QJsonValue move : json["moves"].toArray())
        attempt.moves.push_back({move["alert"].toString(), move["event"].toInt(), move["prepared"].toBool(),
                                 move["faulty"].toBool(), move["turned_down"].toBool(), secondFromJson(move["sent"]),
                                 secondFromJson(move["delivered"]), secondFromJson(move["stopped_in"])});
    for (const QJsonValue marks : json["marks"].toArray())
        attempt.marks.push_back(toStrings(marks));
    for (const QJsonValue remark : json["remarks"].toArray())
        attempt.remarks.push_back(
            {remark["event"].toInt(), remark["by"].toString(), remark["text"].toString(),
             remark["accepts"].isBool() ? std::optional(remark["accepts"].toBool()) : std::nullopt});
    return attempt;
}

Result<Attempts> attemptsWhere(Database& store, const QString& condition, const QVariantList& values = {})
{
    Attempts attempts;
    for (const Row& row : TRY(store.query("SELECT * FROM attempts WHERE " + condition + " ORDER BY started", values)))
        attempts.push_back(TRY(attemptOf(store, row)));
    return attempts;
}

} // namespace

Result<> saveAttempt(Database& store, const Attempt& attempt)
{
    QJsonArray moves;
    for (const Move& move : attempt.moves)
        moves.append(QJsonObject{{"alert", move.alert},
                                 {"event", move.event},
                                 {"prepared", move.prepared},
                                 {"faulty", move.faulty},
                                 {"turned_down", move.turnedDown},
                                 {"sent", secondToJson(move.sentAt)},
                                 {"delivered", secondToJson(move.deliveredAt)},
                                 {"stopped_in", secondToJson(move.stoppedIn)}});
    QJsonArray players;
    for (const Player& player : attempt.players)
        players.append(QJsonObject{{"role", roleNames()[player.role]}, {"trainee", player.name}});
    QJsonArray marks;
    std::ranges::transform(attempt.marks, std::back_inserter(marks), QJsonArray::fromStringList);
    QJsonArray remarks;
    for (const TrainerRemark& remark : attempt.remarks)
        remarks.append(QJsonObject{{"event", remark.event},
                                   {"by", remark.by},
                                   {"text", remark.text},
                                   {"accepts", remark.accepts ? QJsonValue(*remark.accepts) : QJsonValue()}});
    const QJsonObject record{{"format", attemptFormat},
                             {"exercise", exerciseToJson(attempt.exercise)},
                             {"players", players},
                             {"trainer", attempt.trainer},
                             {"banked", attempt.banked},
                             {"resumed", timeToJson(attempt.resumed)},
                             {"paused_at", timeToJson(attempt.pausedAt)},
                             {"seconds_paused", attempt.secondsPaused},
                             {"events", attempt.eventsArrived},
                             {"link", namesOf(attempt.link)[attempt.link]},
                             {"moves", moves},
                             {"marks", marks},
                             {"remarks", remarks},
                             {"grade", attempt.grade ? namesOf(*attempt.grade)[*attempt.grade] : QString()}};
    return store.write(Topic::Exercise,
                       "INSERT INTO attempts VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET "
                       "finished = excluded.finished, record = excluded.record",
                       {attempt.id, attempt.finished, attempt.started, record});
}

Result<Attempt> loadAttempt(Database& store, const QString& id)
{
    const Attempts found = TRY(attemptsWhere(store, "id = ?", {id}));
    if (found.empty())
        return badInput(Tr::tr("There is no exercise “%1”.").arg(id));
    return found.front();
}

Result<Attempts> runningAttempts(Database& store)
{
    Attempts attempts = TRY(attemptsWhere(store, "finished = 0"));
    std::erase_if(attempts, [](const Attempt& attempt) { return attempt.finished; });
    return attempts;
}

Result<Attempts> finishedAttempts(Database& store)
{
    Attempts attempts = TRY(attemptsWhere(store, "1 = 1"));
    std::erase_if(attempts, [](const Attempt& attempt) { return !attempt.finished; });
    return attempts;
}

} // namespace baken
