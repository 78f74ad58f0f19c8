// A polygon is what lies under its upper edges, less what lies under its lower ones. Multiplied out for two polygons,
// all terms cancel but the gap between each pair of edges. There is no topology to get wrong where edges touch.
#include "core/geo/shared_surface.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace baken {

namespace {

struct SlopedEdge {
    RdPoint west;
    RdPoint east;
    double sign;

    double heightAt(double x) const { return west.y + (east.y - west.y) * ((x - west.x) / (east.x - west.x)); }
};

template <typename Visit>
void eachSlopedEdge(const std::vector<Ring>& rings, const Visit& visit)
{
    for (const Ring& ring : rings) {
        for (size_t i = 0; i < ring.size(); ++i) {
            const RdPoint from = ring[i == 0 ? ring.size() - 1 : i - 1];
            if (from.x != ring[i].x)
                visit(from.x < ring[i].x ? SlopedEdge{from, ring[i], -1} : SlopedEdge{ring[i], from, 1});
        }
    }
}

double gapBetween(const SlopedEdge& one, const SlopedEdge& other)
{
    const double west = std::max(one.west.x, other.west.x);
    const double east = std::min(one.east.x, other.east.x);

    const double first = one.heightAt(west) - other.heightAt(west);
    const double last = one.heightAt(east) - other.heightAt(east);
    const bool cross = first * last < 0;
    return (east - west) / 2 *
           (cross ? (first * first + last * last) / std::abs(first - last) : std::abs(first + last));
}

} // namespace

double sharedSurface(const std::vector<Ring>& small, const std::vector<Ring>& other)
{
    Box extent;
    for (const Ring& ring : other)
        for (const RdPoint point : ring)
            extent.add({point.x, point.y, point.x, point.y});
    std::vector<SlopedEdge> beside;
    beside.reserve(small.empty() ? 0 : small.front().size());
    Box span;
    eachSlopedEdge(small, [&](const SlopedEdge& edge) {
        if (edge.west.x >= extent.east || edge.east.x <= extent.west)
            return;
        beside.push_back(edge);
        span.add({edge.west.x, 0, edge.east.x, 0});
    });
    double sum = 0;
    eachSlopedEdge(other, [&](const SlopedEdge& edge) {
        if (edge.west.x < span.east && edge.east.x > span.west)
            for (const SlopedEdge& near : beside)
                if (near.west.x < edge.east.x && edge.west.x < near.east.x)
                    sum -= edge.sign * near.sign * gapBetween(edge, near);
    });
    return std::max(sum / 2, 0.0);
}

} // namespace baken
