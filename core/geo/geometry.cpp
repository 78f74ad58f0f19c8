#include "core/geo/geometry.h"

#include "core/geo/edge_index.h"
#include "core/geo/shared_surface.h"

#include <QScopeGuard>
#include <geos_c.h>

namespace baken {

namespace {

constexpr int segmentsPerQuarter = 8;

// Geometries in static storage are destroyed after the thread's context is, and then get one that is never finished.
GEOSContextHandle_t geos()
{
    thread_local GEOSContextHandle_t context = nullptr;
    thread_local bool guarded = false;
    if (!context)
        context = GEOS_init_r();
    if (!std::exchange(guarded, true)) {
        thread_local const auto finish = qScopeGuard([] { GEOS_finish_r(std::exchange(context, nullptr)); });
    }
    return context;
}

template <typename T>
T* required(T* result)
{
    if (!result)
        throw GeometryError("a geometry operation failed");
    return result;
}

bool truth(char answer)
{
    if (answer != 0 && answer != 1)
        throw GeometryError("a geometry test failed");
    return answer == 1;
}

GEOSCoordSequence* sequenceOf(const std::vector<RdPoint>& points, bool closed)
{
    const auto size = static_cast<unsigned>(points.size() + (closed ? 1 : 0));
    GEOSCoordSequence* sequence = required(GEOSCoordSeq_create_r(geos(), size, 2));
    for (unsigned i = 0; i < size; ++i)
        GEOSCoordSeq_setXY_r(geos(), sequence, i, points[i % points.size()].x, points[i % points.size()].y);
    return sequence;
}

std::vector<RdPoint> pointsOf(const GEOSCoordSequence* sequence)
{
    unsigned size = 0;
    GEOSCoordSeq_getSize_r(geos(), required(sequence), &size);
    std::vector<RdPoint> points(size);
    static_assert(sizeof(RdPoint) == 2 * sizeof(double));
    if (size > 0)
        GEOSCoordSeq_copyToBuffer_r(geos(), sequence, &points.front().x, 0, 0);
    return points;
}

/// Visits the geometry and everything in it, down to the rings.
template <typename Visit>
void walk(const GEOSGeometry* geometry, const Visit& visit)
{
    if (truth(GEOSisEmpty_r(geos(), geometry)))
        return;
    const int type = GEOSGeomTypeId_r(geos(), geometry);
    visit(geometry, type);
    if (type == GEOS_POLYGON) {
        walk(GEOSGetExteriorRing_r(geos(), geometry), visit);
        for (int i = 0; i < GEOSGetNumInteriorRings_r(geos(), geometry); ++i)
            walk(GEOSGetInteriorRingN_r(geos(), geometry, i), visit);
    } else if (type > GEOS_POLYGON) {
        for (int i = 0; i < GEOSGetNumGeometries_r(geos(), geometry); ++i)
            walk(GEOSGetGeometryN_r(geos(), geometry, i), visit);
    }
}

int pointCount(const GEOSGeometry* geometry)
{
    return GEOSGetNumCoordinates_r(geos(), geometry);
}

Box extentOf(const GEOSGeometry* geometry)
{
    Box box;
    if (!truth(GEOSisEmpty_r(geos(), geometry)))
        GEOSGeom_getExtent_r(geos(), geometry, &box.west, &box.south, &box.east, &box.north);
    return box;
}

/// Outlines counter-clockwise, and holes clockwise. With a box, only those near it.
std::vector<Ring> orientedRings(const GEOSGeometry* surface, const std::optional<Box>& near = {})
{
    std::vector<Ring> rings;
    int before = GEOS_POLYGON;
    walk(surface, [&](const GEOSGeometry* geometry, int type) {
        const bool isOutline = std::exchange(before, type) == GEOS_POLYGON;
        if (type != GEOS_LINEARRING || (near && !near->intersects(extentOf(geometry))))
            return;
        const GEOSCoordSequence* sequence = GEOSGeom_getCoordSeq_r(geos(), geometry);
        rings.push_back(pointsOf(sequence));
        char turnsLeft = 0;
        GEOSCoordSeq_isCCW_r(geos(), sequence, &turnsLeft);
        if (truth(turnsLeft) != isOutline)
            std::ranges::reverse(rings.back());
    });
    return rings;
}

bool isConvex(const GEOSGeometry* geometry)
{
    if (GEOSGeomTypeId_r(geos(), geometry) != GEOS_POLYGON)
        return false;
    const std::vector<Ring> rings = orientedRings(geometry);
    if (rings.size() != 1)
        return false;
    const Ring& ring = rings.front();
    for (size_t i = 0; i + 1 < ring.size(); ++i)
        if (turn(ring[i == 0 ? ring.size() - 2 : i - 1], ring[i], ring[i + 1]) < 0)
            return false;
    return true;
}

} // namespace

Geometry::Geometry() : Geometry(GEOSGeom_createEmptyPolygon_r(geos())) {}

Geometry::Geometry(GEOSGeom_t* owned)
    : m_geos(required(owned), [](GEOSGeometry* geometry) { GEOSGeom_destroy_r(geos(), geometry); })
{
}

Geometry Geometry::point(RdPoint point)
{
    return Geometry(GEOSGeom_createPointFromXY_r(geos(), point.x, point.y));
}

Geometry Geometry::line(const std::vector<RdPoint>& points)
{
    return Geometry(GEOSGeom_createLineString_r(geos(), sequenceOf(points, false)));
}

Geometry Geometry::polygon(const std::vector<Ring>& rings)
{
    std::vector<GEOSGeometry*> made;
    made.reserve(rings.size());
    for (const Ring& ring : rings)
        made.push_back(required(GEOSGeom_createLinearRing_r(geos(), sequenceOf(ring, true))));
    return Geometry(GEOSGeom_createPolygon_r(geos(), made.at(0), made.data() + 1, made.size() - 1));
}

Geometry Geometry::rectangle(const Box& box)
{
    return polygon({{{box.west, box.south}, {box.east, box.south}, {box.east, box.north}, {box.west, box.north}}});
}

Geometry Geometry::disc(RdPoint centre, Metres radius)
{
    return point(centre).grown(radius);
}

Geometry Geometry::collect(const std::vector<Geometry>& geometries)
{
    std::vector<GEOSGeometry*> copies;
    bool allPolygons = true;
    for (const Geometry& geometry : geometries) {
        copies.push_back(required(GEOSGeom_clone_r(geos(), geometry.m_geos.get())));
        allPolygons = allPolygons && GEOSGeomTypeId_r(geos(), copies.back()) == GEOS_POLYGON;
    }
    return Geometry(GEOSGeom_createCollection_r(geos(), allPolygons ? GEOS_MULTIPOLYGON : GEOS_GEOMETRYCOLLECTION,
                                                copies.data(), copies.size()));
}

Geometry Geometry::unite(const std::vector<Geometry>& geometries)
{
    if (geometries.size() < 2)
        return geometries.empty() ? Geometry() : geometries.front();
    return Geometry(GEOSUnaryUnion_r(geos(), collect(geometries).m_geos.get()));
}

Geometry Geometry::fromWkb(const QByteArray& wkb)
{
    return Geometry(GEOSGeomFromWKB_buf_r(geos(), reinterpret_cast<const unsigned char*>(wkb.constData()), wkb.size()));
}

QByteArray Geometry::toWkb() const
{
    size_t size = 0;
    unsigned char* bytes = required(GEOSGeomToWKB_buf_r(geos(), m_geos.get(), &size));
    QByteArray wkb(reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size));
    GEOSFree_r(geos(), bytes);
    return wkb;
}

