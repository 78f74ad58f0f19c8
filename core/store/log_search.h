// Finding entries in the log.
#pragma once

#include "core/store/audit_log.h"

#include <limits>

namespace baken {

struct LogFilter {
    /// Each must occur in the entry or in its event's label. Those of three characters or more are found by index.
    /// A date such as 7-12-2026 finds that day.
    QString words;
    QString alert;
    qint64 before = std::numeric_limits<qint64>::max(); ///< a sequence number
    int most = 200;
};

/// Newest first.
Result<LogEntries> readLog(Database& store, const LogFilter& filter);
/// Every entry that the filter's words find, oldest first.
Result<LogEntries> wholeLog(Database& store, LogFilter filter, const Progress& progress = {});

} // namespace baken
