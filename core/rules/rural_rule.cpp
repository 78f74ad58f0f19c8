// A small area holds too few masts, so it should take in more (Bijlage II).
#include "core/base/language.h"
#include "core/geo/population.h"
#include "core/rules/rules.h"

namespace baken {

namespace {

constexpr double wholeTown = 0.8;     // of its inhabitants: the outskirts of a town are a matter of opinion
constexpr double wholeWijk = 0.5;     // of its surface
constexpr double typicalWijkM2 = 1e6; // stands in for a wijk on a map that has none
constexpr Metres roundAVillage{400};
constexpr Metres nextToServedPart{3'000};

using Features = std::vector<const Feature*>;

/// The built-up surfaces of one town or city.
struct Settlement {
    bool isCity = false;
    Features cells;
};

std::optional<Settlement> settlementOf(const Feature& cell, const RuleContext& context)
{
    const Features cells = context.atlas.isOfficial(LayerKind::Wijken) ? context.atlas.townOf(cell) : Features{&cell};
    qint64 inhabitants = 0;
    for (const Feature* member : cells)
        inhabitants += member->inhabitants;
    if (cells.empty() || inhabitants < context.policy.townInhabitants)
        return std::nullopt;
    return Settlement{inhabitants >= context.policy.cityInhabitants, cells};
}

/// A wijk can hold a town and all the polder round it. Then the town is round its largest place, where the people are.
struct TownGround {
    QString name;
    Geometry ground;
};

double peopleOf(const Feature& cell, const PreparedGeometry& part, const Atlas& atlas)
{
    for (const auto& [reached, people] : atlas.population().reachedBy(part))
        if (reached == &cell)
            return people;
    return 0;
}

TownGround townGroundOf(const Feature& cell, const Atlas& atlas)
{
    constexpr double builtUpPerM2 = 1'500 / 1e6;
    if (!atlas.isOfficial(LayerKind::Wijken))
        return {cell.name, cell.geometry};
    const Features places = atlas[LayerKind::Places].touching(PreparedGeometry(cell.geometry));
    const Feature* place = places.empty() ? nullptr : *std::ranges::max_element(places, {}, &Feature::inhabitants);
    const auto people = static_cast<double>(cell.inhabitants);
    if (!place || people >= builtUpPerM2 * cell.geometry.squareMetres()) {
        place = placeAt(cell.geometry.innerPoint(), atlas);
        return {place ? place->name : cell.name, cell.geometry};
    }
    for (int radius = 1'000; radius <= 6'000; radius += 500) {
        const Geometry round = Geometry::disc(place->geometry.centroid(), {static_cast<double>(radius)});
        if (peopleOf(cell, PreparedGeometry(round), atlas) >= (wholeTown + 0.05) * people)
            return {place->name, round.intersection(cell.geometry)};
    }
    return {place->name, cell.geometry};
}

bool takesIn(const PreparedGeometry& part, const Settlement& settlement, const RuleContext& context)
{
    double people = 0;
    double reached = 0;
    double wijken = 0;
    for (const auto& [cell, inCell] : context.atlas.population().reachedBy(part))
        reached += std::ranges::count(settlement.cells, cell) > 0 ? inCell : 0;
    for (const Feature* cell : settlement.cells) {
        const double share = part.shareOf(cell->geometry);
        people += static_cast<double>(cell->inhabitants);
        wijken += share >= wholeWijk ? 1 : 0;
    }
    if (!context.atlas.isOfficial(LayerKind::Wijken))
        wijken = part.geometry().squareMetres() / typicalWijkM2;
    return reached >= wholeTown * people || (settlement.isCity && wijken >= context.policy.severalWijken);
}

bool holdsEnoughVillages(const PreparedGeometry& part, const RuleContext& context)
{
    return std::ranges::count_if(context.atlas[LayerKind::Places].touching(part), [](const Feature* place) {
               return isVillageOrTown(*place);
           }) >= context.policy.surroundingVillages;
}

/// A plume can take in a whole town while its middle lies in the fields.
bool holdsASettlement(const PreparedGeometry& part, const RuleContext& context)
{
    Features judged;
    for (const Feature* cell : context.atlas.people().touching(part)) {
        if (std::ranges::count(judged, cell) > 0)
            continue;
        const std::optional<Settlement> settlement = settlementOf(*cell, context);
        if (settlement && takesIn(part, *settlement, context))
            return true;
        if (settlement)
            judged.insert(judged.end(), settlement->cells.begin(), settlement->cells.end());
    }
    return false;
}

// "Small" means one or a few masts. Where many people live there are more than that.
bool holdsEnoughMasts(const PreparedGeometry& part, const RuleContext& context)
{
    return std::ssize(context.atlas[LayerKind::Masts].touching(part)) >= context.policy.enoughMasts ||
           countPeople(part, context.atlas).inhabitants >= context.policy.enoughInhabitants;
}

struct Shortfall {
    QString message;
    QString fixLabel;
    std::vector<Geometry> missing;
};

Shortfall inCountryside(const PreparedGeometry& part, RdPoint centre, const RuleContext& context)
{
    Shortfall shortfall{.fixLabel = Tr::tr("Take in the villages")};
    QStringList names;
    for (const Feature* village : context.atlas.nearestVillages(centre, context.policy.surroundingVillages)) {
        shortfall.missing.push_back(village->geometry.grown(roundAVillage));
        if (!part.intersects(village->geometry))
            names << village->name;
    }
    shortfall.message =
        Tr::tr("A small area in the countryside holds too few masts. Take in %1.").arg(formatList(names));
    return shortfall;
}

Shortfall inTown(const Settlement& town, const Feature& here, const Atlas& atlas)
{
    const QString name = townGroundOf(here, atlas).name;
    Shortfall shortfall{Tr::tr("A small area in a town holds too few masts. Take in the whole of %1.").arg(name),
                        Tr::tr("Take in the whole town")};
    for (const Feature* cell : town.cells)
        shortfall.missing.push_back(townGroundOf(*cell, atlas).ground);
    return shortfall;
}

Shortfall inCity(const PreparedGeometry& part, Settlement city, RdPoint centre, const RuleContext& context)
{
    const int several = context.policy.severalWijken;
    const QString message = Tr::tr("A small area in a city holds too few masts. Take in %1.");
    Shortfall shortfall{.fixLabel = Tr::tr("Take in the districts")};
    if (!context.atlas.isOfficial(LayerKind::Wijken)) {
        shortfall.message = message.arg(Tr::tr("%1 districts of %2").arg(several).arg(city.cells.front()->name));
        shortfall.missing.push_back(Geometry::disc(centre, {std::sqrt(several * typicalWijkM2 / 3)}));
        return shortfall;
    }
    std::ranges::sort(city.cells, {},
                      [&](const Feature* wijk) { return wijk->geometry.distanceTo(Geometry::point(centre)).value; });
    city.cells.resize(std::min<size_t>(city.cells.size(), several));
    QStringList names;
    for (const Feature* wijk : city.cells) {
        shortfall.missing.push_back(wijk->geometry);
        if (part.shareOf(wijk->geometry) < wholeWijk)
            names << wijk->name;
    }
    shortfall.message = message.arg(formatList(names));
    return shortfall;
}

std::optional<Shortfall> shortfallOf(const Geometry& ground, const RuleContext& context)
{
    const PreparedGeometry part(ground);
    if (ground.squareMetres() >= context.policy.smallAreaKm2 * 1e6 || holdsEnoughVillages(part, context) ||
        holdsEnoughMasts(part, context) || holdsASettlement(part, context))
        return std::nullopt;

    const RdPoint centre = ground.innerPoint();
    Features here = context.atlas.people().touching(PreparedGeometry(Geometry::point(centre)));
    std::ranges::sort(here, std::greater(), &Feature::inhabitants);
    if (const std::optional<Settlement> settlement = here.empty() ? std::nullopt : settlementOf(*here.front(), context))
        return settlement->isCity ? inCity(part, *settlement, centre, context)
                                  : inTown(*settlement, *here.front(), context.atlas);

    const bool alongMasts = !context.atlas[LayerKind::Motorways].touching(part).empty() ||
                            !context.atlas[LayerKind::Railways].touching(part).empty();
    return alongMasts ? std::nullopt : std::optional(inCountryside(part, centre, context));
}

/// One plain outline round the part and what it lacks, kept off land where the user may not broadcast.
Geometry enlarged(const Geometry& part, std::vector<Geometry> missing, const RuleContext& context)
{
    constexpr Metres detail{60};
    missing.push_back(part);
    Geometry outline = Geometry::collect(missing).convexHull().grown(detail).simplified({detail.value * 0.9});
    for (const Feature* region : context.atlas[LayerKind::Regions].near(outline.box()))
        if (authorityOver(region->code, context.user) == Authority::Forbidden)
            outline = outline.without(region->geometry);
    const std::vector<Geometry> pieces = outline.parts();
    return pieces.empty() ? part : *std::ranges::max_element(pieces, {}, &Geometry::squareMetres);
}

} // namespace

void checkCoverage(const Draft& draft, const Footprint& footprint, const RuleContext& context, Findings& findings)
{
    if (!context.policy.ruralRule)
        return;
    std::vector<Geometry> served;
    std::vector<std::pair<Geometry, Shortfall>> lacking;
    for (const Geometry& part : footprint.whole.parts()) {
        if (const std::optional<Shortfall> shortfall = shortfallOf(part, context))
            lacking.emplace_back(part, *shortfall);
        else
            served.push_back(part);
    }
    // An islet is served by the masts of the part next to it.
    const Geometry enough = Geometry::collect(served);
    std::erase_if(lacking, [&](const auto& entry) { return entry.first.distanceTo(enough) < nextToServedPart; });
    if (lacking.empty())
        return;
    std::vector<Geometry> outlines;
    outlines.reserve(lacking.size());
    for (const auto& [part, shortfall] : lacking)
        outlines.push_back(enlarged(part, shortfall.missing, context));
    const Geometry added = Geometry::unite(outlines);
    const Shortfall& first = lacking.front().second;
    Area area = draft.area;
    // A plume stays, since it says where the source is and which way the wind blows.
    std::erase_if(area.shapes, [&](const Shape& shape) {
        return !std::holds_alternative<Plume>(shape) && added.covers(footprintOf({{shape}}).whole);
    });
    std::ranges::copy(areaOf(added).shapes, std::back_inserter(area.shapes));
    findings.push_back({"area-thin-coverage", Level::Reason, first.message, {}, Fix::setArea(first.fixLabel, area)});
}

} // namespace baken