bool Geometry::isEmpty() const
{
    return truth(GEOSisEmpty_r(geos(), m_geos.get()));
}

int Geometry::dimension() const
{
    return GEOSGeom_getDimensions_r(geos(), m_geos.get());
}

double Geometry::squareMetres() const
{
    double surface = 0;
    GEOSArea_r(geos(), m_geos.get(), &surface);
    return surface;
}

Metres Geometry::perimeter() const
{
    Metres length;
    GEOSLength_r(geos(), m_geos.get(), &length.value);
    return length;
}

Box Geometry::box() const
{
    return extentOf(m_geos.get());
}

RdPoint Geometry::centroid() const
{
    return Geometry(GEOSGetCentroid_r(geos(), m_geos.get())).box().centre();
}

RdPoint Geometry::innerPoint() const
{
    if (const RdPoint centre = centroid(); dimension() == 0 || intersects(point(centre)))
        return centre;
    return Geometry(GEOSPointOnSurface_r(geos(), m_geos.get())).box().centre();
}

Metres Geometry::distanceTo(const Geometry& other) const
{
    if (isEmpty() || other.isEmpty())
        return {std::numeric_limits<double>::infinity()};
    // Without an index, every edge of the one is held against every edge of the other.
    Metres result;
    const bool needsIndex = std::min(pointCount(m_geos.get()), pointCount(other.m_geos.get())) > 100;
    if (needsIndex && intersects(other))
        return result;
    if (needsIndex) {
        const auto [from, to] = nearestPoints(other);
        return distance(from, to);
    }
    if (GEOSDistance_r(geos(), m_geos.get(), other.m_geos.get(), &result.value) == 0)
        throw GeometryError("a distance could not be measured");
    return result;
}

