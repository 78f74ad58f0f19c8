// The entries of the log as people read, search and export them.
#pragma once

#include <QDateTime>

#include <limits>
#include <vector>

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

struct LogFilter {
    /// Each must occur in the entry or in its event's label. Those of three characters or more are found by index.
    /// A date such as 7-12-2026 finds that day.
    QString words;
    QString alert;
    qint64 before = std::numeric_limits<qint64>::max(); ///< a sequence number
    int most = 200;
};

struct Verification {
    qint64 entries = 0;
    /// The last hash. Kept somewhere else, it shows later whether the log was rewritten as a whole.
    QString head;
    /// The first entry that was changed, removed or put in; 0 if there is none.
    qint64 firstBad = 0;
    /// Where a server signs the log: its public key, and the last entry that its signatures vouch for.
    QString sealKey;
    qint64 sealedUpTo = 0;

    QString summary() const;
};

/// In UTF-8 with a byte-order mark, which spreadsheets need.
QByteArray logAsCsv(const LogEntries& entries);

} // namespace baken
