#include "core/mapdata/osm/name_writer.h"

#include "core/base/text.h"
#include "core/geo/streets/street_names.h"

namespace baken {

namespace {

constexpr int townSquareSide = 500;
/// Further apart than this, two pieces with one name in one town are two streets.
constexpr Metres oneStreet{1'500};
/// A way belongs to the addresses with its name that are this near, whatever town it lies in.
constexpr Metres alongItsHouses{300};

struct GatheredStreet {
    StreetEntry entry;
    Box box;
};

GatheredStreet& streetFor(const QString& town, const Box& box, std::vector<GatheredStreet>& streets)
{
    const Box reach = box.grown(oneStreet);
    const auto found = std::find_if(streets.rbegin(), streets.rend(), [&](const GatheredStreet& street) {
        return street.box.intersects(reach) && street.entry.town == town;
    });
    return found != streets.rend() ? *found : streets.emplace_back(GatheredStreet{{.town = town}});
}

/// The point of the street that is nearest to the middle of its box.
RdPoint middleOf(const GatheredStreet& street)
{
    Ring points;
    for (const Ring& line : street.entry.lines)
        for (size_t i = 1; i < line.size(); ++i)
            points.push_back({(line[i - 1].x + line[i].x) / 2, (line[i - 1].y + line[i].y) / 2});
    if (points.empty())
        std::ranges::transform(street.entry.numbers, std::back_inserter(points), &HouseNumber::at);
    return std::ranges::min(points, {}, [&](RdPoint point) { return distance(point, street.box.centre()); });
}

} // namespace

NameWriter::NameWriter(const SqliteFile& file, ChunkWriter& chunks) : m_file(file), m_chunks(chunks)
{
    m_file.run("CREATE TABLE entries (id INTEGER PRIMARY KEY, packed BLOB)");
    m_file.run("CREATE TABLE keys (key TEXT, entry INTEGER, whole INTEGER, kind INTEGER, town TEXT, west INTEGER, "
               "south INTEGER, east INTEGER, north INTEGER, PRIMARY KEY (key, entry)) WITHOUT ROWID");
    m_file.run("CREATE TABLE postcodes (postcode TEXT, entry INTEGER, PRIMARY KEY (postcode, entry)) WITHOUT ROWID");
    m_file.run("CREATE TABLE words (word TEXT PRIMARY KEY) WITHOUT ROWID");
    m_file.run("CREATE TABLE towns (name TEXT PRIMARY KEY) WITHOUT ROWID");
    m_file.run("CREATE VIRTUAL TABLE facility_boxes USING rtree_i32 (id, west, east, south, north)");
}

int NameWriter::idOf(const QString& text)
{
    if (const auto known = m_textIds.constFind(text); known != m_textIds.cend())
        return *known;
    m_texts << text;
    return m_textIds[text] = static_cast<int>(m_texts.size() - 1);
}

void NameWriter::addAddress(const MappedThing& thing, RdPoint at)
{
    m_streets[{StreetKind::Street, thing.street}].addresses.push_back(
        {at, idOf(thing.town), idOf(thing.houseNumber), idOf(thing.postcode)});
    if (!thing.town.isEmpty())
        m_townOfSquare[Square::holding(at, townSquareSide)] = idOf(thing.town);
    ++m_addresses;
}

void NameWriter::addLine(StreetKind kind, const QString& name, const Ring& line)
{
    if (!name.isEmpty())
        m_streets[{kind, name}].lines.push_back(line);
}

void NameWriter::addPlace(StreetEntry place, const QStringList& otherNames)
{
    m_places.emplace_back(std::move(place), otherNames);
}

QString NameWriter::townAt(RdPoint point) const
{
    constexpr int furthestRing = 4;
    for (int ring = 0; ring <= furthestRing; ++ring) {
        for (int east = -ring; east <= ring; ++east) {
            for (int north = -ring; north <= ring; north += std::abs(east) == ring ? 1 : 2 * ring) {
                const RdPoint beside{point.x + east * townSquareSide, point.y + north * townSquareSide};
                if (const auto town = m_townOfSquare.find(Square::holding(beside, townSquareSide));
                    town != m_townOfSquare.end())
                    return m_texts[town->second];
            }
        }
    }
    return {};
}

std::vector<StreetEntry> NameWriter::streetsOf(StreetKind kind, const QString& name, const Namesakes& namesakes) const
{
    std::vector<GatheredStreet> streets;
    for (const Address& address : namesakes.addresses) {
        const QString town = m_texts[address.town].isEmpty() ? townAt(address.at) : m_texts[address.town];
        GatheredStreet& street = streetFor(town, Box::around(address.at, {0}), streets);
        street.entry.numbers.push_back({m_texts[address.number], m_texts[address.postcode], address.at});
        street.box.add(address.at);
    }
    for (const Ring& line : namesakes.lines) {
        const Box box = boxOfLines({line});
        const auto housed = std::ranges::find_if(streets, [&](const GatheredStreet& street) {
            return !street.entry.numbers.empty() && street.box.intersects(box.grown(alongItsHouses));
        });
        GatheredStreet& street = housed != streets.end() ? *housed : streetFor(townAt(box.centre()), box, streets);
        street.entry.lines.push_back(line);
        street.box.add(box);
    }
    std::vector<StreetEntry> entries;
    for (GatheredStreet& street : streets) {
        street.entry.kind = kind;
        street.entry.name = name;
        street.entry.at = middleOf(street);
        std::ranges::sort(street.entry.numbers, {},
                          [](const HouseNumber& house) { return std::pair(house.number.size(), house.number); });
        entries.push_back(std::move(street.entry));
    }
    return entries;
}

void NameWriter::write(const StreetEntry& entry, const QStringList& otherNames)
{
    const qint64 id = ++m_entries;
    Box box = boxOfLines(entry.lines);
    box.add(entry.at);
    const qint64 west = std::llround(box.west - 1);
    const qint64 south = std::llround(box.south - 1);
    const qint64 east = std::llround(box.east + 1);
    const qint64 north = std::llround(box.north + 1);
    m_file.run("INSERT INTO entries VALUES (?, ?)", {id, entry.packed()});
    for (const QString& name : QStringList(entry.name) + otherNames) {
        const QStringList keys = keysOfName(name);
        for (const QString& key : keys)
            m_file.run("INSERT OR IGNORE INTO keys VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                       {key, id, qint64{key == keys.first()}, static_cast<qint64>(entry.kind), entry.town, west, south,
                        east, north});
    }
    if (!entry.town.isEmpty())
        m_file.run("INSERT OR IGNORE INTO towns VALUES (?)", {entry.town});
    if (isFacility(entry.kind))
        m_file.run("INSERT INTO facility_boxes VALUES (?, ?, ?, ?, ?)", {id, west, east, south, north});
    if (entry.kind != StreetKind::Landmark)
        for (const QString& word : folded(entry.name).split(' ', Qt::SkipEmptyParts))
            m_file.run("INSERT OR IGNORE INTO words VALUES (?)", {word});
    QSet<QString> postcodes;
    for (const HouseNumber& house : entry.numbers) {
        m_chunks.add({.kind = StreetKind::Address, .name = house.number, .detail = id, .lines = {{house.at}}});
        postcodes << house.postcode;
    }
    postcodes.remove({});
    for (const QString& postcode : postcodes)
        m_file.run("INSERT INTO postcodes VALUES (?, ?)", {postcode, id});
}

Result<> NameWriter::finish(const Progress& progress)
{
    const auto total = static_cast<double>(m_streets.size() + m_places.size());
    const auto report = [&] {
        const size_t left = m_streets.size() + m_places.size();
        return left % 256 == 0 ? progress.report(Tr::tr("Listing streets and addresses"), 1 - left / total)
                               : Result<>();
    };
    for (; !m_streets.empty(); m_streets.erase(m_streets.begin())) {
        TRY(report());
        const auto& [key, namesakes] = *m_streets.begin();
        for (const StreetEntry& street : streetsOf(key.first, key.second, namesakes))
            write(street, {});
    }
    for (; !m_places.empty(); m_places.pop_front()) {
        TRY(report());
        auto& [place, otherNames] = m_places.front();
        place.town = place.town.isEmpty() ? townAt(place.at) : place.town;
        write(place, otherNames);
    }
    return {};
}

} // namespace baken
