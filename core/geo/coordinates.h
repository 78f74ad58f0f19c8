// Positions in WGS 84 and in RD New, the grid in which everything is measured.
#pragma once

#include <algorithm>
#include <cmath>
#include <compare>
#include <limits>
#include <vector>

namespace baken {

struct Metres {
    double value = 0;
    auto operator<=>(const Metres&) const = default;
};

struct LonLat {
    double lon = 0;
    double lat = 0;
    bool operator==(const LonLat&) const = default;
};

/// EPSG:28992: metres east and north.
struct RdPoint {
    double x = 0;
    double y = 0;
    bool operator==(const RdPoint&) const = default;
};

/// Rings do not repeat their first point.
using Ring = std::vector<RdPoint>;
using LonLatRing = std::vector<LonLat>;

struct Box {
    double west = std::numeric_limits<double>::infinity();
    double south = std::numeric_limits<double>::infinity();
    double east = -std::numeric_limits<double>::infinity();
    double north = -std::numeric_limits<double>::infinity();

    static Box around(RdPoint point, Metres margin);

    bool isEmpty() const { return west > east; }
    RdPoint centre() const { return {(west + east) / 2, (south + north) / 2}; }
    bool intersects(const Box& other) const
    {
        return west <= other.east && other.west <= east && south <= other.north && other.south <= north;
    }
    bool holds(const Box& other) const
    {
        return west <= other.west && other.east <= east && south <= other.south && other.north <= north;
    }
    void add(RdPoint point);
    void add(const Box& other)
    {
        *this = {std::min(west, other.west), std::min(south, other.south), std::max(east, other.east),
                 std::max(north, other.north)};
    }
    Box grown(Metres margin) const;
};

RdPoint toRd(LonLat position);
LonLat toLonLat(RdPoint point);
Ring toRd(const LonLatRing& ring);
LonLatRing toLonLat(const Ring& ring);

Metres distance(RdPoint from, RdPoint to);

/// Degrees clockwise from grid north.
double bearing(RdPoint from, RdPoint to);
RdPoint travel(RdPoint from, double bearing, Metres distance);

/// Within the box that holds the country and its part of the North Sea.
bool isNearNetherlands(LonLat position);

} // namespace baken
