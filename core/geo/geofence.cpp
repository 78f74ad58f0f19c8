#include "core/geo/geofence.h"

#include <algorithm>

namespace baken {

GridPoint toGrid(LonLat position)
{
    const auto step = [](double share) {
        return static_cast<std::int32_t>(std::clamp(std::floor(share * gridSteps), 0.0, gridSteps - 1));
    };
    return {step((position.lon + 180) / 360), step((position.lat + 90) / 180)};
}

LonLat fromGrid(GridPoint point)
{
    return {point.x * 360 / gridSteps - 180, point.y * 180 / gridSteps - 90};
}

bool contains(const LonLatRing& ring, LonLat position)
{
    bool inside = false;
    for (size_t i = 0; i < ring.size(); ++i) {
        const LonLat a = ring[i];
        const LonLat b = ring[(i + 1) % ring.size()];
        if ((a.lat > position.lat) != (b.lat > position.lat) &&
            position.lon < a.lon + (position.lat - a.lat) / (b.lat - a.lat) * (b.lon - a.lon))
            inside = !inside;
    }
    return inside;
}

Area areaOf(const Geofence& fence)
{
    Area area;
    for (const LonLatRing& ring : fence)
        area.shapes.emplace_back(Polygon{{ring}});
    return area;
}

} // namespace baken
