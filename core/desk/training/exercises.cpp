#include "core/desk/training/exercises.h"

#include "core/alert/airing.h"
#include "core/backend/simulator.h"
#include "core/base/ids.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/procedures/runs.h"
#include "core/message/draft_json.h"
#include "core/store/alert_store.h"
#include "core/store/procedure_store.h"

namespace baken {

namespace {

constexpr auto counterplay = "Tegenspel oefening";

Result<Attempt> currentAttempt(Desk& desk)
{
    const std::optional<Attempt> attempt = TRY(runningAttempt(desk.store()));
    if (!attempt)
        return refused(Tr::tr("No exercise is under way."));
    return *attempt;
}

Result<> setSimulatedLink(Desk& desk, bool works)
{
    return Simulator(desk.site()->folders.of(Mode::Training), desk.clock())
        .setLink(works ? SimulatedLink::Works : SimulatedLink::Down);
}

Result<> clearTheAir(Desk& desk)
{
    for (const Alert& alert : TRY(desk.situation()).alerts)
        if (alert.state != State::Stopped && isLive(alert, desk.clock().now()))
            TRY(desk.stop(demoAccountId(Role::Sender, alert.meldkamer), alert.id, counterplay));
    return setSimulatedLink(desk, true);
}

/// Makes the moves that the exercise has for one moment.
class Counterplay {
public:
    Counterplay(Desk& desk, Attempt& attempt) : m_desk(desk), m_attempt(attempt) {}

    Result<> play()
    {
        TRY(noticeTraineesAlerts());
        for (size_t i = 0; i < m_attempt.moves.size(); ++i)
            TRY(respond(i));
        const std::vector<ExerciseEvent>& events = m_attempt.exercise->events;
        while (m_attempt.eventsArrived < std::ssize(events) && events[m_attempt.eventsArrived].second <= clock()) {
            const ExerciseEvent& event = events[m_attempt.eventsArrived++];
            if (event.linkWorks)
                TRY(setSimulatedLink(m_desk, *event.linkWorks));
            if (m_attempt.role != Role::Drafter)
                TRY(offer(m_attempt.eventsArrived - 1, !event.fault.isEmpty()));
        }
        return {};
    }

private:
    int clock() const { return m_attempt.elapsed(m_desk.clock().now()); }
    int clockAt(const QDateTime& time) const { return clock() - static_cast<int>(time.secsTo(m_desk.clock().now())); }
    QString player(Role role) const { return demoAccountId(role, m_attempt.exercise->meldkamer); }

    Result<> noticeTraineesAlerts()
    {
        // A late alert answers the last event that asked for anything.
        int event = m_attempt.eventsArrived - 1;
        while (event > 0 && m_attempt.exercise->events[event].linkWorks &&
               m_attempt.exercise->events[event].effect.isEmpty())
            --event;
        for (const State state : {State::Submitted, State::Approved, State::Sent})
            for (const Alert& alert : TRY(alertsInState(m_desk.store(), state)))
                if (event >= 0 && alert.meldkamer == m_attempt.exercise->meldkamer &&
                    !m_attempt.earlier.contains(alert.id) && alert.goesWith.isEmpty() &&
                    std::ranges::count(m_attempt.moves, alert.id, &Move::alert) == 0)
                    m_attempt.moves.push_back({alert.id, event});
        return {};
    }

    static Reasons excuses(const Findings& findings)
    {
        Reasons reasons;
        for (const Finding& finding : findings)
            reasons[finding.key()] = "Geen tijd om dit aan te passen";
        return reasons;
    }

    Result<> offer(int index, bool withFault)
    {
        const ExerciseEvent& event = m_attempt.exercise->events[index];
        if (!withFault && event.draft.isEmpty())
            return {};
        Draft draft = preparedDraft(event, withFault, m_desk.site()->book);
        for (const Move& move : m_attempt.moves) {
            if (move.sentAt && !event.effect.isEmpty() && draft.kind != Kind::Test) {
                draft.kind = Kind::Update;
                draft.incident = TRY(loadAlert(m_desk.store(), move.alert)).incident();
            }
        }
        Findings findings = TRY(m_desk.check(draft, m_attempt.exercise->meldkamer)).findings;
        for (const Finding& finding : findings)
            if (finding.code == "area-thin-coverage" && finding.fix && !(withFault && event.fault.contains("area")))
                draft.area = finding.fix->area.value_or(draft.area);
        const Route route =
            std::ranges::count(findings, "area-unauthorized", &Finding::code) > 0 ? Route::ViaNcc : Route::Own;
        const QString id = TRY(m_desk.create(player(Role::Drafter), draft)).id;
        findings = TRY(m_desk.check(draft, m_attempt.exercise->meldkamer)).findings;
        TRY(m_desk.submit(player(Role::Drafter), id, excuses(dueBy(Due::Submitting, findings)), route));
        m_attempt.moves.push_back({id, index, true, withFault});
        return respond(m_attempt.moves.size() - 1);
    }

