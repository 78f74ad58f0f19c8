#include "core/geo/area_making.h"
#include "tests/support/fixtures.h"

#include <random>

namespace baken::test {

namespace {

int between(int least, int most)
{
    return *rc::gen::resize(100, rc::gen::inRange(least, most + 1));
}

/// Spiky stars of any size and ovals, which may overlap, nest and nearly touch.
Area anyArea()
{
    const int scale = *rc::gen::element(300, 3'000, 60'000);
    Area area;
    for (int count = *rc::gen::element(1, 1, 2, 5, 25); count > 0; --count) {
        const RdPoint centre{150'000.0 + between(-scale, scale), 450'000.0 + between(-scale, scale)};
        if (between(0, 4) == 0) {
            area.shapes.emplace_back(Oval{
                toLonLat(centre), {1.0 * between(20, scale)}, {1.0 * between(20, scale / 3)}, 1.0 * between(0, 359)});
            continue;
        }
        Ring ring;
        std::mt19937 random(between(0, 1'000'000));
        const int size = between(20, scale);
        const int points = *rc::gen::element(3, 4, 9, 60, 400);
        for (int i = 0; i < points; ++i)
            ring.push_back(
                travel(centre, 360.0 * i / points, {std::uniform_real_distribution(0.1, 1.0)(random) * size}));
        area.shapes.emplace_back(Polygon{{toLonLat(ring)}});
    }
    return area;
}

/// With degrees for metres, so that GEOS judges it as a phone does.
Geometry inDegrees(const LonLatRing& ring)
{
    Ring flat;
    for (const LonLat position : ring)
        flat.push_back({position.lon, position.lat});
    return Geometry::polygon({flat});
}

} // namespace

TEST_CASE("A geofence covers the whole area and keeps to its budget", "[geo]")
{
    property(120, [] {
        const Area area = anyArea();
        const FitLimits limits =
            *rc::gen::arbitrary<bool>() ? FitLimits() : FitLimits{between(1, 10), between(10, 100)};
        const Geofence fence = fitGeofence(area, limits);

        int points = 0;
        std::vector<Geometry> rings;
        for (const LonLatRing& ring : fence) {
            points += static_cast<int>(ring.size()) + 1;
            rings.push_back(inDegrees(ring));
            RC_ASSERT(std::ranges::all_of(ring, [](LonLat point) { return fromGrid(toGrid(point)) == point; }));
        }
        RC_ASSERT(std::ssize(fence) <= limits.shapes);
        RC_ASSERT(points <= limits.points);
        RC_ASSERT(!Geometry::collect(rings).flaw().has_value());
        for (const Shape& shape : area.shapes)
            RC_ASSERT(Geometry::collect(rings).covers(inDegrees(polygonOf(shape).rings.front())));
        RC_ASSERT(footprintOf(areaOf(fence)).whole.covers(footprintOf(area).whole));
    });
}

TEST_CASE("The share of a surface inside a shape is what GEOS's intersection gives", "[geo]")
{
    property(150, [] {
        const Geometry shape = footprintOf(anyArea()).whole;
        const Geometry cell = footprintOf(anyArea()).whole;
        // The second has holes, and edges that lie along the shape's own.
        for (const Geometry& surface : {cell, cell.without(shape.grown({-15})), shape})
            if (surface.squareMetres() > 1)
                RC_ASSERT(isAbout(PreparedGeometry(shape).shareOf(surface),
                                  shape.intersection(surface).squareMetres() / surface.squareMetres(), 1e-6));
    });
}

TEST_CASE("A plain shape gains no more than a cell of the grid all round, and a hole is filled", "[geo]")
{
    Polygon withHole = rectangle(weert, 2'000, 1'000);
    withHole.rings.push_back(rectangle(weert, 500, 500).rings.front());
    const Geofence fence = fitGeofence({{withHole}});
    CHECK(fence.at(0).size() == 4);
    CHECK(contains(fence.at(0), weert));
    CHECK(footprintOf(areaOf(fence)).whole.squareMetres() < 2'012 * 1'012);
}

TEST_CASE("Two neighbouring gemeenten make one area without a gap, and a second pick takes one out", "[geo]")
{
    const Layer& gemeenten = (*practiceSite().atlas)[LayerKind::Gemeenten];
    const Geometry one = gemeenten.find("GM0988")->geometry;   // Weert
    const Geometry other = gemeenten.find("GM0946")->geometry; // Nederweert
    const Area both = toggleBorder(toggleBorder({}, one, {200}), other, {200});
    REQUIRE(both.shapes.size() == 1);
    CHECK(polygonOf(both.shapes[0]).rings.size() == 1);
    CHECK(isAbout(footprintOf(both).whole.squareMetres(), one.squareMetres() + other.squareMetres(), 20'000));
    CHECK(isAbout(footprintOf(toggleBorder(both, one, {200})).whole.squareMetres(), other.squareMetres(), 20'000));
}

TEST_CASE("The islets of a picked border are grown instead of refused", "[geo]")
{
    Draft draft = soundDraft();
    draft.area =
        toggleBorder({}, footprintOf({{rectangle(weert, 3'000, 3'000), rectangle({5.8, 51.25}, 40, 90)}}).whole, {200});
    CHECK(draft.area.shapes.size() == 2);
    CHECK_FALSE(finds("area-too-small", draft));
}

TEST_CASE("A plume lies downwind: wind is named for where it comes from", "[geo]")
{
    const LonLatRing fromWest = polygonOf(Plume{weert, 270, {5'000}}).rings.front();
    CHECK(contains(fromWest, weert));
    CHECK(contains(fromWest, {weert.lon + 0.07, weert.lat})); // 4.9 km east
    CHECK_FALSE(contains(fromWest, {weert.lon + 0.073, weert.lat}));
    CHECK_FALSE(contains(fromWest, {weert.lon - 0.01, weert.lat}));
    CHECK(contains(polygonOf(Plume{weert, 0, {5'000}}).rings.front(), {weert.lon, weert.lat - 0.04}));
}

TEST_CASE("A margin is at least as wide as asked, all round", "[geo]")
{
    for (const Area& area : {square(weert, 1'000), Area{{Oval{weert, {3'000}, {300}, 30}}}}) {
        const Metres width = footprintOf(withMargin(area, {500})).whole.boundary().distanceTo(footprintOf(area).whole);
        CHECK(isAbout(width.value, 510, 10));
    }
}

} // namespace baken::test
