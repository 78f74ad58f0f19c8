// The area of an alert as its author drew it: polygons, ovals and plumes, or the whole country.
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

/// A wedge downwind, with some room round the source.
struct Plume {
    static constexpr Metres shortest{300};
    static constexpr Metres longest{200'000};
    static constexpr double narrowest = 10;
    static constexpr double widest = 120;

    LonLat source;
    double windFrom = 0; ///< degrees clockwise from true north: where the wind comes from
    Metres length;
    double spread = 40; ///< degrees from one side to the other
    /// What the nearest station measured when it was drawn. The user may have overruled that.
    std::optional<double> measuredFrom;

    /// Where the smoke goes, in degrees clockwise from grid north.
    double heading() const;
    bool operator==(const Plume&) const = default;
};

using Shape = std::variant<Polygon, Oval, Plume>;

struct Area {
    std::vector<Shape> shapes;
    bool national = false;

    bool isEmpty() const { return shapes.empty() && !national; }
    /// Its first plume, if it has one.
    const Plume* plume() const;
    bool operator==(const Area&) const = default;
};

/// Any shape as a polygon. An oval becomes 64 points that lie on it.
Polygon polygonOf(const Shape& shape);
Shape moved(const Shape& shape, RdPoint from, RdPoint to);
Box boxOf(const Area& area);
Area areaOf(const Geometry& geometry);
/// From 0 to 180 degrees.
double angleBetween(double one, double other);
/// From 0 for north to 7 for north-west.
int compassPointOf(double degrees);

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

enum class Detail {
    /// Fills the holes of an area that has very many, and the notches of a ragged outline. Phones there get the
    /// message.
    OfBroadcast,
    Exact,
};

Footprint footprintOf(const Area& area, Detail detail = Detail::OfBroadcast);

} // namespace baken
