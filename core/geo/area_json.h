// Areas as GeoJSON, with "national" and an Oval geometry as our two additions.
#pragma once

#include "core/base/result.h"
#include "core/geo/area.h"

#include <QJsonObject>

namespace baken {

constexpr size_t mostAreaPoints = 200'000;
constexpr size_t mostAreaShapes = 1'000;

/// Loses nothing: reading it back gives an equal area.
QJsonValue areaToJson(const Area& area);
Result<Area> areaFromJson(const QJsonValue& json);

/// A plain GeoJSON Polygon, or a MultiPolygon for any other number.
QJsonObject polygonsToGeoJson(const std::vector<Polygon>& polygons);

/// Drops repeated points and the closing one, and refuses what is no position on earth.
Result<LonLatRing> tidyRing(const LonLatRing& points);

/// Refuses an area past the limits, or one that only makes sense with latitude and longitude swapped.
/// `properOrder` says how the format wants them.
Result<> checkPlausible(const Area& area, const QString& properOrder);

} // namespace baken
