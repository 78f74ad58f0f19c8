#include "core/geo/population.h"

#include "core/geo/streets/streets.h"

#include <numbers>

namespace baken {

namespace {

constexpr Metres largestSquare{500};
// Squares and wijken can be of different years. Too few means that squares are missing, where nobody would be counted.
constexpr double leastOfInhabitants = 0.95;
constexpr double mostOfInhabitants = 1.2;
constexpr double peoplePerAddress = 1.8; // shops and sheds have addresses too
constexpr double mostPerAddress = 4;
constexpr double mostInVillages = 0.85;

double totalOf(const Squares& squares)
{
    double total = 0;
    for (const Square& square : squares)
        total += square.count;
    return total;
}

/// Keeps the squares' proportions.
Squares scaledTo(double people, Squares squares)
{
    const double total = totalOf(squares);
    for (Square& square : squares)
        square.count *= people / total;
    return squares;
}

Squares weighedBy(const Scanlines& inside, Squares squares)
{
    for (Square& square : squares)
        square.count *= inside.shareOf(square);
    std::erase_if(squares, [](const Square& square) { return square.count <= 0; });
    return squares;
}

/// A disc that holds the people at a density that rises from village to city.
Squares builtUpRound(RdPoint centre, double people)
{
    constexpr int side = 100;
    const double perKm2 = 2'000 + 900 * std::log10(std::max(people, 1'000.0) / 1'000);
    const Metres radius{std::max(1'000 * std::sqrt(people / perKm2 / std::numbers::pi), 1.5 * side)};
    const Box box = Box::around(centre, radius);
    Squares squares;
    for (Square row = Square::holding({box.west, box.south}, side); row.south < box.north; row.south += side)
        for (Square square = row; square.west < box.east; square.west += side)
            if (distance(square.box().centre(), centre) < radius)
                squares.push_back({square.west, square.south, side, 1});
    return squares;
}

/// A place's own figure can be old, or that of a whole town of which the wijk is one part.
Squares inVillages(const Feature& wijk, double people, const Scanlines& inside, const Atlas& atlas)
{
    constexpr double growth = 1.2;
    constexpr Metres largestTown{4'000};
    Squares all;
    for (const Feature* place : atlas[LayerKind::Places].near(wijk.geometry.box().grown(largestTown))) {
        if (place->parent != wijk.parent)
            continue;
        const bool isNamesake = place->name == wijk.name && place->geometry.intersects(wijk.geometry);
        const auto stated = static_cast<double>(isNamesake ? wijk.inhabitants : place->inhabitants);
        const Squares disc = scaledTo(growth * stated, builtUpRound(place->geometry.box().centre(), stated));
        std::ranges::copy(weighedBy(inside, disc), std::back_inserter(all));
    }
    return scaledTo(std::min(totalOf(all), mostInVillages * people), all);
}

const Feature* ownerOf(const Square& square, const Layer& wijken)
{
    const Geometry centre = Geometry::point(square.box().centre());
    const std::vector<const Feature*> near = wijken.near(square.box());
    const auto holder = std::ranges::find_if(near, [&](auto* wijk) { return wijk->geometry.intersects(centre); });
    if (holder != near.end() || near.empty())
        return near.empty() ? nullptr : *holder;
    return *std::ranges::min_element(near, {}, [&](const Feature* wijk) { return wijk->geometry.distanceTo(centre); });
}

} // namespace

std::vector<std::pair<const Feature*, double>> Population::reachedBy(const PreparedGeometry& ground) const
{
    const bool hasWijken = m_atlas.isOfficial(LayerKind::Wijken);
    const bool hasSquares = m_atlas.isOfficial(LayerKind::Squares100) || m_atlas.isOfficial(LayerKind::Squares500);
    const Box box = ground.geometry().box();
    const Scanlines lines(hasWijken ? ground.geometry() : Geometry());
    const auto peopleIn = [&](const Feature& cell) {
        // A square belongs to one wijk, but can stick out of it.
        if (hasWijken && hasSquares && usesSquares(cell.parent))
            return lines.countIn(gemeente(cell.parent).wijken.constFind(&cell)->squares);
        const double share = cell.geometry.box().intersects(box) ? ground.shareOf(cell.geometry) : 0;
        if (!hasWijken || share < 1e-6 || share > 0.999)
            return share * static_cast<double>(cell.inhabitants);
        const Spread& spread = *gemeente(cell.parent).wijken.constFind(&cell);
        return share * spread.even + lines.countIn(spread.squares);
    };
    std::vector<std::pair<const Feature*, double>> reached;
    for (const Feature* cell : m_atlas.people().near(hasSquares ? box.grown(largestSquare) : box))
        if (const double people = peopleIn(*cell); people > 0)
            reached.emplace_back(cell, people);
    return reached;
}

bool Population::usesSquares(const QString& gemeente) const
{
    return this->gemeente(gemeente).usesSquares;
}

const Population::Gemeente& Population::gemeente(const QString& code) const
{
    const std::scoped_lock lock(m_mutex);
    if (const auto known = m_gemeenten.find(code); known != m_gemeenten.end())
        return known->second;
    std::vector<const Feature*> wijken;
    for (const Feature& wijk : m_atlas[LayerKind::Wijken].features())
        if (wijk.parent == code)
            wijken.push_back(&wijk);
    for (const LayerKind kind : {LayerKind::Squares100, LayerKind::Squares500})
        if (std::optional<Gemeente> counted = fromSquares(wijken, m_atlas[kind]))
            return m_gemeenten[code] = std::move(*counted);
    Gemeente estimated;
    for (const Feature* wijk : wijken)
        estimated.wijken[wijk] = estimate(*wijk);
    return m_gemeenten[code] = std::move(estimated);
}

std::optional<Population::Gemeente> Population::fromSquares(const std::vector<const Feature*>& wijken,
                                                            const Layer& blocks) const
{
    if (blocks.isEmpty())
        return std::nullopt;
    Gemeente counted{.usesSquares = true};
    double inhabitants = 0;
    double onSquares = 0;
    for (const Feature* wijk : wijken) {
        const Scanlines inside(wijk->geometry);
        Squares squares = squaresIn(blocks, wijk->geometry.box());
        std::erase_if(squares, [&](const Square& square) {
            const double share = inside.shareOf(square);
            return share <= 0 || (share < 1 && ownerOf(square, m_atlas[LayerKind::Wijken]) != wijk);
        });
        inhabitants += static_cast<double>(wijk->inhabitants);
        onSquares += totalOf(squares);
        counted.wijken[wijk] = {.squares = std::move(squares)};
    }
    const bool addsUp = onSquares > leastOfInhabitants * inhabitants && onSquares < mostOfInhabitants * inhabitants;
    return addsUp ? std::optional(std::move(counted)) : std::nullopt;
}

Population::Spread Population::estimate(const Feature& wijk) const
{
    constexpr double builtUpPerKm2 = 1'500;
    const auto people = static_cast<double>(wijk.inhabitants);
    const Scanlines inside(wijk.geometry);
    const Squares addresses = weighedBy(inside, m_atlas.streets().addressCounts(wijk.geometry.box()));
    // Where an extract ends, so do its addresses, but not the people.
    const bool hasAll = totalOf(addresses) * mostPerAddress >= people && m_atlas.streets().holds(wijk.geometry.box());
    const double housed = hasAll ? people : std::min(totalOf(addresses) * peoplePerAddress, 0.95 * people);
    Spread spread{.squares = scaledTo(housed, addresses), .even = people - housed};
    if (spread.even > 0 && people < builtUpPerKm2 * wijk.geometry.squareMetres() / 1e6) {
        const Squares villages = inVillages(wijk, spread.even, inside, m_atlas);
        spread.squares.insert(spread.squares.end(), villages.begin(), villages.end());
        spread.even -= totalOf(villages);
    }
    return spread;
}

} // namespace baken
