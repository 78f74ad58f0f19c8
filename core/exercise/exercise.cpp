#include "core/exercise/exercise.h"

#include "core/base/json.h"
#include "core/geo/area_making.h"

#include <QJsonArray>

namespace baken {

namespace {

Area exerciseArea(const QJsonValue& json)
{
    if (!json.isObject())
        return {.national = json == "national"};
    const LonLat source{json["at"][0].toDouble(), json["at"][1].toDouble()};
    const Metres reach{json["km"].toDouble() * 1000};
    if (json["wind_from"].isDouble())
        return {{Plume{source, json["wind_from"].toDouble(), reach, json["spread"].toDouble()}}};
    return {{Oval{source, reach, reach}}};
}

Exercise exerciseOf(const QJsonValue& json)
{
    Exercise exercise{json["id"].toString(), bilingualOf(json["title"]), bilingualOf(json["briefing"]),
                      bilingualOf(json["lesson"]), json["meldkamer"].toString()};
    for (const QJsonValue event : json["events"].toArray())
        exercise.events.push_back({event["at"].toInt(), bilingualOf(event["text"]), exerciseArea(event["effect"]),
                                   event["link"].isString() ? std::optional(event["link"] == "up") : std::nullopt,
                                   event["draft"].toObject(), event["fault"].toObject()});
    for (const QString& stage : json["guide"].toObject().keys())
        exercise.guide[stage] = bilingualOf(json["guide"][stage]);
    return exercise;
}

void follow(const QJsonObject& recipe, const MessageBook& book, Draft& draft)
{
    if (const Template* entry = book.find(recipe["template"].toString()))
        useTemplate(*entry, draft);
    for (const QString& name : recipe["fields"].toObject().keys())
        draft.message.fields[name] = recipe["fields"][name].toString();
    for (const auto& [part, name] : componentNames())
        if (recipe.contains(name))
            draft.message.parts[part] = recipe[name].toString();
    if (recipe.contains("area"))
        draft.area = exerciseArea(recipe["area"]);
    draft.minutes = recipe["minutes"].toInt(draft.minutes);
}

} // namespace

Bilingual ExerciseEvent::faultExplained() const
{
    return bilingualOf(fault["why"]);
}

const std::vector<Exercise>& exercises()
{
    static const std::vector<Exercise> all = [] {
        std::vector<Exercise> read;
        for (const QJsonValue json : jsonResource("tables/exercises-of-store-5.json")["exercises"].toArray())
            read.push_back(exerciseOf(json));
        return read;
    }();
    return all;
}

const Exercise* findExercise(const QString& id)
{
    const auto found = std::ranges::find(exercises(), id, &Exercise::id);
    return found == exercises().end() ? nullptr : &*found;
}

Draft preparedDraft(const ExerciseEvent& event, bool withFault, const MessageBook& book)
{
    constexpr Metres margin{300};
    Draft draft{.area = event.effect};
    follow(event.draft, book, draft);
    if (withFault)
        follow(event.fault, book, draft);
    draft.area = withMargin(draft.area, margin);
    return draft;
}

} // namespace baken
