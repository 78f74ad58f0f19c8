#include "core/desk/training/exercises.h"

#include "core/backend/simulator.h"
#include "core/base/ids.h"
#include "core/base/text.h"
#include "core/desk/command_json.h"
#include "core/desk/training/counterplay.h"
#include "core/desk/training/library.h"
#include "core/store/alert_store.h"
#include "core/store/attempt_store.h"

namespace baken {

namespace {

QString tidyName(const QString& name)
{
    return name.simplified().left(100);
}

Result<> changeAttempt(Desk& desk, const QString& id, const std::function<Result<>(Attempt&)>& change)
{
    return desk.store().transaction([&]() -> Result<> {
        const Attempt before = TRY(loadAttempt(desk.store(), id));
        if (before.finished)
            return refused(Tr::tr("This exercise has ended."));
        Attempt attempt = before;
        attempt.wind(desk.clock().now());
        TRY(change(attempt));
        return attempt == before ? Result<>() : saveAttempt(desk.store(), attempt);
    });
}

Result<Debrief> debriefAttempt(Desk& desk, const Attempt& attempt)
{
    Alerts alerts;
    for (const Move& move : attempt.moves)
        alerts.push_back(TRY(loadAlert(desk.store(), move.alert)));
    return debriefOf(attempt, alerts,
                     desk.site()->ruleContext(*findMeldkamer(attempt.exercise.meldkamer), attempt.started, {}));
}

Result<Debrief> gradeAndSave(Desk& desk, const Attempt& attempt)
{
    Debrief debrief = TRY(debriefAttempt(desk, attempt));
    if (attempt.finished)
        debrief.attempt.grade = debrief.grade();
    TRY(saveAttempt(desk.store(), debrief.attempt));
    return debrief;
}

} // namespace

BAKEN_FIELDS(Check, cause, grade, text)
BAKEN_FIELDS(Fault, fate, text)
BAKEN_FIELDS(Round, sent, model, reached, cleared, secondsToSend, checks, faults, grade)
BAKEN_FIELDS(Debrief, attempt, rounds)

BAKEN_COMMAND(StartExercise, "exercise.start", Training, exercise, players, trainer)
Result<Attempt> StartExercise::run(Desk& desk) const
{
    if (desk.site()->mode != Mode::Training)
        return refused(Tr::tr("There is no such exercise in this mode."));
    const QDateTime now = desk.clock().now();
    Attempt attempt{
        .id = newId(), .exercise = TRY(GetExercise{exercise}.run(desk)), .trainer = tidyName(trainer), .started = now};
    for (const Role role : {Role::Drafter, Role::Decider, Role::Sender})
        if (const auto player = std::ranges::find(players, role, &Player::role); player != players.end())
            attempt.players.push_back({role, tidyName(player->name)});
    if (attempt.players.empty())
        return refused(Tr::tr("Choose at least one role for a trainee."));
    return desk.store().transaction([&]() -> Result<Attempt> {
        TRY(desk.log({.name = attempt.trainer}, "exercise-started",
                     attempt.exercise.title.shown() + ", " + attempt.team()));
        if (attempt.trainer.isEmpty()) {
            attempt.resumed = now;
            TRY(playAlong(desk, attempt));
        }
        TRY(saveAttempt(desk.store(), attempt));
        return attempt;
    });
}

BAKEN_COMMAND(JoinExercise, "exercise.join", Training, attempt, player)
Result<Attempt> JoinExercise::run(Desk& desk) const
{
    const QString name = tidyName(player.name);
    if (name.isEmpty())
        return refused(Tr::tr("Fill in your name, for the training record."));
    TRY(changeAttempt(desk, attempt, [&](Attempt& changed) -> Result<> {
        const auto seat = std::ranges::find(changed.players, player.role, &Player::role);
        if (seat == changed.players.end() || (!seat->name.isEmpty() && folded(seat->name) != folded(name)))
            return refused(Tr::tr("That seat is taken."));
        seat->name = name;
        return {};
    }));
    return loadAttempt(desk.store(), attempt);
}

BAKEN_COMMAND(AdvanceExercise, "exercise.advance", Training, attempt)
Result<> AdvanceExercise::run(Desk& desk) const
{
    const Result<> advanced = changeAttempt(desk, attempt, [&](Attempt& changed) {
        return changed.isPaused() && changed.eventsArrived == 0 ? Result<>() : playAlong(desk, changed);
    });
    // Another seat may just have ended it.
    return !advanced && TRY(loadAttempt(desk.store(), attempt)).finished ? Result<>() : advanced;
}

BAKEN_COMMAND(PauseExercise, "exercise.pause", Training, attempt, paused)
Result<> PauseExercise::run(Desk& desk) const
{
    return changeAttempt(desk, attempt, [&](Attempt& changed) {
        changed.setPaused(paused, desk.clock().now());
        return paused ? Result<>() : playAlong(desk, changed);
    });
}

BAKEN_COMMAND(SkipToNextEvent, "exercise.skip", Training, attempt)
Result<> SkipToNextEvent::run(Desk& desk) const
{
    return changeAttempt(desk, attempt, [&](Attempt& changed) -> Result<> {
        const int arrived = changed.eventsArrived;
        TRY(playAlong(desk, changed));
        if (changed.hasMoreEvents() && changed.eventsArrived == arrived)
            changed.banked += changed.exercise.events[arrived].second - changed.elapsed(desk.clock().now());
        return playAlong(desk, changed);
    });
}

BAKEN_COMMAND(AddExerciseEvent, "exercise.add-event", Training, attempt, event)
Result<> AddExerciseEvent::run(Desk& desk) const
{
    return changeAttempt(desk, attempt, [&](Attempt& changed) -> Result<> {
        TRY(playAlong(desk, changed));
        std::vector<ExerciseEvent>& events = changed.exercise.events;
        events.insert(events.begin() + changed.eventsArrived, event)->second = changed.elapsed(desk.clock().now());
        TRY(checkExercise(changed.exercise, *desk.site(), desk.clock().now()));
        return playAlong(desk, changed);
    });
}

BAKEN_COMMAND(AddTrainerRemark, "exercise.remark", Training, attempt, remark)
Result<Debrief> AddTrainerRemark::run(Desk& desk) const
{
    constexpr qsizetype longest = 2'000;
    const TrainerRemark tidy{remark.event, tidyName(remark.by), remark.text.trimmed().left(longest), remark.accepts};
    return desk.store().transaction([&]() -> Result<Debrief> {
        Attempt changed = TRY(loadAttempt(desk.store(), attempt));
        if (tidy.by.isEmpty() || tidy.text.isEmpty() || tidy.event < 0 || tidy.event >= changed.eventsArrived)
            return refused(Tr::tr("A remark needs your name, a text, and an event that has arrived."));
        if (tidy.accepts && std::ranges::any_of(changed.players, [&](const Player& player) {
                return folded(player.name) == folded(tidy.by);
            }))
            return refused(Tr::tr("You cannot judge an exercise that you played yourself."));
        changed.remarks.push_back(tidy);
        return gradeAndSave(desk, changed);
    });
}

BAKEN_COMMAND(FinishExercise, "exercise.finish", Training, attempt)
Result<Debrief> FinishExercise::run(Desk& desk) const
{
    return desk.store().transaction([&]() -> Result<Debrief> {
        Attempt ended = TRY(loadAttempt(desk.store(), attempt));
        if (ended.finished)
            return debriefAttempt(desk, ended);
        // It must always be possible to get out, also of an exercise that Baken cannot play on.
        Attempt played = ended;
        if (ended.eventsArrived > 0 && desk.store().transaction([&] { return playAlong(desk, played); }))
            ended = played;
        ended.setPaused(true, desk.clock().now());
        ended.finished = true;
        TRY(clearUpAfter(desk, ended));
        TRY(desk.log({.name = ended.trainer}, "exercise-ended", ended.exercise.title.shown() + ", " + ended.team()));
        return gradeAndSave(desk, ended);
    });
}

BAKEN_COMMAND(ListAttempts, "exercise.attempts", Training)
Result<Attempts> ListAttempts::run(Desk& desk) const
{
    Attempts attempts = TRY(finishedAttempts(desk.store()));
    for (Attempt& each : attempts) {
        if (each.grade) {
            each.exercise.events = {{.text = each.exercise.title}};
            each.moves.clear();
        }
    }
    return attempts;
}

BAKEN_COMMAND(GetDebrief, "exercise.debrief", Training, attempt)
Result<Debrief> GetDebrief::run(Desk& desk) const
{
    return debriefAttempt(desk, TRY(loadAttempt(desk.store(), attempt)));
}

BAKEN_COMMAND(SetSimulatedLink, "simulator.link", Training, works, attempt)
Result<> SetSimulatedLink::run(Desk& desk) const
{
    const SimulatedLink link = works ? SimulatedLink::Works : SimulatedLink::Down;
    if (attempt.isEmpty())
        return Simulator(desk.site()->folders.of(Mode::Training), desk.clock()).setLink(link);
    return changeAttempt(desk, attempt, [&](Attempt& changed) { return setLinkOf(desk, changed, link); });
}

} // namespace baken
