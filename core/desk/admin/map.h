// The commands of the map: installing official layers, and keeping areas for known risk sites.
#pragma once

#include "core/base/reading.h"
#include "core/desk/command.h"
#include "core/mapdata/map_download.h"

namespace baken {

struct InstalledMap {
    SitePtr site;
    QStringList warnings;
    /// About the files that were imported.
    Remarks remarks;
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

/// By the digest of its street file.
struct RemoveStreets {
    QString digest;
    Result<InstalledMap> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

struct PlanMapDownload {
    Result<DownloadPlan> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

/// Goes on where one that failed or was cancelled ended.
struct DownloadMap {
    Result<InstalledMap> run(Desk& desk, const QString& actor, const Progress& progress = {}) const;
};

} // namespace baken
