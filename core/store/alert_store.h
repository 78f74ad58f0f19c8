// Alerts and their frozen broadcasts in the store.
#pragma once

#include "core/alert/alert.h"
#include "core/store/database.h"

namespace baken {

/// Inserts or replaces. The broadcast and the deliveries have calls of their own.
Result<> saveAlert(Database& store, const Alert& alert);
Result<Alert> loadAlert(Database& store, const QString& id);

/// These give the oldest broadcast first, and what has none last.
Result<Alerts> alertsInState(Database& store, State state);
Result<Alerts> alertsOfIncident(Database& store, const QString& incident);
Result<Alerts> sentAlertsOfIncident(Database& store, const QString& incident);
/// Those that can still be sent.
Result<Alerts> unsentAlertsOfIncident(Database& store, const QString& incident);
/// What is open, may be on air or is undelivered, and the incidents of the last `recent` broadcasts and rejections.
Result<Alerts> currentAlerts(Database& store, int recent, const QDateTime& now);
/// Those that are sent though their time is up, or expired though it is not.
Result<Alerts> alertsOutOfTime(Database& store, const QDateTime& now);
/// Those for which isLive() holds.
Result<Alerts> liveAlerts(Database& store, const QDateTime& now);
Result<QStringList> idsOfLiveAlerts(Database& store, const QDateTime& now);
/// All sent alerts of the incidents that had one running at or after this time.
Result<Alerts> incidentsSentSince(Database& store, const QDateTime& time);
/// The whole id, from its first characters.
Result<QString> completeAlertId(Database& store, const QString& start);

Result<> saveBroadcast(Database& store, const QString& alert, const Broadcast& broadcast);
Result<Broadcast> loadBroadcast(Database& store, const QString& alert);
/// Also those of the latest broadcasts, which a clock that has jumped would take for old.
Result<QSet<quint16>> serialsOnAirSince(Database& store, const QDateTime& time);
Result<qint64> broadcastCount(Database& store);

} // namespace baken
