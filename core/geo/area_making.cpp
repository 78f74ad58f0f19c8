#include "core/geo/area_making.h"

#include "core/geo/minimum_size.h"

namespace baken {

namespace {

constexpr double largestGap = 30'000; // m²: less than any real enclave
constexpr Metres widestCrack{15};

/// Fills the holes that are cracks.
Geometry withoutCracks(const Geometry& surface)
{
    std::vector<Geometry> parts;
    for (const Geometry& part : surface.parts()) {
        std::vector<Ring> rings = part.rings();
        rings.erase(std::remove_if(rings.begin() + 1, rings.end(),
                                   [](const Ring& ring) {
                                       const Geometry hole = Geometry::polygon({ring});
                                       return hole.squareMetres() < largestGap &&
                                              hole.grown({-widestCrack.value}).isEmpty();
                                   }),
                    rings.end());
        parts.push_back(Geometry::polygon(rings));
    }
    return Geometry::unite(parts);
}

Geometry withIsletsGrown(const Geometry& surface, Metres minimumWidth)
{
    std::vector<Geometry> parts = surface.parts();
    for (Geometry& part : parts)
        part = grownToSize(part, minimumWidth);
    return Geometry::unite(parts);
}

} // namespace

Geometry dissolve(const std::vector<Geometry>& surfaces)
{
    // Growing first joins neighbours whose shared border differs by a rounding error.
    constexpr Metres weld{0.05};
    std::vector<Geometry> welded;
    welded.reserve(surfaces.size());
    for (const Geometry& surface : surfaces)
        welded.push_back(surface.grown(weld));
    return withoutCracks(Geometry::unite(welded).simplified({weld.value * 2}));
}

Area toggleBorder(const Area& area, const Geometry& border, Metres minimumWidth)
{
    const Geometry added = withIsletsGrown(border, minimumWidth);
    const PreparedGeometry reach(added.grown({1}));
    Area result;
    std::vector<Geometry> touched;
    for (const Shape& shape : area.shapes) {
        const Footprint ground = footprintOf({{shape}});
        if (ground.flaws.empty() && reach.intersects(ground.whole))
            touched.push_back(ground.whole);
        else
            result.shapes.push_back(shape);
    }

    const Geometry present = Geometry::unite(touched);
    std::vector<Geometry> parts;
    if (!touched.empty() && PreparedGeometry(present).shareOf(border) > 0.99) {
        // Shrinking and growing again drops the slivers that are left along the old border.
        parts = present.without(added).grown({-1}).grown({1}).simplified({0.2}).parts();
        std::erase_if(parts, [&](const Geometry& part) { return !isLargeEnough(part, minimumWidth); });
    } else {
        touched.push_back(added);
        parts = dissolve(touched).parts();
    }
    std::ranges::move(areaOf(Geometry::collect(parts)).shapes, std::back_inserter(result.shapes));
    return result;
}

Geometry borderOf(const Feature& feature, LayerKind kind, const Atlas& atlas)
{
    const Feature* home = atlas[LayerKind::Regions].at(feature.geometry.innerPoint());
    if (kind != LayerKind::Wijken || !home || !atlas.hasOfficialBorders())
        return feature.geometry;
    Geometry ground = feature.geometry;
    for (const Feature* region : atlas[LayerKind::Regions].near(ground.box()))
        if (region != home)
            ground = ground.without(region->geometry);
    std::vector<Geometry> parts = ground.parts();
    std::erase_if(parts, [](const Geometry& part) { return part.grown({-widestCrack.value}).isEmpty(); });
    return parts.empty() ? feature.geometry : Geometry::collect(parts);
}

Area withMargin(const Area& area, Metres margin)
{
    Area result{.national = area.national};
    std::vector<Geometry> grown;
    for (const Shape& shape : area.shapes) {
        const auto* oval = std::get_if<Oval>(&shape);
        // Only round a circle is the margin of the same kind as the shape.
        if (oval && oval->along == oval->across)
            result.shapes.emplace_back(Oval{
                oval->centre, {oval->along.value + margin.value}, {oval->across.value + margin.value}, oval->bearing});
        else
            grown.push_back(
                footprintOf({{shape}}).whole.grown({margin.value * 1.03}).simplified({margin.value * 0.02}));
    }
    std::ranges::move(areaOf(Geometry::unite(grown)).shapes, std::back_inserter(result.shapes));
    return result;
}

} // namespace baken
