// GDAL's geometries, in any projection, as the shapes of a record.
#pragma once

#include "core/mapdata/sheet.h"

#include <memory>

class OGRGeometry;
class OGRSpatialReference;
class OGRCoordinateTransformation;

namespace baken {

class ShapeReader {
public:
    /// Without a reference system the numbers decide: degrees are WGS 84, and metres are RD New. They also do for
    /// WGS 84, since that is what GeoJSON claims for whatever it is given.
    explicit ShapeReader(const OGRSpatialReference* system);
    Result<> read(const OGRGeometry& geometry, Record& record) const;
    /// Whether it has taken positions as RD New although the file does not say so.
    bool assumedRd() const { return m_assumedRd; }

private:
    Result<LonLat> positionOf(double x, double y) const;

    bool m_byNumbers = true;
    bool m_isRd = false;
    mutable bool m_assumedRd = false;
    std::shared_ptr<OGRCoordinateTransformation> m_toWgs84;
};

/// Refuses shapes that cannot be in or near the Netherlands, with the likely cause.
Result<> checkNearNetherlands(const std::vector<LonLatRing>& outlines);

Result<> readWkt(const QString& wkt, Record& record);

} // namespace baken
