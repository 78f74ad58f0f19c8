#include "core/geo/fit.h"

#include "core/geo/edge_index.h"
#include "core/geo/outward_simplify.h"
#include "core/geo/phone_plane.h"

#include "core/geo/ragged.h"
#include <numbers>
#include <numeric>
#include <queue>

namespace baken {

namespace {

constexpr double negligibleSurface = 15; // m², half a cell of the grid
constexpr double bridgeMargin = 8;
constexpr size_t pointsPerShape = 6;

size_t pointsIn(const std::vector<Ring>& rings)
{
    return std::transform_reduce(rings.begin(), rings.end(), rings.size(), std::plus(),
                                 [](const Ring& ring) { return ring.size(); });
}

bool encloses(const Ring& ring, RdPoint point)
{
    bool inside = false;
    for (size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++)
        if ((ring[i].y > point.y) != (ring[j].y > point.y) &&
            (turn(ring[j], ring[i], point) > 0) == (ring[i].y > ring[j].y))
            inside = !inside;
    return inside;
}

/// Anticlockwise, largest first, and without those that lie inside another.
std::vector<Ring> outerRings(std::vector<Ring> rings)
{
    for (Ring& ring : rings)
        if (signedSurface(ring) < 0)
            std::ranges::reverse(ring);
    if (rings.size() < 2)
        return rings;
    std::vector<std::pair<double, size_t>> bySurface;
    bySurface.reserve(rings.size());
    for (size_t i = 0; i < rings.size(); ++i)
        bySurface.emplace_back(-signedSurface(rings[i]), i);
    std::ranges::sort(bySurface);
    std::vector<Ring> outer;
    std::vector<Box> boxes;
    for (const auto& [surface, index] : bySurface) {
        const RdPoint point = rings[index].front();
        bool isInside = false;
        for (size_t i = 0; i < outer.size() && !isInside; ++i)
            isInside = boxes[i].intersects(boxAround(point, point)) && encloses(outer[i], point);
        if (isInside)
            continue;
        Box& box = boxes.emplace_back();
        for (const RdPoint each : outer.emplace_back(std::move(rings[index])))
            box.add(boxAround(each, each));
    }
    return outer;
}

/// Gives each needle-sharp tip of these anticlockwise rings a flat end, since there is no grid point near such a tip.
std::vector<Ring> blunted(std::vector<Ring> rings)
{
    constexpr double sharpest = 0.08; // the tangent of the angle
    constexpr Metres halfWidth{4};
    Ring blunt;
    for (Ring& ring : rings) {
        blunt.clear();
        blunt.reserve(ring.size());
        for (size_t i = 0; i < ring.size(); ++i) {
            const RdPoint before = ring[i == 0 ? ring.size() - 1 : i - 1];
            const RdPoint tip = ring[i];
            const RdPoint after = ring[i + 1 == ring.size() ? 0 : i + 1];
            const double along = (before.x - tip.x) * (after.x - tip.x) + (before.y - tip.y) * (after.y - tip.y);
            if (const double across = turn(before, tip, after); across <= 0 || across >= sharpest * along) {
                blunt.push_back(tip);
            } else {
                blunt.push_back(travel(tip, bearing(before, tip) + 60, halfWidth));
                blunt.push_back(travel(tip, bearing(after, tip) - 60, halfWidth));
            }
        }
        ring.swap(blunt);
    }
    return rings;
}

std::vector<Ring> outlinesOf(const Geometry& geometry)
{
    return outerRings(geometry.withoutHoles().rings());
}

Geometry surfaceOf(const std::vector<Ring>& rings)
{
    std::vector<Geometry> surfaces;
    for (const Ring& ring : rings) {
        const Geometry polygon = Geometry::polygon({ring});
        surfaces.push_back(polygon.flaw() ? polygon.repaired() : polygon);
    }
    return Geometry::unite(surfaces);
}

Ring bridgeBetween(RdPoint start, RdPoint end)
{
    const double heading = bearing(start, end);
    const Metres reach{bridgeMargin * std::numbers::sqrt2};
    return {travel(end, heading + 45, reach), travel(end, heading - 45, reach), travel(start, heading - 135, reach),
            travel(start, heading + 135, reach)};
}

/// Joins rings across the narrowest gaps until no more than `most` are left (Kruskal's method).
std::vector<Ring> bridged(std::vector<Ring> rings, size_t most)
{
    struct Gap {
        double width; ///< between the boxes at first, and exact once it has ends
        size_t from;
        size_t to;
        std::vector<RdPoint> ends;
        bool operator<(const Gap& other) const { return width > other.width; }
    };
    std::vector<Geometry> pieces;
    std::vector<Box> boxes;
    std::priority_queue<Gap> gaps;
    for (const Ring& ring : rings) {
        const Box box = pieces.emplace_back(Geometry::polygon({ring})).box();
        for (size_t other = 0; other < boxes.size(); ++other)
            gaps.push({std::hypot(std::max({0.0, box.west - boxes[other].east, boxes[other].west - box.east}),
                                  std::max({0.0, box.south - boxes[other].north, boxes[other].south - box.north})),
                       other,
                       boxes.size(),
                       {}});
        boxes.push_back(box);
    }
    std::vector<size_t> groups(rings.size());
    std::iota(groups.begin(), groups.end(), 0);
    for (size_t left = rings.size(); left > most;) {
        const Gap gap = gaps.top();
        gaps.pop();
        if (groups[gap.from] == groups[gap.to])
            continue;
        if (gap.ends.empty()) {
            const auto [start, end] = pieces[gap.to].nearestPoints(pieces[gap.from]);
            gaps.push({distance(start, end).value, gap.from, gap.to, {start, end}});
            continue;
        }
        rings.push_back(bridgeBetween(gap.ends[0], gap.ends[1]));
        std::ranges::replace(groups, size_t{groups[gap.to]}, size_t{groups[gap.from]});
        --left;
    }
    return outlinesOf(surfaceOf(rings));
}

/// The proof: the fence's rings are simple and apart, no edge of the area meets them, and each outline starts inside.
bool fenceCovers(const std::vector<Ring>& fence, const std::vector<Ring>& outlines, const PhonePlane& plane)
{
    // In whole steps of the grid, so that no rounding hides a corner that lies exactly on another edge.
    const auto steps = [&plane](RdPoint corner) {
        const GridPoint point = toGrid(plane.positionOf(corner));
        return RdPoint{1.0 * point.x, 1.0 * point.y};
    };
    const EdgeIndex edges(fence);
    for (size_t edge = 0; edge < edges.size(); ++edge) {
        const RdPoint from = edges[edge].at;
        const RdPoint to = edges.endOf(edge);
        if (edges.any(boxAround(from, to), [&](size_t other) {
                return other > edge && other != edges[edge].next && other != edges[edge].previous &&
                       segmentsMeet(steps(from), steps(to), steps(edges[other].at), steps(edges.endOf(other)));
            }))
            return false;
    }
    for (const Ring& outline : outlines) {
        for (size_t i = 0, j = outline.size() - 1; i < outline.size(); j = i++)
            if (edges.any(boxAround(outline[j], outline[i]), [&](size_t edge) {
                    return segmentsMeet(outline[j], outline[i], edges[edge].at, edges.endOf(edge));
                }))
                return false;
        if (std::ranges::none_of(fence, [&](const Ring& ring) { return encloses(ring, outline.front()); }))
            return false;
    }
    return true;
}

class Fitter {
public:
    Fitter(const std::vector<LonLatRing>& outlines, FitLimits limits)
        : m_plane(outlines.front().front()), m_limits(limits)
    {
        double longestSquared = 0;
        for (const LonLatRing& outline : outlines) {
            Ring& ring = m_outlines.emplace_back();
            for (const LonLat position : outline)
                ring.push_back(m_plane.place(position));
            while (ring.size() < 3)
                ring.push_back(ring.front());
            for (size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++)
                longestSquared =
                    std::max(longestSquared, std::pow(ring[i].x - ring[j].x, 2) + std::pow(ring[i].y - ring[j].y, 2));
        }
        m_longestEdge = {std::sqrt(longestSquared)};
    }

