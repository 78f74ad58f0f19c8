#include "tests/debrief/play.h"

#include "core/alert/airing.h"
#include "core/desk/procedures/runs.h"
#include "core/desk/training/counterplay.h"
#include "core/message/draft_json.h"
#include "core/store/attempt_store.h"

namespace baken::test {

namespace {

Reasons reasonsFor(const Findings& findings)
{
    Reasons reasons;
    for (const Finding& finding : findings)
        reasons[finding.key()] = "oefening";
    return reasons;
}

} // namespace

Play::Play(Office& office, const QString& exercise, Role role, const QString& name)
    : m_office(office), m_role(role), m_id(must(StartExercise{exercise, {{role, name}}}.run(*office.desk)).id)
{
}

Attempt Play::attempt() const
{
    return must(loadAttempt(m_office.desk->store(), m_id));
}

QString Play::actor() const
{
    return actorIn(attempt(), m_role);
}

void Play::wait(int seconds)
{
    for (; seconds > 0; seconds -= 20) {
        m_office.clock.advance(std::min(seconds, 20));
        must(AdvanceExercise{m_id}.run(*m_office.desk));
    }
    m_office.deliver("simulator");
    must(AdvanceExercise{m_id}.run(*m_office.desk));
}

void Play::skip()
{
    // In real time too, since the outbox waits a while before it tries again.
    const Attempt now = attempt();
    if (now.hasMoreEvents())
        wait(now.exercise.events[now.eventsArrived].second - now.elapsed(m_office.clock.now()));
}

Alert Play::submit(const Draft& draft)
{
    Desk& desk = *m_office.desk;
    Alert alert = must(desk.create(actor(), draft));
    alert.viaNcc = verdicts(must(desk.check(alert)).findings).contains("block area-unauthorized");
    const Reasons reasons = reasonsFor(dueBy(Due::Submitting, must(desk.check(alert)).findings));
    must(desk.submit(actor(), alert.id, reasons, alert.viaNcc ? Route::ViaNcc : Route::Own));
    wait();
    return m_office.reload(alert);
}

void Play::takeSteps()
{
    Desk& desk = *m_office.desk;
    const Attempt now = attempt();
    for (const StepAsked& step : now.exercise.events[now.eventsArrived - 1].answer.steps) {
        if (step.role != m_role)
            continue;
        ProcedureRuns runs = must(desk.situation()).seenFrom(m_id).runs;
        std::erase_if(runs, [&](const ProcedureRun& run) { return run.procedure->id != step.procedure; });
        const Result<ProcedureRun> run = runs.empty() ? StartProcedure{step.procedure}.run(desk, actor()) : runs.back();
        for (const StepState& state : run ? stepsOf(*run) : std::vector<StepState>())
            if (state.step.id == step.step || state.step.id.startsWith(step.step + "-BE"))
                must(MarkStep{run->id, state.step.id, step.choice, "gebeld"}.run(desk, actor()));
    }
}

void Play::judgeWaiting(bool misses)
{
    Desk& desk = *m_office.desk;
    for (const Move& move : attempt().moves) {
        const Alert alert = m_office.reload({.id = move.alert});
        if (m_role == Role::Sender && attempt().link == SimulatedLink::Works &&
            troubleOf(alert, m_office.clock.now()) == Trouble::Refused)
            must(desk.retry(actor(), alert.id));
        if (alert.state != (m_role == Role::Decider ? State::Submitted : State::Approved))
            continue;
        const Findings findings = must(desk.check(alert)).findings;
        if (move.faulty && !misses)
            must(desk.decide(actor(), alert.id, {Verdict::Return, digestOf(alert.draft), "fout"}));
        else if (blocks(findings))
            continue;
        else if (m_role == Role::Decider)
            must(desk.decide(actor(), alert.id, {.digest = digestOf(alert.draft), .reasons = reasonsFor(findings)}));
        else
            must(desk.send(actor(), alert.id, must(desk.prepare(actor(), alert.id)), reasonsFor(findings)));
    }
    wait();
}

void Play::answer(bool misses)
{
    const int event = attempt().eventsArrived - 1;
    takeSteps();
    if (m_role != Role::Drafter) {
        judgeWaiting(misses);
        judgeWaiting(misses);
    } else if (misses || attempt().exercise.events[event].answer.kind) {
        submit(must(draftFor(*m_office.desk, attempt(), event, misses)));
    }
    takeSteps();
    wait();
}

Debrief Play::answerTheRest()
{
    for (answer(); attempt().hasMoreEvents(); answer())
        skip();
    return finish();
}

Debrief Play::finish()
{
    return must(FinishExercise{m_id}.run(*m_office.desk));
}

QStringList failures(const Debrief& debrief, size_t event)
{
    QStringList causes;
    for (const Check& check : debrief.rounds.at(event).checks)
        if (check.grade == Grade::Failed)
            causes << check.cause;
    return causes;
}

QString complaints(const Debrief& debrief)
{
    QStringList lines;
    for (size_t event = 0; event < debrief.rounds.size(); ++event)
        for (const Check& check : debrief.rounds[event].checks)
            if (check.grade != Grade::Passed)
                lines << QString("%1 %2: %3").arg(event).arg(check.cause, check.text);
    return lines.join('\n');
}

} // namespace baken::test
