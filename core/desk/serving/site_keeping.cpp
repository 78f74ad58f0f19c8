#include "core/desk/serving/site_keeping.h"

#include "core/base/diagnostics.h"
#include "core/geo/atlas_file.h"
#include "core/site/addresses.h"
#include "core/site/settings_history.h"
#include "core/site/shared_map.h"
#include "core/site/site_store.h"

namespace baken {

Result<bool> SiteKeeper::follow()
{
    const Folders folders = m_desk.site()->folders;
    if (m_desk.site()->store().isShared())
        TRY(followSharedMap());
    const QByteArray settingsStamp = stampOf(folders.settings());
    const int version = TRY(latestSettingsVersion(m_desk.store()));
    // An editor that saves can leave the file absent or empty for a moment.
    if (m_version && settingsStamp.isEmpty())
        return false;
    const QByteArray stamps = settingsStamp + ' ' + stampOfMap(folders.map());
    if (version == m_version && stamps == m_stampsSeen)
        return false;
    const Result<> reopened = reopen();
    if (!reopened && (!m_version || reopened.error().kind == Error::Kind::Failed))
        return Failure(reopened.error());
    m_problem = reopened ? QString()
                         : Tr::tr("The server keeps its last sound settings, but cannot start again like this. %1")
                               .arg(reopened.error().message);
    if (!reopened)
        qCWarning(serverLog).noquote() << m_problem;
    m_stampsSeen = stamps;
    m_version = version;
    return true;
}

Result<> SiteKeeper::followSharedMap()
{
    using namespace std::chrono_literals;
    if (m_mapSharing.valid()) {
        if (m_mapSharing.wait_for(0s) != std::future_status::ready)
            return {};
        const Result<> done = m_mapSharing.get();
        m_mapProblem = done ? QString() : Tr::tr("The servers may not have the same map. %1").arg(done.error().message);
        m_nextMapTry = done ? QDeadlineTimer(QDeadlineTimer::Forever) : QDeadlineTimer(10s);
    }
    const SitePtr site = m_desk.site();
    const QString state = stampOf(site->folders.map()) + ' ' + TRY(sharedMapDigest(m_desk.store()));
    if (std::exchange(m_mapState, state) == state && !m_nextMapTry.hasExpired())
        return {};
    m_mapSharing = std::async(std::launch::async, [site]() -> Result<> {
        return keepMapInStep(*TRY(openStore(site->store(), site->mode)), site->folders);
    });
    // Without the site's map, a server that is starting could not take over.
    if (!m_version)
        m_mapSharing.wait();
    return {};
}

Result<> SiteKeeper::reopen()
{
    const SitePtr before = m_desk.site();
    const Folders& folders = before->folders;
    SitePtr site = TRY(reopenSite(*before));
    if (site->store() != before->store() || !site->settings.seat.urls.isEmpty())
        return refused(Tr::tr("%1 names another store. Restart the server to use it.").arg(folders.settings()));
    if (!site->settings.server.listen.isEmpty())
        TRY(loadPems(site->settings.server.tls));
    TRY(keepSettingsInStep(m_desk.store(), folders, m_desk.clock().now()));
    site = TRY(reopenSite(*site));
    // The servers agree on the settings, so theirs are the site's addresses.
    for (const Endpoint& endpoint : endpointsOf(*site, m_desk.clock()))
        if (!checkAddress(m_desk.store(), folders, endpoint, m_desk.clock()))
            TRY(m_desk.store().transaction(
                [&] { return adoptAddress(m_desk.store(), folders, endpoint, m_desk.clock()); }));
    m_description = TRY(describeSite(*site, site->atlas != before->atlas || !m_version ? digestOfFile(folders.map())
                                                                                       : m_description.map));
    m_desk.setSite(site);
    return {};
}

} // namespace baken