    Geofence fit() const
    {
        std::vector<Ring> smooth = m_outlines;
        for (Ring& ring : smooth)
            if (std::optional<Ring> closed = smoothedIfRagged(ring))
                ring = std::move(*closed);
        // Most areas need no preparation. The others have shapes that overlap, or spikes finer than the grid.
        if (const std::optional<Geofence> fence = attempt(outerRings(smooth)))
            return *fence;
        if (const std::optional<Geofence> fence = attempt(outlinesOf(surfaceOf(smooth))))
            return *fence;
        const Geometry surface = surfaceOf(m_outlines);
        if (const std::optional<Geofence> fence = smooth == m_outlines ? std::nullopt : attempt(outlinesOf(surface)))
            return *fence;
        std::vector<Geometry> lines{surface};
        for (const Ring& outline : m_outlines)
            lines.push_back(Geometry::polygon({outline}).boundary());
        for (int margin = 2; margin < 1'000'000; margin *= 3)
            if (const std::optional<Geofence> fence =
                    attempt(outlinesOf(Geometry::collect(lines).grown({1.0 * margin}))))
                return *fence;
        throw GeometryError("no geofence covers the area");
    }

private:
    /// Nothing if the rings are not fit to start from.
    std::optional<std::vector<Ring>> withinBudget(std::vector<Ring> rings) const
    {
        const auto points = static_cast<size_t>(m_limits.points);
        size_t mostShapes = std::clamp<size_t>(points / pointsPerShape, 1, m_limits.shapes);
        for (;;) {
            if (rings.empty() || std::ranges::any_of(rings, [](const Ring& ring) { return signedSurface(ring) <= 0; }))
                return std::nullopt;
            // Bridges come after most points are gone, since joining rings is slow.
            const size_t budget =
                rings.size() > mostShapes ? std::max(points, rings.size() * pointsPerShape) * 3 / 2 : points;
            rings = simplifyOutwards(rings, budget - rings.size(), negligibleSurface);
            if (rings.size() <= mostShapes && pointsIn(rings) <= points)
                return rings;
            if (rings.size() == 1)
                return std::nullopt;
            mostShapes = std::min(mostShapes, rings.size() - 1);
            const size_t before = rings.size();
            rings = bridged(rings, mostShapes);
            if (rings.size() >= before)
                return std::nullopt;
        }
    }

