#include "core/desk/value_json.h"

#include "core/alert/records.h"
#include "core/exercise/exercise_json.h"
#include "core/geo/area_json.h"
#include "core/message/draft_json.h"

namespace baken {

namespace {

struct EitherCall {
    std::optional<CoastCall> coast;
    std::optional<FireCall> fire;
};

struct PlainFinding {
    QString code;
    Level level = Level::Note;
    QString message;
    QStringList subjects;
    QString due;
};

struct PlainAssessment {
    std::vector<PlainFinding> findings;
    Survey survey;
};

using UnmappedArea = Draft::Unmapped;

/// For a format that has a page of its own in the manual: its keys, with the type of each.
QJsonObject formatSchema(Schemas& known, const QString& title, const QString& description,
                         const QMap<QString, QStringList>& keysByType)
{
    QJsonObject properties;
    for (const QString& type : keysByType.keys()) {
        QJsonObject schema = type.isEmpty() ? QJsonObject() : QJsonObject{{"type", type}};
        if (type == "array")
            schema["items"] = QJsonObject();
        for (const QString& key : keysByType[type])
            properties[key] = schema;
    }
    known[title] = QJsonObject{{"type", "object"}, {"description", description}, {"properties", properties}};
    return referenceTo(title);
}

} // namespace

BAKEN_FIELDS(EitherCall, coast, fire)
BAKEN_FIELDS(PlainFinding, code, level, message, subjects, due)
BAKEN_FIELDS(Home, name, gemeente, inhabitants)
BAKEN_FIELDS(Survey, squareMetres, inhabitants, masts, places, gemeenten, regions, meldkamers, countries, locations,
             homes)
BAKEN_FIELDS(PlainAssessment, findings, survey)
BAKEN_FIELDS(UnmappedArea, name, foreign)

const Names<Route>& namesOf(Route /*any*/)
{
    static const Names<Route> names{{Route::Own, "own"}, {Route::ViaNcc, "via-ncc"}};
    return names;
}

const Names<Team>& namesOf(Team /*any*/)
{
    static const Names<Team> names{{Team::Beach, "strand"}, {Team::Alarm, "alarm"}, {Team::Lifeboat, "knrm"}};
    return names;
}

QJsonValue JsonForm<AnyCall>::write(const AnyCall& value)
{
    const auto* coast = std::get_if<CoastCall>(&value);
    return toJson(coast ? EitherCall{.coast = *coast} : EitherCall{.fire = std::get<FireCall>(value)});
}

QJsonObject JsonForm<AnyCall>::schema(Schemas& known)
{
    return schemaOf<EitherCall>(known);
}

Result<AnyCall> JsonForm<AnyCall>::read(const QJsonValue& json)
{
    const EitherCall either = TRY(fromJson<EitherCall>(json));
    return either.coast ? AnyCall(*either.coast) : AnyCall(either.fire.value_or(FireCall()));
}

QJsonValue JsonForm<Area>::write(const Area& value)
{
    return areaToJson(value);
}

QJsonObject JsonForm<Area>::schema(Schemas& /*known*/)
{
    return {{"description", "GeoJSON, or the text “national”, as in a draft file."}, {"nullable", true}};
}

Result<Area> JsonForm<Area>::read(const QJsonValue& json)
{
    return areaFromJson(json);
}

QJsonValue JsonForm<Assessment>::write(const Assessment& value)
{
    PlainAssessment plain{.survey = value.survey};
    for (const Finding& each : value.findings)
        plain.findings.push_back({each.code, each.level, each.message, each.subjects, dueNames()[each.due]});
    return toJson(plain);
}

QJsonObject JsonForm<Assessment>::schema(Schemas& known)
{
    return schemaOf<PlainAssessment>(known);
}

Result<Assessment> JsonForm<Assessment>::read(const QJsonValue& json)
{
    const PlainAssessment plain = TRY(fromJson<PlainAssessment>(json));
    Assessment assessment{.survey = plain.survey};
    for (const PlainFinding& each : plain.findings)
        assessment.findings.push_back({.code = each.code,
                                       .level = each.level,
                                       .message = each.message,
                                       .subjects = each.subjects,
                                       .due = dueNames().find(each.due).value_or(Due::Submitting)});
    return assessment;
}

QJsonValue JsonForm<Broadcast>::write(const Broadcast& value)
{
    return broadcastToJson(value);
}

QJsonObject JsonForm<Broadcast>::schema(Schemas& known)
{
    return formatSchema(
        known, "Broadcast", "What goes on air. Hand it back unchanged to confirm it.",
        {{"string",
          {"identifier", "meldkamer", "sent", "expires", "mode", "kind", "incident", "title", "text", "area_name"}},
         {"integer", {"serial", "inhabitants"}},
         {"number", {"m2"}},
         {"boolean", {"national"}},
         {"array", {"geofence", "replaces", "places", "spares", "together"}}});
}

Result<Broadcast> JsonForm<Broadcast>::read(const QJsonValue& json)
{
    Result<Broadcast> broadcast = broadcastFromJson(TRY(fromJson<QJsonObject>(json)));
    return broadcast ? broadcast : badInput(broadcast.error().message);
}

QJsonValue JsonForm<Capcode>::write(const Capcode& value)
{
    return value == Capcode() ? QString() : value.text();
}

QJsonObject JsonForm<Capcode>::schema(Schemas& /*known*/)
{
    return {{"type", "string"}, {"pattern", "^[0-9]*$"}};
}

Result<Capcode> JsonForm<Capcode>::read(const QJsonValue& json)
{
    return json == "" ? Capcode() : parseCapcode(TRY(fromJson<QString>(json)));
}

QJsonValue JsonForm<Draft>::write(const Draft& value)
{
    QJsonObject json = draftToJson(value);
    if (!value.unmapped.empty())
        json["unmapped"] = toJson(value.unmapped);
    return json;
}

QJsonObject JsonForm<Draft>::schema(Schemas& known)
{
    return formatSchema(known, "Draft", "As a draft file.",
                        {{"string", {"kind", "template", "incident", "language", "translated_from"}},
                         {"integer", {"format", "duration_minutes"}},
                         {"object", {"fields", "all_clear"}},
                         {"array", {"unmapped", "doubts"}},
                         {"", {"nl", "en", "area"}}});
}

Result<Draft> JsonForm<Draft>::read(const QJsonValue& json)
{
    Draft draft = TRY(draftFromJson(TRY(fromJson<QJsonObject>(json))));
    if (const QJsonValue unmapped = json["unmapped"]; !unmapped.isUndefined())
        draft.unmapped = TRY(within("unmapped", fromJson<std::vector<UnmappedArea>>(unmapped)));
    return draft;
}

QJsonValue JsonForm<Exercise>::write(const Exercise& value)
{
    return exerciseToJson(value);
}

QJsonObject JsonForm<Exercise>::schema(Schemas& known)
{
    return formatSchema(known, "Exercise", "As an exercise file.",
                        {{"string", {"id", "meldkamer"}},
                         {"integer", {"format"}},
                         {"array", {"events"}},
                         {"", {"title", "briefing", "lesson", "guide"}}});
}

Result<Exercise> JsonForm<Exercise>::read(const QJsonValue& json)
{
    return TRY(exerciseFromJson(TRY(fromJson<QJsonObject>(json)))).value;
}

QJsonValue JsonForm<ExerciseEvent>::write(const ExerciseEvent& value)
{
    return eventToJson(value);
}

QJsonObject JsonForm<ExerciseEvent>::schema(Schemas& known)
{
    return formatSchema(known, "ExerciseEvent", "As an event in an exercise file.",
                        {{"integer", {"at"}},
                         {"string", {"link"}},
                         {"object", {"answer", "draft", "fault"}},
                         {"", {"text", "effect", "shows_effect"}}});
}

Result<ExerciseEvent> JsonForm<ExerciseEvent>::read(const QJsonValue& json)
{
    return TRY(eventFromJson(TRY(fromJson<QJsonObject>(json)))).value;
}

QJsonValue JsonForm<Metres>::write(const Metres& value)
{
    return value.value;
}

QJsonObject JsonForm<Metres>::schema(Schemas& known)
{
    return schemaOf<double>(known);
}

Result<Metres> JsonForm<Metres>::read(const QJsonValue& json)
{
    return Metres{TRY(fromJson<double>(json))};
}

QJsonValue JsonForm<ProcedurePtr>::write(const ProcedurePtr& value)
{
    return value->id;
}

QJsonObject JsonForm<ProcedurePtr>::schema(Schemas& known)
{
    return schemaOf<QString>(known);
}

Result<ProcedurePtr> JsonForm<ProcedurePtr>::read(const QJsonValue& json)
{
    if (const ProcedurePtr found = findProcedure(json.toString()))
        return found;
    return failed(Tr::tr("This version of Baken does not know “%1”.").arg(json.toString()));
}

QJsonValue JsonForm<SitePtr>::write(const SitePtr& /*value*/)
{
    return QJsonObject();
}

QJsonObject JsonForm<SitePtr>::schema(Schemas& known)
{
    return schemaOf<QJsonObject>(known);
}

Result<SitePtr> JsonForm<SitePtr>::read(const QJsonValue& /*json*/)
{
    return SitePtr();
}

} // namespace baken
