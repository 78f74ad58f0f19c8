// What should be on air beside what may be, and the orders that close the difference. Nothing here has a side effect.
#pragma once

#include "core/alert/delivery.h"
#include "core/paging/page.h"

namespace baken {

/// One broadcast at one back end.
struct LedgerEntry {
    /// A person has stopped it.
    bool isStopped = false;
    /// An attempt to deliver it has begun and not ended.
    bool isUnderWay = false;
    /// Lapsed and not held, if it was never meant for this back end.
    Delivery broadcast;
    std::optional<Delivery> stop;
    /// The earlier broadcasts that stay on air beside it.
    QStringList spares;

    bool replaces(const LedgerEntry& earlier) const { return !spares.contains(earlier.broadcast.alert); }
};

/// The broadcasts of one incident at one back end, oldest first. Each replaces those before it that it does not spare.
using Ledger = std::vector<LedgerEntry>;

struct OrdersDue {
    bool broadcast = false;
    bool stop = false;
};

/// For the entry at `index`.
OrdersDue ordersDue(const Ledger& ledger, size_t index, const QDateTime& now);

/// What the broadcast at `index` names as replaced, if it leaves now for the first time: all that may be on air, or
/// else the last that the back end accepted. With none, it goes as a first alert.
QStringList predecessorsOf(const Ledger& ledger, size_t index, const QDateTime& now);

/// Who is still to get the page at one back end; nobody if it is no longer due. For a withdrawal, `original` is what
/// became of the page that it takes back.
Recipients recipientsDue(const Page& page, const Delivery& delivery, const std::optional<Delivery>& original,
                         const QDateTime& now);

} // namespace baken