    std::optional<Geofence> attempt(std::vector<Ring> rings) const
    {
        constexpr int mostRounds = 3;
        for (int round = 0; round < mostRounds; ++round) {
            const std::optional<std::vector<Ring>> simple = withinBudget(blunted(std::move(rings)));
            if (!simple)
                break;
            rings = {};
            for (const Ring& ring : *simple)
                if (Ring snapped = m_plane.snapOutwards(ring, m_longestEdge); snapped.size() >= 3)
                    rings.push_back(std::move(snapped));
            if (const std::vector<Ring> outer = outerRings(rings);
                !outer.empty() && fenceCovers(outer, m_outlines, m_plane))
                return positionsOf(outer);
            // Edges that were very close have crossed on their way to the grid. Weld them and go again.
            rings.insert(rings.end(), simple->begin(), simple->end());
            rings = outlinesOf(surfaceOf(rings));
        }
        return std::nullopt;
    }

    Geofence positionsOf(const std::vector<Ring>& rings) const
    {
        Geofence fence;
        for (const Ring& ring : rings)
            std::ranges::transform(ring, std::back_inserter(fence.emplace_back()),
                                   [&](RdPoint point) { return m_plane.positionOf(point); });
        return fence;
    }

    PhonePlane m_plane;
    FitLimits m_limits;
    std::vector<Ring> m_outlines;
    Metres m_longestEdge;
};

} // namespace

Geofence fitGeofence(const Area& area, FitLimits limits)
{
    std::vector<LonLatRing> outlines;
    outlines.reserve(area.shapes.size());
    for (const Shape& shape : area.shapes)
        outlines.push_back(std::move(polygonOf(shape).rings.front()));
    return outlines.empty() || area.national ? Geofence() : Fitter(outlines, limits).fit();
}

} // namespace baken
