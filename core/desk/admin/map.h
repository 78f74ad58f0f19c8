// The commands of the map: installing official layers, and keeping areas for known risk sites.
#pragma once

#include "core/desk/command.h"
#include "core/mapdata/map_import.h"

namespace baken {

/// Checks the layers and swaps them in. Gives the site with its new map.
Result<SitePtr> installMap(Desk& desk, const QString& actor, const IncomingLayers& incoming,
                           const Progress& progress = {});

struct InstalledMap {
    SitePtr site;
    QStringList warnings;
};

struct SavedArea {
    QString name;
    Area area;
};

/// By name.
struct ListSavedAreas {
    QString meldkamer;
    Result<std::vector<SavedArea>> run(Desk& desk) const;
};

/// Refuses a name that is taken.
struct SaveArea {
    SavedArea saved;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct RemoveSavedArea {
    QString name;
    Result<> run(Desk& desk, const QString& actor) const;
};

struct ImportMap {
    QStringList paths;
    std::vector<QString*> files();
    Result<InstalledMap> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

/// From PDOK.
struct DownloadMap {
    Result<InstalledMap> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

} // namespace baken
