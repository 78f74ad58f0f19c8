// GEOS geometries in RD New, as immutable values.
#pragma once

#include "core/geo/coordinates.h"

#include <QByteArray>

#include <memory>
#include <optional>
#include <stdexcept>

struct GEOSGeom_t;
struct GEOSPrepGeom_t;

namespace baken {

/// GEOS gave up. It is thrown, not returned, so that a failed operation can never pass for an empty result.
struct GeometryError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

class Geometry {
public:
    Geometry();

    static Geometry point(RdPoint point);
    static Geometry line(const std::vector<RdPoint>& points);
    /// The first ring is the outline and the others are holes. Each needs three points.
    static Geometry polygon(const std::vector<Ring>& rings);
    static Geometry rectangle(const Box& box);
    static Geometry disc(RdPoint centre, Metres radius);
    static Geometry collect(const std::vector<Geometry>& geometries);
    static Geometry unite(const std::vector<Geometry>& geometries);
    static Geometry fromWkb(const QByteArray& wkb);
    QByteArray toWkb() const;

    bool isEmpty() const;
    /// 0 for points, 1 for lines and 2 for surfaces.
    int dimension() const;
    double squareMetres() const;
    Metres perimeter() const;
    Box box() const;
    RdPoint centroid() const;
    /// The centroid if that lies inside, else another point that does.
    RdPoint innerPoint() const;
    Metres distanceTo(const Geometry& other) const;
    std::pair<RdPoint, RdPoint> nearestPoints(const Geometry& other) const;
    bool intersects(const Geometry& other) const;
    bool covers(const Geometry& other) const;
    /// Whether anything is left of a surface after shrinking it by the radius. Much quicker than doing so.
    bool holdsDisc(Metres radius) const;
    /// Where the geometry is invalid, if it is.
    std::optional<RdPoint> flaw() const;

    Geometry intersection(const Geometry& other) const;
    Geometry without(const Geometry& other) const;
    /// Shrinks for a negative margin.
    Geometry grown(Metres margin) const;
    Geometry convexHull() const;
    Geometry boundary() const;
    Geometry simplified(Metres tolerance) const;
    Geometry repaired() const;
    Geometry withoutHoles() const;

    /// The separate polygons; points and lines are left out.
    std::vector<Geometry> parts() const;
    /// The points of every ring or line; of one polygon, the outline comes first.
    std::vector<Ring> rings() const;

    /// Fills the caches that GEOS otherwise fills on first use, after which threads can share the geometry.
    void prepareForSharing() const;

private:
    friend class PreparedGeometry;
    explicit Geometry(GEOSGeom_t* owned);

    std::shared_ptr<GEOSGeom_t> m_geos;
};

/// A geometry with an index for many tests against it. For one thread only.
class PreparedGeometry {
public:
    explicit PreparedGeometry(Geometry geometry);

    const Geometry& geometry() const { return m_geometry; }
    bool intersects(const Geometry& other) const;
    bool covers(const Geometry& other) const;
    /// The square metres shared with a surface, if this geometry has so few points that they are quick to measure.
    std::optional<double> quickOverlap(const Geometry& surface) const;
    /// How much of a surface lies inside, from 0 to 1.
    double shareOf(const Geometry& surface) const;

private:
    friend class Geometry;

    Geometry m_geometry;
    std::shared_ptr<const GEOSPrepGeom_t> m_prepared;
    mutable std::optional<std::vector<Ring>> m_fewRings; ///< made on first use; empty if they have many points
};

} // namespace baken
