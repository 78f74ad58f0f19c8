#include "core/mapdata/osm/osm_tags.h"

#include <QRegularExpression>
#include <QVarLengthArray>

#include <osmium/osm/tag.hpp>
#include <span>

namespace baken {

namespace {

/// `values` are set apart by spaces, and "*" is any but "no".
struct TagRule {
    std::string_view key;
    std::string_view values;
    StreetKind kind;
};

// In each table the first rule that fits counts.
constexpr auto lineRules = std::to_array<TagRule>({
    {"highway", "motorway motorway_link", StreetKind::Motorway},
    {"highway", "trunk trunk_link primary primary_link", StreetKind::Primary},
    {"highway", "secondary secondary_link", StreetKind::Secondary},
    {"highway", "tertiary tertiary_link", StreetKind::Tertiary},
    {"highway", "residential unclassified living_street pedestrian road", StreetKind::Street},
    {"highway", "service busway track raceway", StreetKind::Service},
    {"highway", "cycleway footway path bridleway steps", StreetKind::Path},
    {"railway", "rail", StreetKind::Railway},
    {"railway", "tram light_rail subway narrow_gauge", StreetKind::Tram},
    {"waterway", "river canal", StreetKind::River},
    {"waterway", "stream drain ditch", StreetKind::Ditch},
    {"aeroway", "runway taxiway", StreetKind::Runway},
});

constexpr auto surfaceRules = std::to_array<TagRule>({
    {"building", "*", StreetKind::Building},
    {"man_made", "storage_tank silo", StreetKind::Building},
    {"natural", "water", StreetKind::Water},
    {"waterway", "riverbank dock", StreetKind::Water},
    {"landuse", "reservoir basin", StreetKind::Water},
    {"amenity", "parking", StreetKind::Paved},
    {"man_made", "pier bridge", StreetKind::Paved},
    {"aeroway", "apron", StreetKind::Paved},
    {"natural", "sand beach dune", StreetKind::Sand},
    {"natural", "wood", StreetKind::Forest},
    {"landuse", "forest", StreetKind::Forest},
    {"amenity", "school college university hospital", StreetKind::Grounds},
    {"tourism", "camp_site caravan_site theme_park zoo", StreetKind::Grounds},
    {"leisure", "park pitch golf_course sports_centre playground garden", StreetKind::Park},
    {"landuse", "cemetery allotments recreation_ground village_green orchard", StreetKind::Park},
    {"natural", "heath scrub wetland", StreetKind::Park},
    {"landuse", "grass meadow", StreetKind::Grass},
    {"natural", "grassland", StreetKind::Grass},
    {"landuse", "industrial commercial railway port harbour greenhouse_horticulture", StreetKind::Industry},
    {"landuse", "residential retail farmyard", StreetKind::Residential},
});

constexpr auto spotRules = std::to_array<TagRule>({
    {"place", "city town", StreetKind::Town},
    {"place", "village", StreetKind::Village},
    {"place", "hamlet suburb quarter neighbourhood", StreetKind::Quarter},
    {"amenity", "hospital", StreetKind::Hospital},
    {"healthcare", "hospital", StreetKind::Hospital},
    {"amenity", "nursing_home retirement_home", StreetKind::CareHome},
    {"social_facility", "nursing_home assisted_living group_home hospice", StreetKind::CareHome},
    {"social_facility:for", "senior disabled", StreetKind::CareHome},
    {"healthcare", "hospice nursing_home", StreetKind::CareHome},
    {"amenity", "school college university kindergarten childcare", StreetKind::School},
    {"tourism", "camp_site caravan_site", StreetKind::Campsite},
    {"railway", "station halt", StreetKind::Station},
    {"natural", "water bay", StreetKind::WaterName},
});

/// Anything with a name and one of these can be found, unless it is only a sign or a stop that bears another's name.
constexpr std::array landmarkKeys{"amenity", "shop",       "tourism",  "leisure",  "office",   "industrial",
                                  "craft",   "power",      "man_made", "historic", "building", "landuse",
                                  "natural", "healthcare", "aeroway",  "place"};
constexpr auto namesakeRules = std::to_array<TagRule>({
    {"tourism", "information", StreetKind::Landmark},
    {"public_transport", "platform stop_position", StreetKind::Landmark},
    {"amenity", "bench parking_entrance charging_station bicycle_parking recycling", StreetKind::Landmark},
});

bool isAmong(std::string_view value, std::string_view values)
{
    if (values == "*")
        return value != "no";
    for (size_t start = 0, end = 0; end != std::string_view::npos; start = end + 1) {
        end = values.find(' ', start);
        if (values.substr(start, end - start) == value)
            return true;
    }
    return false;
}

class TagReader {
public:
    explicit TagReader(const osmium::TagList& tags)
    {
        for (const osmium::Tag& tag : tags)
            m_tags.push_back({tag.key(), tag.value()});
    }

