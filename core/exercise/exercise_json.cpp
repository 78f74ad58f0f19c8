#include "core/exercise/exercise_json.h"

#include "core/base/json.h"
#include "core/exercise/advice.h"
#include "core/geo/area_json.h"
#include "core/geo/meldkamers.h"

#include <QJsonArray>

namespace baken {

namespace {

constexpr qsizetype longestExerciseText = 2'000;
constexpr int latestSecond = 24 * 60 * 60;

Failure notOneOf(const QString& key, const QJsonValue& value, const QStringList& names)
{
    return badInput(key + ": " + Tr::tr("“%1” is not one of %2.").arg(value.toString().left(40), names.join(", ")));
}

Result<Bilingual> readWords(const QJsonObject& json, const QString& key, bool isRequired = false)
{
    Bilingual words = bilingualOf(json[key]);
    words = {words.dutch.isEmpty() ? words.english : words.dutch,
             words.english.isEmpty() ? words.dutch : words.english};
    if (words.dutch.trimmed().isEmpty() && (isRequired || json[key].isDouble() || json[key].isArray()))
        return badInput(key + ": " + Tr::tr("expected text between double quotes."));
    if (std::max(words.dutch.size(), words.english.size()) > longestExerciseText)
        return badInput(key + ": " +
                        Tr::tr("longer than the limit of %1 characters.").arg(formatCount(longestExerciseText)));
    return words;
}

Result<int> readWhole(const QJsonObject& json, const QString& key, int usual)
{
    const int value = json[key].isUndefined() ? usual : json[key].toInt(-1);
    if (value < 0 || value > latestSecond)
        return badInput(key + ": " + Tr::tr("expected a whole number from %1 to %2.").arg(0).arg(latestSecond));
    return value;
}

Result<QStringList> readTexts(const QJsonObject& json, const QString& key)
{
    QStringList texts = json[key].isString() ? QStringList(json[key].toString()) : toStrings(json[key]);
    if (texts.contains(QString()) || texts.size() > qsizetype{mostEvents} || json[key].isDouble() ||
        json[key].isObject())
        return badInput(key + ": " + Tr::tr("expected a list of texts between double quotes."));
    return texts;
}

Result<QStringList> readAdvice(const QJsonObject& json, const QString& key)
{
    QStringList known;
    std::ranges::transform(allAdvice(), std::back_inserter(known), &Advice::id);
    QStringList ids = TRY(readTexts(json, key));
    for (const QString& id : ids)
        if (!known.contains(id))
            return notOneOf(key, id, known);
    return ids;
}

Result<StepAsked> readStep(const QJsonValue& json)
{
    const std::optional<Role> role = roleNames().find(json["role"].toString(roleNames()[Role::Drafter]));
    if (!role)
        return notOneOf("role", json["role"], roleNames().all().mid(0, 3));
    StepAsked step{json["procedure"].toString(), json["step"].toString(), json["choice"].toString(), *role};
    if (step.label().isEmpty() || (!step.choice.isEmpty() && !step.label().contains("→")))
        return badInput(Tr::tr("There is no step “%1”.").arg(step.procedure + ' ' + step.step + ' ' + step.choice));
    return step;
}

Result<Answer> readAnswer(const QJsonObject& json, Remarks& remarks)
{
    Answer answer{kindNames().find(json["kind"].toString())};
    if (!answer.kind && json["kind"] != "nothing")
        return notOneOf("kind", json["kind"], kindNames().all() << "nothing");
    answer.must = TRY(readAdvice(json, "must"));
    answer.mustNot = TRY(readAdvice(json, "must_not"));
    answer.places = TRY(readTexts(json, "places"));
    answer.numbers = TRY(readTexts(json, "numbers"));
    answer.wrongNumbers = TRY(readTexts(json, "wrong_numbers"));
    for (const QJsonValue step : json["steps"].toArray())
        answer.steps.push_back(TRY(within("steps", readStep(step))));
    answer.seconds = TRY(readWhole(json, "seconds", answer.seconds));
    answer.leastMinutes = TRY(readWhole(json, "least_minutes", 0));
    answer.clears = json["clears"].toBool();
    answer.arrives = json["arrives"].toBool();
    answer.why = TRY(readWords(json, "why"));
    remarks << leftOutKeys(json, {"kind", "must", "must_not", "places", "numbers", "wrong_numbers", "steps", "seconds",
                                  "least_minutes", "clears", "arrives", "why"});
    return answer;
}

Result<QJsonObject> readRecipe(const QJsonValue& json, Remarks& remarks)
{
    QJsonObject recipe = json.toObject();
    if (!json.isObject() && !json.isUndefined() && !json.isNull())
        return badInput(Tr::tr("expected %1.").arg("{…}"));
    for (const QString& part : componentNames().all() + QStringList("why"))
        TRY(readWords(recipe, part));
    TRY(readWhole(recipe, "minutes", 0));
    TRY(exerciseAreaFromJson(recipe.value("area")));
    remarks << leftOutKeys(recipe, componentNames().all() +
                                       QStringList{"template", "fields", "area", "minutes", "why", "cause"});
    return recipe;
}

Result<Area> readShortArea(const QJsonValue& json)
{
    QJsonObject shape{{"type", "Oval"}, {"centre", json["at"]}};
    shape["along"] = shape["across"] = 1'000 * json["km"].toDouble(-1);
    if (json["wind_from"].isDouble())
        shape = {{"type", "Plume"},
                 {"source", json["at"]},
                 {"wind_from", json["wind_from"]},
                 {"length", 1'000 * json["km"].toDouble()},
                 {"spread", json["spread"].toDouble(Plume().spread)}};
    return areaFromJson(shape);
}

QJsonValue wordsToJson(const Bilingual& words)
{
    return words.dutch == words.english ? QJsonValue(words.dutch)
                                        : QJsonObject{{"nl", words.dutch}, {"en", words.english}};
}

bool saysNothing(const QJsonValue& value)
{
    return !value.isDouble() && !value.toBool() && value.toString().isEmpty() && value.toArray().isEmpty() &&
           value.toObject().isEmpty();
}

QJsonObject withoutEmpty(QJsonObject json)
{
    for (const QString& key : json.keys())
        if (saysNothing(json.value(key)))
            json.remove(key);
    return json;
}

QJsonObject answerToJson(const Answer& answer)
{
    QJsonArray steps;
    for (const StepAsked& step : answer.steps)
        steps << withoutEmpty({{"procedure", step.procedure},
                               {"step", step.step},
                               {"choice", step.choice},
                               {"role", roleNames()[step.role]}});
    return withoutEmpty({{"kind", answer.kind ? kindNames()[*answer.kind] : "nothing"},
                         {"must", QJsonArray::fromStringList(answer.must)},
                         {"must_not", QJsonArray::fromStringList(answer.mustNot)},
                         {"places", QJsonArray::fromStringList(answer.places)},
                         {"numbers", QJsonArray::fromStringList(answer.numbers)},
                         {"wrong_numbers", QJsonArray::fromStringList(answer.wrongNumbers)},
                         {"steps", steps},
                         {"seconds", answer.seconds},
                         {"least_minutes", answer.leastMinutes > 0 ? QJsonValue(answer.leastMinutes) : QJsonValue()},
                         {"clears", answer.clears},
                         {"arrives", answer.arrives},
                         {"why", wordsToJson(answer.why)}});
}

} // namespace

Result<Area> exerciseAreaFromJson(const QJsonValue& json)
{
    Area area;
    for (const QJsonValue each : json.toArray(QJsonArray{json})) {
        const Area part = TRY(each["at"].isUndefined() ? areaFromJson(each) : readShortArea(each));
        area.national = area.national || part.national;
        std::ranges::copy(part.shapes, std::back_inserter(area.shapes));
    }
    TRY(checkPlausible(area, Tr::tr("[longitude, latitude]")));
    for (const Shape& shape : area.shapes)
        if (const LonLatRing outline = polygonOf(shape).rings.front(); std::ranges::none_of(outline, isNearNetherlands))
            return badInput(
                Tr::tr("%1, %2 is not in or near the Netherlands.").arg(outline[0].lon).arg(outline[0].lat));
    return area;
}

QJsonValue exerciseAreaToJson(const Area& area)
{
    return area.isEmpty() ? QJsonValue() : areaToJson(area);
}

QJsonObject eventToJson(const ExerciseEvent& event)
{
    return withoutEmpty({{"at", event.second},
                         {"text", wordsToJson(event.text)},
                         {"effect", exerciseAreaToJson(event.effect)},
                         {"shows_effect", event.showsEffect},
                         {"link", event.link ? namesOf(*event.link)[*event.link] : QString()},
                         {"answer", answerToJson(event.answer)},
                         {"draft", event.draft},
                         {"fault", event.fault}});
}

Result<Reading<ExerciseEvent>> eventFromJson(const QJsonObject& json, bool isAfterWarning)
{
    const Names<SimulatedLink>& links = namesOf(SimulatedLink());
    Remarks remarks = leftOutKeys(json, {"at", "text", "effect", "shows_effect", "link", "answer", "draft", "fault"});
    ExerciseEvent event{.showsEffect = json["shows_effect"].toBool(), .link = links.find(json["link"].toString())};
    if (!event.link && json.contains("link"))
        return notOneOf("link", json["link"], links.all());
    event.second = TRY(readWhole(json, "at", 0));
    event.text = TRY(readWords(json, "text", true));
    event.effect = TRY(within("effect", exerciseAreaFromJson(json["effect"])));
    event.draft = TRY(within("draft", readRecipe(json["draft"], remarks)));
    event.fault = TRY(within("fault", readRecipe(json["fault"], remarks)));
    if (json.contains("answer"))
        event.answer = TRY(within("answer", readAnswer(json["answer"].toObject(), remarks)));
    else if (event.draft.value("template") == "test")
        event.answer.kind = Kind::Test;
    else if (!event.effect.isEmpty())
        event.answer.kind = isAfterWarning ? Kind::Update : Kind::Start;
    return Reading<ExerciseEvent>{event, remarks};
}

QJsonObject exerciseToJson(const Exercise& exercise)
{
    QJsonArray events;
    std::ranges::transform(exercise.events, std::back_inserter(events), eventToJson);
    QJsonObject guide;
    for (const QString& stage : exercise.guide.keys())
        guide[stage] = wordsToJson(exercise.guide[stage]);
    return withoutEmpty({{"format", exerciseFormat},
                         {"id", exercise.id},
                         {"title", wordsToJson(exercise.title)},
                         {"meldkamer", exercise.meldkamer},
                         {"briefing", wordsToJson(exercise.briefing)},
                         {"lesson", wordsToJson(exercise.lesson)},
                         {"guide", guide},
                         {"events", events}});
}

Result<Reading<Exercise>> exerciseFromJson(const QJsonObject& json)
{
    static const QRegularExpression wellFormed(R"(\A[a-z0-9][a-z0-9_-]{0,63}\z)",
                                               QRegularExpression::CaseInsensitiveOption);
    if (json["format"].toDouble() > exerciseFormat)
        return badInput("format: " + Tr::tr("this file was made by a newer version of Baken."));
    Exercise exercise{.id = json["id"].toString(), .meldkamer = json["meldkamer"].toString()};
    if (!exercise.id.contains(wellFormed))
        return badInput("id: " + Tr::tr("expected small letters, digits and dashes."));
    if (!findMeldkamer(exercise.meldkamer))
        return notOneOf("meldkamer", json["meldkamer"], meldkamerIds());
    exercise.title = TRY(readWords(json, "title", true));
    exercise.briefing = TRY(readWords(json, "briefing"));
    exercise.lesson = TRY(readWords(json, "lesson"));
    for (const QString& stage : json["guide"].toObject().keys())
        exercise.guide[stage] = TRY(within("guide", readWords(json["guide"].toObject(), stage)));
    const QJsonArray events = json["events"].toArray();
    if (events.isEmpty() || events.size() > qsizetype{mostEvents})
        return badInput(Tr::tr("An exercise has 1 to %1 events.").arg(mostEvents));
    Remarks remarks =
        leftOutKeys(json, {"format", "id", "title", "meldkamer", "briefing", "lesson", "guide", "events"});
    for (const QJsonValue each : events) {
        const QString place = Tr::tr("event %1").arg(exercise.events.size() + 1);
        const bool hasWarned = std::ranges::any_of(exercise.events, &Answer::warns, &ExerciseEvent::answer);
        const auto [event, leftOut] = TRY(within(place, eventFromJson(each.toObject(), hasWarned)));
        if (!exercise.events.empty() && event.second < exercise.events.back().second)
            return badInput(place + ": " + Tr::tr("it comes before the event above it."));
        exercise.events.push_back(event);
        for (const QString& remark : leftOut)
            remarks << place + ": " + remark;
    }
    return Reading<Exercise>{exercise, remarks};
}

} // namespace baken
