#include "core/desk/procedures/runs.h"

#include "core/base/ids.h"
#include "core/desk/admin/setup.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/rules/test_calendar.h"
#include "core/store/alert_store.h"
#include "core/store/audit_log.h"
#include "core/store/people_store.h"
#include "core/store/procedure_store.h"

namespace baken {

namespace {

ProcedureRun newRun(const Procedure& procedure, const QString& meldkamer, const QDateTime& now)
{
    ProcedureRun run{.id = newId(), .procedure = &procedure, .meldkamer = meldkamer, .started = now, .zero = now};
    if (procedure.id == "test") {
        run.zero = comingTest(now).at;
        run.subject = dutchTime(run.zero).toString("dd-MM-yyyy");
    }
    return run;
}

Result<> logRun(Desk& desk, const Account& account, const ProcedureRun& run, const QString& detail)
{
    TRY(saveRun(desk.store(), run));
    return appendToLog(desk.store(), {0, desk.clock().now(), account.id, account.name, "procedure", run.incident,
                                      run.procedure->title.shown() + ": " + detail, run.id});
}

/// `work` gives the line for the log.
Result<ProcedureRun> changeRun(Desk& desk, const QString& actor, const QString& id,
                               const std::function<Result<QString>(const Account&, ProcedureRun&)>& work)
{
    return desk.store().transaction([&]() -> Result<ProcedureRun> {
        const Account account = TRY(desk.accountOf(actor));
        ProcedureRun run = TRY(loadRun(desk.store(), id));
        const QString detail = TRY(work(account, run));
        TRY(logRun(desk, account, run, detail));
        return run;
    });
}

Result<StepState> stepToChange(const Account& account, const ProcedureRun& run, const QString& id)
{
    QStringList ids;
    std::vector<StepState> steps = stepsOf(run, account.meldkamer);
    std::ranges::move(stepsOf(run), std::back_inserter(steps)); // for a clearer refusal
    for (const StepState& state : steps) {
        if (state.step.id == id) {
            TRY(checkRight(account, run, &state.step));
            return state;
        }
        ids << state.step.id;
    }
    ids.removeDuplicates();
    return badInput(Tr::tr("“%1” is not one of %2.").arg(id, ids.join(", ")));
}

Result<> setClock(ProcedureRun& run, const ProcedureStep& step, const QDateTime& reported, const QDateTime& now)
{
    if (!step.setsClock)
        return badInput(Tr::tr("This step records no time."));
    if (reported > now.addSecs(60) || reported < now.addDays(-1))
        return badInput(Tr::tr("The time of the report must lie in the past 24 hours."));
    run.zero = reported;
    return {};
}

} // namespace

BAKEN_COMMAND(StartProcedure, "procedure.start", Change, procedure, alert)
Result<ProcedureRun> StartProcedure::run(Desk& desk, const QString& actor) const
{
    const Procedure* chosen = findProcedure(procedure);
    if (!chosen || chosen->startedBy.isEmpty())
        return badInput(Tr::tr("There is no procedure “%1”.").arg(procedure));
    return desk.store().transaction([&]() -> Result<ProcedureRun> {
        const Account account = TRY(desk.accountOf(actor));
        ProcedureRun run = newRun(*chosen, account.meldkamer, desk.clock().now());
        run.attempt = account.attempt;
        if (!alert.isEmpty()) {
            const Alert beside = TRY(loadAlert(desk.store(), alert));
            run.meldkamer = beside.meldkamer;
            run.incident = beside.incident();
            run.subject = beside.draft.title();
            run.attached = true;
        }
        TRY(checkRight(account, run));
        const Meldkamer& user = *findMeldkamer(account.meldkamer);
        if (chosen->startedBy == "national" && !user.national)
            return refused(Tr::tr("This is for the NCC or the MMC to do.") + ' ' +
                           ringAdvice(desk.site()->settings.policy.contacts, "ncc"));
        // There is one 112 and one test at a time.
        for (const ProcedureRun& other :
             onlyOf(run.attempt,
                    TRY(alert.isEmpty() ? recentRuns(desk.store(), 100) : runsOfIncident(desk.store(), run.incident))))
            if (other.procedure == chosen && (!alert.isEmpty() || (!other.closed && chosen->startedBy == "national" &&
                                                                   (procedure != "test" || other.zero == run.zero))))
                return other;
        TRY(logRun(desk, account, run, Tr::tr("started")));
        return run;
    });
}

BAKEN_COMMAND(MarkStep, "procedure.mark", Change, id, step, choice, note, reported)
Result<ProcedureRun> MarkStep::run(Desk& desk, const QString& actor) const
{
    return changeRun(desk, actor, id, [&](const Account& account, ProcedureRun& changed) -> Result<QString> {
        StepState state = TRY(stepToChange(account, changed, step));
        state.mark = Mark{desk.clock().now(), account.name, choice, note.simplified()};
        TRY(checkMark(state.step, *state.mark));
        changed.marks[state.key] = *state.mark;
        if (reported.isValid())
            TRY(setClock(changed, state.step, reported, state.mark->at));
        if (changed.subject.isEmpty() && state.step.byRegion)
            changed.subject = state.mark->note.left(70);
        const auto [done, needed] = progressOf(changed);
        if (changed.procedure->startedBy.isEmpty() && done == needed)
            changed.closed = true;
        const QString whose = state.step.eachRegion ? meldkamerName(account.meldkamer) + ": " : QString();
        return (whose + state.step.title.shown() + " ✓ " + state.answer() + ' ' +
                (reported.isValid() ? shortTime(reported, state.mark->at) : QString()))
            .simplified();
    });
}

BAKEN_COMMAND(UnmarkStep, "procedure.unmark", Change, id, step)
Result<ProcedureRun> UnmarkStep::run(Desk& desk, const QString& actor) const
{
    return changeRun(desk, actor, id, [&](const Account& account, ProcedureRun& changed) -> Result<QString> {
        const StepState state = TRY(stepToChange(account, changed, step));
        if (state.step.automatic)
            return refused(Tr::tr("This step is marked by itself, when it has happened."));
        changed.marks.remove(state.key);
        changed.closed = changed.closed && state.step.eachRegion;
        return Tr::tr("open again: %1").arg(state.step.title.shown());
    });
}

BAKEN_COMMAND(MarkLinkTest, "procedure.test-links", Change, id)
Result<ProcedureRun> MarkLinkTest::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    QStringList working;
    for (const Link& link : TRY(TestLinks{}.run(desk, progress))) {
        if (!link.works)
            return failed(link.backend + ": " + link.detail);
        working << link.backend;
    }
    if (working.isEmpty())
        return refused(Tr::tr("Live mode cannot send until an administrator has finished its set-up."));
    return changeRun(desk, actor, id, [&](const Account& account, ProcedureRun& changed) -> Result<QString> {
        TRY(checkRight(account, changed));
        markEvent(changed, "link-test", {desk.clock().now(), account.name, {}, working.join(", ")});
        return Tr::tr("Link works") + " ✓ " + working.join(", ");
    });
}

