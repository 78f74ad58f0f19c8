// Who did what and when. Entries are only ever added, and each holds a hash of all before it.
#pragma once

#include "core/base/progress.h"
#include "core/logbook/log_entry.h"
#include "core/store/database.h"

namespace baken {

/// Sets the sequence number and the hash. Call it inside the transaction that makes the change.
Result<> appendToLog(Database& store, LogEntry entry);

LogEntry logEntryOf(const Row& row);

Result<Verification> verifyLog(Database& store, const Progress& progress = {});

} // namespace baken
