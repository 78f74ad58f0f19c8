#include "core/remote/seat/site_fetch.h"

#include "core/base/file_lock.h"
#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/geo/streets/streets.h"
#include "core/site/seat_copy.h"
#include "core/site/shared_map.h"

#include <QFile>
#include <QThread>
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

Result<> fetchStreetsOfSeat(ServerLine& line, const Site& site, const std::function<bool()>& keepGoing)
{
    const QString folder = streetFolderOf(site.mapPath());
    const FileLock turn = TRY(tryLockFile(site.mapPath() + ".lock", LockUse::Alone));
    if (!turn)
        return refused(Tr::tr("Another import is under way."));
    dropUnlistedStreets(folder, (*site.atlas)[LayerKind::Extracts]);
    Result<> outcome;
    for (const Feature* extract : site.atlas->streets().missing()) {
        const QString path = streetFilePath(folder, extract->code);
        const auto pieceAt = [&](qint64 offset) {
            QThread::msleep(100); // leaves the seat's allowance of requests, and the line, to its alerts
            return line.fetch({.path = QString("streets/%1?from=%2").arg(extract->code).arg(offset),
                               .patience = ServerCall::Patience::Usual,
                               .keepGoing = keepGoing});
        };
        if (const Result<> fetched = QFile::exists(path) ? Result<>() : fetchInPieces(path, extract->code, pieceAt);
            !fetched)
            outcome = fetched;
    }
    return outcome;
}

void followServerTime(const QJsonObject& answer, const Clock& clock)
{
    if (answer.contains("time"))
        clock.follow(QDateTime::fromMSecsSinceEpoch(answer["time"].toInteger(), QTimeZone::utc()));
}

SitePtr StreetFetcher::follow(const SitePtr& site)
{
    using namespace std::chrono_literals;
    if (m_fetching.valid()) {
        if (m_fetching.wait_for(0s) != std::future_status::ready)
            return site;
        m_nextTry = m_fetching.get() ? QDeadlineTimer(QDeadlineTimer::Forever) : QDeadlineTimer(10s);
        const SitePtr reopened = reopenSite(*site).value_or(site);
        return reopened->atlas == site->atlas ? site : reopened;
    }
    if (std::exchange(m_fetchedFor, site->mapStamp) != site->mapStamp || m_nextTry.hasExpired())
        m_fetching = std::async(std::launch::async, [site, this] {
            ServerLine line(*site);
            return fetchStreetsOfSeat(line, *site, m_keepGoing);
        });
    return site;
}

} // namespace baken
