#include "core/desk/training/counterplay.h"

#include "core/alert/airing.h"
#include "core/backend/simulator.h"
#include "core/desk/procedures/runs.h"
#include "core/geo/area_making.h"
#include "core/message/draft_json.h"
#include "core/rules/all_clears.h"
#include "core/store/alert_store.h"
#include "core/store/procedure_store.h"

namespace baken {

namespace {

constexpr auto counterplay = "Tegenspel oefening";

Reasons excuses(const Findings& findings)
{
    Reasons reasons;
    for (const Finding& finding : findings)
        reasons[finding.key()] = "Geen tijd om dit aan te passen";
    return reasons;
}

Result<ProcedureRuns> runsOf(Desk& desk, const Attempt& attempt)
{
    return onlyOf(attempt.id, TRY(recentRuns(desk.store(), 500)));
}

/// Makes the moves that the exercise has for one moment.
class Counterplay {
public:
    Counterplay(Desk& desk, Attempt& attempt) : m_desk(desk), m_attempt(attempt) {}

    Result<> play()
    {
        TRY(followUp());
        const std::vector<ExerciseEvent>& events = m_attempt.exercise.events;
        while (m_attempt.hasMoreEvents() && events[m_attempt.eventsArrived].second <= clock()) {
            const ExerciseEvent& event = events[m_attempt.eventsArrived++];
            if (event.link)
                TRY(setLinkOf(m_desk, m_attempt, *event.link));
            TRY(takeSteps());
            if (plays(Role::Drafter))
                TRY(offer(current(), !event.fault.isEmpty()));
            TRY(followUp());
        }
        return {};
    }

private:
    int clock() const { return m_attempt.elapsed(m_desk.clock().now()); }
    int clockAt(const QDateTime& time) const { return clock() - static_cast<int>(time.secsTo(m_desk.clock().now())); }
    int current() const { return m_attempt.eventsArrived - 1; }
    bool plays(Role role) const { return !m_attempt.isPlayedByTrainee(role); }
    QString player(Role role) const { return actorIn(m_attempt, role); }

    Result<> followUp()
    {
        if (current() < 0)
            return {};
        TRY(noticeAlerts());
        TRY(takeSteps());
        for (size_t i = 0; i < m_attempt.moves.size(); ++i)
            TRY(respond(i));
        TRY(noticeAlerts());
        m_attempt.marks.resize(m_attempt.eventsArrived);
        m_attempt.marks.back() = TRY(marks());
        return {};
    }

    Result<QStringList> marks() const
    {
        QStringList all;
        for (const ProcedureRun& run : TRY(runsOf(m_desk, m_attempt)))
            for (const QString& step : run.marks.keys())
                all << run.procedure->id + '/' + step + '=' + run.marks[step].choice;
        return all;
    }

    /// A message during an event that wants none is a late answer, if the last one that wanted one has had none.
    int eventAnswered() const
    {
        int event = current();
        while (event > 0 && !m_attempt.exercise.events[event].answer.kind)
            --event;
        const bool isOpen = m_attempt.exercise.events[event].answer.kind &&
                            std::ranges::count(m_attempt.moves, event, &Move::event) == 0;
        return isOpen ? event : current();
    }

    Result<> noticeAlerts()
    {
        for (const State state : {State::Submitted, State::Approved, State::Sent}) {
            for (const Alert& alert : onlyOf(m_attempt.id, TRY(alertsInState(m_desk.store(), state)))) {
                if (std::ranges::count(m_attempt.moves, alert.id, &Move::alert) > 0)
                    continue;
                const auto update = std::ranges::find(m_attempt.moves, alert.goesWith, &Move::alert);
                m_attempt.moves.push_back(
                    update == m_attempt.moves.end()
                        ? Move{alert.id, eventAnswered()}
                        : Move{alert.id, update->event, update->prepared, false, false, update->sentAt});
            }
        }
        return {};
    }

