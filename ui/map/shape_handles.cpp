#include "ui/map/shape_handles.h"

#include <QLineF>

namespace baken::ui {

namespace {

constexpr double leastHandleGap = 12;
/// More would hide the area, so they only show after zooming in.
constexpr size_t mostHandles = 600;
constexpr double leastEdgeForNewCorner = 44;

std::vector<Handle> ovalHandles(const Oval& oval)
{
    const RdPoint centre = toRd(oval.centre);
    std::vector<Handle> handles;
    for (size_t half = 0; half < 2; ++half) {
        const double heading = oval.bearing + 180.0 * static_cast<double>(half);
        handles.push_back({Handle::Kind::End, toLonLat(travel(centre, heading, oval.along)), 0, half});
        handles.push_back({Handle::Kind::Side, toLonLat(travel(centre, heading + 90, oval.across)), 0, half});
    }
    return handles;
}

// The other end stays where it is, as the source of a plume does when the wind turns.
Oval draggedOval(Oval oval, const Handle& handle, RdPoint to)
{
    const RdPoint centre = toRd(oval.centre);
    if (handle.kind == Handle::Kind::Side) {
        const RdPoint sideways = travel({}, oval.bearing + 90, {1});
        oval.across = {std::max(10.0, std::abs((to.x - centre.x) * sideways.x + (to.y - centre.y) * sideways.y))};
        return oval;
    }
    const RdPoint fixed = travel(centre, oval.bearing + (handle.index == 0 ? 180 : 0), oval.along);
    return {toLonLat(RdPoint{(fixed.x + to.x) / 2, (fixed.y + to.y) / 2}),
            {std::max(10.0, distance(fixed, to).value / 2)},
            oval.across,
            handle.index == 0 ? bearing(fixed, to) : bearing(to, fixed)};
}

std::vector<Handle> plumeHandles(const Plume& plume)
{
    const auto at = [&](double turn) {
        return toLonLat(travel(toRd(plume.source), plume.heading() + turn, plume.length));
    };
    return {{Handle::Kind::Source, plume.source},
            {Handle::Kind::End, at(0)},
            {Handle::Kind::Side, at(-plume.spread / 2)},
            {Handle::Kind::Side, at(plume.spread / 2), 0, 1}};
}

Plume draggedPlume(Plume plume, const Handle& handle, LonLat to)
{
    const RdPoint source = toRd(plume.source);
    const double turn = std::remainder(bearing(source, toRd(to)) - plume.heading(), 360);
    if (handle.kind == Handle::Kind::Source) {
        plume.source = to;
    } else if (handle.kind == Handle::Kind::Side) {
        plume.spread = std::clamp(std::round(2 * std::abs(turn)), Plume::narrowest, Plume::widest);
    } else {
        plume.windFrom = std::fmod(std::round(plume.windFrom + turn) + 360, 360);
        plume.length =
            std::clamp(Metres{std::round(distance(source, toRd(to)).value)}, Plume::shortest, Plume::longest);
    }
    return plume;
}

} // namespace

std::vector<Handle> handlesOf(const Shape& shape, const Viewport& view)
{
    if (const auto* oval = std::get_if<Oval>(&shape))
        return ovalHandles(*oval);
    if (const auto* plume = std::get_if<Plume>(&shape))
        return plumeHandles(*plume);
    std::vector<Handle> handles;
    const QRectF screen({0, 0}, view.size);
    const std::vector<LonLatRing>& rings = std::get<Polygon>(shape).rings;
    for (size_t ring = 0; ring < rings.size() && handles.size() <= mostHandles; ++ring) {
        QPointF lastShown(-1e9, -1e9);
        for (size_t i = 0; i < rings[ring].size() && handles.size() <= mostHandles; ++i) {
            const QLineF edge(view.toScreen(rings[ring][i]), view.toScreen(rings[ring][(i + 1) % rings[ring].size()]));
            if (screen.contains(edge.p1()) && QLineF(lastShown, edge.p1()).length() >= leastHandleGap) {
                handles.push_back({Handle::Kind::Corner, rings[ring][i], ring, i});
                lastShown = edge.p1();
            }
            if (screen.contains(edge.center()) && edge.length() >= leastEdgeForNewCorner)
                handles.push_back({Handle::Kind::NewCorner, view.toPosition(edge.center()), ring, i});
        }
    }
    return handles.size() > mostHandles ? std::vector<Handle>() : handles;
}

Shape dragged(const Shape& shape, const Handle& handle, LonLat to)
{
    if (const auto* oval = std::get_if<Oval>(&shape))
        return draggedOval(*oval, handle, toRd(to));
    if (const auto* plume = std::get_if<Plume>(&shape))
        return draggedPlume(*plume, handle, to);
    Polygon polygon = std::get<Polygon>(shape);
    LonLatRing& ring = polygon.rings.at(handle.ring);
    if (handle.kind == Handle::Kind::NewCorner)
        ring.insert(ring.begin() + static_cast<std::ptrdiff_t>(handle.index) + 1, to);
    else
        ring.at(handle.index) = to;
    return polygon;
}

std::optional<Shape> withoutCorner(const Shape& shape, const Handle& corner)
{
    Polygon polygon = std::get<Polygon>(shape);
    LonLatRing& ring = polygon.rings.at(corner.ring);
    if (ring.size() > 3)
        ring.erase(ring.begin() + static_cast<std::ptrdiff_t>(corner.index));
    else if (corner.ring > 0)
        polygon.rings.erase(polygon.rings.begin() + static_cast<std::ptrdiff_t>(corner.ring));
    else
        return std::nullopt;
    return polygon;
}

} // namespace baken::ui
