#include "core/mapdata/ogr_shapes.h"

#include "core/base/language.h"
#include "core/geo/area_json.h"
#include "core/geo/gdal_support.h"

namespace baken {

ShapeReader::ShapeReader(const OGRSpatialReference* system)
{
    if (!system || system->IsLocal())
        return;
    const QString code = system->GetAuthorityCode(nullptr);
    m_isRd = code == "28992";
    m_byNumbers = QStringList{"4326", "4979", "CRS84", "0"}.contains(code);
    if (m_isRd || m_byNumbers)
        return;
    const OGRSpatialReference wgs84 = referenceSystem(4326);
    m_toWgs84.reset(OGRCreateCoordinateTransformation(system, &wgs84), OGRCoordinateTransformation::DestroyCT);
}

Result<LonLat> ShapeReader::positionOf(double x, double y) const
{
    const bool looksLikeRd = x > -200'000 && x < 400'000 && y > 250'000 && y < 900'000;
    if (m_isRd || (m_byNumbers && looksLikeRd))
        return toLonLat({x, y});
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