std::pair<RdPoint, RdPoint> Geometry::nearestPoints(const Geometry& other) const
{
    const PreparedGeometry prepared(*this);
    GEOSCoordSequence* sequence = GEOSPreparedNearestPoints_r(geos(), prepared.m_prepared.get(), other.m_geos.get());
    const std::vector<RdPoint> points = pointsOf(sequence);
    GEOSCoordSeq_destroy_r(geos(), sequence);
    return {points.at(0), points.at(1)};
}

bool Geometry::intersects(const Geometry& other) const
{
    return PreparedGeometry(*this).intersects(other);
}

bool Geometry::covers(const Geometry& other) const
{
    return PreparedGeometry(*this).covers(other);
}

bool Geometry::holdsDisc(Metres radius) const
{
    constexpr int manyPoints = 500;
    if (isEmpty() || dimension() < 2)
        return false;
    if (GEOSGeomTypeId_r(geos(), m_geos.get()) == GEOS_GEOMETRYCOLLECTION)
        return collect(parts()).holdsDisc(radius);
    // A band along the boundary, with a whole disc for each corner of it, cannot hold more than this.
    const double band = radius.value * (perimeter().value + 4 * radius.value * pointCount(m_geos.get()));
    if (squareMetres() > band || point(innerPoint()).distanceTo(boundary()) > radius)
        return true;
    const Metres tolerance{radius.value / 8};
    const bool isQuickToSearch = perimeter().value < 100'000 * tolerance.value;
    if (pointCount(m_geos.get()) > manyPoints && isQuickToSearch) {
        const Geometry widest(GEOSMaximumInscribedCircle_r(geos(), m_geos.get(), tolerance.value));
        if (const double room = widest.perimeter().value; room > radius.value || room + tolerance.value < radius.value)
            return room > radius.value;
    }
    return !grown({-radius.value}).isEmpty();
}

std::optional<RdPoint> Geometry::flaw() const
{
    char* reason = nullptr;
    GEOSGeometry* location = nullptr;
    if (truth(GEOSisValidDetail_r(geos(), m_geos.get(), 0, &reason, &location)))
        return std::nullopt;
    GEOSFree_r(geos(), reason);
    return Geometry(location).box().centre();
}

Geometry Geometry::intersection(const Geometry& other) const
{
    return Geometry(GEOSIntersection_r(geos(), m_geos.get(), other.m_geos.get()));
}

Geometry Geometry::without(const Geometry& other) const
{
    return Geometry(GEOSDifference_r(geos(), m_geos.get(), other.m_geos.get()));
}

Geometry Geometry::grown(Metres margin) const
{
    return Geometry(GEOSBuffer_r(geos(), m_geos.get(), margin.value, segmentsPerQuarter));
}

Geometry Geometry::convexHull() const
{
    return Geometry(GEOSConvexHull_r(geos(), m_geos.get()));
}

Geometry Geometry::boundary() const
{
    return Geometry(GEOSBoundary_r(geos(), m_geos.get()));
}

