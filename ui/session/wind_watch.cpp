#include "ui/session/wind_watch.h"

#include "core/base/clock.h"
#include "core/base/language.h"

namespace baken::ui {

auto WindWatch::fetching(const WindSettings& settings, LonLat spot, const QDateTime& now)
{
    return [=, this] { return fetchWind(settings, spot, now, [this] { return !m_isEnding; }); };
}

void WindWatch::ask(QObject* receiver, const WindSettings& settings, LonLat spot, const QDateTime& now,
                    const std::function<void(const Result<Wind>&)>& done)
{
    m_asker.runLatest(receiver, fetching(settings, spot, now), done);
}

void WindWatch::follow(const QMap<QString, LonLat>& spots, const WindSettings& settings, const QDateTime& now)
{
    constexpr qint64 everySeconds = qint64{5} * 60;
    m_followed.removeIf([&](QMap<QString, Followed>::iterator entry) { return !spots.contains(entry.key()); });
    for (const QString& id : spots.keys()) {
        Followed& followed = m_followed[id];
        if (followed.isWaiting || (followed.asked.isValid() && std::abs(followed.asked.secsTo(now)) < everySeconds))
            continue;
        followed.asked = now;
        followed.isWaiting = true;
        m_follower.run(this, fetching(settings, spots[id], now), [this, id](const Result<Wind>& wind) {
            if (!m_followed.contains(id))
                return;
            Followed& answered = m_followed[id];
            answered.isWaiting = false;
            // A service that fails once does not take back that the wind has turned.
            const bool hasRecent =
                answered.wind && *answered.wind && (*answered.wind)->at.secsTo(answered.asked) < 3'600;
            if (wind || !hasRecent)
                answered.wind = wind;
        });
    }
}

QString compassLabel(double degrees)
{
    return std::array{Tr::tr("north"), Tr::tr("north-east"), Tr::tr("east"), Tr::tr("south-east"),
                      Tr::tr("south"), Tr::tr("south-west"), Tr::tr("west"), Tr::tr("north-west")}
        .at(compassPointOf(degrees));
}

QString describeWind(const Wind& wind, const QDateTime& now)
{
    const QString blowing = wind.from ? Tr::tr("from the %1 (%2°), %3 m/s")
                                            .arg(compassLabel(*wind.from))
                                            .arg(std::lround(*wind.from))
                                            .arg(std::lround(wind.metresPerSecond))
                                      : Tr::tr("calm or variable");
    if (wind.station.isEmpty())
        return Tr::tr("Forecast for %1: %2 · %3").arg(shortTime(wind.at, now), blowing, wind.source);
    return Tr::tr("Measured at %1, %2 ago: %3 · %4")
        .arg(wind.station, formatSpan(std::max<qint64>(wind.at.secsTo(now), 60)), blowing, wind.source);
}

} // namespace baken::ui
