// Fits any area into the few shapes and points that a phone takes, without losing any of it.
#pragma once

#include "core/geo/geofence.h"

namespace baken {

struct FitLimits {
    int shapes = 10;
    /// In all. A ring's closing point counts, since CAP writes it out.
    int points = 100;
    bool operator==(const FitLimits&) const = default;
};

/// Separate simple rings on the grid that cover the area, and add as little to it as can be found quickly.
/// Coverage is proved for each result before it is given. No rings for an empty or national area.
Geofence fitGeofence(const Area& area, FitLimits limits = {});

} // namespace baken
