#include "core/mapdata/ogr_shapes.h"

#include "core/base/language.h"
#include "core/geo/area_json.h"
#include "core/geo/gdal_support.h"

namespace baken {

namespace {

bool looksLikeRd(double x, double y)
{
    return x > -200'000 && x < 400'000 && y > 250'000 && y < 900'000;
}

/// Many programs write RD New without its datum, and GDAL would then put everything 115 m off.
bool hasParametersOfRd(const OGRSpatialReference& system)
{
    return system.IsProjected() != 0 && std::abs(system.GetNormProjParm(SRS_PP_FALSE_EASTING) - 155'000) < 1 &&
           std::abs(system.GetNormProjParm(SRS_PP_FALSE_NORTHING) - 463'000) < 1 && system.GetLinearUnits() == 1;
}

QString causeOfStrayNumbers(double x, double y)
{
    if (looksLikeRd(y, x) && !looksLikeRd(x, y))
        return Tr::tr("It looks like RD New with x and y swapped, or like Belgian Lambert without its .prj file.");
    if (looksLikeRd(x * 1000, y * 1000))
        return Tr::tr("It looks like RD New in kilometres; Baken needs metres.");
    if (y > 5'400'000 && y < 7'600'000)
        return Tr::tr("It looks like UTM or Web Mercator, which the file does not state. Is its .prj file missing?");
    return Tr::tr("Use degrees (WGS 84) or metres (RD New), and check the decimal marks.");
}

Failure strayPosition(double x, double y, const QString& cause)
{
    return badInput(Tr::tr("%1, %2 is not in or near the Netherlands.").arg(x, 0, 'g', 9).arg(y, 0, 'g', 9) + ' ' +
                    cause);
}

} // namespace

ShapeReader::ShapeReader(const OGRSpatialReference* system)
{
    if (!system || system->IsLocal())
        return;
    const QString code = system->GetAuthorityCode(nullptr);
    m_isRd = code == "28992" || code == "7415" || hasParametersOfRd(*system);
    m_assumedRd = m_isRd && code.isEmpty() && !QString(system->GetAttrValue("DATUM")).contains("Amersfoort");
    m_byNumbers = QStringList{"4326", "4979", "CRS84", "0"}.contains(code);
    if (m_isRd || m_byNumbers)
        return;
    const OGRSpatialReference wgs84 = referenceSystem(4326);
    m_toWgs84.reset(OGRCreateCoordinateTransformation(system, &wgs84), OGRCoordinateTransformation::DestroyCT);
}

Result<LonLat> ShapeReader::positionOf(double x, double y) const
{
    m_assumedRd = m_assumedRd || (m_byNumbers && looksLikeRd(x, y));
    if (m_isRd || (m_byNumbers && looksLikeRd(x, y)))
        return toLonLat({x, y});
    if (m_byNumbers && !(std::abs(x) <= 180 && std::abs(y) <= 90))
        return strayPosition(x, y, causeOfStrayNumbers(x, y));
    if (!m_byNumbers && !(m_toWgs84 && m_toWgs84->Transform(1, &x, &y)))
        return badInput(Tr::tr("its projection cannot be converted."));
    return LonLat{x, y};
}

Result<> ShapeReader::read(const OGRGeometry& geometry, Record& record) const
{
    const auto pointsOf = [this](const OGRSimpleCurve& curve) -> Result<LonLatRing> {
        LonLatRing points;
        for (int i = 0; i < curve.getNumPoints(); ++i)
            points.push_back(TRY(positionOf(curve.getX(i), curve.getY(i))));
        TRY(tidyRing(points));
        return points;
    };
    if (geometry.IsEmpty())
        return {};
    const OGRwkbGeometryType type = wkbFlatten(geometry.getGeometryType());
    if (type == wkbPoint) {
        const LonLat position = TRY(positionOf(geometry.toPoint()->getX(), geometry.toPoint()->getY()));
        record.points.push_back(TRY(tidyRing({position})).front());
    } else if (type == wkbLineString) {
        record.lines.push_back(TRY(pointsOf(*geometry.toLineString())));
    } else if (type == wkbPolygon || type == wkbTriangle) {
        Polygon& polygon = record.polygons.emplace_back();
        for (const OGRLinearRing* ring : *geometry.toPolygon())
            polygon.rings.push_back(TRY(tidyRing(TRY(pointsOf(*ring)))));
    } else if (OGR_GT_IsSubClassOf(type, wkbGeometryCollection)) {
        for (const OGRGeometry* member : *geometry.toGeometryCollection())
            TRY(read(*member, record));
    } else if (const OGRGeometryUniquePtr linear(geometry.getLinearGeometry());
               linear && linear->getGeometryType() != geometry.getGeometryType()) {
        return read(*linear, record);
    } else {
        return badInput(Tr::tr("a %1 cannot be used.").arg(geometry.getGeometryName()));
    }
    return {};
}

Result<> checkNearNetherlands(const std::vector<LonLatRing>& outlines)
{
    // A neighbouring country may be part of an area, but nothing beyond those.
    const auto isInEurope = [](LonLat at) { return at.lon > -12 && at.lon < 20 && at.lat > 40 && at.lat < 62; };
    Box box;
    std::optional<LonLat> stray;
    for (const LonLatRing& ring : outlines) {
        for (const LonLat at : ring) {
            box.add(RdPoint{at.lon, at.lat});
            if (!isInEurope(at) && !stray)
                stray = at;
        }
    }
    const bool touches = box.intersects({2, 49.4, 8.5, 56});
    if (box.isEmpty() || (touches && !stray))
        return {};
    const LonLat at = stray.value_or(outlines.front().front());
    if (touches)
        return strayPosition(at.lon, at.lat,
                             Tr::tr("Others are, so numbers seem to have shifted or gone missing. In KML, a space "
                                    "separates the points, and a comma only the numbers of one point."));
    if (isNearNetherlands({at.lat, at.lon}))
        return badInput(
            Tr::tr("latitude and longitude seem to be swapped. The order is %1.").arg(Tr::tr("[longitude, latitude]")));
    return strayPosition(at.lon, at.lat, Tr::tr("The file is of another country, or states the wrong projection."));
}

Result<> readWkt(const QString& wkt, Record& record)
{
    OGRGeometry* parsed = nullptr;
    OGRGeometryFactory::createFromWkt(qUtf8Printable(wkt), nullptr, &parsed);
    const OGRGeometryUniquePtr geometry(parsed);
    if (!geometry)
        return badInput(Tr::tr("“%1” is not a shape in WKT.").arg(wkt.left(40)));
    return ShapeReader(nullptr).read(*geometry, record);
}

} // namespace baken
