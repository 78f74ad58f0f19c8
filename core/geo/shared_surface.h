// The surface that two polygons share, without building their intersection.
#pragma once

#include "core/geo/coordinates.h"

namespace baken {

/// In square metres. Outlines must run counter-clockwise and holes clockwise. The time grows with the product of the
/// two sizes, so `small` should have few points.
double sharedSurface(const std::vector<Ring>& small, const std::vector<Ring>& other);

} // namespace baken
