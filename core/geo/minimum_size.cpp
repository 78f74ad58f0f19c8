#include "core/geo/minimum_size.h"

namespace baken {

bool isLargeEnough(const Geometry& part, Metres width)
{
    const double least = width.value - 0.5;
    if (part.squareMetres() < least * least)
        return false;
    // Shrinking is slow, and most parts have room around their middle.
    return Geometry::point(part.innerPoint()).distanceTo(part.boundary()).value >= least / 2 ||
           !part.grown({-least / 2}).isEmpty();
}

Geometry grownToSize(const Geometry& part, Metres width)
{
    constexpr double steps = 20;
    Geometry grown = part;
    for (int step = 1; step <= steps && !isLargeEnough(grown, {width.value + 1}); ++step)
        grown = part.grown({width.value * step / steps}).simplified({1});
    return grown;
}

} // namespace baken
