// Areas in and out of GeoJSON, KML, Shapefile, GeoPackage, GML and CAP.
#pragma once

#include "core/alert/broadcast.h"
#include "core/base/progress.h"

#include "core/base/reading.h"
#include <QJsonObject>

namespace baken {

struct AreaFeature {
    QString name;
    Area area;
    QJsonObject properties;
    /// With the text, if the file has one for this area.
    std::optional<Draft> draft;
};

struct AreaFile {
    /// In the file's order, and at least one.
    std::vector<AreaFeature> features;
    /// Named points, such as a plume's source. They are no area, but help to choose one.
    std::vector<std::pair<QString, LonLat>> marks;
};

/// A CAP or draft file has a feature for each text.
Result<Reading<AreaFile>> readAreaFile(const QString& path, const QDateTime& now, const Progress& progress = {});

/// Refuses what would be past the limits of an area.
Result<Area> joinAreas(const std::vector<AreaFeature>& features);

/// The ending picks the format: geojson, kml, shp, gpkg, gml, or xml for CAP. CAP has the text too, as status Draft.
Result<> writeAreaFile(const QString& path, const Draft& draft, const Atlas& atlas, Mode mode, const QDateTime& now);

} // namespace baken
