#include "core/geo/streets/street_feature.h"

namespace baken {

namespace {

StreetKind kindNumbered(qint64 number)
{
    if (number < 0 || number > static_cast<qint64>(StreetKind::Address))
        throw GeometryError("an unknown kind of feature");
    return static_cast<StreetKind>(number);
}

} // namespace

void StreetFeature::pack(Packer& packer) const
{
    packer.number(static_cast<qint64>(kind));
    packer.number(static_cast<qint64>(level) * 2 + (isSlipRoad ? 1 : 0));
    packer.text(name);
    packer.text(number);
    packer.number(detail);
    packer.lines(lines);
}

StreetFeature StreetFeature::unpack(Unpacker& unpacker)
{
    const StreetKind kind = kindNumbered(unpacker.number());
    const qint64 flags = std::clamp<qint64>(unpacker.number(), 0, 5);
    StreetFeature feature{.kind = kind,
                          .level = static_cast<RoadLevel>(flags / 2),
                          .isSlipRoad = flags % 2 == 1,
                          .name = unpacker.text(),
                          .number = unpacker.text(),
                          .detail = unpacker.number(),
                          .lines = unpacker.lines()};
    if (feature.lines.empty())
        throw GeometryError("a feature has no geometry");
    return feature;
}

Geometry StreetEntry::outline() const
{
    std::vector<Geometry> parts;
    for (const Ring& line : lines)
        if (!isSurface && line.size() > 1)
            parts.push_back(Geometry::line(line));
    const Geometry whole = isSurface ? surfaceWithin(lines) : Geometry::collect(parts);
    return whole.isEmpty() ? Geometry::point(at) : whole;
}

QByteArray StreetEntry::packed() const
{
    Packer packer;
    packer.number(static_cast<qint64>(kind));
    packer.text(name);
    packer.text(town);
    packer.point(at);
    packer.number(isSurface ? 1 : 0);
    packer.lines(lines);
    for (const HouseNumber& house : numbers) {
        packer.text(house.number);
        packer.text(house.postcode);
        packer.point(house.at);
    }
    return packer.bytes();
}

StreetEntry StreetEntry::unpack(QByteArrayView bytes)
{
    Unpacker unpacker(bytes);
    StreetEntry entry{.kind = kindNumbered(unpacker.number()),
                      .name = unpacker.text(),
                      .town = unpacker.text(),
                      .at = unpacker.point(),
                      .isSurface = unpacker.number() == 1,
                      .lines = unpacker.lines()};
    while (!unpacker.atEnd())
        entry.numbers.push_back({.number = unpacker.text(), .postcode = unpacker.text(), .at = unpacker.point()});
    return entry;
}

Box boxOfLines(const std::vector<Ring>& lines)
{
    Box box;
    for (const Ring& line : lines)
        for (const RdPoint point : line)
            box.add(Box{point.x, point.y, point.x, point.y});
    return box;
}

// GEOS takes a hole that lies outside its outline for a part of its own, so only the largest ring must come first.
Geometry surfaceWithin(const std::vector<Ring>& rings)
{
    std::vector<Ring> sound = rings;
    std::erase_if(sound, [](const Ring& ring) { return ring.size() < 3; });
    if (sound.empty())
        return {};
    std::iter_swap(sound.begin(), std::ranges::max_element(sound, {}, [](const Ring& ring) {
                       return Geometry::polygon({ring}).squareMetres();
                   }));
    const Geometry surface = Geometry::polygon(sound);
    return surface.flaw() ? surface.repaired() : surface;
}

} // namespace baken
