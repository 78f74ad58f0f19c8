// The area of an alert as its author drew it: polygons and ovals, or the whole country.
#pragma once

#include "core/geo/geometry.h"

#include <variant>

namespace baken {

struct Polygon {
    /// The outline, then any holes.
    std::vector<LonLatRing> rings;
    bool operator==(const Polygon&) const = default;
};

struct Oval {
    LonLat centre;
    Metres along;       ///< from the centre to the edge, in the direction of the bearing
    Metres across;      ///< from the centre to the edge, at right angles to that
    double bearing = 0; ///< degrees clockwise from north
    bool operator==(const Oval&) const = default;
};

using Shape = std::variant<Polygon, Oval>;

struct Area {
    std::vector<Shape> shapes;
    bool national = false;

    bool isEmpty() const { return shapes.empty() && !national; }
    bool operator==(const Area&) const = default;
};

/// Any shape as a polygon. An oval becomes 64 points that lie on it.
Polygon polygonOf(const Shape& shape);
Shape moved(const Shape& shape, RdPoint from, RdPoint to);
Box boxOf(const Area& area);
Area areaOf(const Geometry& geometry);

/// What an area covers on the ground.
struct Footprint {
    struct Flaw {
        size_t shape;
        RdPoint at;
        bool hasSurface; ///< true where a ring crosses itself
    };

    Geometry whole; ///< the union of the shapes, each repaired if need be
    std::vector<Flaw> flaws;
};

Footprint footprintOf(const Area& area);

} // namespace baken
