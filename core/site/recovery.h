// Makes a store that has been put back true to the world, which has moved on since its backup.
#pragma once

#include "core/alert/seats.h"
#include "core/base/clock.h"
#include "core/paging/page.h"
#include "core/store/alert_store.h"

namespace baken {

/// What is still known of the time since the backup.
struct Aftermath {
    /// From the store that is replaced, if that grew out of the backup and can be read: it has every report.
    std::optional<Alerts> reported;
    std::vector<Page> reportedPages;
    std::vector<KnownSeat> reportedSeats;
    /// Alerts of which only the sending is known, oldest first.
    std::optional<Alerts> noted;
};

/// The alerts that can still matter to a phone.
Result<Alerts> recentlySent(Database& store, const QDateTime& now);

/// Afterwards whatever may be on air is shown and can be stopped, nothing whose fate is unknown leaves by itself, and
/// an approved alert needs a new decision. Call it inside a transaction.
Result<> recoverAfterRestore(Database& store, const Aftermath& aftermath, const Clock& clock);

/// When the store was last restored without any word of the time since its backup; invalid if it never was.
Result<QDateTime> restoredBlindly(Database& store);

} // namespace baken
