#include "core/base/clock.h"

#include "core/base/language.h"

#include <QSysInfo>
#include <QTimeZone>

#include <ctime>

namespace baken {

namespace {

/// Unlike the monotonic clock, this runs on while the machine sleeps.
qint64 millisecondsSinceBoot()
{
    timespec time{};
    clock_gettime(CLOCK_BOOTTIME, &time);
    return time.tv_sec * 1000 + time.tv_nsec / 1'000'000;
}

} // namespace

QDateTime SystemClock::now() const
{
    const qint64 offset = m_offset;
    return offset == 0 ? machineTime()
                       : QDateTime::fromMSecsSinceEpoch(offset + millisecondsSinceBoot(), QTimeZone::utc());
}

Uptime SystemClock::uptime() const
{
    static const QString boot = QSysInfo::bootUniqueId();
    return {boot, millisecondsSinceBoot()};
}

void SystemClock::follow(const QDateTime& storeTime) const
{
    // Less is only the network's delay, and following it would let time step back.
    constexpr qint64 noise = 250;
    const qint64 offset = storeTime.toMSecsSinceEpoch() - millisecondsSinceBoot();
    if (storeTime.isValid() && std::abs(offset - m_offset) > noise)
        m_offset = offset;
}

QDateTime dutchTime(const QDateTime& instant)
{
    static const QTimeZone amsterdam("Europe/Amsterdam");
    return instant.toTimeZone(amsterdam);
}

QString isoTime(const QDateTime& instant)
{
    return dutchTime(instant).toString(Qt::ISODate);
}

Result<QDateTime> parseIsoTime(const QString& text)
{
    const QDateTime time = QDateTime::fromString(text.trimmed(), Qt::ISODate);
    if (!time.isValid() || time.timeSpec() == Qt::LocalTime)
        return badInput(Tr::tr("“%1” is not a time with an offset, such as 2026-12-07T12:00:00+01:00.").arg(text));
    return time.toUTC();
}

QString shortTime(const QDateTime& instant, const QDateTime& now)
{
    const QDateTime local = dutchTime(instant);
    return local.toString(local.date() == dutchTime(now).date() ? "HH:mm" : "dd-MM HH:mm");
}

QString formatSpan(qint64 seconds)
{
    const qint64 minutes = seconds / 60;
    if (minutes < 1)
        return Tr::tr("%1 s").arg(std::max<qint64>(seconds, 0));
    if (minutes <= 90)
        return Tr::tr("%1 min").arg(minutes);
    if (minutes % 60 == 0)
        return Tr::tr("%1 h").arg(minutes / 60);
    return Tr::tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString formatClock(qint64 seconds)
{
    return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QString clockWarning(const Clock& clock)
{
    constexpr qint64 toleratedSeconds = 5;
    const qint64 seconds = std::llround(static_cast<double>(clock.driftMilliseconds()) / 1000);
    if (std::abs(seconds) <= toleratedSeconds)
        return {};
    return (seconds > 0 ? Tr::tr("The clock of this machine is %1 ahead. Baken uses the time of the database.")
                        : Tr::tr("The clock of this machine is %1 behind. Baken uses the time of the database."))
        .arg(formatSpan(std::abs(seconds)));
}

} // namespace baken
