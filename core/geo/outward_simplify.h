// Takes points out of rings in ways that only ever add surface, cheapest first.
#pragma once

#include "core/geo/coordinates.h"

#include <optional>

namespace baken {

/// The rings run anticlockwise and stay apart. Goes on past `mostPoints` while a step adds less than
/// `negligibleSurface`. Gives nothing if the rings stand in each other's way before the budget is met.
std::optional<std::vector<Ring>> simplifyOutwards(const std::vector<Ring>& rings, size_t mostPoints,
                                                  double negligibleSurface);

} // namespace baken