    Result<> recordPoliceAdvice(const Alert& alert)
    {
        for (const ProcedureRun& run : TRY(runsOfIncident(m_desk.store(), alert.incident())))
            for (const char* step : {"advice", "second-opinion"})
                if (run.procedure->id == "violence" && !run.marks.contains(step))
                    TRY(MarkStep{run.id, step, "for", counterplay}.run(m_desk, player(Role::Decider)));
        return {};
    }

    Result<> respond(size_t index)
    {
        const Move move = m_attempt.moves[index];
        Alert alert = TRY(loadAlert(m_desk.store(), move.alert));
        if (alert.state == State::Submitted && m_attempt.role != Role::Decider) {
            TRY(recordPoliceAdvice(alert));
            const Findings open = unexplained(dueBy(Due::Deciding, TRY(m_desk.check(alert)).findings), alert.reasons);
            alert = TRY(m_desk.decide(player(Role::Decider), alert.id,
                                      {.digest = digestOf(alert.draft), .reasons = excuses(open)}));
        }
        if (alert.state == State::Approved && (m_attempt.role != Role::Sender || alert.viaNcc)) {
            const QString sender = alert.viaNcc ? demoAccountId(Role::Sender, "ncc") : player(Role::Sender);
            const Reasons reasons = excuses(unexplained(TRY(m_desk.check(alert)).findings, alert.reasons));
            alert = TRY(m_desk.send(sender, alert.id, TRY(m_desk.prepare(sender, alert.id)), reasons));
        }
        if (alert.broadcast && !move.sentAt)
            m_attempt.moves[index].sentAt =
                std::max(clockAt(alert.broadcast->sent), m_attempt.exercise->events[move.event].second);
        if (!move.deliveredAt && !alert.deliveries.empty() && alert.deliveries.front().state == DeliveryState::Accepted)
            m_attempt.moves[index].deliveredAt =
                std::max(clockAt(alert.deliveries.front().since), m_attempt.moves[index].sentAt.value_or(0));
        if (!move.prepared || move.turnedDown || (alert.state != State::Returned && alert.state != State::Rejected))
            return {};

        m_attempt.moves[index].turnedDown = true;
        if (alert.state == State::Returned)
            TRY(m_desk.discard(player(Role::Drafter), alert.id));
        return offer(move.event, false);
    }

