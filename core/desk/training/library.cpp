#include "core/desk/training/library.h"

#include "core/base/files.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/exercise/advice.h"
#include "core/exercise/exercise_json.h"
#include "core/exercise/judge.h"
#include "core/mapdata/archive.h"
#include "core/store/directory_store.h"

namespace baken {

namespace {

/// What the rules would never let out. The area may be another meldkamer's, since the NCC can be asked.
Result<> checkSendable(const ExerciseEvent& event, bool withFault, const RuleContext& context)
{
    const QString id = (withFault ? event.fault : event.draft)["template"].toString();
    if (!id.isEmpty() && !context.book.find(id))
        return badInput(Tr::tr("The message book has no text “%1”.").arg(id));
    Draft draft = preparedDraft(event, withFault, context.book);
    const bool takesEarlierArea = draft.followsUp() && draft.area.isEmpty();
    for (const Finding& finding : dueBy(Due::Submitting, assess(draft, context).findings))
        if (finding.level == Level::Block && !(takesEarlierArea && finding.code == "area-missing") &&
            finding.code != "area-unauthorized" && finding.code != "area-national-only" &&
            finding.code != "all-clear-orphan")
            return badInput(finding.message);
    return {};
}

/// Nothing for own words that say neither.
std::optional<bool> readsAsAllClear(const Message& message, const MessageBook& book)
{
    if (const Template* entry = book.find(message.templateId))
        return entry->isAllClear;
    const QStringList advice = adviceIn(message.dutch());
    if (advice.contains("over"))
        return true;
    const QStringList alarming{"inside", "close-windows", "leave", "take-cover", "high-ground", "boil", "no-tap"};
    return std::ranges::find_first_of(advice, alarming) == advice.end() ? std::nullopt : std::optional(false);
}

Result<> keepExercise(Desk& desk, const Account& account, const Exercise& exercise)
{
    TRY(saveSiteRecord(desk.store(), {"exercise", {}, exercise.id, exerciseToJson(exercise)}));
    return desk.log(account, "exercise-saved", exercise.title.shown());
}

Result<Reading<Exercises>> readExercises(const QByteArray& bytes, Desk& desk)
{
    const QJsonObject json = TRY(parseJsonObject(TRY(decodeFile(bytes))));
    const QJsonArray listed = json["exercises"].toArray(QJsonArray{json});
    if (listed.isEmpty() || listed.size() > qsizetype{mostEvents})
        return badInput("exercises: " + Tr::tr("expected a list of at most %1.").arg(mostEvents));
    Reading<Exercises> read;
    for (const QJsonValue each : listed) {
        auto [exercise, remarks] = TRY(exerciseFromJson(each.toObject()));
        TRY(within(exercise.id, checkExercise(exercise, *desk.site(), desk.clock().now())));
        if (const Exercise* shipped = findExercise(exercise.id); shipped && *shipped != exercise) {
            exercise.id += "-own";
            remarks << Tr::tr("Baken's own exercise stays as it is. This one is kept as “%1”.").arg(exercise.id);
        }
        if (!findExercise(exercise.id) && GetExercise{exercise.id}.run(desk).value_or(exercise) != exercise)
            remarks << Tr::tr("It takes the place of the earlier “%1”.").arg(exercise.title.shown());
        if (std::ranges::count(read.value, exercise.id, &Exercise::id) > 0)
            return badInput(Tr::tr("“%1” occurs twice.").arg(exercise.id));
        read.value.push_back(exercise);
        read.remarks << remarks;
    }
    return read;
}

} // namespace

Result<> checkEvent(const ExerciseEvent& event, const RuleContext& context)
{
    if (event.text.shown().trimmed().isEmpty())
        return badInput(Tr::tr("Write what the trainees hear."));
    if (event.fault.keys() == QStringList{"why"})
        return badInput(Tr::tr("Give the planted fault a text, an area or a duration of its own."));
    if (event.answer.warns() && event.effect.isEmpty())
        return badInput(Tr::tr("Draw the area that must be warned."));
    if (event.answer.kind) {
        TRY(within(Tr::tr("model answer"), checkSendable(event, false, context)));
        const Draft model = preparedDraft(event, false, context.book);
        if (const bool clears = event.answer.kind == Kind::AllClear;
            clears != readsAsAllClear(model.message, context.book).value_or(clears))
            return badInput(clears ? Tr::tr("The right answer is an all-clear, but the model answer is a warning.")
                                   : Tr::tr("The right answer is a warning, but the model answer is an all-clear."));
        for (const Checks& checks : {judgeHarm(model, event.answer, context.book), judgeText(model, event, context)})
            for (const Check& check : checks)
                if (check.grade == Grade::Failed)
                    return badInput(Tr::tr("The model answer itself would not pass. %1").arg(check.text));
    }
    if (!event.fault.isEmpty() && event.faultExplained().shown().trimmed().isEmpty())
        return badInput(Tr::tr("Say what the planted fault is."));
    return event.fault.isEmpty() ? Result<>() : within(Tr::tr("planted fault"), checkSendable(event, true, context));
}

Result<> checkExercise(const Exercise& exercise, const Site& site, const QDateTime& now)
{
    if (!findMeldkamer(exercise.meldkamer))
        return badInput(Tr::tr("“%1” is not one of %2.").arg(exercise.meldkamer, meldkamerIds().join(", ")));
    const RuleContext context = site.ruleContext(*findMeldkamer(exercise.meldkamer), now, {});
    bool hasWarned = false;
    for (size_t i = 0; i < exercise.events.size(); ++i) {
        const QString place = Tr::tr("event %1").arg(i + 1);
        const Answer& answer = exercise.events[i].answer;
        if (!hasWarned && (answer.kind == Kind::Update || answer.kind == Kind::AllClear))
            return badInput(place + ": " +
                            Tr::tr("An update or all-clear needs an earlier alert of the same incident."));
        hasWarned = hasWarned || answer.warns();
        TRY(within(place, checkEvent(exercise.events[i], context)));
    }
    // What could not be read back would make the store look damaged.
    TRY(exerciseFromJson(exerciseToJson(exercise)));
    return {};
}

BAKEN_COMMAND(ListExercises, "exercise.list", Training)
Result<Exercises> ListExercises::run(Desk& desk) const
{
    Exercises all = exercises();
    for (const SiteRecord& own : TRY(siteRecords(desk.store(), "exercise")))
        all.push_back(TRY(within(own.name, exerciseFromJson(own.record))).value);
    return all;
}

BAKEN_COMMAND(GetExercise, "exercise.get", Training, id)
Result<Exercise> GetExercise::run(Desk& desk) const
{
    for (const Exercise& exercise : TRY(ListExercises{}.run(desk)))
        if (exercise.id == id)
            return exercise;
    return badInput(Tr::tr("There is no exercise “%1”.").arg(id));
}

BAKEN_COMMAND(SaveExercise, "exercise.save", Training, exercise)
Result<> SaveExercise::run(Desk& desk, const QString& actor) const
{
    const Account account = TRY(desk.accountOf(actor));
    if (findExercise(exercise.id))
        return refused(Tr::tr("Baken's own exercises stay as they are. Make a copy instead."));
    TRY(checkExercise(exercise, *desk.site(), desk.clock().now()));
    return desk.store().transaction([&] { return keepExercise(desk, account, exercise); });
}

BAKEN_COMMAND(RemoveExercise, "exercise.remove", Training, id)
Result<> RemoveExercise::run(Desk& desk, const QString& actor) const
{
    if (findExercise(id))
        return refused(Tr::tr("Baken's own exercises stay as they are. Make a copy instead."));
    return desk.store().transaction([&]() -> Result<> {
        const Exercise removed = TRY(GetExercise{id}.run(desk));
        TRY(saveSiteRecord(desk.store(), {"exercise", {}, id, {}}));
        return desk.log(TRY(desk.accountOf(actor)), "exercise-removed", removed.title.shown(),
                        compactJson(exerciseToJson(removed)));
    });
}

BAKEN_COMMAND(ImportExercises, "exercise.import", Training, path)
Result<Reading<QStringList>> ImportExercises::run(Desk& desk, const QString& actor) const
{
    const Account account = TRY(desk.accountOf(actor));
    const Reading<Exercises> read =
        TRY(inFile(path, readExercises(TRY(readPartnerFile(path, 16 * mebibyte)).bytes, desk)));
    return desk.store().transaction([&]() -> Result<Reading<QStringList>> {
        Reading<QStringList> kept{{}, read.remarks};
        for (const Exercise& exercise : read.value) {
            if (!findExercise(exercise.id))
                TRY(keepExercise(desk, account, exercise));
            kept.value << exercise.id;
        }
        return kept;
    });
}

} // namespace baken
