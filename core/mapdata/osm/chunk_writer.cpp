#include "core/mapdata/osm/chunk_writer.h"

#include "core/mapdata/osm/osm_shapes.h"

namespace baken {

namespace {

constexpr size_t fullChunkBytes = 32'000;
constexpr std::array chunkSideByBand{16'000, 4'000, 1'000, 500, 250};

struct Overview {
    StreetBand band;
    Metres tolerance;
    double smallestSurface;
    StreetKind leastRoad;
};

constexpr std::array<Overview, 2> overviews{
    {{StreetBand::Town, {5}, 3'000, StreetKind::Street}, {StreetBand::Region, {40}, 150'000, StreetKind::Secondary}}};

double surfaceOf(const Ring& ring)
{
    double twice = 0;
    for (size_t i = 2; i < ring.size(); ++i)
        twice += (ring[i - 1].x - ring[0].x) * (ring[i].y - ring[0].y) -
                 (ring[i].x - ring[0].x) * (ring[i - 1].y - ring[0].y);
    return std::abs(twice) / 2;
}

bool showsIn(const Overview& overview, const StreetFeature& feature)
{
    using enum StreetKind;
    const bool isRegion = overview.band == StreetBand::Region;
    if (isSurface(feature.kind))
        return feature.kind != Paved && feature.kind != Grass;
    if (isRoad(feature.kind))
        return feature.kind >= overview.leastRoad && !(isRegion && feature.isSlipRoad);
    if (isSpot(feature.kind))
        return !isRegion && (feature.kind <= Hospital || feature.kind == Station || feature.detail > 600);
    return (feature.kind == River || feature.kind == Railway || feature.kind == Runway) && !feature.isSlipRoad;
}

} // namespace

ChunkWriter::ChunkWriter(const SqliteFile& file) : m_file(file)
{
    m_file.run("CREATE TABLE chunks (id INTEGER PRIMARY KEY, packed BLOB)");
    m_file.run("CREATE VIRTUAL TABLE chunk_boxes USING rtree_i32 (id, band_from, band_to, west, east, south, north)");
}

void ChunkWriter::add(const StreetFeature& feature)
{
    const Box box = boxOfLines(feature.lines);
    if (feature.kind == StreetKind::Building || feature.kind == StreetKind::Address) {
        addTo(feature.kind == StreetKind::Building ? StreetBand::Buildings : StreetBand::Addresses, feature, box);
        return;
    }
    addTo(StreetBand::Street, feature, box);
    StreetFeature coarse = feature;
    for (const Overview& overview : overviews) {
        // A river is mapped in many small pieces, and must stay whole.
        const double smallest = overview.smallestSurface / (feature.kind == StreetKind::Water ? 5 : 1);
        if (isSurface(feature.kind))
            std::erase_if(coarse.lines, [&](const Ring& ring) { return surfaceOf(ring) < smallest; });
        if (coarse.lines.empty() || !showsIn(overview, feature))
            return;
        for (Ring& line : coarse.lines)
            line = thinned(line, overview.tolerance);
        addTo(overview.band, coarse, box);
    }
}

void ChunkWriter::addTo(StreetBand band, const StreetFeature& feature, const Box& box)
{
    // A large feature goes with other large ones, or its chunk would be read for every picture near it.
    int side = chunkSideByBand.at(static_cast<size_t>(band));
    while (side < std::max(box.east - box.west, box.north - box.south))
        side *= 4;
    Chunk& chunk = m_open[{band, Square::holding(box.centre(), side)}];
    feature.pack(chunk.packer);
    chunk.box.add(box);
    if (chunk.packer.size() >= fullChunkBytes)
        write(band, std::exchange(chunk, {}));
}

void ChunkWriter::write(StreetBand band, const Chunk& chunk)
{
    const Box box = chunk.box.grown({1});
    m_file.run("INSERT INTO chunks VALUES (?, ?)", {++m_written, chunk.packer.bytes()});
    m_file.run("INSERT INTO chunk_boxes VALUES (?1, ?2, ?2 + 1, ?, ?, ?, ?)",
               {m_written, static_cast<qint64>(band) * bandSpacing, std::llround(box.west), std::llround(box.east),
                std::llround(box.south), std::llround(box.north)});
}

void ChunkWriter::finish()
{
    for (const auto& [key, chunk] : std::exchange(m_open, {}))
        if (chunk.packer.size() > 0)
            write(key.first, chunk);
}

} // namespace baken
