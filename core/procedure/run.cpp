#include "core/procedure/run.h"

#include "core/rules/rules.h"

namespace baken {

namespace {

std::vector<ProcedureStep> expanded(const ProcedureStep& step, const QStringList& neighbours)
{
    if (!step.perNeighbour)
        return {step};
    std::vector<ProcedureStep> steps;
    for (const QString& code : neighbours) {
        const QString name = regionNames().value(code, countryName(code));
        ProcedureStep& one = steps.emplace_back(step);
        one.id += '-' + code;
        one.ring = code;
        one.title = {step.title.dutch.arg(name), step.title.english.arg(name)};
    }
    return steps;
}

/// In a national procedure a meldkamer sees only what it must do itself.
bool isPartOf(const QString& viewer, const ProcedureStep& step, const ProcedureRun& run)
{
    if (!run.procedure->national || viewer.isEmpty() || isNational(viewer))
        return !step.eachRegion;
    return step.eachRegion || ((step.byRegion || step.isRuling || step.automatic) && run.meldkamer == viewer);
}

const Choice* choiceOf(const StepState& state)
{
    const auto found = std::ranges::find(state.step.choices, state.mark.value_or(Mark()).choice, &Choice::id);
    return found == state.step.choices.end() ? nullptr : &*found;
}

} // namespace

bool holds(const Condition& condition, const ProcedureRun& run)
{
    return std::ranges::all_of(condition.keys(), [&](const QString& key) {
        QStringList answers{run.marks.value(key).choice};
        if (condition[key].contains(run.marks.contains(key) ? "done" : "open"))
            return true;
        if (key == "sent" || key == "last")
            answers = run.sent.isEmpty() ? QStringList{""} : run.sent.mid(key == "last" ? run.sent.size() - 1 : 0);
        return std::ranges::any_of(answers, [&](const QString& answer) {
            return condition[key].contains(answer) || (!answer.isEmpty() && condition[key].contains("*"));
        });
    });
}

QString StepState::answer() const
{
    const Choice* choice = choiceOf(*this);
    QStringList words{choice ? choice->label.shown() : QString(), mark.value_or(Mark()).note};
    words.removeAll(QString());
    return words.join(": ");
}

QString StepState::advice() const
{
    const Choice* choice = choiceOf(*this);
    return choice ? choice->advice.shown() : QString();
}

std::vector<StepState> stepsOf(const ProcedureRun& run, const QString& viewer)
{
    std::vector<StepState> states;
    for (const ProcedureStep& written : run.procedure->steps) {
        for (const ProcedureStep& step : expanded(written, run.neighbours)) {
            const QString key = step.eachRegion ? step.id + '@' + viewer : step.id;
            const bool done = run.marks.contains(key);
            if (isPartOf(viewer, step, run) && (done || holds(step.when, run)))
                states.push_back(
                    {step, done ? std::optional(run.marks[key]) : std::nullopt,
                     step.deadlineMinutes ? run.zero.addSecs(*step.deadlineMinutes * qint64{60}) : QDateTime(), key});
        }
    }
    return states;
}

std::pair<int, int> progressOf(const ProcedureRun& run, const QString& viewer)
{
    std::pair<int, int> progress;
    for (const StepState& state : stepsOf(run, viewer)) {
        progress.first += state.mark && !state.step.optional ? 1 : 0;
        progress.second += state.step.optional ? 0 : 1;
    }
    return progress;
}

QDateTime nextDeadline(const ProcedureRun& run, const QString& viewer)
{
    QDateTime next;
    for (const StepState& state : run.closed ? std::vector<StepState>() : stepsOf(run, viewer))
        if (!state.mark && state.deadline.isValid() && (!next.isValid() || state.deadline < next))
            next = state.deadline;
    return next;
}

QMap<QString, QDateTime> acknowledgementsOf(const ProcedureRun& run)
{
    QMap<QString, QDateTime> times;
    for (const ProcedureStep& step : run.procedure->steps)
        if (step.acknowledges && holds(step.when, run))
            for (const Meldkamer& meldkamer : meldkamers())
                if (!meldkamer.national)
                    times[meldkamer.id] = run.marks.value(step.id + '@' + meldkamer.id).at;
    return times;
}

const TextChoice* textFor(const ProcedureRun& run)
{
    for (const TextChoice& text : run.procedure->texts)
        if (holds(text.when, run))
            return &text;
    return nullptr;
}

QDateTime regionsHeldSince(const ProcedureRun& run)
{
    for (const ProcedureStep& step : run.procedure->steps)
        if (!run.closed && !run.marks.contains("all-clear") && step.holdsRegions && holds(*step.holdsRegions, run))
            return run.marks.value(step.id).at;
    return {};
}

bool concerns(const ProcedureRun& run, const Meldkamer& user)
{
    return run.meldkamer == user.id || run.partner == user.id ||
           (user.national && (run.procedure->national || run.procedure->shared)) ||
           acknowledgementsOf(run).contains(user.id);
}

Result<> checkRight(const Account& account, const ProcedureRun& run, const ProcedureStep* step)
{
    const Meldkamer* own = findMeldkamer(account.meldkamer);
    if (!account.has(Role::Drafter) && !account.has(Role::Decider) && !account.has(Role::Sender) &&
        !account.has(Role::Head))
        return refused(Tr::tr("An administrator's role alone is not enough to work on a procedure."));
    if (!own || !concerns(run, *own))
        return refused(Tr::tr("This procedure belongs to %1.").arg(meldkamerName(run.meldkamer)));
    const bool takenUp = std::ranges::any_of(
        run.procedure->steps, [&](const ProcedureStep& each) { return !each.byRegion && run.marks.contains(each.id); });
    const bool isRegions =
        step ? step->eachRegion || (step->byRegion && run.meldkamer == own->id) : !takenUp && run.meldkamer == own->id;
    if (run.procedure->national && !own->national && !isRegions)
        return refused(Tr::tr("This is for the NCC or the MMC to do."));
    return {};
}

Result<> checkMark(const ProcedureStep& step, const Mark& mark)
{
    constexpr qsizetype longestNote = 2'000;
    QStringList choices;
    for (const Choice& choice : step.choices)
        choices << choice.id;
    if (step.automatic)
        return refused(Tr::tr("This step is marked by itself, when it has happened."));
    if (mark.choice.isEmpty() ? !choices.isEmpty() && !step.choiceIsOptional : !choices.contains(mark.choice))
        return badInput(Tr::tr("“%1” is not one of %2.").arg(mark.choice, choices.join(", ")));
    if (!step.asks.dutch.isEmpty() && mark.note.isEmpty())
        return refused(Tr::tr("Fill in: %1.").arg(step.asks.shown()));
    if (mark.note.size() > longestNote)
        return badInput(Tr::tr("longer than the limit of %1 characters.").arg(formatCount(longestNote)));
    return {};
}

void markEvent(ProcedureRun& run, const QString& event, const Mark& mark)
{
    for (const ProcedureStep& step : run.procedure->steps) {
        if (step.doneBy != event || (run.marks.contains(step.id) && event != "link-test"))
            continue;
        run.marks[step.id] = mark;
        // Where nobody has recorded another, the decision to send is what an approval is.
        if (event == "approve" && !step.choices.empty())
            run.marks[step.id].choice = step.choices.front().id;
    }
}

QStringList proceduresFor(const Alert& alert, const QStringList& neighbours, const MessageBook& book)
{
    const Draft& draft = alert.draft;
    const Template* used = book.find(draft.message.templateId);
    QStringList ids;
    if (draft.area.national && draft.kind == Kind::Test)
        ids << "test";
    else if (draft.area.national && draft.kind == Kind::Start)
        ids << (used && used->procedure == "112" ? "112" : "national");
    if (warnsOfDanger(draft.kind) && concernsViolence(draft, book))
        ids << "violence";
    if (alert.viaNcc)
        ids << "ncc";
    if (!draft.area.national && !neighbours.isEmpty())
        ids << "regions";
    return ids;
}

} // namespace baken
