#include "core/procedure/procedure.h"

#include "core/base/json.h"

#include <QJsonArray>

namespace baken {

namespace {

Condition conditionOf(const QJsonValue& json)
{
    Condition condition;
    for (const QString& key : json.toObject().keys())
        condition[key] = toStrings(json[key]);
    return condition;
}

ProcedureStep procedureStepOf(const QJsonValue& json)
{
    ProcedureStep step{.id = json["id"].toString(),
                       .heading = bilingualOf(json["heading"]),
                       .who = bilingualOf(json["who"]),
                       .title = bilingualOf(json["title"]),
                       .hint = bilingualOf(json["hint"]),
                       .asks = bilingualOf(json["asks"]),
                       .when = conditionOf(json["when"]),
                       .doneBy = json["done_by"].toString(),
                       .automatic = json["automatic"].toBool(),
                       .optional = json["optional"].toBool(),
                       .perNeighbour = json["per_neighbour"].toBool(),
                       .byRegion = json["by_region"].toBool(),
                       .eachRegion = json["each_region"].toBool(),
                       .acknowledges = json["acknowledges"].toBool(),
                       .setsClock = json["sets_clock"].toBool(),
                       .isRuling = json["ruling"].toBool(),
                       .choiceIsOptional = json["choice_optional"].toBool(),
                       .ring = json["ring"].toString(),
                       .action = json["action"].toString()};
    for (const QJsonValue choice : json["choices"].toArray())
        step.choices.push_back({choice["id"].toString(), bilingualOf(choice["label"]), bilingualOf(choice["advice"])});
    if (json["deadline_minutes"].isDouble())
        step.deadlineMinutes = json["deadline_minutes"].toInt();
    if (json["holds_regions"].isObject())
        step.holdsRegions = conditionOf(json["holds_regions"]);
    return step;
}

Procedure procedureOf(const QJsonValue& json)
{
    Procedure procedure{json["id"].toString(),     bilingualOf(json["title"]),    bilingualOf(json["purpose"]),
                        json["source"].toString(), json["started_by"].toString(), json["national"].toBool(),
                        json["shared"].toBool()};
    for (const QJsonValue step : json["steps"].toArray())
        procedure.steps.push_back(procedureStepOf(step));
    for (const QJsonValue text : json["texts"].toArray())
        procedure.texts.push_back(
            {conditionOf(text["when"]), text["template"].toString(), bilingualOf(text["advice"])});
    for (const QJsonValue binding : json["binds"].toArray()) {
        procedure.bindings.push_back({.code = binding["code"].toString(),
                                      .level = levelNames().find(binding["level"].toString()).value_or(Level::Block),
                                      .message = bilingualOf(binding["message"])});
        for (const QJsonValue condition : binding["when_any"].toArray())
            procedure.bindings.back().whenAny.push_back(conditionOf(condition));
    }
    return procedure;
}

} // namespace

const std::vector<Procedure>& procedures()
{
    static const std::vector<Procedure> all = [] {
        std::vector<Procedure> read;
        for (const QJsonValue json : jsonResource("procedures.json")["procedures"].toArray())
            read.push_back(procedureOf(json));
        return read;
    }();
    return all;
}

const Procedure* findProcedure(const QString& id)
{
    const auto found = std::ranges::find(procedures(), id, &Procedure::id);
    return found == procedures().end() ? nullptr : &*found;
}

} // namespace baken
