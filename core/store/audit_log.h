// Who did what and when. Entries are only ever added, and each holds a hash of all before it.
#pragma once

#include "core/base/progress.h"
#include "core/store/database.h"

namespace baken {

struct LogEntry {
    qint64 sequence = 0;
    QDateTime at;
    QString account; ///< empty for what Baken does by itself
    QString name;
    QString event;
    QString alert;
    QString detail;  ///< one line for people
    QString payload; ///< the exact content, where there is one
    QString hash;
};

using LogEntries = std::vector<LogEntry>;

/// Sets the sequence number and the hash. Call it inside the transaction that makes the change.
Result<> appendToLog(Database& store, LogEntry entry);

LogEntry logEntryOf(const Row& row);

struct Verification {
    qint64 entries = 0;
    /// The last hash. Kept somewhere else, it shows later whether the log was rewritten as a whole.
    QString head;
    /// The first entry that was changed, removed or put in; 0 if there is none.
    qint64 firstBad = 0;

    QString summary() const;
};

Result<Verification> verifyLog(Database& store, const Progress& progress = {});

/// In UTF-8 with a byte-order mark, which spreadsheets need.
QByteArray logAsCsv(const LogEntries& entries);

} // namespace baken
