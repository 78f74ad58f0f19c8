// Warning Area Coordinates (ATIS-0700041): the geofence as a run of type-length-value fields.
#pragma once

#include "core/base/result.h"
#include "core/geo/geofence.h"

namespace baken {

struct WarningArea {
    struct Circle {
        LonLat centre;
        Metres radius;
    };

    Geofence polygons;
    std::vector<Circle> circles;
    /// How long a phone may look for its position before it shows the alert anyway.
    std::optional<quint8> longestWaitSeconds;

    /// An area without shapes holds every position.
    bool holds(LonLat position) const;
};

constexpr qsizetype mostWarningAreaOctets = 1024;

Result<QByteArray> encodeWarningArea(const WarningArea& area);
Result<WarningArea> decodeWarningArea(const QByteArray& bytes);

} // namespace baken
