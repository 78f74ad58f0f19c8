#include "core/store/outage_store.h"

#include "core/base/json.h"

#include <QJsonArray>

namespace baken {

Result<> saveOutage(Database& store, const Outage& outage)
{
    return store.write(Topic::Outages,
                       "INSERT INTO outages VALUES (?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET ended = "
                       "excluded.ended, record = excluded.record",
                       {outage.id, outage.ended, outage.started, outageToJson(outage)});
}

Result<Outages> openOutages(Database& store)
{
    Outages outages;
    for (const Row& row : TRY(store.query("SELECT * FROM outages WHERE ended = 0 ORDER BY started, id"))) {
        const QJsonObject json = recordOf(row);
        Division division;
        for (const auto& [process, name] : processNames())
            division[process] = toStrings(json["division"][name]);
        outages.push_back({row.value("id").toString(), json["meldkamer"].toString(),
                           causeNames().find(json["cause"].toString()).value_or(Cause::Technology),
                           json["reason"].toString(), division, timeFromJson(json["until"]),
                           timeOf(row.value("started")), json["by"].toString(), json["imposed"].toBool(), false,
                           json["awaits"].toString(), json["declared_by"].toString()});
    }
    return outages;
}

} // namespace baken