BAKEN_COMMAND(CloseProcedure, "procedure.close", Change, id)
Result<ProcedureRun> CloseProcedure::run(Desk& desk, const QString& actor) const
{
    return changeRun(desk, actor, id, [&](const Account& account, ProcedureRun& changed) -> Result<QString> {
        TRY(checkRight(account, changed));
        changed.closed = true;
        const auto [done, needed] = progressOf(changed);
        return Tr::tr("closed with %1 of %2 steps done").arg(done).arg(needed);
    });
}

BAKEN_COMMAND(DraftFromProcedure, "procedure.draft", Change, id)
Result<Alert> DraftFromProcedure::run(Desk& desk, const QString& actor) const
{
    Alert alert;
    TRY(changeRun(desk, actor, id, [&](const Account& account, ProcedureRun& changed) -> Result<QString> {
        TRY(checkRight(account, changed));
        if (!isNational(account.meldkamer))
            return refused(Tr::tr("This is for the NCC or the MMC to do."));
        const TextChoice* text = textFor(changed);
        const Template* entry = text ? desk.site()->book.find(text->templateId) : nullptr;
        if (!entry || changed.sent.endsWith(entry->id))
            return refused(Tr::tr("The answers so far call for no new alert."));

        Draft draft{.area = {.national = true}};
        if (!changed.sent.isEmpty())
            draft = {
                entry->isAllClear ? Kind::AllClear : Kind::Update, {}, draft.area, standardMinutes, changed.incident};
        useTemplate(*entry, draft);
        const Alerts unsent = TRY(unsentAlertsOfIncident(desk.store(), changed.incident));
        if (unsent.empty())
            alert = TRY(desk.create(actor, draft));
        else if (unsent.back().draft.message.templateId == entry->id)
            alert = unsent.back();
        else // a text for earlier answers must not stay ready to send
            alert = TRY(desk.edit(actor, unsent.back().id, unsent.back().revision, draft));
        changed.incident = alert.incident();
        return entry->title.shown();
    }));
    return alert;
}

