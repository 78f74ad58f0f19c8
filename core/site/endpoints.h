// The back ends that a site's settings name, and those settings as the file has them now.
#pragma once

#include "core/backend/endpoint.h"
#include "core/site/site.h"

#include <mutex>

namespace baken {

/// The part of the settings that a running program follows without a restart.
struct LinkSettings {
    std::vector<BackendSettings> backends;
    std::vector<PagerSettings> pagers;
    QString meldkamer;
    int testSeconds = 0;
    bool operator==(const LinkSettings&) const = default;
};

LinkSettings linkSettingsOf(const Settings& settings);

/// For alerts, then for pages. A training site has only the simulators. Nothing is opened until one is used.
std::vector<Endpoint> endpointsOf(const Folders& folders, Mode mode, const LinkSettings& links, const Clock& clock);
/// Those of the site's own settings.
std::vector<Endpoint> endpointsOf(const Site& site, const Clock& clock);

/// Any thread may ask it.
class SettingsWatch {
public:
    explicit SettingsWatch(const Site& site);

    /// Costs a look at the file's date. While the file has a mistake, the last sound settings hold.
    LinkSettings current();
    /// That mistake; else empty.
    QString problem();

private:
    const QString m_path;
    const Mode m_mode;
    std::mutex m_mutex;
    QByteArray m_stamp;
    LinkSettings m_links;
    QString m_problem;
};

} // namespace baken
