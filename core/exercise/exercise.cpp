#include "core/exercise/exercise.h"

#include "core/base/json.h"
#include "core/exercise/exercise_json.h"
#include "core/procedure/procedure.h"

#include <QJsonArray>

namespace baken {

namespace {

Exercises exercisesIn(const QString& resource)
{
    Exercises read;
    for (const QJsonValue json : jsonResource(resource)["exercises"].toArray())
        read.push_back(exerciseFromJson(json.toObject()).value().value);
    return read;
}

const Exercise* exerciseWith(const QString& id, const Exercises& all)
{
    const auto found = std::ranges::find(all, id, &Exercise::id);
    return found == all.end() ? nullptr : &*found;
}

void follow(const QJsonObject& recipe, const MessageBook& book, Draft& draft)
{
    if (const Template* entry = book.find(recipe["template"].toString()))
        useTemplate(*entry, draft);
    for (const QString& name : recipe["fields"].toObject().keys())
        draft.message.fields[name] = recipe["fields"][name].toString();
    if (recipe.contains("text"))
        draft.message = {};
    for (const auto& [part, name] : componentNames())
        if (recipe.contains(name))
            draft.message.parts[part] = recipe[name].toString();
    if (recipe.contains("area"))
        draft.area = exerciseAreaFromJson(recipe["area"]).value_or(Area());
    draft.minutes = recipe["minutes"].toInt(draft.minutes);
}

} // namespace

bool StepAsked::isAmong(const QStringList& marks) const
{
    return std::ranges::any_of(marks, [this](const QString& mark) {
        const QString taken = mark.section('=', 0, 0);
        const QString name = procedure + '/' + step;
        // A step for each neighbour has that one's code behind it.
        const bool isThis = taken == name || (taken.startsWith(name + '-') && taken[name.size() + 1].isUpper());
        return isThis && (choice.isEmpty() || mark.section('=', 1) == choice);
    });
}

QString StepAsked::label() const
{
    const Procedure* owner = findProcedure(procedure);
    for (const ProcedureStep& each : owner ? owner->steps : std::vector<ProcedureStep>()) {
        if (each.id != step)
            continue;
        const auto chosen = std::ranges::find(each.choices, choice, &Choice::id);
        return owner->title.shown() + ": " + QString(each.title.shown()).replace("%1", Tr::tr("A neighbour")) +
               (chosen == each.choices.end() ? QString() : " → " + chosen->label.shown());
    }
    return {};
}

Bilingual ExerciseEvent::faultExplained() const
{
    return bilingualOf(fault["why"]);
}

const Exercises& exercises()
{
    static const Exercises all = exercisesIn("exercises.json");
    return all;
}

const Exercise* findExercise(const QString& id)
{
    return exerciseWith(id, exercises());
}

const Exercise* findReleasedExercise(const QString& id)
{
    static const Exercises all = exercisesIn("tables/exercises-of-store-5.json");
    return exerciseWith(id, all);
}

Draft preparedDraft(const ExerciseEvent& event, bool withFault, const MessageBook& book)
{
    Draft draft{.area = event.effect, .minutes = std::max(standardMinutes, event.answer.leastMinutes)};
    follow(event.draft, book, draft);
    if (withFault)
        follow(event.fault, book, draft);
    if (draft.message.dutchHoldsField(websiteField) && draft.message.fields.value(websiteField).isEmpty())
        draft.message.fields[websiteField] = nationalWebsite;
    const Template* used = book.find(draft.message.templateId);
    const Kind planted = used && used->isAllClear ? Kind::AllClear : draft.kind;
    draft.kind = withFault && event.fault.contains("template") && planted != Kind::Start
                     ? planted
                     : event.answer.kind.value_or(planted);
    return draft;
}

} // namespace baken
