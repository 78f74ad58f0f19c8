#include "core/geo/fit.h"
#include "core/geo/ragged.h"
#include "core/mapdata/area_file.h"
#include "tests/support/partner_files.h"

namespace baken::test {

TEST_CASE("A ragged area loses no ground, and its geofence stays tight", "[geo]")
{
    const Area area = GENERATE(raggedRing(3'000, 0.03), raggedRing(1'500, 0.4), rasterContour(500));
    const LonLatRing outline = polygonOf(area.shapes[0]).rings[0];
    REQUIRE(smoothedIfRagged(toRd(outline)));
    const Geometry drawn = Geometry::polygon({toRd(outline)});
    const Footprint ground = footprintOf(area);
    CHECK(ground.flaws.empty());
    CHECK(ground.whole.rings().size() == 1);
    CHECK(drawn.without(ground.whole).squareMetres() < 1e-3);
    const Geofence fence = fitGeofence(area);
    REQUIRE(fence.size() == 1);
    CHECK(std::ranges::all_of(outline, [&](LonLat point) { return contains(fence[0], point); }));
    CHECK(footprintOf(areaOf(fence)).whole.squareMetres() < 1.005 * drawn.convexHull().squareMetres());
}

TEST_CASE("A ragged ring with a twist is still refused, and a few holes stay holes", "[geo]")
{
    Area twisted = raggedRing(2'000, 0.03);
    LonLatRing& ring = std::get<Polygon>(twisted.shapes[0]).rings[0];
    std::reverse(ring.begin(), ring.begin() + 700);
    CHECK_FALSE(footprintOf(twisted).flaws.empty());

    Polygon doughnut = rectangle(weert, 3'000, 3'000);
    doughnut.rings.push_back(rectangle(weert, 1'000, 1'000).rings[0]);
    CHECK(isAbout(footprintOf({{doughnut}}).whole.squareMetres(), 8e6, 100));
}

TEST_CASE("No official border is taken for a ragged outline", "[geo][reference]")
{
    const QString name = GENERATE("gemeente_gegeneraliseerd_2024", "veiligheidsregio_2024");
    const AreaFile file = must(readAreaFile(referencePath("geo/" + name + ".geojson"), {})).value;
    for (const AreaFeature& feature : file.features)
        for (const Shape& shape : feature.area.shapes)
            CHECK_FALSE(smoothedIfRagged(toRd(std::get<Polygon>(shape).rings[0])));
}

} // namespace baken::test