    /// A step that does not apply yet, such as one of a procedure that an alert starts, waits for a later moment.
    Result<> takeSteps()
    {
        for (const StepAsked& asked : m_attempt.exercise.events[current()].answer.steps) {
            if (!plays(asked.role) || asked.isAmong(TRY(marks())))
                continue;
            ProcedureRuns runs = TRY(runsOf(m_desk, m_attempt));
            std::erase_if(runs, [&](const ProcedureRun& run) { return run.procedure->id != asked.procedure; });
            const Result<ProcedureRun> run =
                runs.empty() ? StartProcedure{asked.procedure}.run(m_desk, player(asked.role)) : runs.back();
            for (const StepState& state : run ? stepsOf(*run) : std::vector<StepState>())
                if (StepAsked{asked.procedure, asked.step}.isAmong({asked.procedure + '/' + state.step.id}))
                    std::ignore =
                        MarkStep{run->id, state.step.id, asked.choice, counterplay}.run(m_desk, player(asked.role));
        }
        return {};
    }

    Result<> offer(int index, bool withFault)
    {
        if (!withFault && !m_attempt.exercise.events[index].answer.kind)
            return {};
        Alert alert = TRY(m_desk.create(player(Role::Drafter), TRY(draftFor(m_desk, m_attempt, index, withFault))));
        Findings findings = TRY(m_desk.check(alert)).findings;
        alert.viaNcc = std::ranges::count(findings, "area-unauthorized", &Finding::code) > 0;
        findings = dueBy(Due::Submitting, alert.viaNcc ? TRY(m_desk.check(alert)).findings : findings);
        // A request to the NCC never comes before the meldkamer's own sender.
        const bool isUnseen = withFault && alert.viaNcc && plays(Role::Decider);
        if (blocks(findings) || isUnseen) {
            // Such as an all-clear where the trainee let no warning through. The event then stays unanswered.
            TRY(m_desk.discard(player(Role::Drafter), alert.id));
            return withFault ? offer(index, false) : Result<>();
        }
        TRY(m_desk.submit(player(Role::Drafter), alert.id, excuses(findings),
                          alert.viaNcc ? Route::ViaNcc : Route::Own));
        m_attempt.moves.push_back({alert.id, index, true, withFault});
        return {};
    }

    /// Approves or sends it with excuses where the rules allow that, and returns it where they do not.
    Result<Alert> passOn(const Alert& alert, Role role)
    {
        const QString actor = actorIn(m_attempt, role, role == Role::Sender && alert.viaNcc ? "ncc" : alert.meldkamer);
        const Findings findings =
            dueBy(role == Role::Sender ? Due::Sending : Due::Deciding, TRY(m_desk.check(alert)).findings);
        const Reasons reasons = excuses(unexplained(findings, alert.reasons));
        if (blocks(findings))
            return m_desk.decide(actor, alert.id, {Verdict::Return, digestOf(alert.draft), findings.front().message});
        if (role == Role::Decider)
            return m_desk.decide(actor, alert.id, {.digest = digestOf(alert.draft), .reasons = reasons});
        return m_desk.send(actor, alert.id, TRY(m_desk.prepare(actor, alert.id)), reasons);
    }

    void noteAiring(Move& move, const Alert& alert) const
    {
        if (alert.broadcast && !move.sentAt)
            move.sentAt = std::max(clockAt(alert.broadcast->sent), m_attempt.exercise.events[move.event].second);
        if (!move.deliveredAt && !alert.deliveries.empty() && alert.deliveries.front().state == DeliveryState::Accepted)
            move.deliveredAt = std::max(clockAt(alert.deliveries.front().since), move.sentAt.value_or(0));
        if (alert.state == State::Stopped && !move.stoppedIn)
            move.stoppedIn = current();
    }

    Result<> respond(size_t index)
    {
        const Move move = m_attempt.moves[index];
        Alert alert = TRY(loadAlert(m_desk.store(), move.alert));
        if (move.prepared && !move.turnedDown && (alert.state == State::Returned || alert.state == State::Rejected)) {
            m_attempt.moves[index].turnedDown = true;
            if (alert.state == State::Returned)
                TRY(m_desk.discard(player(Role::Drafter), alert.id));
            return offer(move.event, false);
        }
        if (alert.state == State::Submitted && plays(Role::Decider))
            alert = TRY(passOn(alert, Role::Decider));
        if (alert.state == State::Approved && (plays(Role::Sender) || alert.viaNcc))
            alert = TRY(passOn(alert, Role::Sender));
        if (move.prepared && alert.state == State::Returned) {
            // The rules stopped it before the trainee saw it, so it is no move of theirs.
            TRY(m_desk.discard(player(Role::Drafter), alert.id));
            m_attempt.moves[index].faulty = false;
            return move.faulty ? offer(move.event, false) : Result<>();
        }
        if (plays(Role::Sender) && m_attempt.link == SimulatedLink::Works &&
            troubleOf(alert, m_desk.clock().now()) == Trouble::Refused)
            std::ignore = m_desk.retry(player(Role::Sender), alert.id);
        noteAiring(m_attempt.moves[index], alert);
        return {};
    }

