#include "core/procedure/demands.h"

#include "core/base/clock.h"
#include "core/base/text.h"
#include "core/rules/rules.h"

namespace baken {

namespace {

bool isOfIncident(const ProcedureRun& run, const QString& incident)
{
    return !incident.isEmpty() && run.incident == incident;
}

QString subjectOf(const ProcedureRun& run)
{
    return run.subject.isEmpty() ? run.procedure->title.shown() : run.subject;
}

/// A reason for one advice against does not excuse a second.
void addBindings(const ProcedureRun& run, const QString& afterword, Findings& findings)
{
    for (const Binding& binding : run.procedure->bindings) {
        QStringList steps;
        for (const Condition& condition : binding.whenAny)
            if (holds(condition, run))
                steps << condition.keys();
        if (steps.isEmpty() || std::ranges::count(findings, binding.code, &Finding::code) > 0)
            continue;
        steps.removeIf([&](const QString& step) { return !run.marks.contains(step); });
        findings.push_back({.code = binding.code,
                            .level = binding.level,
                            .message = (binding.message.shown() + ' ' + afterword).trimmed(),
                            .subjects = steps,
                            .due = Due::Deciding});
    }
}

// The NCTV decides on the national alert: the region that asked for one may still warn its own people. A fresh draft is
// no way round a refusal.
void addNationalBindings(const ProcedureRuns& runs, const QString& incident, const Draft& draft, Findings& findings)
{
    for (const ProcedureRun& run : runs)
        if (run.procedure->national && isOfIncident(run, incident) &&
            (draft.area.national || isNational(run.meldkamer)))
            addBindings(run, {}, findings);
    for (const ProcedureRun& run : runs)
        if (run.procedure->national && draft.area.national && draft.kind == Kind::Start && !run.closed)
            addBindings(run,
                        Tr::tr("That was about “%1”. If this is another matter, close that procedure first.")
                            .arg(subjectOf(run)),
                        findings);
}

// Closing the procedure does not make the NCTV's no go away; only their yes does.
void addEarlierRefusal(const ProcedureRuns& runs, const Draft& draft, const QDateTime& now, Findings& findings)
{
    constexpr qint64 staleSeconds = qint64{12} * 60 * 60;
    const ProcedureRun* refused = nullptr;
    QDateTime latest = now.addSecs(-staleSeconds);
    for (const ProcedureRun& run : runs) {
        if (const Mark decision = run.marks.value("decide");
            !run.procedure->bindings.empty() && decision.at.isValid() && decision.at >= latest) {
            latest = decision.at;
            refused = forbids(run) ? &run : nullptr;
        }
    }
    if (refused && draft.area.national && draft.kind == Kind::Start && !blocks(findings))
        findings.push_back({.code = "national-held",
                            .level = Level::Reason,
                            .message = Tr::tr("At %1 the NCTV decided not to send about “%2”. Record their new "
                                              "decision, or say why this is another matter.")
                                           .arg(shortTime(latest, now), subjectOf(*refused)),
                            .subjects = {refused->id},
                            .due = Due::Deciding});
}

/// Whether the procedure has this text, but only for other answers than those recorded.
bool rulesOut(const ProcedureRun& run, const QString& templateId)
{
    bool hasIt = false;
    for (const TextChoice& text : run.procedure->texts) {
        if (templateId.isEmpty() || text.templateId != templateId)
            continue;
        Condition answered = text.when;
        answered.removeIf([&](Condition::iterator step) { return !run.marks.contains(step.key()); });
        if (holds(answered, run))
            return false;
        hasIt = true;
    }
    return hasIt;
}

void addContradiction(const ProcedureRuns& runs, const Draft& draft, Findings& findings)
{
    for (const ProcedureRun& run : runs)
        if (!run.closed && !forbids(run) && rulesOut(run, draft.message.templateId))
            findings.push_back(
                {.code = "text-against-answers",
                 .level = Level::Reason,
                 .message =
                     Tr::tr(
                         "The answers under “%1” call for another text. This one may give a number that does not work.")
                         .arg(run.procedure->title.shown()),
                 .due = Due::Deciding});
}

void addViolenceBindings(const ProcedureRuns& runs, const QString& incident, const Draft& draft,
                         const RuleContext& context, Findings& findings)
{
    const Procedure& violence = *findProcedure("violence");
    for (const ProcedureRun& run : runs)
        if (!run.procedure->national && isOfIncident(run, incident))
            addBindings(run, {}, findings);
    if (hasRun(runs, incident, violence.id) || !concernsViolence(draft, context.book))
        return;
    const ProcedureRun* waiting = waitingRun(runs, violence, context.user, context.now);
    addBindings(waiting ? *waiting : ProcedureRun{.procedure = &violence}, {}, findings);
}

void addSilence(const ProcedureRuns& runs, const RuleContext& context, Findings& findings)
{
    for (const ProcedureRun& run : runs)
        if (silenceSince(run, context.now).isValid())
            findings.push_back({"national-silence",
                                Level::Reason,
                                Tr::tr("The NCC warns the whole country about “%1”, and urges the regions to send "
                                       "nothing about that. Send this only if it is about something else.")
                                    .arg(subjectOf(run)),
                                {run.id}});
}

} // namespace

Demands demandsOf(ProcedureRuns runs, const QString& incident)
{
    return [runs = std::make_shared<const ProcedureRuns>(std::move(runs)), incident](const Draft& draft,
                                                                                     const RuleContext& context) {
        Findings findings;
        if (warnsOfDanger(draft.kind)) {
            addNationalBindings(*runs, incident, draft, findings);
            addEarlierRefusal(*runs, draft, context.now, findings);
            addViolenceBindings(*runs, incident, draft, context, findings);
        }
        addContradiction(*runs, draft, findings);
        if (!context.user.national)
            addSilence(*runs, context, findings);
        return findings;
    };
}

const ProcedureRun* waitingRun(const ProcedureRuns& runs, const Procedure& procedure, const Meldkamer& user,
                               const QDateTime& now)
{
    constexpr qint64 staleSeconds = qint64{12} * 60 * 60; // advice on yesterday's incident says nothing about today's
    const ProcedureRun* latest = nullptr;
    for (const ProcedureRun& run : runs)
        if (run.procedure == &procedure && run.incident.isEmpty() && !run.closed && concerns(run, user) &&
            run.zero.secsTo(now) < staleSeconds)
            latest = &run;
    return latest;
}

bool hasRun(const ProcedureRuns& runs, const QString& incident, const QString& procedure)
{
    return std::ranges::any_of(
        runs, [&](const ProcedureRun& run) { return isOfIncident(run, incident) && run.procedure->id == procedure; });
}

bool forbids(const ProcedureRun& run)
{
    Findings findings;
    addBindings(run, {}, findings);
    return blocks(findings);
}

QDateTime silenceSince(const ProcedureRun& run, const QDateTime& now)
{
    constexpr qint64 longestSeconds = qint64{24} * 60 * 60; // in case nobody closes the procedure
    const QDateTime since = regionsHeldSince(run);
    return since.isValid() && since.secsTo(now) < longestSeconds ? since : QDateTime();
}

QStringList rulingsOf(ProcedureRuns runs, const QString& incident, const QDateTime& now)
{
    std::erase_if(runs, [&](const ProcedureRun& run) { return !isOfIncident(run, incident); });
    return rulingsOf(runs, now);
}

QStringList rulingsOf(const ProcedureRuns& runs, const QDateTime& now)
{
    QStringList lines;
    for (const ProcedureRun& run : runs)
        for (const StepState& state : stepsOf(run))
            if (state.step.isRuling && state.mark)
                lines << Tr::tr("%1: %2 (recorded at %3 by %4)")
                             .arg(state.step.who.shown(), state.answer(), shortTime(state.mark->at, now),
                                  state.mark->by);
    return lines;
}

Findings checkMandate(const Mandate& mandate, const QStringList& regions)
{
    // CBS writes Limburg-Zuid where the region says Zuid-Limburg.
    const auto wordsOf = [](const QString& text) {
        const QStringList words = folded(text).split(' ', Qt::SkipEmptyParts);
        return QSet<QString>(words.begin(), words.end());
    };
    const QSet<QString> written = wordsOf(mandate.region);
    QStringList named;
    for (const QString& code : regionNames().keys()) {
        const QSet<QString> name = wordsOf(regionNames()[code]);
        if (written.contains(name) || (!written.isEmpty() && name.contains(written)) ||
            written.contains(code.toLower()))
            named << code;
    }
    if (named.isEmpty() || regions.isEmpty() ||
        std::ranges::any_of(named, [&](const QString& code) { return regions.contains(code); }))
        return {};
    QStringList reached;
    for (const QString& code : regions)
        reached << regionNames()[code];
    return {{.code = "mandate-elsewhere",
             .level = Level::Reason,
             .message = Tr::tr("The mandate of %1 is for %2, and the area lies in %3.")
                            .arg(mandate.holder, mandate.region, formatList(reached, 3)),
             .subjects = {mandate.id},
             .due = Due::Deciding}};
}

} // namespace baken
