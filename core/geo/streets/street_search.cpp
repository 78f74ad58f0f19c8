#include "core/geo/streets/street_search.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/road_posts.h"
#include "core/geo/streets/street_names.h"
#include <set>

namespace baken {

namespace {

constexpr Metres roundAnAddress{100};
constexpr size_t mostEntriesRead = 40;

struct Candidate {
    Match match = Match::None;
    const Extract* extract = nullptr;
    Extract::Key key;
    QString number;
};

using Candidates = std::vector<Candidate>;

QString withTown(const QString& name, const QString& town)
{
    return town.isEmpty() ? name : name + ", " + town;
}

QString describeKind(StreetKind kind)
{
    using enum StreetKind;
    return QMap<StreetKind, QString>{{Street, Tr::tr("street")},      {Hospital, Tr::tr("hospital")},
                                     {CareHome, Tr::tr("care home")}, {School, Tr::tr("school")},
                                     {Campsite, Tr::tr("campsite")},  {Station, Tr::tr("station")},
                                     {WaterName, Tr::tr("water")},    {Quarter, Tr::tr("neighbourhood")}}
        .value(kind, Tr::tr("place"));
}

SearchHit hitOfEntry(const StreetEntry& entry)
{
    const bool isStreet = entry.kind == StreetKind::Street;
    const bool isPlace = entry.kind >= StreetKind::Town && entry.kind <= StreetKind::Quarter;
    const Geometry outline = entry.outline();
    return {.name = isStreet ? withTown(entry.name, entry.town) : entry.name,
            .description = isStreet ? describeKind(entry.kind) : withTown(describeKind(entry.kind), entry.town),
            .centre = entry.at,
            .box = outline.box().grown(isPlace ? Metres{1'000} : roundAnAddress),
            .place = isPlace && entry.kind != StreetKind::Quarter ? entry.name : entry.town,
            .street = isStreet ? entry.name : QString(),
            .kind = streetKindName(entry.kind),
            .outline = entry.lines.empty() ? Geometry() : outline};
}

SearchHit hitOfAddress(const StreetEntry& street, const HouseNumber& house)
{
    const QString postcode = house.postcode.left(4) + ' ' + house.postcode.mid(4);
    return {.name = withTown(street.name + ' ' + house.number, street.town),
            .description = house.postcode.isEmpty() ? Tr::tr("address") : Tr::tr("address") + " · " + postcode,
            .centre = house.at,
            .box = Box::around(house.at, roundAnAddress),
            .place = street.town,
            .street = street.name,
            .kind = "address"};
}

int leadingNumber(QStringView number)
{
    const auto* end = std::ranges::find_if_not(number, [](QChar digit) { return digit.isDigit(); });
    return number.first(end - number.begin()).toInt();
}

/// The very number or else the first with its digits: 12A for 12, and 12 for 12A.
std::optional<RankedHit> houseIn(const StreetEntry& street, const QString& number, const QString& postcode = {})
{
    std::optional<RankedHit> best;
    for (const HouseNumber& house : street.numbers) {
        if (leadingNumber(house.number) != leadingNumber(number) || (!postcode.isEmpty() && house.postcode != postcode))
            continue;
        if (houseNumberKey(house.number) == number)
            return RankedHit{Match::Exact, hitOfAddress(street, house)};
        if (!best)
            best = {Match::Start, hitOfAddress(street, house)};
    }
    return best;
}

/// A typo lies at or before the first letter at which the key leaves all that are known.
QStringList oneTypoFrom(const QString& key, qsizetype knownStart)
{
    QStringList keys;
    for (qsizetype at = 0; at <= std::min(knownStart, key.size()); ++at) {
        const QString start = key.first(at);
        keys << start + key.mid(at + 1) << start + key.mid(at + 1, 1) + key.mid(at, 1) + key.mid(at + 2);
        for (char letter = 'a'; letter <= 'z'; ++letter)
            keys << start + letter + key.mid(at) << start + letter + key.mid(at + 1);
    }
    return keys;
}

class StreetSearch {
public:
    StreetSearch(const Streets& streets, const TownNames& towns, std::optional<RdPoint> near)
        : m_streets(streets), m_towns(towns), m_near(near)
    {
    }

    std::vector<RankedHit> byName(const QString& typed, size_t most) const
    {
        std::vector<RankedHit> hits;
        size_t whole = 0;
        for (const Candidate& candidate : candidatesFor(typed)) {
            if (whole == most || hits.size() == mostEntriesRead)
                break;
            if (const std::optional<StreetEntry> entry = candidate.extract->entry(candidate.key.entry)) {
                hits.push_back(hitFor(candidate, *entry));
                whole += hits.back().match < Match::Inside ? 1 : 0;
            }
        }
        return hits;
    }

    std::vector<RankedHit> byPostcode(const TypedPostcode& typed) const
    {
        std::vector<RankedHit> hits;
        for (const Extract& extract : m_streets.extracts())
            for (const qint64 id : extract.entriesWithPostcode(typed.postcode))
                if (const std::optional<StreetEntry> street = extract.entry(id))
                    hits.push_back(postcodeHit(*street, typed));
        return hits;
    }

    std::vector<RankedHit> junctions(const QString& first, const QString& second, size_t most) const
    {
        constexpr Metres acrossARoundabout{60};
        const auto streetsFor = [this](const QString& typed) {
            Candidates found = candidatesFor(typed);
            std::erase_if(found, [](auto& one) { return one.key.kind != StreetKind::Street || !one.number.isEmpty(); });
            return found;
        };
        const Candidates others = streetsFor(second);
        std::vector<RankedHit> hits;
        size_t tried = 0;
        for (const Candidate& one : streetsFor(first))
            for (const Candidate& other : others)
                if (hits.size() < most && one.key.box.grown(acrossARoundabout).intersects(other.key.box) &&
                    ++tried <= mostEntriesRead)
                    if (const std::optional<SearchHit> hit = junctionOf(one, other, acrossARoundabout))
                        hits.push_back({std::max(one.match, other.match), *hit});
        return hits;
    }

private:
    static RankedHit hitFor(const Candidate& candidate, const StreetEntry& entry)
    {
        if (candidate.number.isEmpty())
            return {candidate.match, hitOfEntry(entry)};
        if (const std::optional<RankedHit> house = houseIn(entry, candidate.number))
            return {std::max(candidate.match, house->match), house->hit};
        SearchHit street = hitOfEntry(entry);
        street.description = Tr::tr("street; number %1 is not on the map").arg(candidate.number);
        return {Match::Inside, street};
    }

    static RankedHit postcodeHit(const StreetEntry& street, const TypedPostcode& typed)
    {
        if (!typed.number.isEmpty())
            if (const std::optional<RankedHit> house = houseIn(street, typed.number, typed.postcode))
                return *house;
        Ring houses;
        for (const HouseNumber& house : street.numbers)
            if (house.postcode == typed.postcode)
                houses.push_back(house.at);
        SearchHit hit = hitOfEntry(street);
        hit.name = typed.postcode.left(4) + ' ' + typed.postcode.mid(4) + ' ' + hit.name;
        hit.description = typed.number.isEmpty() ? Tr::tr("postcode")
                                                 : Tr::tr("postcode; number %1 is not on the map").arg(typed.number);
        hit.kind = "postcode";
        hit.outline = {};
        if (!houses.empty()) {
            hit.centre = houses[houses.size() / 2];
            hit.box = boxOfLines({houses}).grown(roundAnAddress);
        }
        return {typed.number.isEmpty() ? Match::Exact : Match::TypoInStart, hit};
    }

    static std::optional<SearchHit> junctionOf(const Candidate& one, const Candidate& other, Metres within)
    {
        const std::optional<StreetEntry> first = one.extract->entry(one.key.entry);
        const std::optional<StreetEntry> second = other.extract->entry(other.key.entry);
        if (!first || !second || first->name == second->name || first->lines.empty() || second->lines.empty())
            return std::nullopt;
        const auto [from, to] = first->outline().nearestPoints(second->outline());
        if (distance(from, to) > within)
            return std::nullopt;
        const RdPoint at{(from.x + to.x) / 2, (from.y + to.y) / 2};
        const QString name = first->name + " / " + second->name;
        const QString town = first->town.isEmpty() ? second->town : first->town;
        return SearchHit{.name = withTown(name, town),
                         .description = Tr::tr("junction"),
                         .centre = at,
                         .box = Box::around(at, roundAnAddress),
                         .place = town,
                         .street = name,
                         .kind = "junction"};
    }

    static void add(const Extract& extract, const std::vector<Extract::Key>& keys, const QueryReading& reading,
                    Match least, Candidates& found)
    {
        for (const Extract::Key& key : keys) {
            const Match match = key.isWholeName ? (key.isExact ? Match::Exact : Match::Start) : Match::WordStart;
            if ((reading.towns.isEmpty() || reading.towns.contains(key.town)) &&
                (reading.number.isEmpty() || key.kind == StreetKind::Street))
                found.push_back({std::max({match, least, reading.towns.value(key.town, Match::Exact)}), &extract, key,
                                 reading.number});
        }
    }

    static void addAsTyped(const Extract& extract, const QueryReading& reading, Candidates& found)
    {
        constexpr qsizetype shortestStart = 3;
        const QString key = nameKey(reading.words);
        add(extract, key.size() < shortestStart ? extract.keysEqualTo(key) : extract.keysStartingWith(key), reading,
            Match::Exact, found);
        if (const QString start = nameKeyOfStart(reading.words);
            !start.startsWith(key) && start.size() >= shortestStart)
            add(extract, extract.keysStartingWith(start), reading, Match::Start, found);
        // "J. van Arkelstraat" for "Jan van Arkelstraat"
        if (reading.words.size() > 1 && reading.words.first().size() == 1)
            addAsTyped(extract, {reading.words.sliced(1), reading.number, reading.towns}, found);
    }

    static void addWithTypo(const Extract& extract, const QueryReading& reading, Candidates& found)
    {
        constexpr qsizetype shortestWithTypo = 5;
        if (const QString key = nameKey(reading.words); key.size() >= shortestWithTypo)
            for (const QString& variant : oneTypoFrom(key, extract.knownStart(key)))
                add(extract, extract.keysEqualTo(variant), reading, Match::Typo, found);
    }

    Candidates candidatesFor(const QString& typed) const
    {
        const std::vector<QueryReading> readings = readingsOf(typed, m_towns);
        Candidates found;
        for (const auto gather : {addAsTyped, addWithTypo})
            if (found.empty())
                for (const Extract& extract : m_streets.extracts())
                    for (const QueryReading& reading : readings)
                        gather(extract, reading, found);
        std::ranges::stable_sort(found, {}, [this](const Candidate& one) { return rankOf(one); });
        std::set<std::pair<const Extract*, qint64>> seen;
        std::erase_if(found, [&](const Candidate& one) { return !seen.emplace(one.extract, one.key.entry).second; });
        return found;
    }

    /// A theme park comes before the snack bar that is named after it, unless that is much nearer.
    std::tuple<Match, bool, double> rankOf(const Candidate& one) const
    {
        const Box& box = one.key.box;
        const double size = std::min(box.east - box.west + box.north - box.south, 3'000.0);
        const double away = m_near ? distance(*m_near, box.centre()).value : 0;
        const bool isLine = one.key.kind == StreetKind::Street || one.key.kind == StreetKind::WaterName;
        return {one.match, !one.key.isExact, away - (isLine ? 30'000 : 15 * size)};
    }

    const Streets& m_streets;
    const TownNames& m_towns;
    std::optional<RdPoint> m_near;
};

/// What is nearest so far.
struct Nearest {
    Metres away;
    std::optional<SearchHit> hit;
};

void takeNearerAddress(const Extract& extract, RdPoint point, Nearest& nearest)
{
    StreetFeatures addresses;
    extract.addFeatures(StreetBand::Addresses, Box::around(point, nearest.away), addresses);
    const auto away = [&](const StreetFeature& address) { return distance(address.lines[0][0], point); };
    const auto best = std::ranges::min_element(addresses, {}, away);
    if (best == addresses.end() || away(*best) >= nearest.away)
        return;
    if (const std::optional<StreetEntry> street = extract.entry(best->detail))
        if (const std::optional<RankedHit> house = houseIn(*street, houseNumberKey(best->name)))
            nearest = {away(*best), house->hit};
}

/// Houses stand back from their street, so a road wins only where no house is near.
void takeNearerRoad(const Streets& streets, RdPoint point, Nearest& nearest)
{
    constexpr double setBack = 60;
    const Geometry spot = Geometry::point(point);
    for (const StreetFeature& road : streets.features(StreetBand::Street, Box::around(point, nearest.away))) {
        const QString name = road.kind == StreetKind::Motorway || road.name.isEmpty() ? road.number : road.name;
        if (!isRoad(road.kind) || name.isEmpty() || road.lines[0].size() < 2)
            continue;
        const Metres away{Geometry::line(road.lines[0]).distanceTo(spot).value + setBack};
        if (away < nearest.away)
            nearest = {away,
                       SearchHit{.name = name, .description = Tr::tr("street"), .street = name, .kind = "street"}};
    }
}

} // namespace

std::vector<RankedHit> searchStreets(const Streets& streets, const TownNames& towns, const QString& typed, size_t most,
                                     std::optional<RdPoint> near)
{
    const StreetSearch search(streets, towns, near);
    const std::optional<TypedPostcode> postcode = postcodeIn(typed);
    std::vector<RankedHit> hits = postcode ? search.byPostcode(*postcode) : std::vector<RankedHit>();
    if (const auto junction = junctionIn(typed))
        std::ranges::move(search.junctions(junction->first, junction->second, most), std::back_inserter(hits));
    if (std::ranges::count(hits, Match::Exact, &RankedHit::match) == 0)
        std::ranges::move(search.byName(postcode ? postcode->rest : typed, most), std::back_inserter(hits));
    // Two streets with nothing between them.
    const QStringList words = typed.simplified().split(' ');
    for (qsizetype cut = 1; hits.empty() && cut < std::min<qsizetype>(words.size(), 5); ++cut)
        hits = search.junctions(words.first(cut).join(' '), words.sliced(cut).join(' '), most);
    std::ranges::stable_sort(hits, {}, &RankedHit::match);
    return hits;
}

std::optional<SearchHit> addressAt(RdPoint point, const Atlas& atlas)
try {
    Nearest nearest{.away = {300}};
    for (const Extract& extract : atlas.streets().extracts())
        takeNearerAddress(extract, point, nearest);
    const Metres toAddress = nearest.away;
    const QString town = nearest.hit ? nearest.hit->place : QString();
    takeNearerRoad(atlas.streets(), point, nearest);
    if (const auto post = nearestPost(atlas[LayerKind::Posts], point, std::min(toAddress, Metres{70})))
        nearest.hit = hitOfPost(*post);
    if (nearest.hit) {
        nearest.hit->place = town;
        nearest.hit->centre = point;
        nearest.hit->box = Box::around(point, roundAnAddress);
    }
    return nearest.hit;
} catch (const GeometryError&) {
    return std::nullopt;
}

QString streetKindName(StreetKind kind)
{
    using enum StreetKind;
    return QMap<StreetKind, QString>{{Street, "street"},     {Hospital, "hospital"}, {CareHome, "care-home"},
                                     {School, "school"},     {Campsite, "campsite"}, {Station, "station"},
                                     {Landmark, "landmark"}, {WaterName, "water"}}
        .value(kind, "place");
}

} // namespace baken
