// The shapes by which a phone decides whether an alert is meant for it.
#pragma once

#include "core/geo/area.h"

#include <cstdint>

namespace baken {

/// A point on the grid that phones use (ATIS-0700041): about 5 by 6 metres here.
struct GridPoint {
    std::int32_t x = 0;
    std::int32_t y = 0;
    bool operator==(const GridPoint&) const = default;
};

constexpr double gridSteps = 1 << 22;

/// The grid point to the south-west.
GridPoint toGrid(LonLat position);
LonLat fromGrid(GridPoint point);

/// Rings without holes, on the grid. No rings at all means that every phone shows the alert.
using Geofence = std::vector<LonLatRing>;

/// As a phone reckons it: with edges that are straight in degrees.
bool contains(const LonLatRing& ring, LonLat position);

Area areaOf(const Geofence& fence);

} // namespace baken
