#include "core/geo/streets/extract.h"

#include "core/base/language.h"

#include <QCryptographicHash>
#include <QFileInfo>

namespace baken {

namespace {

qint64 wholeMetres(double metres)
{
    return std::llround(std::clamp(metres, -1e8, 1e8));
}

} // namespace

Extract::Extract(const QString& path, const QString& name, const Box& box) : m_path(path), m_name(name), m_box(box)
{
    try {
        SqliteFile file = SqliteFile::open(path);
        qint64 format = 0;
        file.run("PRAGMA user_version", {}, [&](const SqliteFile::Row& row) { format = row.number(0); });
        if (format > streetFormat)
            m_problem = Tr::tr("%1 was made by a newer version of Baken.").arg(path);
        else
            m_file = std::move(file);
    } catch (const GeometryError&) {
        markDamaged();
    }
}

QString Extract::problem() const
{
    const std::scoped_lock lock(m_problemMutex);
    return m_problem;
}

void Extract::markDamaged() const
{
    const std::scoped_lock lock(m_problemMutex);
    m_problem = Tr::tr("%1: the street map is damaged. Import or download it again.").arg(m_name);
}

void Extract::verify(const std::stop_token& stop) const
{
    QFile file(m_path);
    if (!problem().isEmpty() || !file.open(QIODevice::ReadOnly))
        return;
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (QByteArray piece; !stop.stop_requested() && !(piece = file.read(1'000'000)).isEmpty();)
        hash.addData(piece);
    if (!stop.stop_requested() && hash.result().toHex() != QFileInfo(m_path).baseName().toLatin1())
        markDamaged();
}

void Extract::ask(const QByteArray& sql, std::initializer_list<SqliteFile::Value> values,
                  const std::function<void(const SqliteFile::Row&)>& take) const
{
    const std::scoped_lock lock(m_mutex);
    try {
        if (m_file)
            m_file->run(sql, values, take);
    } catch (const GeometryError&) {
        markDamaged();
    }
}

void Extract::addFeatures(StreetBand band, const Box& box, StreetFeatures& found) const
{
    ask("SELECT packed FROM chunk_boxes JOIN chunks USING (id) WHERE band_from <= ?1 AND band_to >= ?1 AND "
        "east >= ? AND north >= ? AND west <= ? AND south <= ? ORDER BY id",
        {static_cast<qint64>(band) * bandSpacing, wholeMetres(box.west), wholeMetres(box.south), wholeMetres(box.east),
         wholeMetres(box.north)},
        [&](const SqliteFile::Row& row) {
            for (Unpacker unpacker(row.bytes(0)); !unpacker.atEnd();)
                if (StreetFeature feature = StreetFeature::unpack(unpacker); boxOfLines(feature.lines).intersects(box))
                    found.push_back(std::move(feature));
        });
}

Squares Extract::grid(StreetGrid which, const Box& box) const
{
    Squares found;
    ask("SELECT packed FROM grids WHERE grid = ? AND east >= ? AND north >= ? AND west <= ? AND south <= ?",
        {static_cast<qint64>(which), wholeMetres(box.west), wholeMetres(box.south), wholeMetres(box.east),
         wholeMetres(box.north)},
        [&](const SqliteFile::Row& row) {
            std::ranges::copy(unpackSquares(row.bytes(0), box), std::back_inserter(found));
        });
    return found;
}

std::vector<Extract::Key> Extract::keysBetween(const QString& first, const QString& last) const
{
    std::vector<Key> found;
    ask("SELECT entry, key = ?1, whole, kind, town, west, south, east, north FROM keys WHERE key BETWEEN ?1 AND ?2 "
        "LIMIT 1500",
        {first, last}, [&](const SqliteFile::Row& row) {
            const auto metres = [&](int column) { return static_cast<double>(row.number(column)); };
            found.push_back({.entry = row.number(0),
                             .isExact = row.number(1) == 1,
                             .isWholeName = row.number(2) == 1,
                             .kind = static_cast<StreetKind>(row.number(3)),
                             .town = row.text(4),
                             .box = {metres(5), metres(6), metres(7), metres(8)}});
        });
    return found;
}

qsizetype Extract::knownStart(const QString& key) const
{
    qsizetype longest = 0;
    ask("SELECT (SELECT max(key) FROM keys WHERE key < ?1) UNION ALL SELECT (SELECT min(key) FROM keys WHERE key >= "
        "?1)",
        {key}, [&](const SqliteFile::Row& row) {
            const QString neighbour = row.text(0);
            longest = std::max<qsizetype>(longest, std::ranges::mismatch(key, neighbour).in1 - key.begin());
        });
    return longest;
}

bool Extract::knowsWord(const QString& word) const
{
    bool known = false;
    ask("SELECT 1 FROM words WHERE word = ?", {word}, [&](const SqliteFile::Row&) { known = true; });
    return known;
}

std::vector<qint64> Extract::entriesWithPostcode(const QString& postcode) const
{
    std::vector<qint64> ids;
    ask("SELECT entry FROM postcodes WHERE postcode = ? LIMIT 6", {postcode},
        [&](const SqliteFile::Row& row) { ids.push_back(row.number(0)); });
    return ids;
}

std::optional<StreetEntry> Extract::entry(qint64 id) const
{
    std::optional<StreetEntry> found;
    ask("SELECT packed FROM entries WHERE id = ?", {id},
        [&](const SqliteFile::Row& row) { found = StreetEntry::unpack(row.bytes(0)); });
    return found;
}

std::vector<StreetEntry> Extract::facilities(const Box& box) const
{
    std::vector<StreetEntry> found;
    ask("SELECT packed FROM facility_boxes JOIN entries USING (id) WHERE east >= ? AND north >= ? AND west <= ? AND "
        "south <= ?",
        {wholeMetres(box.west), wholeMetres(box.south), wholeMetres(box.east), wholeMetres(box.north)},
        [&](const SqliteFile::Row& row) { found.push_back(StreetEntry::unpack(row.bytes(0))); });
    return found;
}

QStringList Extract::towns() const
{
    QStringList names;
    ask("SELECT name FROM towns", {}, [&](const SqliteFile::Row& row) { names << row.text(0); });
    return names;
}

} // namespace baken
