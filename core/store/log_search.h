// Finding entries in the log.
#pragma once

#include "core/store/audit_log.h"

namespace baken {

/// Newest first.
Result<LogEntries> readLog(Database& store, const LogFilter& filter);
/// Every entry that the filter's words find, oldest first.
Result<LogEntries> wholeLog(Database& store, LogFilter filter, const Progress& progress = {});

} // namespace baken
