#include "core/store/alert_store.h"

#include "core/alert/records.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/store/delivery_store.h"

#include <QJsonDocument>

namespace baken {

namespace {

constexpr auto liveIds = "SELECT s.id FROM alerts s JOIN broadcasts t ON t.alert = s.id WHERE s.state = 'on-air' AND "
                         "t.expires > ? UNION SELECT alert FROM deliveries WHERE latest_end > ? AND held = 1 AND "
                         "action = 'broadcast'";

Result<Alert> alertOf(Database& store, const Row& row)
{
    const std::optional<State> state = stateNames().find(row.value("state").toString());
    Alert alert{.id = row.value("id").toString(),
                .meldkamer = row.value("meldkamer").toString(),
                .state = state.value_or(State::Draft),
                .revision = row.value("revision").toInt(),
                .since = timeOf(row.value("since"))};
    if (!state || !readAlertRecord(recordOf(row), alert))
        return store.damaged(Tr::tr("alert %1 cannot be read").arg(alert.id));
    if (!row.isNull("broadcast")) {
        const Result<Broadcast> broadcast = broadcastFromJson(recordOf(row, "broadcast"));
        if (!broadcast)
            return store.damaged(Tr::tr("alert %1 cannot be read").arg(alert.id));
        alert.broadcast = *broadcast;
        alert.deliveries = TRY(deliveriesOf(store, alert.id));
    }
    return alert;
}

Result<Alerts> alertsWhere(Database& store, const QString& condition, const QVariantList& values)
{
    Alerts alerts;
    for (const Row& row : TRY(store.query(
             "SELECT a.*, b.record AS broadcast FROM alerts a LEFT JOIN broadcasts b ON b.alert = a.id WHERE " +
                 condition + " ORDER BY b.sequence NULLS LAST, a.since",
             values)))
        alerts.push_back(TRY(alertOf(store, row)));
    return alerts;
}

} // namespace

Result<> saveAlert(Database& store, const Alert& alert)
{
    store.announce(alert.id);
    return store.write(
        Topic::Alerts,
        "INSERT INTO alerts VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET "
        "state = excluded.state, revision = excluded.revision, since = excluded.since, record = excluded.record",
        {alert.id, alert.incident(), alert.meldkamer, stateNames()[alert.state], alert.revision, alert.since,
         alertRecord(alert)});
}

Result<Alert> loadAlert(Database& store, const QString& id)
{
    const Alerts found = TRY(alertsWhere(store, "a.id = ?", {id}));
    if (found.empty())
        return badInput(Tr::tr("There is no alert “%1”.").arg(id));
    return found.front();
}

Result<Alerts> alertsInState(Database& store, State state)
{
    return alertsWhere(store, "a.state = ?", {stateNames()[state]});
}

Result<Alerts> sentAlertsOfIncident(Database& store, const QString& incident)
{
    return alertsWhere(store, "a.incident = ? AND b.alert IS NOT NULL", {incident});
}

Result<Alerts> alertsOfIncident(Database& store, const QString& incident)
{
    return alertsWhere(store, "a.incident = ? AND a.state <> 'discarded'", {incident});
}

Result<Alerts> unsentAlertsOfIncident(Database& store, const QString& incident)
{
    return alertsWhere(store, "a.incident = ? AND a.state IN ('draft', 'submitted', 'approved', 'returned')",
                       {incident});
}

Result<Alerts> currentAlerts(Database& store, int recent, const QDateTime& now)
{
    return alertsWhere(
        store,
        "a.incident IN (SELECT incident FROM alerts WHERE state IN ('draft', 'submitted', 'approved', 'returned', "
        "'on-air') "
        "UNION SELECT incident FROM alerts WHERE id IN (SELECT alert FROM deliveries WHERE state IN ('waiting', "
        "'unknown') UNION SELECT alert FROM deliveries WHERE latest_end > ? AND held = 1) "
        "UNION SELECT incident FROM alerts WHERE id IN (SELECT alert FROM broadcasts ORDER BY sequence DESC LIMIT ?) "
        "UNION SELECT incident FROM (SELECT incident FROM alerts WHERE state = 'rejected' ORDER BY since DESC LIMIT ?) "
        "r) "
        "AND a.state <> 'discarded'",
        {now, recent, recent});
}

Result<Alerts> alertsOutOfTime(Database& store, const QDateTime& now)
{
    Alerts alerts = TRY(alertsWhere(store, "a.state = 'on-air' AND b.expires <= ?", {now}));
    // The empty text keeps the search off the index by state, since most alerts end up expired.
    for (Alert& early : TRY(alertsWhere(store, "b.expires > ? AND a.state || '' = 'expired'", {now})))
        alerts.push_back(std::move(early));
    return alerts;
}

Result<Alerts> liveAlerts(Database& store, const QDateTime& now)
{
    return alertsWhere(store, QString("a.id IN (%1)").arg(liveIds), {now, now});
}

Result<QStringList> idsOfLiveAlerts(Database& store, const QDateTime& now)
{
    QStringList ids;
    for (const Row& row : TRY(store.query(QString(liveIds) + " ORDER BY 1", {now, now})))
        ids << row.value(0).toString();
    return ids;
}

Result<Alerts> incidentsSentSince(Database& store, const QDateTime& time)
{
    return alertsWhere(store,
                       "b.alert IS NOT NULL AND a.incident IN (SELECT incident FROM alerts WHERE id IN (SELECT alert "
                       "FROM broadcasts WHERE expires >= ?))",
                       {time});
}

Result<QString> completeAlertId(Database& store, const QString& start)
{
    const Rows rows = TRY(store.query("SELECT id FROM alerts WHERE id >= ? AND id < ? LIMIT 2", {start, start + 'z'}));
    if (rows.size() != 1 || start.size() < 4)
        return badInput(Tr::tr("There is no alert “%1”.").arg(start));
    return rows.front().value(0).toString();
}

Result<> saveBroadcast(Database& store, const QString& alert, const Broadcast& broadcast)
{
    return store.write(Topic::Alerts,
                       "INSERT INTO broadcasts SELECT COALESCE(MAX(sequence), 0) + 1, ?, ?, ?, ? FROM broadcasts",
                       {alert, int{broadcast.serial}, broadcast.expires, broadcastToJson(broadcast)});
}

Result<Broadcast> loadBroadcast(Database& store, const QString& alert)
{
    const Rows rows = TRY(store.query("SELECT record FROM broadcasts WHERE alert = ?", {alert}));
    const Result<Broadcast> broadcast = broadcastFromJson(rows.empty() ? QJsonObject() : recordOf(rows.front()));
    return broadcast ? broadcast : store.damaged(Tr::tr("alert %1 cannot be read").arg(alert));
}

Result<QSet<quint16>> serialsOnAirSince(Database& store, const QDateTime& time)
{
    constexpr int latest = 40;
    QSet<quint16> serials;
    for (const Row& row : TRY(store.query("SELECT serial FROM broadcasts WHERE expires >= ? UNION SELECT serial FROM "
                                          "(SELECT serial FROM broadcasts ORDER BY sequence DESC LIMIT ?) l",
                                          {time, latest})))
        serials << static_cast<quint16>(row.value(0).toInt());
    return serials;
}

Result<qint64> broadcastCount(Database& store)
{
    return TRY(store.value("SELECT MAX(sequence) FROM broadcasts")).toLongLong();
}

} // namespace baken
