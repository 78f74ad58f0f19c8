// The orders that wait for a back end, what became of them, and the state of each link.
#pragma once

#include "core/alert/delivery.h"
#include "core/store/database.h"

namespace baken {

using Deliveries = std::vector<Delivery>;

/// Queues one delivery of the order for each back end.
Result<> enqueue(Database& store, const QString& alert, const Order& order, const QStringList& backends);
Result<> saveDelivery(Database& store, const Delivery& delivery);

/// These give the deliveries in the order in which they were queued.
Result<Deliveries> deliveriesOf(Database& store, const QString& alert);
Result<Deliveries> pendingDeliveries(Database& store, const QString& backend);

Result<> saveLink(Database& store, const Link& link);
Result<Link> loadLink(Database& store, const QString& backend);

} // namespace baken
