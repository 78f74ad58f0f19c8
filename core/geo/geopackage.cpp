#include "core/geo/geopackage.h"

#include <QXmlStreamReader>

#include <array>

namespace baken {

namespace {

/// The blob is a header, an envelope whose size is in the header's flags, and WKB.
Geometry geometryIn(QByteArrayView blob)
{
    constexpr std::array<int, 8> envelopeBytes{0, 32, 48, 48, 64};
    constexpr int headerBytes = 8;
    const qsizetype start =
        blob.size() < headerBytes ? blob.size() : headerBytes + envelopeBytes.at((blob[3] >> 1) & 7);
    if (start >= blob.size())
        throw GeometryError("a feature has no geometry");
    return Geometry::fromWkb(QByteArray::fromRawData(blob.data() + start, blob.size() - start));
}

} // namespace

QStringList GeoPackage::tables() const
{
    QStringList names;
    m_file.run("SELECT table_name FROM gpkg_geometry_columns", {}, [&](const auto& row) { names << row.text(0); });
    return names;
}

QMap<QString, QString> GeoPackage::metadata(const QString& table) const
{
    QMap<QString, QString> items;
    m_file.run("SELECT metadata FROM gpkg_metadata m JOIN gpkg_metadata_reference r ON r.md_file_id = m.id WHERE "
               "COALESCE(r.table_name, '') = ?",
               {table}, [&](const SqliteFile::Row& row) {
                   for (QXmlStreamReader xml(row.text(0)); !xml.atEnd();) {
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
    m_file.run("SELECT name FROM pragma_table_info(?)", {table}, [&](const auto& row) { columns << row.text(0); });
    std::array<int, 8> at{};
    std::ranges::transform(std::array{"code", "name", "parent", "inhabitants", "urbanity", "quarter", "geom", "packed"},
                           at.begin(), [&](const char* name) { return columns.indexOf(name); });
    std::vector<Feature> features;
    m_file.run("SELECT * FROM \"" + table.toUtf8().replace('"', "\"\"") + '"', {}, [&](const SqliteFile::Row& row) {
        features.push_back({.code = row.text(at[0]),
                            .name = row.text(at[1]),
                            .parent = row.text(at[2]),
                            .inhabitants = row.number(at[3]),
                            .urbanity = static_cast<int>(row.number(at[4])),
                            .quarter = row.number(at[5]) == 1,
                            .geometry = geometryIn(row.bytes(at[6])),
                            .packed = row.bytes(at[7]).toByteArray()});
    });
    return features;
}

} // namespace baken