    bool has(std::string_view key, std::string_view values = "*") const
    {
        return std::ranges::any_of(m_tags,
                                   [&](const Tag& tag) { return tag.key == key && isAmong(tag.value, values); });
    }

    /// On one line, and no longer than a label can be.
    QString text(std::string_view key) const
    {
        constexpr qsizetype longest = 100;
        const auto* tag = std::ranges::find(m_tags, key, &Tag::key);
        return tag == m_tags.end() ? QString()
                                   : QString::fromUtf8(QByteArrayView(tag->value)).simplified().left(longest);
    }

    std::optional<StreetKind> kindBy(std::span<const TagRule> rules) const
    {
        const auto rule = std::ranges::find_if(rules, [this](const TagRule& one) { return has(one.key, one.values); });
        return rule == rules.end() ? std::nullopt : std::optional(rule->kind);
    }

private:
    struct Tag {
        std::string_view key;
        std::string_view value;
    };
    QVarLengthArray<Tag, 16> m_tags;
};

std::optional<StreetKind> drawnAs(const TagReader& tags, OsmShape shape)
{
    if (shape == OsmShape::Point)
        return std::nullopt;
    const std::optional<StreetKind> line = tags.kindBy(lineRules);
    if (shape == OsmShape::Line)
        return line;
    if (line && !tags.has("area") && !tags.has("type", "multipolygon"))
        return line;
    return line && isRoad(*line) ? StreetKind::Paved : tags.kindBy(surfaceRules);
}

/// Gives the first of "A2;A67", and no number of a cycle route or a stop.
QString roadNumberIn(const TagReader& tags)
{
    static const QRegularExpression number(R"(^[ANS]\d{1,3}$)");
    const QString first = tags.text("ref").section(';', 0, 0).remove(' ').toUpper();
    return first.contains(number) ? first : QString();
}

void nameSpot(const TagReader& tags, MappedThing& thing)
{
    thing.spot = tags.kindBy(spotRules);
    if (thing.name.isEmpty()) {
        thing.spot = thing.spot && isFacility(*thing.spot) ? thing.spot : std::nullopt;
        return;
    }
    const bool isLandmark = tags.has("highway", "motorway_junction pedestrian") ||
                            std::ranges::any_of(landmarkKeys, [&](const char* key) { return tags.has(key); });
    if (!thing.spot && isLandmark && !tags.kindBy(namesakeRules))
        thing.spot = StreetKind::Landmark;
    if (thing.spot == StreetKind::Station && !thing.name.contains("station", Qt::CaseInsensitive))
        thing.name.prepend("Station ");
    for (const char* key : {"name:nl", "short_name", "alt_name"})
        thing.otherNames << tags.text(key).split(';', Qt::SkipEmptyParts);
}

} // namespace

MappedThing thingTagged(const osmium::TagList& list, OsmShape shape)
{
    const TagReader tags(list);
    MappedThing thing{.drawn = drawnAs(tags, shape), .name = tags.text("name")};
    if (tags.has("tunnel", "yes culvert covered") || tags.has("location", "underground") ||
        tags.has("parking", "underground"))
        thing.level = RoadLevel::Tunnel;
    else if (tags.has("bridge"))
        thing.level = RoadLevel::Bridge;
    if (thing.drawn && !isSurface(*thing.drawn)) {
        thing.roadNumber = isRoad(*thing.drawn) ? roadNumberIn(tags) : QString();
        thing.isSlipRoad = tags.text("highway").endsWith("_link") || (!isRoad(*thing.drawn) && tags.has("service"));
        return thing;
    }
    nameSpot(tags, thing);
    thing.street = tags.text("addr:street");
    thing.houseNumber = tags.text("addr:housenumber");
    thing.postcode = tags.text("addr:postcode").remove(' ').toUpper();
    thing.town = tags.text("addr:city");
    return thing;
}

} // namespace baken
