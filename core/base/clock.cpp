#include "core/base/clock.h"

#include "core/base/language.h"

#include <QTimeZone>

namespace baken {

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

} // namespace baken
