#include "core/remote/seat/site_fetch.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/site/seat_copy.h"

#include <QFile>
#include <QTimeZone>

namespace baken {

Result<SitePtr> fetchSite(ServerLine& line, const SitePtr& site, const Clock& clock,
                          const std::function<bool()>& keepGoing)
{
    const std::scoped_lock lock(line.memory().copying);
    const QJsonObject answer = TRY(line.ask({.path = "site", .keepGoing = keepGoing}));
    followServerTime(answer, clock);
    const SiteDescription description = SiteDescription::fromJson(answer);
    const SiteDescription copy = loadSeatCopy(site->folders, site->settings.seat, site->mode);
    const QString map = copiedMapPath(site->folders, site->settings.seat, site->mode);
    const bool lacksMap = !description.map.isEmpty() && (description.map != copy.map || !QFile::exists(map));
    if (description.version() == site->version && !lacksMap)
        return site;

    // A copy that does not open would keep the seat from starting.
    TRY(settingsOfSeat(site->settings, description));
    if (description.map.isEmpty())
        QFile::remove(map);
    if (lacksMap) {
        const QByteArray content =
            TRY(line.fetch({.path = "map", .patience = ServerCall::Patience::Usual, .keepGoing = keepGoing}));
        if (digestOf(content) != description.map)
            return failed(Tr::tr("The server's map changed while it was fetched. Try again."));
        TRY(writeFile(map, content));
    }
    TRY(saveSeatCopy(site->folders, site->mode, description));
    return reopenSite(*site);
}

void followServerTime(const QJsonObject& answer, const Clock& clock)
{
    if (answer.contains("time"))
        clock.follow(QDateTime::fromMSecsSinceEpoch(answer["time"].toInteger(), QTimeZone::utc()));
}

} // namespace baken
