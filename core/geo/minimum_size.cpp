#include "core/geo/minimum_size.h"

namespace baken {

bool isLargeEnough(const Geometry& part, Metres width)
{
    const double least = width.value - 0.5;
    return part.squareMetres() >= least * least && part.holdsDisc({least / 2});
}

Geometry grownToSize(const Geometry& part, Metres width)
{
    constexpr double steps = 20;
    Geometry grown = part;
    if (isLargeEnough(part, {width.value + 1}))
        return part;
    for (int step = 1; step <= steps; ++step) {
        const double margin = width.value * step / steps;
        // No margin can add more than this, so the smaller ones need not be tried.
        if (part.squareMetres() + margin * (part.perimeter().value + 4 * margin) < width.value * width.value)
            continue;
        grown = part.grown({margin}).simplified({1});
        if (isLargeEnough(grown, {width.value + 1}))
            break;
    }
    return grown;
}

} // namespace baken
