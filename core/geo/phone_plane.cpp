#include "core/geo/phone_plane.h"

#include <algorithm>
#include <numbers>

namespace baken {

namespace {

constexpr double earthRadius = 6'371'000;
constexpr double metresPerDegree = earthRadius * std::numbers::pi / 180;
constexpr double leastMargin = 0.1; // absorbs the rounding of coordinates in files

} // namespace

struct PhonePlane::Side {
    RdPoint outwards;
    double length;
    double margin;
};

PhonePlane::PhonePlane(LonLat origin)
    : m_origin(toGrid(origin)),
      m_stepX(360 / gridSteps * metresPerDegree * std::max(0.05, std::cos(origin.lat * std::numbers::pi / 180))),
      m_stepY(180 / gridSteps * metresPerDegree)
{
}

RdPoint PhonePlane::place(LonLat position) const
{
    return {((position.lon + 180) / 360 * gridSteps - m_origin.x) * m_stepX,
            ((position.lat + 90) / 180 * gridSteps - m_origin.y) * m_stepY};
}

LonLat PhonePlane::positionOf(RdPoint point) const
{
    return fromGrid({m_origin.x + static_cast<std::int32_t>(std::lround(point.x / m_stepX)),
                     m_origin.y + static_cast<std::int32_t>(std::lround(point.y / m_stepY))});
}

PhonePlane::Side PhonePlane::sideOf(RdPoint from, RdPoint to, Metres longestEdge) const
{
    // A line that is straight in degrees bows on the ground, by up to length² × 1.09 tan(latitude) / 8R. That much
    // margin, with tan 55° and some to spare, covers the area whichever way its edges are taken to be straight.
    constexpr double bow = 1.7 / (8 * earthRadius);
    const double length =
        std::max(std::sqrt((to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y)), 1e-9);
    const double span = std::max(length, longestEdge.value);
    return {{(to.y - from.y) / length, (from.x - to.x) / length}, length, leastMargin + bow * span * span};
}

std::optional<RdPoint> PhonePlane::bestNear(RdPoint around, RdPoint corner, const Side& in, const Side& out) const
{
    constexpr double costOfStraying = 3; // keeps the ends of a short edge from passing each other
    const double column = std::floor(around.x / m_stepX);
    const double row = std::floor(around.y / m_stepY);
    constexpr double never = std::numeric_limits<double>::infinity();
    RdPoint best;
    double lowest = never;
    for (int i = -1; i <= 2; ++i) {
        for (int j = -1; j <= 2; ++j) {
            const RdPoint candidate{(column + i) * m_stepX, (row + j) * m_stepY};
            const RdPoint shift{candidate.x - corner.x, candidate.y - corner.y};
            const double pastIn = shift.x * in.outwards.x + shift.y * in.outwards.y;
            const double pastOut = shift.x * out.outwards.x + shift.y * out.outwards.y;
            const double added =
                pastIn * in.length + pastOut * out.length + costOfStraying * (shift.x * shift.x + shift.y * shift.y);
            const double cost = std::min(pastIn - in.margin, pastOut - out.margin) >= 0 ? added : never;
            best = cost < lowest ? candidate : best;
            lowest = std::min(cost, lowest);
        }
    }
    return lowest < never ? std::optional(best) : std::nullopt;
}

Ring PhonePlane::snapOutwards(const Ring& ring, Metres longestEdge) const
{
    constexpr double farthestReach = 40; // times the margin
    Ring snapped;
    Side in = sideOf(ring.back(), ring.front(), longestEdge);
    for (size_t i = 0; i < ring.size(); ++i) {
        const RdPoint corner = ring[i];
        const Side out = sideOf(corner, ring[(i + 1) % ring.size()], longestEdge);
        // Half a cell past both margins there is always a grid point; nearer by there mostly is.
        const double reach = 1 / std::max(1 + in.outwards.x * out.outwards.x + in.outwards.y * out.outwards.y,
                                          2 / (farthestReach * farthestReach));
        std::optional<RdPoint> point;
        for (const double room : {0.0, 0.3, 0.8}) {
            const double offset = (std::max(in.margin, out.margin) + room * m_stepX) * reach;
            if (!point)
                point = bestNear({corner.x + (in.outwards.x + out.outwards.x) * offset,
                                  corner.y + (in.outwards.y + out.outwards.y) * offset},
                                 corner, in, out);
        }
        // A corner without a point is left out, which closes a crack; so is one that fell behind its neighbour on a
        // tiny edge. The caller's proof catches it if that loses anything.
        const auto advances = [&](RdPoint from, RdPoint to) {
            return (to.y - from.y) * in.outwards.x > (to.x - from.x) * in.outwards.y;
        };
        if (point && (snapped.empty() || (advances(snapped.back(), *point) && snapped.front() != *point)))
            snapped.push_back(*point);
        in = out;
    }
    return snapped;
}

} // namespace baken
