// Reading ledgers from the store, and keeping its deliveries in line with what is due.
#pragma once

#include "core/outbox/reconcile.h"
#include "core/store/database.h"

namespace baken {

/// Of every incident that has something to do or to lose at this back end.
Result<std::vector<Ledger>> openLedgers(Database& store, const QString& backend, const QDateTime& now);
Result<Ledger> ledgerOf(Database& store, const QString& backend, const QString& incident);

/// Makes just the orders that are due pending. Gives the deliveries that it changed.
Deliveries bringInLine(Ledger& ledger, const QDateTime& now);
/// Saves those, and logs the ones that are given up. Call it inside a transaction.
Result<> saveChanges(Database& store, const Deliveries& changed);

/// The same for one incident at all its back ends, so that a user's step shows its orders at once.
Result<> reconcileIncident(Database& store, const QString& incident, const QDateTime& now);

/// What a back end lacks that came into the settings after an alert was sent: an order, if the alert should be on air,
/// or a doubt, if it may have got the alert between a backup and its restore. An empty `onlyMeldkamer` takes all.
Result<Deliveries> deliveriesLacking(Database& store, const QString& backend, const QString& onlyMeldkamer,
                                     const QDateTime& now);

} // namespace baken
