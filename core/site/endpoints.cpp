#include "core/site/endpoints.h"

#include "core/backend/cap_backend.h"
#include "core/backend/cbsp_backend.h"
#include "core/backend/pagers.h"
#include "core/backend/plugin_backend.h"
#include "core/backend/snpp_backend.h"
#include "core/base/diagnostics.h"
#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/base/json.h"

#include <QFileInfo>
#include <QUrl>

namespace baken {

namespace {

constexpr int manyCallsAtOnce = 64;

Endpoint capEndpoint(const BackendSettings& backend, const QString& meldkamer, const Clock& clock)
{
    QStringList addresses;
    for (const QString& url : backend.urls)
        addresses << QUrl(url).adjusted(QUrl::RemovePath | QUrl::RemoveQuery | QUrl::RemoveFragment).toString();
    addresses.sort();
    QStringList urls = backend.urls;
    urls.sort();
    // A path or query can hold a token, so only its digest counts.
    return {.name = backend.name,
            .address = addresses.join(' ') + " #" + digestOf(urls.join(' ').toUtf8()).left(6),
            .mostCallsAtOnce = manyCallsAtOnce,
            .keepsConnection = true,
            .connect = [backend, meldkamer, &clock, preferred = std::make_shared<std::atomic<qsizetype>>(0)] {
                return std::make_unique<CapBackend>(backend, meldkamer, clock, preferred);
            }};
}

Endpoint cbspEndpoint(const BackendSettings& backend, int testSeconds)
{
    struct Shared {
        std::once_flag made;
        std::shared_ptr<CbspLink> link;
    };
    const auto link = [backend, testSeconds, shared = std::make_shared<Shared>()] {
        constexpr int longestKeepAlive = 30;
        std::call_once(shared->made, [&] {
            shared->link = std::make_shared<CbspLink>(backend, std::min(testSeconds, longestKeepAlive));
        });
        return shared->link;
    };
    return {.name = backend.name,
            .address = QString("cbsp://%1:%2").arg(backend.host).arg(backend.port),
            .mostCallsAtOnce = manyCallsAtOnce,
            .connect = [backend, link] { return std::make_unique<CbspBackend>(backend, link()); },
            .epoch = [link] { return link()->epoch(); }};
}

Endpoint pluginEndpoint(const BackendSettings& backend)
{
    return {.name = backend.name,
            .address = QFileInfo(backend.library).fileName() + " #" + digestOf(compactJson(backend.options)).left(6),
            .connect = [backend] { return std::make_unique<PluginBackend>(backend); }};
}

Endpoint pagerEndpoint(const PagerSettings& pager)
{
    if (pager.type == "snpp")
        return {.name = pager.name,
                .address = QString("snpp://%1:%2").arg(pager.host).arg(pager.port),
                .carriesPages = true,
                .mostCallsAtOnce = manyCallsAtOnce,
                .connect = [pager] { return std::make_unique<SnppBackend>(pager); }};
    return {.name = pager.name,
            .address = "flex:" + QFileInfo(pager.folder).fileName(),
            .carriesPages = true,
            .connect = [pager] { return std::make_unique<FlexFileBackend>(pager); }};
}

std::vector<Endpoint> simulatorEndpoints(const QString& folder, const Clock& clock)
{
    return {{.name = Simulator::backendName,
             .connect = [folder, &clock] { return std::make_unique<Simulator>(folder, clock); }},
            {.name = PagerSimulator::backendName, .carriesPages = true, .connect = [folder, &clock] {
                 return std::make_unique<PagerSimulator>(folder, clock);
             }}};
}

} // namespace

LinkSettings linkSettingsOf(const Settings& settings)
{
    return {.backends = settings.backends,
            .pagers = settings.pagers,
            .meldkamer = settings.meldkamer,
            .testSeconds = settings.linkTestSeconds};
}

std::vector<Endpoint> endpointsOf(const Folders& folders, Mode mode, const LinkSettings& links, const Clock& clock)
{
    if (mode == Mode::Training)
        return simulatorEndpoints(folders.of(Mode::Training), clock);
    std::vector<Endpoint> endpoints;
    for (const BackendSettings& backend : links.backends) {
        if (backend.type == BackendType::Cap)
            endpoints.push_back(capEndpoint(backend, links.meldkamer, clock));
        else if (backend.type == BackendType::Cbsp)
            endpoints.push_back(cbspEndpoint(backend, links.testSeconds));
        else
            endpoints.push_back(pluginEndpoint(backend));
    }
    std::ranges::transform(links.pagers, std::back_inserter(endpoints), pagerEndpoint);
    return endpoints;
}

std::vector<Endpoint> endpointsOf(const Site& site, const Clock& clock)
{
    return endpointsOf(site.folders, site.mode, linkSettingsOf(site.settings), clock);
}

SettingsWatch::SettingsWatch(const Site& site)
    : m_path(site.folders.settings()), m_mode(site.mode), m_links(linkSettingsOf(site.settings))
{
}

LinkSettings SettingsWatch::current()
{
    const std::scoped_lock lock(m_mutex);
    // An editor that saves can leave the file absent or empty for a moment.
    const QByteArray stamp = m_mode == Mode::Training ? QByteArray() : stampOf(m_path);
    if (stamp.isEmpty() || stamp == m_stamp)
        return m_links;
    m_stamp = stamp;
    const Result<Settings> settings = loadSettings(m_path);
    m_problem = settings ? QString() : settings.error().message;
    if (settings)
        m_links = linkSettingsOf(*settings);
    else
        qCWarning(outboxLog).noquote() << m_path << "has a mistake, so the last sound settings hold";
    return m_links;
}

QString SettingsWatch::problem()
{
    const std::scoped_lock lock(m_mutex);
    return m_problem;
}

} // namespace baken