Geometry Geometry::simplified(Metres tolerance) const
{
    // Watching the topology is slow, and a convex ring cannot come to cross itself.
    if (isConvex(m_geos.get()))
        if (Geometry thinned(GEOSSimplify_r(geos(), m_geos.get(), tolerance.value)); !thinned.isEmpty())
            return thinned;
    return Geometry(GEOSTopologyPreserveSimplify_r(geos(), m_geos.get(), tolerance.value));
}

Geometry Geometry::repaired() const
{
    const auto destroy = [](GEOSMakeValidParams* params) { GEOSMakeValidParams_destroy_r(geos(), params); };
    const std::unique_ptr<GEOSMakeValidParams, decltype(destroy)> params(GEOSMakeValidParams_create_r(geos()));
    GEOSMakeValidParams_setMethod_r(geos(), params.get(), GEOS_MAKE_VALID_STRUCTURE);
    GEOSMakeValidParams_setKeepCollapsed_r(geos(), params.get(), 0);
    return Geometry(GEOSMakeValidWithParams_r(geos(), m_geos.get(), params.get()));
}

Geometry Geometry::withoutHoles() const
{
    std::vector<Geometry> filled;
    bool hadHoles = false;
    for (const Geometry& part : parts()) {
        const std::vector<Ring> all = part.rings();
        hadHoles = hadHoles || all.size() > 1;
        filled.push_back(polygon({all.front()}));
    }
    return hadHoles ? unite(filled) : collect(filled);
}

std::vector<Geometry> Geometry::parts() const
{
    std::vector<Geometry> found;
    walk(m_geos.get(), [&](const GEOSGeometry* geometry, int type) {
        if (type == GEOS_POLYGON)
            found.push_back(geometry == m_geos.get() ? *this : Geometry(GEOSGeom_clone_r(geos(), geometry)));
    });
    return found;
}

std::vector<Ring> Geometry::rings() const
{
    std::vector<Ring> found;
    walk(m_geos.get(), [&](const GEOSGeometry* geometry, int type) {
        if (type == GEOS_LINEARRING || type == GEOS_LINESTRING)
            found.push_back(pointsOf(GEOSGeom_getCoordSeq_r(geos(), geometry)));
        if (type == GEOS_LINEARRING)
            found.back().pop_back();
    });
    return found;
}

void Geometry::prepareForSharing() const
{
    walk(m_geos.get(), [](const GEOSGeometry* geometry, int) { extentOf(geometry); });
}

PreparedGeometry::PreparedGeometry(Geometry geometry)
    : m_geometry(std::move(geometry)),
      m_prepared(required(GEOSPrepare_r(geos(), m_geometry.m_geos.get())),
                 [](const GEOSPreparedGeometry* prepared) { GEOSPreparedGeom_destroy_r(geos(), prepared); })
{
}

bool PreparedGeometry::intersects(const Geometry& other) const
{
    return truth(GEOSPreparedIntersects_r(geos(), m_prepared.get(), other.m_geos.get()));
}

bool PreparedGeometry::covers(const Geometry& other) const
{
    return truth(GEOSPreparedCovers_r(geos(), m_prepared.get(), other.m_geos.get()));
}

std::optional<double> PreparedGeometry::quickOverlap(const Geometry& surface) const
{
    constexpr int fewPoints = 300;
    const GEOSGeometry* own = m_geometry.m_geos.get();
    if (!m_fewRings)
        m_fewRings = pointCount(own) <= fewPoints ? orientedRings(own) : std::vector<Ring>();
    if (m_fewRings->empty())
        return std::nullopt;
    return sharedSurface(*m_fewRings, orientedRings(surface.m_geos.get(), m_geometry.box()));
}

double PreparedGeometry::shareOf(const Geometry& surface) const
{
    if (const std::optional<double> overlap = quickOverlap(surface))
        return *overlap > 0 ? std::min(*overlap / surface.squareMetres(), 1.0) : 0;
    if (!intersects(surface))
        return 0;
    if (covers(surface))
        return 1;
    return m_geometry.intersection(surface).squareMetres() / surface.squareMetres();
}

} // namespace baken
