// Areas in and out of GeoJSON, KML, Shapefile, GeoPackage, GML and CAP.
#pragma once

#include "core/alert/broadcast.h"
#include "core/base/progress.h"

#include <QJsonObject>

namespace baken {

struct AreaFeature {
    Area area;
    QJsonObject properties;
};

/// Every feature, in order; one that is no surface is an error. A CAP file is one feature.
Result<std::vector<AreaFeature>> readAreaFeatures(const QString& path, const Progress& progress = {});

/// All the surfaces in a file as one area. Points and lines beside them, such as a marker on the source, are left out.
Result<Area> readAreaFile(const QString& path, const Progress& progress = {});

/// The ending picks the format: geojson, kml, shp, gpkg, gml, or xml for CAP. CAP has the text too, as status Draft.
Result<> writeAreaFile(const QString& path, const Draft& draft, const Atlas& atlas, Mode mode, const QDateTime& now);

} // namespace baken
