// How much geofence fitting adds to CBS's borders, and how long it takes beside GEOS's outer hull.
#include "core/geo/fit.h"
#include "core/mapdata/area_file.h"
#include "tests/bench/bench.h"

#include <geos_c.h>

namespace baken::test {

namespace {

struct Case {
    Area area;
    Geometry ground; ///< holes filled
    size_t points = 0;
};

/// The best of several runs over all cases, in milliseconds. The geometries are made before the clock starts.
double timeHull(const std::vector<Case>& cases)
{
    GEOSContextHandle_t geos = GEOS_init_r();
    std::vector<GEOSGeometry*> inputs;
    for (const Case& entry : cases) {
        const QByteArray wkb = entry.ground.toWkb();
        inputs.push_back(
            GEOSGeomFromWKB_buf_r(geos, reinterpret_cast<const unsigned char*>(wkb.constData()), wkb.size()));
    }
    const double best = std::ranges::min(timesOf(9, [&] {
        for (size_t i = 0; i < cases.size(); ++i)
            GEOSGeom_destroy_r(geos,
                               GEOSPolygonHullSimplify_r(geos, inputs[i], 1, std::min(0.999, 100.0 / cases[i].points)));
    }));
    for (GEOSGeometry* input : inputs)
        GEOSGeom_destroy_r(geos, input);
    GEOS_finish_r(geos);
    return best;
}

void measure(const QString& file)
{
    std::vector<Case> cases;
    std::vector<double> added;
    int losing = 0;
    int overBudget = 0;
    const AreaFile read = must(readAreaFile(referencePath(file), {})).value;
    for (const AreaFeature& feature : read.features) {
        Case& entry =
            cases.emplace_back(Case{feature.area, footprintOf(feature.area, Detail::Exact).whole.withoutHoles()});
        for (const Ring& ring : entry.ground.rings())
            entry.points += ring.size();
        const Geofence fence = fitGeofence(entry.area);
        const Geometry fenced = footprintOf(areaOf(fence)).whole;
        size_t points = 0;
        for (const LonLatRing& ring : fence)
            points += ring.size() + 1;
        losing += entry.ground.without(fenced).squareMetres() > 0 ? 1 : 0;
        overBudget += points > 100 || fence.size() > 10 ? 1 : 0;
        added.push_back(100 * (fenced.squareMetres() / entry.ground.squareMetres() - 1));
    }
    const double ours = std::ranges::min(timesOf(9, [&] {
        for (const Case& entry : cases)
            fitGeofence(entry.area);
    }));
    const double hull = timeHull(cases);
    std::printf("%s: %zu shapes, %d lose ground, %d over budget; added %.2f%% median, %.2f%% worst; %.1f ms, hull %.1f "
                "ms, ratio %.2f\n",
                qPrintable(file), cases.size(), losing, overBudget, medianOf(added), std::ranges::max(added), ours,
                hull, ours / hull);
    CHECK(losing + overBudget == 0);
}

} // namespace

TEST_CASE("Geofence fitting", "[fit]")
{
    measure("geo/gemeente_gegeneraliseerd_2024.geojson");
    measure("geo/veiligheidsregio_2024.geojson");
}

} // namespace baken::test
