// Where the time comes from, and how it is written in the Netherlands.
#pragma once

#include "core/base/result.h"

#include <QDateTime>

#include <atomic>

namespace baken {

/// Time that nobody can set. It starts again with the machine, so it only compares within one `boot`.
struct Uptime {
    QString boot; ///< empty if there is no such time
    qint64 milliseconds = 0;
    bool operator==(const Uptime&) const = default;
};

class Clock {
public:
    virtual ~Clock() = default;
    /// In UTC, so that adding to it counts real seconds.
    virtual QDateTime now() const = 0;
    virtual Uptime uptime() const { return {}; }
    /// A shared store tells its time, so that all seats agree.
    virtual void follow(const QDateTime& /*storeTime*/) const {}
    /// How far this machine is ahead of that time.
    virtual qint64 driftMilliseconds() const { return 0; }
};

/// The machine's time, until it is given another to follow. It then counts on from that, whatever the machine does.
class SystemClock : public Clock {
public:
    QDateTime now() const override;
    Uptime uptime() const override;
    void follow(const QDateTime& storeTime) const override;
    qint64 driftMilliseconds() const override { return now().msecsTo(machineTime()); }

protected:
    virtual QDateTime machineTime() const { return QDateTime::currentDateTimeUtc(); }

private:
    /// The store's time less the time since boot, in milliseconds; 0 while there is none.
    mutable std::atomic<qint64> m_offset = 0;
};

/// What to tell the user if this machine is seconds off the store's time; else empty.
QString clockWarning(const Clock& clock);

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