    Desk& m_desk;
    Attempt& m_attempt;
};

Result<> changeAttempt(Desk& desk, const std::function<void(Attempt&)>& change)
{
    return desk.store().transaction([&]() -> Result<> {
        const Attempt before = TRY(currentAttempt(desk));
        Attempt attempt = before;
        change(attempt);
        if (!attempt.isPaused() || attempt.banked != before.banked)
            TRY(Counterplay(desk, attempt).play());
        return attempt == before ? Result<>() : saveAttempt(desk.store(), attempt);
    });
}

} // namespace

const Names<Fault::Fate>& namesOf(Fault::Fate /*any*/)
{
    using enum Fault::Fate;
    static const Names<Fault::Fate> names{
        {Caught, "caught"}, {Missed, "missed"}, {Open, "open"}, {FalseAlarm, "false-alarm"}, {SetAside, "set-aside"}};
    return names;
}

BAKEN_FIELDS(Round, second, event, effect, reached, secondsToSend, secondsToDeliver, covered, needless)
BAKEN_FIELDS(Fault, fate, text)
BAKEN_FIELDS(Debrief, attempt, rounds, faults)

BAKEN_COMMAND(StartExercise, "exercise.start", Training, exercise, role, trainee)
Result<Attempt> StartExercise::run(Desk& desk) const
{
    const Exercise* chosen = findExercise(exercise);
    if (desk.site()->mode != Mode::Training || !chosen || role == Role::Administrator)
        return refused(Tr::tr("There is no such exercise in this mode."));
    if (chosen->guide.isEmpty() && trainee.trimmed().isEmpty())
        return refused(Tr::tr("Fill in your name, for the training record."));
    return desk.store().transaction([&]() -> Result<Attempt> {
        if (TRY(runningAttempt(desk.store())))
            return refused(Tr::tr("An exercise is under way. End it first."));
        TRY(clearTheAir(desk));
        const QDateTime now = desk.clock().now();
        Attempt attempt{newId(), chosen, trainee.simplified().left(100), role, now, 0, now};
        for (const State state : {State::Submitted, State::Approved})
            for (const Alert& alert : TRY(alertsInState(desk.store(), state)))
                attempt.earlier << alert.id;
        TRY(desk.log({.name = attempt.trainee}, "exercise-started", chosen->title.shown() + ", " + roleLabel(role)));
        TRY(Counterplay(desk, attempt).play());
        TRY(saveAttempt(desk.store(), attempt));
        return attempt;
    });
}

BAKEN_COMMAND(AdvanceExercise, "exercise.advance", Training)
Result<> AdvanceExercise::run(Desk& desk) const
{
    return TRY(runningAttempt(desk.store())) ? changeAttempt(desk, [](Attempt&) {}) : Result<>();
}

BAKEN_COMMAND(PauseExercise, "exercise.pause", Training, paused)
Result<> PauseExercise::run(Desk& desk) const
{
    return changeAttempt(desk, [&](Attempt& attempt) {
        attempt.banked = attempt.elapsed(desk.clock().now());
        attempt.resumed = paused ? QDateTime() : desk.clock().now();
    });
}

BAKEN_COMMAND(SkipToNextEvent, "exercise.skip", Training)
Result<> SkipToNextEvent::run(Desk& desk) const
{
    TRY(AdvanceExercise{}.run(desk));
    return changeAttempt(desk, [&](Attempt& attempt) {
        if (attempt.eventsArrived < std::ssize(attempt.exercise->events))
            attempt.banked +=
                attempt.exercise->events[attempt.eventsArrived].second - attempt.elapsed(desk.clock().now());
    });
}

BAKEN_COMMAND(FinishExercise, "exercise.finish", Training)
Result<Debrief> FinishExercise::run(Desk& desk) const
{
    return desk.store().transaction([&]() -> Result<Debrief> {
        TRY(PauseExercise{false}.run(desk));
        Attempt attempt = TRY(currentAttempt(desk));
        attempt.resumed = {};
        attempt.finished = true;
        attempt.earlier.clear();
        TRY(saveAttempt(desk.store(), attempt));
        for (const Move& move : attempt.moves) {
            const Alert alert = TRY(loadAlert(desk.store(), move.alert));
            if (move.prepared && allows(alert.state, Step::Discard))
                TRY(desk.discard(demoAccountId(Role::Drafter, alert.meldkamer), alert.id));
            for (const ProcedureRun& run : TRY(runsOfIncident(desk.store(), alert.incident())))
                if (!run.closed)
                    TRY(CloseProcedure{run.id}.run(desk, demoAccountId(Role::Sender, alert.meldkamer)));
        }
        TRY(clearTheAir(desk));
        TRY(desk.log({.name = attempt.trainee}, "exercise-ended", attempt.exercise->title.shown()));
        return debriefAttempt(desk, attempt);
    });
}

Result<Debrief> debriefAttempt(Desk& desk, const Attempt& attempt)
{
    Alerts alerts;
    for (const Move& move : attempt.moves)
        alerts.push_back(TRY(loadAlert(desk.store(), move.alert)));
    return debriefOf(attempt, alerts, *desk.site()->atlas);
}

BAKEN_COMMAND(ListAttempts, "exercise.attempts", Training)
Result<std::vector<Attempt>> ListAttempts::run(Desk& desk) const
{
    return finishedAttempts(desk.store());
}

BAKEN_COMMAND(GetDebrief, "exercise.debrief", Training, attempt)
Result<Debrief> GetDebrief::run(Desk& desk) const
{
    for (const Attempt& finished : TRY(finishedAttempts(desk.store())))
        if (finished.id == attempt)
            return debriefAttempt(desk, finished);
    return badInput(Tr::tr("There is no exercise “%1”.").arg(attempt));
}

BAKEN_COMMAND(SetSimulatedLink, "simulator.link", Training, works)
Result<> SetSimulatedLink::run(Desk& desk) const
{
    return setSimulatedLink(desk, works);
}

} // namespace baken
