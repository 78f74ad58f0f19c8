// Whether a separate part of an area is large enough to aim a broadcast at, and how to make it so.
#pragma once

#include "core/geo/geometry.h"

namespace baken {

/// It has the surface of a square this wide and room for a disc this wide, with half a metre's tolerance.
bool isLargeEnough(const Geometry& part, Metres width);

/// The part with about the least margin that makes it large enough.
Geometry grownToSize(const Geometry& part, Metres width);

} // namespace baken
