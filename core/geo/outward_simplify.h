// Takes points out of rings in ways that only ever add surface, cheapest first.
#pragma once

#include "core/geo/coordinates.h"

namespace baken {

/// The rings run anticlockwise and stay apart. Goes on past `mostPoints` while a step adds less than
/// `negligibleSurface`. Stops short of the budget if the rings stand in each other's way.
std::vector<Ring> simplifyOutwards(const std::vector<Ring>& rings, size_t mostPoints, double negligibleSurface);

} // namespace baken
