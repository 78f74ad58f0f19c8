// The two ends of an attempt in the store: noting that it begins, and recording what came of it.
#pragma once

#include "core/backend/backend.h"
#include "core/outbox/reconcile.h"
#include "core/store/database.h"

#include <atomic>
#include <variant>

namespace baken {

/// One call to a back end.
struct DeliveryAttempt {
    /// As it was before the attempt.
    Delivery before;
    /// A page has only the recipients that are due.
    std::variant<Order, Page> content;
    /// Set once the order is no longer due. What has not left by then stays.
    std::shared_ptr<std::atomic<bool>> isRecalled = std::make_shared<std::atomic<bool>>(false);

    Outcome carryTo(Backend& backend, const KeepGoing& keepGoing = toTheEnd) const;
};

// All these belong inside a transaction. Once that of a beginning is on disk, the store never again claims that
// nothing left, unless the back end says so.

Result<DeliveryAttempt> beginBroadcast(Database& store, const Ledger& ledger, size_t index, const QDateTime& now);
Result<DeliveryAttempt> beginStop(Database& store, const LedgerEntry& entry, const QDateTime& now);
Result<DeliveryAttempt> beginPage(Database& store, const Delivery& delivery, const Page& page, const QDateTime& now);

/// Gives the delivery as it is now.
Result<Delivery> recordOutcome(Database& store, const DeliveryAttempt& attempt, const Outcome& outcome,
                               const QDateTime& now);

} // namespace baken
