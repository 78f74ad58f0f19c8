#include "core/geo/ragged.h"

#include "core/geo/edge_index.h"

namespace baken {

namespace {

double perimeterOf(const Ring& ring)
{
    double length = 0;
    for (size_t i = 0, j = ring.size() - 1; i < ring.size(); j = i++)
        length += distance(ring[j], ring[i]).value;
    return length;
}

double squaredDistance(RdPoint from, RdPoint to)
{
    return (to.x - from.x) * (to.x - from.x) + (to.y - from.y) * (to.y - from.y);
}

/// A hollow corner with a narrow mouth, or a sharp one whose sides stay close together.
bool isNotch(RdPoint before, RdPoint corner, RdPoint after, Metres gap)
{
    const double twiceSurface = -turn(before, corner, after);
    const double mouth = squaredDistance(before, after);
    const double longest = std::max(squaredDistance(before, corner), squaredDistance(corner, after));
    const double most = gap.value * gap.value;
    const bool turnsBack = mouth < longest + most / 64;
    return twiceSurface > 0 && (mouth <= most || (turnsBack && 4 * twiceSurface * twiceSurface <= most * longest));
}

} // namespace

double signedSurface(const Ring& ring)
{
    double sum = 0;
    for (size_t i = 2; i < ring.size(); ++i)
        sum += turn(ring[0], ring[i - 1], ring[i]);
    return sum / 2;
}

Ring withNotchesClosed(Ring ring, Metres gap)
{
    if (ring.size() < 4)
        return ring;
    if (signedSurface(ring) < 0)
        std::ranges::reverse(ring);
    // The westernmost point lies in no notch, so one round from there finds them all.
    std::ranges::rotate(ring, std::ranges::min_element(ring, {}, &RdPoint::x));
    ring.push_back(ring.front());
    Ring kept;
    for (const RdPoint next : ring) {
        while (kept.size() >= 2 && isNotch(kept[kept.size() - 2], kept.back(), next, gap))
            kept.pop_back();
        kept.push_back(next);
    }
    kept.pop_back();
    return kept;
}

std::optional<Ring> smoothedIfRagged(const Ring& outline)
{
    constexpr size_t manyPoints = 1'000;
    // A geofence's edges are about three times as long, so it could not have entered such a notch.
    constexpr double gapsAcross = 100;
    // No gemeente or wijk comes near this.
    constexpr double lengthLeft = 0.7;
    if (outline.size() < manyPoints)
        return std::nullopt;
    Ring smooth = withNotchesClosed(outline, {std::sqrt(std::abs(signedSurface(outline))) / gapsAcross});
    if (smooth.size() < 3 || perimeterOf(smooth) > lengthLeft * perimeterOf(outline))
        return std::nullopt;
    return smooth;
}

} // namespace baken
