#include "core/mapdata/wind.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/mapdata/wind_readers.h"
#include "core/net/http.h"

namespace baken {

namespace {

Result<Wind> nearestRecent(std::vector<Wind> winds, LonLat spot, const QDateTime& now)
{
    constexpr Metres furthest{75'000};
    constexpr qint64 oldestSeconds = qint64{90} * 60;
    constexpr qint64 aheadSeconds = qint64{30} * 60;
    const auto away = [from = toRd(spot)](const Wind& wind) { return distance(from, toRd(wind.position)); };
    std::erase_if(winds, [&](const Wind& wind) {
        return !wind.at.isValid() || wind.at.secsTo(now) > oldestSeconds || now.secsTo(wind.at) > aheadSeconds ||
               !isNearNetherlands(wind.position) || away(wind) > furthest;
    });
    if (winds.empty())
        return failed(Tr::tr("no recent wind nearby."));
    return *std::ranges::min_element(
        winds, {}, [&](const Wind& wind) { return std::pair(away(wind).value, std::abs(wind.at.secsTo(now))); });
}

Result<Wind> windFrom(const QString& source, QString url, LonLat spot, const QDateTime& now,
                      const std::function<bool()>& keepGoing)
{
    url.replace("{stations}", metarStations().join(','))
        .replace("{lat}", QString::number(spot.lat, 'f', 2))
        .replace("{lon}", QString::number(spot.lon, 'f', 2));
    const HttpReply reply = HttpClient(std::chrono::seconds(5), largestWindAnswer).get(QUrl(url), keepGoing);
    if (!reply.problem.isEmpty())
        return failed(reply.problem);
    if (source == "metar")
        return nearestRecent(readMetars(reply.body, now), spot, now);
    return nearestRecent(TRY(source == "buienradar" ? readBuienradar(reply.body) : readOpenMeteo(reply.body)), spot,
                         now);
}

} // namespace

Result<Wind> fetchWind(const WindSettings& settings, LonLat spot, const QDateTime& now,
                       const std::function<bool()>& keepGoing)
{
    QStringList problems;
    for (const QString& source : settings.sources) {
        Result<Wind> wind = windFrom(source, settings.urls[source], spot, now, keepGoing);
        if (wind)
            return wind;
        problems << source + ": " + wind.error().message;
    }
    return failed(problems.join(' '));
}

bool hasTurnedOutOf(const Plume& plume, const Wind& wind)
{
    const auto isFarFrom = [&](double other) { return angleBetween(*wind.from, other) > plume.spread / 2; };
    return wind.from && isFarFrom(plume.windFrom) && isFarFrom(plume.measuredFrom.value_or(plume.windFrom));
}

} // namespace baken
