#include "core/mapdata/osm/street_import.h"

#include "core/base/files.h"
#include "core/geo/streets/streets.h"
#include "core/mapdata/osm/name_writer.h"
#include "core/mapdata/osm/osm_reader.h"
#include "core/mapdata/osm/osm_shapes.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QScopeGuard>

namespace baken {

namespace {

RdPoint spotOf(OsmShape shape, const std::vector<Ring>& lines)
{
    if (shape != OsmShape::Closed)
        return lines[0][lines[0].size() / 2];
    const Geometry surface = surfaceWithin(lines);
    return surface.isEmpty() ? lines[0][0] : surface.innerPoint();
}

class StreetFileWriter {
public:
    explicit StreetFileWriter(const QString& path) : m_file(begin(path)) {}

    void add(const MappedThing& thing, OsmShape shape, const std::vector<Ring>& lines)
    {
        if (thing.drawn)
            addDrawn(thing, *thing.drawn, lines);
        if (!thing.spot && !thing.isAddress())
            return;
        const RdPoint at = spotOf(shape, lines);
        m_everything.add(at);
        if (thing.spot)
            addSpot(thing, *thing.spot, at, shape == OsmShape::Closed ? lines : std::vector<Ring>());
        if (thing.isAddress()) {
            m_names.addAddress(thing, at);
            ++m_addressCounts[Square::holding(at, 100)];
            markMapped(at);
        }
    }

    /// Gives the box of the ground that is mapped in detail: main roads can run on far beyond it.
    Result<Box> finish(const Progress& progress)
    {
        TRY(m_names.finish(progress));
        m_chunks.finish();
        m_file.run(
            "CREATE TABLE grids (grid INTEGER, west INTEGER, south INTEGER, east INTEGER, north INTEGER, packed BLOB)");
        m_file.run("CREATE INDEX grid_blocks ON grids (grid, west, south, east, north)");
        writeGrid(StreetGrid::Addresses, m_addressCounts);
        writeGrid(StreetGrid::Mapped, m_mapped);
        m_file.run("COMMIT");
        return m_detailed.isEmpty() ? m_everything : m_detailed;
    }

    qint64 addresses() const { return m_names.addresses(); }

private:
    static SqliteFile begin(const QString& path)
    {
        SqliteFile file = SqliteFile::create(path);
        for (const QByteArray& sql : {QByteArray("PRAGMA journal_mode = OFF"), QByteArray("PRAGMA cache_size = -40000"),
                                      "PRAGMA user_version = " + QByteArray::number(streetFormat), QByteArray("BEGIN")})
            file.run(sql);
        return file;
    }

    void addDrawn(const MappedThing& thing, StreetKind kind, const std::vector<Ring>& lines)
    {
        const bool isWaterway = kind == StreetKind::River || kind == StreetKind::Ditch;
        if (thing.level == RoadLevel::Tunnel && (isSurface(kind) || isWaterway))
            return;
        const QString name = isRoad(kind) || isWaterway ? thing.name : QString();
        m_chunks.add({kind, thing.level, thing.isSlipRoad, name, thing.roadNumber, 0, lines});
        m_everything.add(boxOfLines(lines));
        m_names.addLine(isWaterway ? StreetKind::WaterName : StreetKind::Street, name, lines[0]);
        m_names.addLine(StreetKind::Street, thing.roadNumber, lines[0]);
        if (kind == StreetKind::Building || (kind >= StreetKind::Path && kind <= StreetKind::Street))
            markMapped(lines[0][0]);
    }

    void addSpot(const MappedThing& thing, StreetKind kind, RdPoint at, std::vector<Ring> outline)
    {
        const Box box = boxOfLines(outline);
        const double across = outline.empty() ? 0 : std::sqrt((box.east - box.west) * (box.north - box.south));
        m_chunks.add({.kind = kind, .name = thing.name, .detail = std::llround(across), .lines = {{at}}});
        for (Ring& ring : outline)
            ring = thinned(ring, {std::max(across / 1'000, 0.3)});
        m_names.addPlace({kind, thing.name, thing.town, at, !outline.empty(), outline}, thing.otherNames);
    }

    void markMapped(RdPoint at)
    {
        m_mapped[Square::holding(at, 500)] = 1;
        m_detailed.add(at);
    }

    void writeGrid(StreetGrid grid, const std::map<Square, int>& counts)
    {
        Squares squares;
        for (const auto& [square, count] : counts)
            squares.push_back({square.west, square.south, square.side, 1.0 * count});
        for (const Feature& block : packSquares(squares)) {
            const Box box = block.geometry.box();
            m_file.run("INSERT INTO grids VALUES (?, ?, ?, ?, ?, ?)",
                       {static_cast<qint64>(grid), std::llround(box.west), std::llround(box.south),
                        std::llround(box.east), std::llround(box.north), block.packed});
        }
    }

    SqliteFile m_file;
    ChunkWriter m_chunks{m_file};
    NameWriter m_names{m_file, m_chunks};
    std::map<Square, int> m_addressCounts;
    std::map<Square, int> m_mapped;
    Box m_detailed;
    Box m_everything;
};

/// "zuid-holland-latest.osm.pbf" and "zuid-holland-261201 (1).osm.pbf" are both "zuid-holland".
QString extractName(const QString& path)
{
    static const QRegularExpression edition(R"(([-_](latest|\d{6,8}))?( ?\(\d+\))?$)");
    const QString name = QFileInfo(path).baseName().remove(edition);
    return name.isEmpty() ? QFileInfo(path).fileName() : name;
}

} // namespace

Result<Feature> importStreets(const QString& extractPath, const QString& streetFolder, const Progress& progress)
{
    TRY(makePrivateFolder(streetFolder));
    const QString unfinished = streetFolder + "/importing";
    QFile::remove(unfinished);
    const auto tidy = qScopeGuard([&] { QFile::remove(unfinished); });
    Feature listed{.name = extractName(extractPath)};
    try {
        StreetFileWriter writer(unfinished);
        TRY(readOsmFile(extractPath, std::bind_front(&StreetFileWriter::add, &writer), progress.part(0, 0.8)));
        const Box box = TRY(writer.finish(progress.part(0.8, 1))).grown({1});
        if (box.isEmpty())
            return badInput(extractPath + ": " + Tr::tr("it holds no streets, buildings or addresses."));
        listed.geometry = Geometry::rectangle(box);
        listed.inhabitants = writer.addresses();
    } catch (const GeometryError& error) {
        return failed(Tr::tr("%1: cannot be written: %2").arg(unfinished, error.what()));
    }
    QFile::setPermissions(unfinished, QFile::ReadOwner | QFile::WriteOwner);
    listed.code = digestOfFile(unfinished);
    TRY(replaceFile(unfinished, streetFilePath(streetFolder, listed.code)));
    return listed;
}

} // namespace baken