    Desk& m_desk;
    Attempt& m_attempt;
};

void applyAdvice(Draft& draft, const ExerciseEvent& event, bool keepsArea, const RuleContext& context)
{
    if (draft.kind != Kind::AllClear && !keepsArea)
        for (const Finding& finding : assess(draft, context).findings)
            if (finding.code == "area-thin-coverage" && finding.fix)
                finding.fix->apply(draft);
    draft.message = filledFromMap(draft.message, assess(draft, context).whereabouts);
    if (keepsArea)
        return;
    for (const Finding& finding : assess(draft, context).findings)
        if (const std::optional<Fix>& fix = event.answer.clears && finding.otherFix ? finding.otherFix : finding.fix;
            finding.code == "follow-up-leaves-people" && fix)
            fix->apply(draft);
}

} // namespace

QString actorIn(const Attempt& attempt, Role role, const QString& meldkamer)
{
    return onBehalfOf(demoAccountId(role, meldkamer.isEmpty() ? attempt.exercise.meldkamer : meldkamer),
                      scopeOf({}, attempt.id));
}

Result<Draft> draftFor(Desk& desk, const Attempt& attempt, int event, bool withFault)
{
    constexpr Metres margin{300};
    const ExerciseEvent& asked = attempt.exercise.events.at(event);
    Draft draft = preparedDraft(asked, withFault, desk.site()->book);
    const bool keepsArea = withFault && asked.fault.contains("area");
    if (!draft.area.plume())
        draft.area = withMargin(draft.area, margin);
    std::optional<Alert> latest;
    for (const Move& move : attempt.moves)
        if (Alert alert = TRY(loadAlert(desk.store(), move.alert));
            draft.followsUp() && move.sentAt && warnsOfDanger(alert.draft.kind) && reachesPhones(alert))
            latest = std::move(alert);
    if (latest)
        draft.incident = latest->incident();
    else if (draft.followsUp())
        draft = {.message = draft.message,
                 .area = draft.kind == Kind::Update ? draft.area : Area(),
                 .minutes = draft.minutes};
    if (latest && draft.area.isEmpty())
        draft.area = latest->draft.area;
    const QDateTime now = desk.clock().now();
    const RuleContext context = desk.site()->ruleContext(
        *findMeldkamer(attempt.exercise.meldkamer), now,
        airwavesOf(TRY(sentAlertsOfIncident(desk.store(), draft.incident)), draft.incident, now));
    if (latest && draft.kind == Kind::AllClear && !keepsArea)
        draft = aimedAllClear(draft, latest->id, context);
    applyAdvice(draft, asked, keepsArea, context);
    return draft;
}

Result<> playAlong(Desk& desk, Attempt& attempt)
{
    return Counterplay(desk, attempt).play();
}

Result<> setLinkOf(Desk& desk, Attempt& attempt, SimulatedLink link)
{
    attempt.link = link;
    return Simulator(desk.site()->folders.of(Mode::Training), desk.clock()).setLink(link, attempt.id);
}

Result<> clearUpAfter(Desk& desk, Attempt& attempt)
{
    for (const Alert& seen : onlyOf(attempt.id, TRY(desk.situation()).alerts)) {
        const Alert alert = TRY(loadAlert(desk.store(), seen.id)); // stopping an update stops its all-clear too
        if (allows(alert.state, Step::Discard))
            TRY(desk.discard(actorIn(attempt, Role::Drafter, alert.meldkamer), alert.id));
        else if (alert.state != State::Stopped && isLive(alert, desk.clock().now()))
            TRY(desk.stop(actorIn(attempt, Role::Sender, alert.meldkamer), alert.id, counterplay));
    }
    for (ProcedureRun& run : TRY(runsOf(desk, attempt)))
        if (!std::exchange(run.closed, true))
            TRY(saveRun(desk.store(), run));
    return setLinkOf(desk, attempt, SimulatedLink::Works);
}

} // namespace baken
