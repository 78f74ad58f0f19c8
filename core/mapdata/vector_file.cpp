#include "core/mapdata/vector_file.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/table.h"
#include "core/geo/gdal_support.h"
#include "core/mapdata/ogr_shapes.h"

#include <QDir>
#include <QRegularExpression>

namespace baken {

namespace {

using Sheets = std::vector<Sheet>;

constexpr auto selfContainedDrivers = std::to_array<const char*>(
    {"GeoJSON",        "GeoJSONSeq", "TopoJSON", "ESRIJSON", "JSONFG", "GPKG", "SQLite",
     "ESRI Shapefile", "FlatGeobuf", "LIBKML",   "KML",      "GML",    "GPX",  "MapInfo File",
     "OpenFileGDB",    "DXF",        "JML",      "XLSX",     "ODS",    nullptr});

QVariant valueOf(const OGRFeature& feature, int field)
{
    if (!feature.IsFieldSetAndNotNull(field))
        return {};
    switch (feature.GetFieldDefnRef(field)->GetType()) {
    case OFTInteger:
    case OFTInteger64:
        return qint64{feature.GetFieldAsInteger64(field)};
    case OFTReal:
        return feature.GetFieldAsDouble(field);
    default:
        return decodeText(feature.GetFieldAsString(field));
    }
}

Result<Sheet> readLayer(const QString& file, OGRLayer& layer, const ReadOptions& options)
{
    Sheet sheet{file, layer.GetName()};
    for (int i = 0; i < layer.GetLayerDefn()->GetFieldCount(); ++i)
        sheet.fields << layer.GetLayerDefn()->GetFieldDefn(i)->GetNameRef();
    const ShapeReader shapes(layer.GetSpatialRef());
    qint64 number = 0;
    CPLErrorReset();
    for (const auto& feature : layer) {
        if (++number % 500 == 0)
            TRY(options.progress.report(Tr::tr("Reading %1").arg(QFileInfo(file).fileName())));
        Record record{number};
        for (int i = 0; i < sheet.fields.size(); ++i)
            record.values << valueOf(*feature, i);
        if (options.keep && !options.keep(sheet, record))
            continue;
        if (const OGRGeometry* geometry = feature->GetGeometryRef())
            if (const Result<> read = shapes.read(*geometry, record); !read)
                return sheet.error(record, read.error().message);
        sheet.records.push_back(std::move(record));
    }
    if (CPLGetLastErrorType() >= CE_Failure)
        return badInput(Tr::tr("%1: cannot be read: %2").arg(file, gdalError()));
    if (layer.GetGeomType() == wkbNone)
        TRY(locateRows(sheet));
    return sheet;
}

Result<Sheets> readWithGdal(const QString& file, const QString& inMemory, const ReadOptions& options)
{
    const std::array<const char*, 3> openOptions{"@DOWNLOAD_SCHEMA=NO", "@WRITE_GFS=NO", nullptr};
    const GDALDatasetUniquePtr dataset(
        GDALDataset::Open(qUtf8Printable(inMemory), GDAL_OF_VECTOR, selfContainedDrivers.data(), openOptions.data()));
    if (!dataset)
        return badInput(
            Tr::tr("%1: this is not a map file that Baken can read. Use GeoJSON, GeoPackage, Shapefile, KML or GML.")
                .arg(file));
    Sheets sheets;
    for (OGRLayer* layer : dataset->GetLayers())
        sheets.push_back(TRY(readLayer(file, *layer, options)));
    return sheets;
}

Result<Sheets> readZip(const QString& file, const QString& inMemory, const ReadOptions& options)
{
    const QString inside = "/vsizip/{" + inMemory + '}';
    const CPLStringList members(VSIReadDirRecursive(qUtf8Printable(inside)));

    QStringList datasets;
    for (int i = 0; i < members.size(); ++i) {
        static const QRegularExpression dataset(R"(^(?!__MACOSX).*\.(shp|gpkg|gdb/|tab|mif|fgb|geojson)$)",
                                                QRegularExpression::CaseInsensitiveOption);
        const QString member = inside + '/' + members[i];

        if (QString(members[i]).contains(dataset))
            datasets << (member.endsWith('/') ? member.chopped(1) : member);
    }
    if (unzippedSize(inMemory) > options.largestFile)
        return badInput(
            Tr::tr("%1: the file is larger than the limit of %2 MB.").arg(file).arg(options.largestFile / mebibyte));
    Sheets sheets;
    for (const QString& dataset : datasets.isEmpty() ? QStringList{inMemory} : datasets)
        std::ranges::move(TRY(readWithGdal(file, dataset, options)), std::back_inserter(sheets));
    return sheets;
}

Result<Sheets> readTextTable(const QString& file, const QString& text, const ReadOptions& options)
{
    const Table table = TRY(within(file, parseTable(text)));
    Sheet sheet{file, QFileInfo(file).completeBaseName(), table.header, {}, true};
    for (const Table::Line& line : table.lines) {
        Record record{line.number, QVariant(line.cells).toList()};
        if (!options.keep || options.keep(sheet, record))
            sheet.records.push_back(std::move(record));
    }
    TRY(locateRows(sheet));
    return Sheets{sheet};
}

bool holdsOnlyPositions(const QJsonValue& coordinates, int depth)
{
    const QJsonArray members = coordinates.toArray();
    return coordinates.isArray() && (depth > 0 || members.size() >= 2) &&
           std::all_of(members.begin(), members.end(), [depth](const QJsonValue& member) {
               return depth == 0 ? member.isDouble() : holdsOnlyPositions(member, depth - 1);
           });
}

/// GDAL drops a ring with a bad position without a word, which would shrink an area.
bool hasSoundCoordinates(const QJsonValue& json)
{
    static const QHash<QString, int> depths{{"Point", 0},           {"MultiPoint", 1}, {"LineString", 1},
                                            {"MultiLineString", 2}, {"Polygon", 2},    {"MultiPolygon", 3}};
    if (const QString type = json["type"].toString(); depths.contains(type))
        return holdsOnlyPositions(json["coordinates"], depths[type]);
    const QJsonArray members = json["geometries"].toArray();
    return std::all_of(members.begin(), members.end(), hasSoundCoordinates) &&
           (!json["geometry"].isObject() || hasSoundCoordinates(json["geometry"]));
}

Result<> checkGeoJson(const QString& text)
{
    const QJsonObject root = TRY(parseJsonObject(text));
    const QJsonArray features = root["features"].toArray(QJsonArray{root});
    for (qsizetype i = 0; i < features.size(); ++i)
        if (!hasSoundCoordinates(features[i]))
            return badInput(
                Tr::tr("feature %1: %2").arg(i + 1).arg(Tr::tr("a position is two numbers, [longitude, latitude].")));
    return {};
}

Result<Sheets> readIn(const MemoryFolder& folder, const QString& file, const QByteArray& bytes,
                      const ReadOptions& options)
{
    static const QRegularExpression xmlDeclaration(R"(<\?xml[^>\n]*\?>)");
    startGdal();
    const QString suffix = QFileInfo(file).suffix().toLower();
    const QString start = decodeText(bytes.left(400)).trimmed();
    if (bytes.startsWith("PK\x03\x04"))
        return readZip(file, folder.add("data." + suffix, bytes), options);
    if (start.startsWith('{') && !suffix.endsWith("jsonl") && suffix != "geojsons") {
        // GDAL says neither where a file is broken, nor always that it is.
        const QString text = decodeText(bytes).trimmed();
        TRY(within(file, checkGeoJson(decodeText(bytes))));
        return readWithGdal(file, folder.add("data.json", text.toUtf8()), options);
    }
    if (start.startsWith('<')) {
        const QString text = decodeText(bytes).remove(xmlDeclaration).trimmed();
        if (text.contains("<!DOCTYPE") || text.contains("<!ENTITY"))
            return badInput(file + ": " + Tr::tr("a document type declaration is not allowed."));
        return readWithGdal(file, folder.add(start.contains("<kml") ? "data.kml" : "data." + suffix, text.toUtf8()),
                            options);
    }
    if (QStringList{"csv", "tsv", "txt"}.contains(suffix) || start.isEmpty())
        return readTextTable(file, decodeText(bytes), options);
    return readWithGdal(file, folder.add("data." + suffix, bytes), options);
}

/// GDAL calls a layer after the file, and knows the file as "data".
Result<Sheets> namedAfterFile(Result<Sheets> sheets)
{
    if (sheets)
        for (Sheet& sheet : *sheets)
            if (sheet.name == "data")
                sheet.name = QFileInfo(sheet.file).completeBaseName();
    return sheets;
}

} // namespace

Result<Sheets> readVectorFile(const QString& path, const ReadOptions& options)
{
    static const QMap<QString, QStringList> sidecars{
        {"shp", {"shx", "dbf", "prj", "cpg"}}, {"tab", {"dat", "map", "id"}}, {"mif", {"mid"}}};
    const QByteArray bytes = TRY(readFile(path, options.largestFile));
    const QFileInfo file(path);
    const MemoryFolder folder;
    for (const QString& suffix : sidecars.value(file.suffix().toLower()))
        for (const QString& spelt : {suffix, suffix.toUpper()})
            if (const QString sidecar = file.dir().filePath(file.completeBaseName() + '.' + spelt);
                QFile::exists(sidecar))
                folder.add("data." + suffix, TRY(readFile(sidecar, options.largestFile)));
    return namedAfterFile(readIn(folder, path, bytes, options));
}

Result<Sheets> readVectorBytes(const QString& name, const QByteArray& bytes, const ReadOptions& options)
{
    return namedAfterFile(readIn(MemoryFolder(), name, bytes, options));
}

} // namespace baken
