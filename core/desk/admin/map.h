// The use cases of the map: installing official layers, and keeping areas for known risk sites.
#pragma once

#include "core/desk/desk.h"
#include "core/mapdata/map_import.h"

namespace baken {

/// Checks the layers and swaps them in. Gives the site with its new map.
Result<SitePtr> installMap(Desk& desk, const QString& actor, const IncomingLayers& incoming,
                           const Progress& progress = {});

struct SavedArea {
    QString name;
    Area area;
};

/// By name.
Result<std::vector<SavedArea>> savedAreas(Desk& desk, const QString& meldkamer);
/// Refuses a name that is taken.
Result<> saveArea(Desk& desk, const QString& actor, const SavedArea& saved);
Result<> removeSavedArea(Desk& desk, const QString& actor, const QString& name);

} // namespace baken
