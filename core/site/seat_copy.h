// What a server tells its seats of the site, and the copy that a seat keeps of that, to start without its server.
#pragma once

#include "core/site/site.h"

namespace baken {

struct SiteDescription {
    /// TOML, without anything secret or of the server's machine.
    QString settings;
    QStringList backends;
    QStringList pagers;
    /// SHA-256 of the official map; empty if there is none.
    QString map;

    /// Differs with any of those.
    QString version() const;
    QJsonObject toJson() const;
    static SiteDescription fromJson(const QJsonObject& json);
};

Result<SiteDescription> describeSite(const Site& site, const QString& mapDigest);

/// Training on the seat itself goes by the live site's copy.
QString copiedMapPath(const Folders& folders, const SeatSettings& seat, Mode mode);
/// That of a site with the defaults, if there is none yet.
SiteDescription loadSeatCopy(const Folders& folders, const SeatSettings& seat, Mode mode);
Result<> saveSeatCopy(const Folders& folders, Mode mode, const SiteDescription& description);

/// The site's settings, with the few that are the seat's own.
Result<Settings> settingsOfSeat(const Settings& own, const SiteDescription& description);
/// Empty if the seat's file sets nothing in vain.
QString ignoredKeysWarning(const Site& site);

} // namespace baken
