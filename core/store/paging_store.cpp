#include "core/store/paging_store.h"

#include "core/base/json.h"
#include "core/store/delivery_store.h"

#include <QJsonArray>

namespace baken {

namespace {

Result<std::vector<Page>> pagesWhere(Database& store, const QString& condition, const QVariantList& values)
{
    std::vector<Page> pages;
    for (const Row& row : TRY(store.query("SELECT * FROM pages WHERE " + condition + " ORDER BY sequence", values))) {
        const QJsonObject json = recordOf(row);
        const QString id = row.value("id").toString();
        const std::optional<Mode> mode = modeNames().find(json["mode"].toString());
        if (!mode)
            return store.damaged(Tr::tr("record %1 cannot be read").arg(id));
        pages.push_back({id, row.value("incident").toString(), json["meldkamer"].toString(), *mode,
                         timeFromJson(json["sent"]), timeFromJson(json["expires"]), json["by"].toString(),
                         json["text"].toString(), recipientsFromJson(json["recipients"]), json["withdrawal"].toString(),
                         json["withdrawn"].toBool(), json["settled"].toBool(), TRY(deliveriesOf(store, id)),
                         json["withdraws"].toString()});
    }
    return pages;
}

QJsonObject callToJson(const CoastCall& call)
{
    return {{"service", "coast"},
            {"spot", QJsonArray{call.spot.lon, call.spot.lat}},
            {"offshore", call.offshore.value},
            {"casualty", casualtyNames()[call.casualty]},
            {"text", call.text},
            {"priority", call.priority}};
}

QJsonObject callToJson(const FireCall& call)
{
    return {{"service", "fire"},
            {"spot", QJsonArray{call.spot.lon, call.spot.lat}},
            {"class", call.classification},
            {"feature", call.feature},
            {"scale", scaleNames()[call.scale]},
            {"injured", call.injured},
            {"object", call.object},
            {"street", call.street},
            {"place", call.place},
            {"talk_group", call.talkGroup},
            {"by_hand", call.byHand},
            {"priority", call.priority}};
}

std::variant<CoastCall, FireCall> callFromJson(const QJsonValue& json)
{
    const LonLat spot{json["spot"][0].toDouble(), json["spot"][1].toDouble()};
    if (json["service"] == "coast")
        return CoastCall{spot,
                         {json["offshore"].toDouble()},
                         casualtyNames().find(json["casualty"].toString()).value_or(Casualty::Small),
                         json["text"].toString(),
                         json["priority"].toInt()};
    return FireCall{json["class"].toString(),
                    json["feature"].toString(),
                    scaleNames().find(json["scale"].toString()).value_or(Scale::Small),
                    json["injured"].toBool(),
                    json["object"].toString(),
                    spot,
                    json["street"].toString(),
                    json["place"].toString(),
                    json["talk_group"].toString(),
                    json["priority"].toInt(),
                    json["by_hand"].toString()};
}

Result<Callouts> calloutsWhere(Database& store, const QString& condition, const QVariantList& values)
{
    Callouts callouts;
    for (const Row& row :
         TRY(store.query("SELECT * FROM callouts WHERE " + condition + " ORDER BY started, id", values))) {
        const QJsonObject json = recordOf(row);
        Callout& callout = callouts.emplace_back(Callout{row.value("id").toString(),
                                                         json["meldkamer"].toString(),
                                                         timeOf(row.value("started")),
                                                         callFromJson(json["call"]),
                                                         {},
                                                         toStrings(json["passed_over"]),
                                                         row.value("alert").toString(),
                                                         row.value("closed").toBool()});
        for (const QJsonValue entry : json["deployments"].toArray()) {
            Deployment& deployment = callout.deployments.emplace_back(
                Deployment{entry["unit"].toString(), entry["name"].toString(), entry["page"].toString(),
                           timeFromJson(entry["alarmed"]), entry["answer_seconds"].toInt()});
            for (const auto& [milestone, name] : milestoneNames())
                if (entry[name].isString())
                    deployment.reached[milestone] = timeFromJson(entry[name]);
        }
    }
    return callouts;
}

} // namespace

Result<> savePage(Database& store, const Page& page)
{
    const QJsonObject record{{"meldkamer", page.meldkamer},
                             {"mode", modeNames()[page.mode]},
                             {"sent", timeToJson(page.sent)},
                             {"expires", timeToJson(page.expires)},
                             {"by", page.by},
                             {"text", page.text},
                             {"recipients", recipientsToJson(page.recipients)},
                             {"withdrawal", page.withdrawal},
                             {"withdraws", page.withdraws},
                             {"withdrawn", page.withdrawn},
                             {"settled", page.settled}};
    return store.write(Topic::Paging,
                       "INSERT INTO pages VALUES ((SELECT COALESCE(MAX(sequence), 0) + 1 FROM pages), ?, ?, ?) "
                       "ON CONFLICT (id) DO UPDATE SET record = excluded.record",
                       {page.id, page.incident, record});
}

Result<Page> loadPage(Database& store, const QString& id)
{
    const std::vector<Page> found = TRY(pagesWhere(store, "id >= ? AND id < ?", {id, id + 'z'}));
    if (found.size() != 1 || id.size() < 4)
        return badInput(Tr::tr("There is no page “%1”.").arg(id));
    return found.front();
}

Result<std::vector<Page>> currentPages(Database& store, int recent)
{
    return pagesWhere(store,
                      "sequence IN (SELECT sequence FROM pages WHERE sequence > (SELECT MAX(sequence) FROM pages) - ? "
                      "UNION SELECT p.sequence FROM callouts c JOIN pages p ON p.incident = c.id WHERE c.closed = 0)",
                      {recent});
}

Result<> saveCallout(Database& store, const Callout& callout)
{
    QJsonArray deployments;
    for (const Deployment& deployment : callout.deployments) {
        QJsonObject entry{{"unit", deployment.unit},
                          {"name", deployment.name},
                          {"page", deployment.page},
                          {"alarmed", timeToJson(deployment.alarmed)},
                          {"answer_seconds", deployment.answerSeconds}};
        for (const Milestone milestone : deployment.reached.keys())
            entry[milestoneNames()[milestone]] = timeToJson(deployment.reached[milestone]);
        deployments.append(entry);
    }
    const QJsonObject record{{"meldkamer", callout.meldkamer},
                             {"call", std::visit([](const auto& call) { return callToJson(call); }, callout.call)},
                             {"deployments", deployments},
                             {"passed_over", QJsonArray::fromStringList(callout.passedOver)}};
    return store.write(Topic::Paging,
                       "INSERT INTO callouts VALUES (?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET "
                       "alert = excluded.alert, closed = excluded.closed, record = excluded.record",
                       {callout.id, callout.alert, callout.closed, callout.started, record});
}

Result<Callout> loadCallout(Database& store, const QString& id)
{
    const Callouts found = TRY(calloutsWhere(store, "id = ?", {id}));
    if (found.empty())
        return badInput(Tr::tr("There is no incident “%1”.").arg(id));
    return found.front();
}

Result<Callouts> openCallouts(Database& store)
{
    return calloutsWhere(store, "closed = 0", {});
}

Result<Callouts> calloutsBetween(Database& store, const QDateTime& from, const QDateTime& until)
{
    return calloutsWhere(store, "started >= ? AND started < ?", {from, until});
}

Result<Callouts> calloutsOfIncident(Database& store, const QString& incident)
{
    return calloutsWhere(store, "id = ? OR alert = ?", {incident, incident});
}

Result<> saveShift(Database& store, const Shift& shift)
{
    return store.write(
        Topic::Shifts,
        "INSERT INTO shifts VALUES (?, ?, ?) ON CONFLICT (started, brigade) DO UPDATE SET ended = excluded.ended",
        {shift.brigade, shift.started, shift.ended.isValid() ? shift.ended.toMSecsSinceEpoch() : 0});
}

Result<Shifts> shiftsBetween(Database& store, const QDateTime& from, const QDateTime& until)
{
    Shifts shifts;
    for (const Row& row :
         TRY(store.query("SELECT * FROM shifts WHERE started >= ? AND started < ? ORDER BY started", {from, until})))
        shifts.push_back({row.value("brigade").toString(), timeOf(row.value("started")),
                          row.value("ended").toLongLong() == 0 ? QDateTime() : timeOf(row.value("ended"))});
    return shifts;
}

} // namespace baken