Result<> attachProcedures(Desk& desk, const Alert& alert, const Survey& survey)
{
    const QStringList neighbours = neighboursOf(survey, *findMeldkamer(alert.meldkamer)) + survey.countries;
    const ProcedureRuns present = TRY(runsOfIncident(desk.store(), alert.incident()));
    const QStringList called = proceduresFor(alert, neighbours, desk.site()->book);
    for (const ProcedureRun& run : present) {
        // An edit took away the cause before anyone acted on it.
        if (run.attached && run.procedure->startedBy.isEmpty() && run.sent.isEmpty() &&
            !called.contains(run.procedure->id))
            TRY(removeRun(desk.store(), run.id));
    }
    for (const QString& id : called) {
        const Procedure& procedure = *findProcedure(id);
        const auto known = std::ranges::find(present, &procedure, &ProcedureRun::procedure);
        if (procedure.national && known == present.end() &&
            std::ranges::any_of(present, [](const ProcedureRun& run) { return run.procedure->national; }))
            continue;
        ProcedureRun fresh = newRun(procedure, alert.meldkamer, desk.clock().now());
        fresh.attached = true;
        fresh.attempt = alert.attempt;
        const ProcedureRuns unattached = onlyOf(alert.attempt, TRY(runsOfIncident(desk.store(), {})));
        const ProcedureRun* waiting = waitingRun(unattached, procedure, *findMeldkamer(alert.meldkamer), fresh.started);
        ProcedureRun run = known != present.end() ? *known : (waiting ? *waiting : fresh);
        run.incident = alert.incident();
        if (run.sent.isEmpty() && id != "test")
            run.subject = alert.draft.title();
        run.neighbours = run.sent.isEmpty() ? neighbours : run.neighbours + neighbours;
        run.neighbours.removeDuplicates();
        const auto [done, needed] = progressOf(run);
        run.closed = run.closed && done == needed;
        TRY(saveRun(desk.store(), run));
    }
    return {};
}

Result<> followAlert(Desk& desk, const Alert& alert, Step step)
{
    const bool dropped = (step == Step::Discard || step == Step::Reject) && alert.id == alert.incident();
    // An all-clear beside a warning that goes on does not end the incident.
    const bool isPartial = !alert.goesWith.isEmpty() || (alert.draft.kind == Kind::AllClear && alert.broadcast &&
                                                         !alert.broadcast->spares.isEmpty());
    if ((step != Step::Approve && step != Step::Send && !dropped) || isPartial)
        return {};
    for (ProcedureRun& run : TRY(runsOfIncident(desk.store(), alert.incident()))) {
        if (step == Step::Approve) {
            markEvent(run, "approve", {alert.since, alert.decision->decider, {}, alert.decision->comment});
        } else if (step == Step::Send) {
            markEvent(run, alert.draft.kind == Kind::AllClear ? "all-clear" : "send", {alert.since, alert.by});
            run.sent << (alert.draft.message.templateId.isEmpty() ? "own" : alert.draft.message.templateId);
            const auto [done, needed] = progressOf(run);
            run.closed = run.closed || (run.procedure->startedBy.isEmpty() && done == needed);
        } else if (run.attached && !forbids(run)) {
            run.closed = true;
        } else {
            run.incident.clear();
            run.attached = false;
        }
        TRY(saveRun(desk.store(), run));
    }
    return {};
}

} // namespace baken
