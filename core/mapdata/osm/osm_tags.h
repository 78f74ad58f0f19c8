// What OpenStreetMap's tags mean for the street map.
#pragma once

#include "core/geo/streets/street_feature.h"
#include <QStringList>

namespace osmium {
class TagList;
}

namespace baken {

enum class OsmShape { Point, Line, Closed };

struct MappedThing {
    /// As a line or a surface.
    std::optional<StreetKind> drawn;
    /// As a place with a name, to label and to find.
    std::optional<StreetKind> spot;
    RoadLevel level = RoadLevel::Ground;
    bool isSlipRoad = false;
    QString name;
    QStringList otherNames;
    QString roadNumber;
    QString street;
    QString houseNumber;
    QString postcode;
    QString town;

    bool isAddress() const { return !street.isEmpty() && !houseNumber.isEmpty(); }
    bool isWanted() const { return drawn || spot || isAddress(); }
};

MappedThing thingTagged(const osmium::TagList& list, OsmShape shape);

} // namespace baken
