#include "core/geo/fit.h"

#include "core/geo/edge_index.h"
#include "core/geo/outward_simplify.h"
#include "core/geo/phone_plane.h"

#include <numeric>
#include <queue>

namespace baken {

namespace {

constexpr double negligibleSurface = 15; // m², half a cell of the grid
constexpr Metres bridgeMargin{8};

bool encloses(const Ring& ring, RdPoint point)
{
    bool inside = false;
    for (size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++)
        if ((ring[i].y > point.y) != (ring[j].y > point.y) &&
            (turn(ring[j], ring[i], point) > 0) == (ring[i].y > ring[j].y))
            inside = !inside;
    return inside;
}

double signedSurface(const Ring& ring)
{
    double sum = 0;
    for (size_t i = 2; i < ring.size(); ++i)
        sum += turn(ring[0], ring[i - 1], ring[i]);
    return sum / 2;
}

/// Anticlockwise, largest first, and without those that lie inside another.
std::vector<Ring> outerRings(std::vector<Ring> rings)
{
    for (Ring& ring : rings)
        if (signedSurface(ring) < 0)
            std::ranges::reverse(ring);
    std::ranges::stable_sort(rings, std::greater(), signedSurface);
    std::vector<Ring> outer;
    for (Ring& ring : rings)
        if (std::ranges::none_of(outer, [&](const Ring& larger) { return encloses(larger, ring.front()); }))
            outer.push_back(std::move(ring));
    return outer;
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
        surfaces.push_back(polygon.flaw() ? Geometry::unite({polygon.repaired(), polygon.boundary().grown({1})})
                                          : polygon);
    }
    return Geometry::unite(surfaces);
}

/// Joins rings across the narrowest gaps until no more than `most` are left (Kruskal's method).
std::vector<Ring> bridged(const std::vector<Ring>& rings, size_t most)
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
        pieces.push_back(Geometry::line(gap.ends).grown(bridgeMargin));
        std::ranges::replace(groups, size_t{groups[gap.to]}, size_t{groups[gap.from]});
        --left;
    }
    return outlinesOf(surfaceOf(Geometry::collect(pieces).rings()));
}

/// The proof: the fence's rings are simple and apart, no edge of the area meets them, and each outline starts inside.
bool fenceCovers(const std::vector<Ring>& fence, const std::vector<Ring>& outlines)
{
    const EdgeIndex edges(fence);
    for (size_t edge = 0; edge < edges.size(); ++edge) {
        const RdPoint from = edges[edge].at;
        const RdPoint to = edges.endOf(edge);
        if (edges.any(boxAround(from, to), [&](size_t other) {
                return other > edge && other != edges[edge].next && other != edges[edge].previous &&
                       segmentsMeet(from, to, edges[other].at, edges.endOf(other));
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
        // Most areas need no preparation. The others have shapes that overlap, or cracks and spikes finer than the
        // grid.
        if (const std::vector<Ring> rings = outerRings(m_outlines); std::ssize(rings) <= m_limits.shapes)
            if (const std::optional<Geofence> fence = attempt(rings))
                return *fence;
        const Geometry surface = surfaceOf(m_outlines);
        if (const std::optional<Geofence> fence = attempt(outlinesOf(surface)))
            return *fence;
        for (int margin = 1; margin < 1'000'000; margin *= 2) {
            const double closing = 4.0 + 3 * margin;
            if (const std::optional<Geofence> fence =
                    attempt(outlinesOf(surface.grown({closing + margin}).grown({-closing}))))
                return *fence;
        }
        throw GeometryError("no geofence covers the area");
    }

private:
    std::optional<Geofence> attempt(std::vector<Ring> rings) const
    {
        constexpr int pointsPerShape = 6;
        size_t most = std::clamp(m_limits.points / pointsPerShape, 1, m_limits.shapes);
        std::optional<std::vector<Ring>> simple;
        for (; !simple && most > 0 && !rings.empty(); most = std::min(most, rings.size()) - 1) {
            if (rings.size() > most)
                rings = bridged(rings, most);
            simple = simplifyOutwards(rings, m_limits.points - rings.size(), negligibleSurface);
            if (std::ranges::any_of(rings, [](const Ring& ring) { return signedSurface(ring) <= 0; }))
                return std::nullopt;
        }
        if (!simple)
            return std::nullopt;
        for (Ring& ring : *simple) {
            ring = m_plane.snapOutwards(ring, m_longestEdge);
            if (ring.size() < 3)
                return std::nullopt;
        }
        const std::vector<Ring> outer = outerRings(*simple);
        if (!fenceCovers(outer, m_outlines))
            return std::nullopt;
        Geofence fence;
        for (const Ring& ring : outer)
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
    for (const Shape& shape : area.shapes)
        outlines.push_back(std::move(polygonOf(shape).rings.front()));
    return outlines.empty() || area.national ? Geofence() : Fitter(outlines, limits).fit();
}

} // namespace baken
