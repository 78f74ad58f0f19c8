// What a street map holds. The numbers of the enumerations are stored: add to their ends.
#pragma once

#include "core/geo/packing.h"

namespace baken {

/// Surfaces and lines are in the order in which they are painted.
enum class StreetKind {
    Residential,
    Industry,
    Grass,
    Park,
    Grounds, ///< of a school, hospital or campsite
    Forest,
    Sand,
    Water,
    Paved,
    Building,

    Ditch,
    River,
    Runway,
    Path,
    Service,
    Street,
    Tertiary,
    Secondary,
    Primary,
    Motorway,
    Tram,
    Railway,

    Town,
    Village,
    Quarter,
    Hospital,
    CareHome,
    School,
    Campsite,
    Station,
    Landmark,
    WaterName,
    Address,
};

constexpr bool isSurface(StreetKind kind)
{
    return kind <= StreetKind::Building;
}

constexpr bool isRoad(StreetKind kind)
{
    return kind >= StreetKind::Path && kind <= StreetKind::Motorway;
}

constexpr bool isSpot(StreetKind kind)
{
    return kind >= StreetKind::Town;
}

/// Where people are who may need more than a message.
constexpr bool isFacility(StreetKind kind)
{
    return kind >= StreetKind::Hospital && kind <= StreetKind::Station;
}

/// The first three each hold the ground and the roads, in more detail than the one before.
enum class StreetBand { Region, Town, Street, Buildings, Addresses };

enum class RoadLevel { Tunnel, Ground, Bridge };

struct StreetFeature {
    StreetKind kind = StreetKind::Street;
    RoadLevel level = RoadLevel::Ground;
    bool isSlipRoad = false;
    QString name;   ///< of an address: its number
    QString number; ///< of a road, such as "N50"
    /// For an address: the entry of its street. For another spot: how many metres across the thing is.
    qint64 detail = 0;
    /// A surface is what an odd number of these enclose, and a spot has one point.
    std::vector<Ring> lines;

    void pack(Packer& packer) const;
    static StreetFeature unpack(Unpacker& unpacker);
};

using StreetFeatures = std::vector<StreetFeature>;

struct HouseNumber {
    QString number;
    QString postcode; ///< without its space
    RdPoint at;
};

/// Something that can be looked up: a street in one town, with its addresses, or a named place.
struct StreetEntry {
    StreetKind kind = StreetKind::Street;
    QString name;
    QString town;
    /// On the street, or inside the surface.
    RdPoint at;
    bool isSurface = false;
    std::vector<Ring> lines;
    std::vector<HouseNumber> numbers;

    /// Its lines or its surface, or else its point.
    Geometry outline() const;
    QByteArray packed() const;
    static StreetEntry unpack(QByteArrayView bytes);
};

Box boxOfLines(const std::vector<Ring>& lines);
/// What an odd number of the rings enclose.
Geometry surfaceWithin(const std::vector<Ring>& rings);

} // namespace baken
