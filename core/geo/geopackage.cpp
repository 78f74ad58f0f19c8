#include "core/geo/geopackage.h"

#include <QXmlStreamReader>

#include <array>
#include <sqlite3.h>

namespace baken {

namespace {

QString textIn(sqlite3_stmt* row, int column)
{
    return column < 0 ? QString() : QString::fromUtf8(reinterpret_cast<const char*>(sqlite3_column_text(row, column)));
}

qint64 numberIn(sqlite3_stmt* row, int column)
{
    return column < 0 ? 0 : sqlite3_column_int64(row, column);
}

/// The blob is a header, an envelope whose size is in the header's flags, and WKB.
Geometry geometryIn(sqlite3_stmt* row, int column)
{
    constexpr std::array<int, 8> envelopeBytes{0, 32, 48, 48, 64};
    constexpr int headerBytes = 8;
    const auto* blob = static_cast<const char*>(sqlite3_column_blob(row, column));
    const int size = sqlite3_column_bytes(row, column);
    const int start = size < headerBytes ? size : headerBytes + envelopeBytes.at((blob[3] >> 1) & 7);
    if (start >= size)
        throw GeometryError("a feature has no geometry");
    return Geometry::fromWkb(QByteArray::fromRawData(blob + start, size - start));
}

} // namespace

GeoPackage::GeoPackage(const QString& path, int flags)
{
    sqlite3* opened = nullptr;
    sqlite3_open_v2(qUtf8Printable(path), &opened, flags | SQLITE_OPEN_NOMUTEX, nullptr);
    m_database = {opened, sqlite3_close};
}

GeoPackage GeoPackage::open(const QString& path)
{
    return {path, SQLITE_OPEN_READONLY};
}

GeoPackage GeoPackage::fromBytes(QByteArray bytes)
{
    GeoPackage package(":memory:", SQLITE_OPEN_READWRITE);
    package.m_bytes = std::move(bytes);
    sqlite3_deserialize(package.m_database.get(), "main", reinterpret_cast<uchar*>(package.m_bytes.data()),
                        package.m_bytes.size(), package.m_bytes.size(), SQLITE_DESERIALIZE_READONLY);
    return package;
}

void GeoPackage::eachRow(const QString& sql, const QString& value, const std::function<void(sqlite3_stmt*)>& take) const
{
    sqlite3_stmt* statement = nullptr;
    int status = sqlite3_prepare_v2(m_database.get(), qUtf8Printable(sql), -1, &statement, nullptr);
    const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> owned(statement, sqlite3_finalize);
    const QByteArray bound = value.toUtf8();
    if (status == SQLITE_OK && sqlite3_bind_parameter_count(statement) > 0)
        status = sqlite3_bind_text(statement, 1, bound.constData(), -1, nullptr);
    if (status == SQLITE_OK)
        for (status = sqlite3_step(statement); status == SQLITE_ROW; status = sqlite3_step(statement))
            take(statement);
    if (status != SQLITE_DONE)
        throw GeometryError(sqlite3_errmsg(m_database.get()));
}

QStringList GeoPackage::tables() const
{
    QStringList names;
    eachRow("SELECT table_name FROM gpkg_geometry_columns", {}, [&](sqlite3_stmt* row) { names << textIn(row, 0); });
    return names;
}

QMap<QString, QString> GeoPackage::metadata(const QString& table) const
{
    QMap<QString, QString> items;
    eachRow("SELECT metadata FROM gpkg_metadata m JOIN gpkg_metadata_reference r ON r.md_file_id = m.id WHERE "
            "COALESCE(r.table_name, '') = ?",
            table, [&](sqlite3_stmt* row) {
                for (QXmlStreamReader xml(textIn(row, 0)); !xml.atEnd();) {
                    if (xml.readNext() != QXmlStreamReader::StartElement || xml.name() != u"MDI")
                        continue;
                    const QString key = xml.attributes().value("key").toString();
                    items[key] = xml.readElementText();
                }
            });
    return items;
}

std::vector<Feature> GeoPackage::features(const QString& table) const
{
    QStringList columns;
    eachRow("SELECT name FROM pragma_table_info(?)", table, [&](sqlite3_stmt* row) { columns << textIn(row, 0); });
    std::array<int, 7> at{};
    std::ranges::transform(std::array{"code", "name", "parent", "inhabitants", "urbanity", "quarter", "geom"},
                           at.begin(), [&](const char* name) { return columns.indexOf(name); });
    std::vector<Feature> features;
    eachRow("SELECT * FROM \"" + QString(table).replace('"', "\"\"") + '"', {}, [&](sqlite3_stmt* row) {
        features.push_back({textIn(row, at[0]), textIn(row, at[1]), textIn(row, at[2]), numberIn(row, at[3]),
                            static_cast<int>(numberIn(row, at[4])), numberIn(row, at[5]) == 1, geometryIn(row, at[6])});
    });
    return features;
}

} // namespace baken
