// Where the time comes from, and how it is written in the Netherlands.
#pragma once

#include "core/base/result.h"

#include <QDateTime>

namespace baken {

class Clock {
public:
    virtual ~Clock() = default;
    /// In UTC, so that adding to it counts real seconds.
    virtual QDateTime now() const = 0;
};

class SystemClock final : public Clock {
public:
    QDateTime now() const override { return QDateTime::currentDateTimeUtc(); }
};

/// The same instant in Dutch civil time, whatever the machine's zone.
QDateTime dutchTime(const QDateTime& instant);

/// Dutch civil time with its offset and whole seconds: 2026-12-07T12:00:00+01:00.
QString isoTime(const QDateTime& instant);

/// Reads an ISO 8601 time. It must carry an offset, since local time is ambiguous once a year.
Result<QDateTime> parseIsoTime(const QString& text);

/// "14:02" on the day of `now`, else "19-12 14:02".
QString shortTime(const QDateTime& instant, const QDateTime& now);

/// "45 s", "41 min" or "2 h 5 min".
QString formatSpan(qint64 seconds);

/// "4:05", for a countdown or a stopwatch.
QString formatClock(qint64 seconds);

} // namespace baken
