// The flat map on which a phone reckons: degrees, scaled to about metres around one place.
#pragma once

#include "core/geo/geofence.h"

namespace baken {

/// Its points reuse RdPoint as a pair of metres, so that plane geometry applies to them.
class PhonePlane {
public:
    explicit PhonePlane(LonLat origin);

    RdPoint place(LonLat position) const;
    /// For a point that lies on the grid.
    LonLat positionOf(RdPoint point) const;

    /// Moves each corner of an anticlockwise ring to a grid point outside both its edges, adding as little as it can.
    /// No edge of the area that the ring covers is longer than `longestEdge`.
    Ring snapOutwards(const Ring& ring, Metres longestEdge) const;

private:
    struct Side;
    Side sideOf(RdPoint from, RdPoint to, Metres longestEdge) const;
    std::optional<RdPoint> bestNear(RdPoint around, RdPoint corner, const Side& in, const Side& out) const;

    GridPoint m_origin;
    double m_stepX;
    double m_stepY;
};

} // namespace baken
