#include "core/geo/area_json.h"

#include "core/base/language.h"

#include <QJsonArray>

namespace baken {

namespace {

constexpr double largestOvalRadius = 1'000'000;

QJsonArray coordinatesOf(const Polygon& polygon)
{
    QJsonArray rings;
    for (const LonLatRing& ring : polygon.rings) {
        QJsonArray positions;
        for (size_t i = 0; i <= ring.size(); ++i)
            positions.append(QJsonArray{ring[i % ring.size()].lon, ring[i % ring.size()].lat});
        rings.append(positions);
    }
    return rings;
}

Result<LonLat> readPosition(const QJsonValue& json)
{
    if (!json[0].isDouble() || !json[1].isDouble() || json.toArray().size() > 3)
        return badInput(Tr::tr("a position is two numbers, [longitude, latitude]."));
    return LonLat{json[0].toDouble(), json[1].toDouble()};
}

Result<> readPolygon(const QJsonValue& json, const QString& path, Area& area)
{
    if (!json.isArray())
        return badInput(path + ": " + Tr::tr("expected a list of rings."));
    Polygon polygon;
    for (const auto& ring : json.toArray()) {
        const QString ringPath = QString("%1[%2]").arg(path).arg(polygon.rings.size());
        LonLatRing points;
        for (const auto& position : ring.toArray()) {
            const Result<LonLat> point = readPosition(position);
            if (!point)
                return badInput(
                    QString("%1[%2]: %3").arg(ringPath, QString::number(points.size()), point.error().message));
            points.push_back(*point);
        }
        polygon.rings.push_back(TRY(within(ringPath, tidyRing(points))));
    }
    if (!polygon.rings.empty())
        area.shapes.emplace_back(std::move(polygon));
    return {};
}

Result<Oval> readOval(const QJsonValue& json)
{
    const Oval oval{TRY(tidyRing({TRY(readPosition(json["centre"]))})).front(),
                    {json["along"].toDouble(-1)},
                    {json["across"].toDouble(-1)},
                    json["bearing"].toDouble()};
    if (std::min(oval.along, oval.across).value < 0 || std::max(oval.along, oval.across).value > largestOvalRadius)
        return badInput(Tr::tr("an oval needs “along” and “across”, in metres, up to 1,000 km."));
    return oval;
}

Result<Plume> readPlume(const QJsonValue& json)
{
    Plume plume{.source = TRY(tidyRing({TRY(readPosition(json["source"]))})).front(),
                .windFrom = json["wind_from"].toDouble(-1),
                .length = {json["length"].toDouble()},
                .spread = json["spread"].isUndefined() ? Plume().spread : json["spread"].toDouble()};
    if (plume.windFrom < 0 || plume.windFrom > 360 || plume.length < Plume::shortest || plume.length > Plume::longest ||
        plume.spread < Plume::narrowest || plume.spread > Plume::widest)
        return badInput(Tr::tr("a plume needs “wind_from” (0 to 360 degrees), “length” (300 to 200,000 metres) and "
                               "perhaps “spread” (10 to 120 degrees)."));
    if (json["measured_from"].isDouble())
        plume.measuredFrom = json["measured_from"].toDouble();
    return plume;
}

QJsonObject plumeToJson(const Plume& plume)
{
    QJsonObject json{{"type", "Plume"},
                     {"source", QJsonArray{plume.source.lon, plume.source.lat}},
                     {"wind_from", plume.windFrom},
                     {"length", plume.length.value},
                     {"spread", plume.spread}};
    if (plume.measuredFrom)
        json["measured_from"] = *plume.measuredFrom;
    return json;
}

Result<> readGeometry(const QJsonValue& json, const QString& path, Area& area)
{
    const QString type = json["type"].toString();
    if (type == "Polygon")
        return readPolygon(json["coordinates"], path + ".coordinates", area);
    if (type == "Feature")
        return readGeometry(json["geometry"], path + ".geometry", area);
    if (type == "Oval") {
        area.shapes.emplace_back(TRY(within(path, readOval(json))));
        return {};
    }
    if (type == "Plume") {
        area.shapes.emplace_back(TRY(within(path, readPlume(json))));
        return {};
    }
    const QString list = QHash<QString, QString>{{"MultiPolygon", "coordinates"},
                                                 {"GeometryCollection", "geometries"},
                                                 {"FeatureCollection", "features"}}
                             .value(type);
    if (list.isEmpty() || !json[list].isArray())
        return badInput(path + ": " + Tr::tr("expected a GeoJSON Polygon or MultiPolygon, or \"national\"."));
    const auto read = type == "MultiPolygon" ? readPolygon : readGeometry;
    const QJsonArray members = json[list].toArray();
    for (qsizetype i = 0; i < members.size() && area.shapes.size() <= mostAreaShapes; ++i)
        TRY(read(members[i], QString("%1.%2[%3]").arg(path, list).arg(i), area));
    return {};
}

} // namespace

QJsonValue areaToJson(const Area& area)
{
    if (area.national)
        return "national";
    QJsonArray geometries;
    for (const Shape& shape : area.shapes) {
        if (const auto* oval = std::get_if<Oval>(&shape))
            geometries.append(QJsonObject{{"type", "Oval"},
                                          {"centre", QJsonArray{oval->centre.lon, oval->centre.lat}},
                                          {"along", oval->along.value},
                                          {"across", oval->across.value},
                                          {"bearing", oval->bearing}});
        else if (const auto* plume = std::get_if<Plume>(&shape))
            geometries.append(plumeToJson(*plume));
        else
            geometries.append(polygonsToGeoJson({std::get<Polygon>(shape)}));
    }
    return QJsonObject{{"type", "GeometryCollection"}, {"geometries", geometries}};
}

Result<Area> areaFromJson(const QJsonValue& json)
{
    Area area;
    if (json.toString().trimmed().toLower() == "national")
        area.national = true;
    else if (!json.isNull() && !json.isUndefined())
        TRY(readGeometry(json, "area", area));
    return area;
}

QJsonObject polygonsToGeoJson(const std::vector<Polygon>& polygons)
{
    if (polygons.size() == 1)
        return {{"type", "Polygon"}, {"coordinates", coordinatesOf(polygons.front())}};
    QJsonArray coordinates;
    for (const Polygon& polygon : polygons)
        coordinates.append(coordinatesOf(polygon));
    return {{"type", "MultiPolygon"}, {"coordinates", coordinates}};
}

Result<LonLatRing> tidyRing(const LonLatRing& points)
{
    LonLatRing ring;
    for (const LonLat point : points) {
        if (!(std::abs(point.lon) <= 180 && std::abs(point.lat) <= 90))
            return badInput(Tr::tr("%1, %2 is not a position in degrees (WGS 84).").arg(point.lon).arg(point.lat));
        if (ring.empty() || ring.back() != point)
            ring.push_back(point);
    }
    if (ring.empty())
        return badInput(Tr::tr("expected a list of positions."));
    if (ring.size() > 1 && ring.front() == ring.back())
        ring.pop_back();
    return ring;
}

Result<> checkPlausible(const Area& area, const QString& properOrder)
{
    if (area.shapes.size() > mostAreaShapes)
        return badInput(Tr::tr("the area has more than the limit of %1 shapes.").arg(formatCount(mostAreaShapes)));
    size_t points = 0;
    for (const Shape& shape : area.shapes) {
        const Polygon polygon = polygonOf(shape);
        for (const LonLatRing& ring : polygon.rings)
            points += ring.size();
        if (std::ranges::all_of(polygon.rings.front(), [](LonLat at) { return isNearNetherlands({at.lat, at.lon}); }))
            return badInput(Tr::tr("latitude and longitude seem to be swapped. The order is %1.").arg(properOrder));
    }
    if (points > mostAreaPoints)
        return badInput(Tr::tr("the area has more than the limit of %1 points.").arg(formatCount(mostAreaPoints)));
    return {};
}

} // namespace baken
