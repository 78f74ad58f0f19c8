#include "core/alert/records.h"

#include "core/base/clock.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/message/draft_json.h"

namespace baken {

namespace {

QJsonObject refToJson(const BroadcastRef& ref)
{
    return {{"identifier", ref.identifier},
            {"meldkamer", ref.meldkamer},
            {"sent", isoTime(ref.sent)},
            {"expires", isoTime(ref.expires)},
            {"serial", ref.serial}};
}

Result<BroadcastRef> refFromJson(const QJsonObject& json)
{
    BroadcastRef ref{json["identifier"].toString(), json["meldkamer"].toString()};
    ref.sent = TRY(parseIsoTime(json["sent"].toString()));
    ref.expires = TRY(parseIsoTime(json["expires"].toString()));
    ref.serial = static_cast<quint16>(json["serial"].toInt());
    return ref;
}

} // namespace

QJsonObject broadcastToJson(const Broadcast& broadcast)
{
    QJsonArray fence;
    for (const LonLatRing& ring : broadcast.fence) {
        QJsonArray points;
        for (const LonLat position : ring)
            points.append(QJsonArray{position.lon, position.lat});
        fence.append(points);
    }
    QJsonArray replaces;
    for (const BroadcastRef& ref : broadcast.replaces)
        replaces.append(refToJson(ref));
    QJsonObject json = refToJson(broadcast);
    json["mode"] = modeNames()[broadcast.mode];
    json["kind"] = kindNames()[broadcast.kind];
    json["incident"] = broadcast.incident;
    json["title"] = broadcast.title;
    json["text"] = broadcast.text;
    json["national"] = broadcast.national;
    json["geofence"] = fence;
    json["area_name"] = broadcast.areaName;
    json["m2"] = broadcast.squareMetres;
    json["inhabitants"] = broadcast.inhabitants;
    json["replaces"] = replaces;
    if (!broadcast.attempt.isEmpty())
        json["attempt"] = broadcast.attempt;
    QJsonArray together;
    std::ranges::transform(broadcast.together, std::back_inserter(together), broadcastToJson);
    for (const auto& [key, list] : {std::pair{"places", QJsonArray::fromStringList(broadcast.places)},
                                    {"spares", QJsonArray::fromStringList(broadcast.spares)},
                                    {"together", together}})
        if (!list.isEmpty())
            json[key] = list;
    return json;
}

Result<Broadcast> broadcastFromJson(const QJsonObject& json)
{
    Broadcast broadcast{TRY(refFromJson(json))};
    const std::optional<Mode> mode = modeNames().find(json["mode"].toString());
    const std::optional<Kind> kind = kindNames().find(json["kind"].toString());
    broadcast.incident = json["incident"].toString();
    broadcast.title = json["title"].toString();
    broadcast.text = json["text"].toString();
    broadcast.national = json["national"].toBool();
    for (const QJsonValue points : json["geofence"].toArray()) {
        LonLatRing& ring = broadcast.fence.emplace_back();
        for (const QJsonValue point : points.toArray())
            ring.push_back({point[0].toDouble(), point[1].toDouble()});
    }
    broadcast.areaName = json["area_name"].toString();
    broadcast.squareMetres = json["m2"].toDouble();
    broadcast.inhabitants = json["inhabitants"].toInteger();
    for (const QJsonValue ref : json["replaces"].toArray())
        broadcast.replaces.push_back(TRY(refFromJson(ref.toObject())));
    broadcast.attempt = json["attempt"].toString();
    broadcast.places = toStrings(json["places"]);
    broadcast.spares = toStrings(json["spares"]);
    for (const QJsonValue other : json["together"].toArray())
        broadcast.together.push_back(TRY(broadcastFromJson(other.toObject())));
    // A broadcast that lost its geofence would reach every phone.
    if (!mode || !kind || broadcast.fence.empty() != broadcast.national)
        return failed(Tr::tr("a broadcast is incomplete"));
    broadcast.mode = *mode;
    broadcast.kind = *kind;
    return broadcast;
}

QJsonObject alertRecord(const Alert& alert)
{
    QJsonObject reasons;
    for (const QString& key : alert.reasons.keys())
        reasons[key] = alert.reasons[key];
    QJsonObject json{{"draft", draftToJson(alert.draft)},
                     {"authors", QJsonArray::fromStringList(alert.authors)},
                     {"reasons", reasons},
                     {"by", alert.by}};
    if (alert.viaNcc)
        json["via_ncc"] = true;
    if (!alert.goesWith.isEmpty())
        json["goes_with"] = alert.goesWith;
    if (alert.mayRunOut)
        json["may_run_out"] = true;
    if (!alert.attempt.isEmpty())
        json["attempt"] = alert.attempt;
    if (alert.decision)
        json["decision"] = QJsonObject{{"decider", alert.decision->decider},
                                       {"recorded_by", alert.decision->recordedBy},
                                       {"at", isoTime(alert.decision->at)},
                                       {"comment", alert.decision->comment},
                                       {"digest", alert.decision->digest}};
    return json;
}

Result<> readAlertRecord(const QJsonObject& json, Alert& alert)
{
    alert.draft = TRY(draftFromJson(json["draft"].toObject()));
    alert.authors = toStrings(json["authors"]);
    for (const QString& key : json["reasons"].toObject().keys())
        alert.reasons[key] = json["reasons"][key].toString();
    alert.by = json["by"].toString();
    alert.viaNcc = json["via_ncc"].toBool();
    alert.goesWith = json["goes_with"].toString();
    alert.attempt = json["attempt"].toString();
    alert.mayRunOut = json["may_run_out"].toBool();
    if (const QJsonValue decision = json["decision"]; decision.isObject()) {
        const QDateTime at = TRY(parseIsoTime(decision["at"].toString()));
        alert.decision = {decision["decider"].toString(), decision["recorded_by"].toString(), at,
                          decision["comment"].toString(), decision["digest"].toString()};
    }
    return {};
}

} // namespace baken
