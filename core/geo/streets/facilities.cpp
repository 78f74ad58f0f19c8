#include "core/geo/streets/facilities.h"

#include "core/geo/streets/streets.h"

namespace baken {

namespace {

/// The same school is often on the map as its grounds and as a point, and in two extracts.
bool isSameFacility(const Facility& one, const Facility& other)
{
    const bool oneIsNameless = one.name.isEmpty() || other.name.isEmpty();
    return one.kind == other.kind && (one.name == other.name || oneIsNameless) &&
           distance(one.at, other.at) < Metres{oneIsNameless ? 100.0 : 300.0};
}

Facilities::Known knownOver(const PreparedGeometry& ground, const Atlas& atlas)
{
    if (!atlas.streets().problem().isEmpty())
        return Facilities::Known::Broken;
    constexpr Metres emptyFields{1'000};
    const Scanlines lines(ground.geometry());
    const Box box = ground.geometry().box();
    const Squares mapped = atlas.streets().grid(StreetGrid::Mapped, box.grown(emptyFields));
    if (std::ranges::none_of(mapped, [&](const Square& square) { return lines.shareOf(square) > 0; }))
        return Facilities::Known::Not;
    const auto isMapped = [&](const Feature* place) {
        const Box around = place->geometry.box().grown({300});
        return std::ranges::any_of(mapped, [&](const Square& square) { return square.box().intersects(around); });
    };
    Box reach;
    for (const Extract& extract : atlas.streets().extracts())
        if (extract.box().intersects(box))
            reach.add(extract.box());
    const bool isWhole = reach.holds(box) && std::ranges::all_of(atlas[LayerKind::Places].touching(ground), isMapped);
    return isWhole ? Facilities::Known::Wholly : Facilities::Known::InPart;
}

} // namespace

Facilities facilitiesIn(const Area& area, const Atlas& atlas)
try {
    if (area.national || area.isEmpty() || atlas[LayerKind::Extracts].isEmpty())
        return {};
    const PreparedGeometry ground(footprintOf(area).whole);
    std::vector<Facility> all;
    for (const Extract& extract : atlas.streets().extracts())
        for (const StreetEntry& entry : extract.facilities(ground.geometry().box()))
            if (ground.intersects(entry.outline()))
                all.push_back({entry.kind, entry.name, entry.at});
    std::ranges::sort(all, {}, [](const Facility& one) { return std::tuple(one.kind, one.name.isEmpty(), one.name); });
    Facilities facilities{.known = knownOver(ground, atlas)};
    for (const Facility& facility : all)
        if (std::ranges::none_of(facilities.inside,
                                 [&](const Facility& kept) { return isSameFacility(kept, facility); }))
            facilities.inside.push_back(facility);
    return facilities;
} catch (const GeometryError&) {
    return {};
}

// The handover is in Dutch whatever the console speaks, so the words are here and not in the catalogue.
QStringList describeFacilities(const Facilities& facilities, qsizetype mostNames, Language language)
{
    const auto say = [language](const Bilingual& text) {
        return language == Language::Dutch ? text.dutch : text.english;
    };
    const std::map<StreetKind, Bilingual> headings{{StreetKind::Hospital, {"Ziekenhuizen", "Hospitals"}},
                                                   {StreetKind::CareHome, {"Zorginstellingen", "Care homes"}},
                                                   {StreetKind::School, {"Scholen en opvang", "Schools and day care"}},
                                                   {StreetKind::Campsite, {"Campings", "Campsites"}},
                                                   {StreetKind::Station, {"Stations", "Stations"}}};
    QStringList lines;
    for (const auto& [kind, heading] : headings) {
        QStringList names;
        for (const Facility& facility : facilities.inside)
            if (facility.kind == kind)
                names << (facility.name.isEmpty() ? say({"(zonder naam)", "(no name)"}) : facility.name);
        if (!names.isEmpty())
            lines << QString("%1 (%2): %3")
                         .arg(say(heading), QString::number(names.size()),
                              names.mid(0, mostNames).join(", ") + (names.size() > mostNames ? ", …" : ""));
    }
    if (facilities.known == Facilities::Known::Broken)
        lines << say({"De stratenkaart ontbreekt of is beschadigd: er kunnen meer inwoners en instellingen zijn.",
                      "The street map is missing or damaged, so there may be more people and facilities."});
    else if (facilities.known == Facilities::Known::InPart)
        lines << say({"De stratenkaart dekt maar een deel van het gebied; er kunnen meer instellingen zijn.",
                      "The street map covers only part of the area, so there may be more facilities."});
    else if (facilities.known == Facilities::Known::Wholly && lines.isEmpty())
        lines << say({"De kaart toont hier geen school, ziekenhuis, zorginstelling, camping of station.",
                      "The map shows no school, hospital, care home, campsite or station here."});
    return lines;
}

} // namespace baken
