// The orders that wait for a back end, what became of them, and the state of each link.
#pragma once

#include "core/alert/delivery.h"
#include "core/store/database.h"

namespace baken {

using Deliveries = std::vector<Delivery>;

/// Queues one delivery of the order for each back end.
Result<> enqueue(Database& store, const QString& alert, const Order& order, const QStringList& backends);
Result<> saveDelivery(Database& store, const Delivery& delivery);

/// Just before an attempt: should the process die in the middle, the store must not claim that nothing left.
Result<> markUnderWay(Database& store, const Delivery& delivery);

/// The same for a page, on disk before it returns. False if the page was withdrawn in the meantime.
Result<bool> claimPage(Database& store, const Delivery& delivery, const QDateTime& now);

/// These give the deliveries in the order in which they were queued.
Result<Deliveries> deliveriesOf(Database& store, const QString& alert);
Result<Deliveries> pendingDeliveries(Database& store, const QString& backend);

/// Still pending, though their broadcast has expired.
Result<Deliveries> deliveriesPastExpiry(Database& store, const QDateTime& now);

Result<> saveLink(Database& store, const Link& link);
Result<Link> loadLink(Database& store, const QString& backend);

} // namespace baken
