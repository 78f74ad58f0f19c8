// Outlines from rasters and models, whose countless notches no geofence can follow and which make geometry slow.
#pragma once

#include "core/geo/coordinates.h"

#include <optional>

namespace baken {

/// Positive for a ring that runs anticlockwise.
double signedSurface(const Ring& ring);

/// The ring, anticlockwise, without the points in notches narrower than the gap. It only gains ground, and may come to
/// overlap itself. Takes time in proportion to the points.
Ring withNotchesClosed(Ring ring, Metres gap);

/// The same for an outline of many points that gets much shorter by it. Nothing for any other: a border must stay
/// exactly where it is.
std::optional<Ring> smoothedIfRagged(const Ring& outline);

} // namespace baken
