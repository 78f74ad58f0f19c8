#include "ui/map/address_search.h"

#include "core/mapdata/locatieserver.h"

#if BAKEN_HAS_LOCATION
#include <QDeadlineTimer>
#include <QEventLoop>
#include <QGeoAddress>
#include <QGeoCodeReply>
#include <QGeoCodingManager>
#include <QGeoLocation>
#include <QGeoRectangle>
#include <QGeoServiceProvider>
#include <QTimer>
#endif

namespace baken::ui {

namespace {

using Hits = std::vector<SearchHit>;

#if BAKEN_HAS_LOCATION
Result<Hits> searchNominatim(const QString& host, const QString& query, const std::function<bool()>& keepGoing)
{
    const QGeoServiceProvider provider("osm", {{"osm.geocoding.host", host}, {"osm.useragent", "Baken"}});
    if (!provider.geocodingManager())
        return failed(provider.errorString());
    const std::unique_ptr<QGeoCodeReply> reply(
        provider.geocodingManager()->geocode(query, 5, 0, QGeoRectangle({54, 3}, {50.5, 7.5})));
    const QDeadlineTimer deadline(5'000);
    QEventLoop loop;
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &loop, [&] {
        if (reply->isFinished() || deadline.hasExpired() || !keepGoing())
            loop.quit();
    });
    watch.start(20);
    loop.exec();
    if (!reply->isFinished() || reply->error() != QGeoCodeReply::NoError)
        return failed(reply->errorString());
    Hits hits;
    for (const QGeoLocation& location : reply->locations()) {
        const RdPoint point = toRd(LonLat{location.coordinate().longitude(), location.coordinate().latitude()});
        hits.push_back({.name = location.address().text(),
                        .description = Tr::tr("address") + " · Nominatim",
                        .centre = point,
                        .box = Box::around(point, {900}),
                        .place = location.address().city(),
                        .street = location.address().street()});
    }
    return hits;
}
#endif

} // namespace

bool hasAddressService(const Settings& settings)
{
    return !settings.locatieserver.isEmpty() || (BAKEN_HAS_LOCATION != 0 && !settings.nominatim.isEmpty());
}

Result<Hits> searchAddresses(const Settings& settings, const QString& query, const std::function<bool()>& keepGoing)
{
#if BAKEN_HAS_LOCATION
    // A site's own service comes first: it is the one that works without internet.
    if (!settings.nominatim.isEmpty())
        if (Result<Hits> own = searchNominatim(settings.nominatim, query, keepGoing);
            settings.locatieserver.isEmpty() || (own && !own->empty()))
            return own;
#endif
    return searchLocatieserver(settings.locatieserver, query, keepGoing);
}

} // namespace baken::ui
