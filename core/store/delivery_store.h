// The orders that wait for a back end, what became of them, and the state of each link.
#pragma once

#include "core/alert/delivery.h"
#include "core/store/database.h"

namespace baken {

/// Inserts or replaces: an alert or page has one delivery for each back end and action.
Result<> saveDelivery(Database& store, const Delivery& delivery);
/// In the order in which they were added.
Result<Deliveries> deliveriesOf(Database& store, const QString& alert);
Result<Delivery> reloadDelivery(Database& store, const Delivery& delivery);
/// At every back end.
Result<Deliveries> pendingDeliveries(Database& store);
Result<Deliveries> waitingPages(Database& store, const QString& backend);
/// From a row with the table's columns.
Result<Delivery> deliveryOf(Database& store, const Row& row);

/// Corrects when the broadcasts that this machine sent run out, if the clock has jumped since. Writes only then.
Result<> followClockJump(Database& store, const Clock& clock);

Result<> saveLink(Database& store, const Link& link);
Result<Link> loadLink(Database& store, const QString& backend);

} // namespace baken
