#include "core/geo/area.h"

#include "core/geo/ragged.h"
#include <algorithm>
#include <numbers>

namespace baken {

namespace {

constexpr int ovalPoints = 64;
constexpr double noSurface = 1; // m²

/// Points in a row by their degrees are not quite in a row in RD.
bool liesInARow(const LonLatRing& ring)
{
    return std::ranges::all_of(ring, [a = ring[0], b = ring[1]](LonLat c) {
        return std::abs((b.lon - a.lon) * (c.lat - a.lat) - (b.lat - a.lat) * (c.lon - a.lon)) <
               1e-9 * std::hypot(b.lon - a.lon, b.lat - a.lat);
    });
}

Ring outlineOf(const Oval& oval)
{
    const RdPoint centre = toRd(oval.centre);
    Ring ring;
    for (int i = 0; i < ovalPoints; ++i) {
        const double angle = 2 * std::numbers::pi * i / ovalPoints;
        const RdPoint onAxis = travel(centre, oval.bearing, {oval.along.value * std::cos(angle)});
        ring.push_back(travel(onAxis, oval.bearing - 90, {oval.across.value * std::sin(angle)}));
    }
    return ring;
}

Ring outlineOf(const Plume& plume)
{
    constexpr Metres roundSource{200};
    constexpr int arcSteps = 8;
    const RdPoint source = toRd(plume.source);
    const double downwind = plume.heading();
    std::vector<Geometry> points;
    for (int step = 0; step <= arcSteps; ++step) {
        const double share = static_cast<double>(step) / arcSteps;
        points.push_back(Geometry::point(travel(source, downwind + (share - 0.5) * plume.spread, plume.length)));
        if (step < arcSteps)
            points.push_back(Geometry::point(travel(source, downwind + share * 360, roundSource)));
    }
    return Geometry::collect(points).convexHull().rings().at(0);
}

std::vector<Ring> ringsInRd(const Shape& shape)
{
    if (const auto* plume = std::get_if<Plume>(&shape))
        return {outlineOf(*plume)};
    if (const auto* oval = std::get_if<Oval>(&shape))
        return {outlineOf(*oval)};
    std::vector<Ring> rings;
    std::ranges::transform(std::get<Polygon>(shape).rings, std::back_inserter(rings),
                           [](const LonLatRing& ring) { return toRd(ring); });
    return rings;
}

size_t holesIn(const Area& area)
{
    size_t holes = 0;
    for (const Shape& shape : area.shapes)
        if (const auto* polygon = std::get_if<Polygon>(&shape))
            holes += polygon->rings.size() - 1;
    return holes;
}

/// Nothing if the outline is not ragged, or if it has a loop that runs the other way.
std::optional<Geometry> smoothSurfaceOf(const Ring& outline)
{
    const std::optional<Ring> smooth = smoothedIfRagged(outline);
    if (!smooth)
        return std::nullopt;
    const Geometry drawn = Geometry::polygon({*smooth});
    const Geometry surface = drawn.flaw() ? drawn.repaired() : drawn;
    if (surface.squareMetres() > 1.001 * signedSurface(*smooth))
        return std::nullopt;
    return surface.withoutHoles();
}

} // namespace

double Plume::heading() const
{
    const double trueNorth = bearing(toRd(source), toRd(LonLat{source.lon, source.lat + 0.01}));
    return trueNorth + windFrom + 180;
}

const Plume* Area::plume() const
{
    for (const Shape& shape : shapes)
        if (const auto* found = std::get_if<Plume>(&shape))
            return found;
    return nullptr;
}

double angleBetween(double one, double other)
{
    return std::abs(std::remainder(one - other, 360));
}

int compassPointOf(double degrees)
{
    return static_cast<int>(std::lround(std::remainder(degrees, 360) / 45) + 8) % 8;
}

Polygon polygonOf(const Shape& shape)
{
    const auto* polygon = std::get_if<Polygon>(&shape);
    return polygon ? *polygon : Polygon{{toLonLat(ringsInRd(shape).front())}};
}

Shape moved(const Shape& shape, RdPoint from, RdPoint to)
{
    const auto shift = [&](LonLat& position) {
        const RdPoint point = toRd(position);
        position = toLonLat({point.x + to.x - from.x, point.y + to.y - from.y});
    };
    Shape result = shape;
    if (auto* oval = std::get_if<Oval>(&result))
        shift(oval->centre);
    else if (auto* plume = std::get_if<Plume>(&result))
        shift(plume->source);
    else
        for (LonLatRing& ring : std::get<Polygon>(result).rings)
            std::ranges::for_each(ring, shift);
    return result;
}

Box boxOf(const Area& area)
{
    Box box;
    for (const Shape& shape : area.shapes) {
        const Polygon polygon = polygonOf(shape);
        for (const LonLat position : polygon.rings.front())
            box.add(toRd(position));
    }
    return box;
}

Area areaOf(const Geometry& geometry)
{
    Area area;
    for (const Geometry& part : geometry.parts()) {
        Polygon polygon;
        for (const Ring& ring : part.rings())
            polygon.rings.push_back(toLonLat(ring));
        area.shapes.emplace_back(std::move(polygon));
    }
    return area;
}

Footprint footprintOf(const Area& area, Detail detail)
{
    constexpr size_t mostHoles = 50;
    const bool fillsHoles = detail == Detail::OfBroadcast && holesIn(area) > mostHoles;
    Footprint footprint;
    std::vector<Geometry> surfaces;
    for (size_t index = 0; index < area.shapes.size(); ++index) {
        const auto* polygon = std::get_if<Polygon>(&area.shapes[index]);
        const std::vector<Ring> rings =
            polygon && fillsHoles ? std::vector<Ring>{toRd(polygon->rings.front())} : ringsInRd(area.shapes[index]);
        if (std::ranges::any_of(rings, [](const Ring& ring) { return ring.size() < 3; }) ||
            (polygon && liesInARow(polygon->rings.front()))) {
            footprint.flaws.push_back({index, rings.front().front(), false});
            continue;
        }
        if (const std::optional<Geometry> smooth = detail == Detail::Exact ? std::nullopt : smoothSurfaceOf(rings[0])) {
            surfaces.push_back(*smooth);
            continue;
        }
        const Geometry drawn = Geometry::polygon(rings);
        const std::optional<RdPoint> flaw = drawn.flaw();
        const Geometry surface = flaw ? drawn.repaired() : drawn;
        const bool hasSurface = surface.squareMetres() > noSurface;
        if (flaw || !hasSurface)
            footprint.flaws.push_back({index, flaw.value_or(rings.front().front()), hasSurface});
        if (hasSurface)
            surfaces.push_back(surface);
    }
    footprint.whole = Geometry::unite(surfaces);
    return footprint;
}

} // namespace baken
