#include "core/mapdata/vector_file.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/table.h"
#include "core/geo/gdal_support.h"
#include "core/mapdata/ogr_shapes.h"

#include "core/mapdata/archive.h"
#include <QDir>
#include <QRegularExpression>
#include <QXmlStreamReader>

namespace baken {

namespace {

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

/// Only before the first element is a document type the document's own; a description may quote a web page's.
Result<> checkXml(const QString& text, bool wholly)
{
    QXmlStreamReader xml(text);
    xml.setNamespaceProcessing(false);
    while (!xml.atEnd() && (wholly || !xml.isStartElement()) && !xml.isDTD())
        xml.readNext();
    if (xml.isDTD() || (!wholly && xml.hasError() && text.contains("<!DOCTYPE")))
        return badInput(Tr::tr("a document type declaration is not allowed."));
    if (wholly && xml.hasError())
        return badInput(
            Tr::tr("line %1: %2").arg(xml.lineNumber()).arg(Tr::tr("the file is cut off or damaged here.")));
    return {};
}

const QMap<QString, QStringList>& sidecars()
{
    static const QMap<QString, QStringList> byEnding{
        {"shp", {"shx", "dbf", "prj", "cpg"}}, {"tab", {"dat", "map", "id"}}, {"mif", {"mid"}}};
    return byEnding;
}

class VectorReader {
public:
    VectorReader(QString file, const ReadOptions& options) : m_file(std::move(file)), m_options(options) {}

    /// `name` is the file's, or that of one in it. The folder holds its sidecars.
    Result<> readIn(const MemoryFolder& folder, const QString& name, const QByteArray& bytes);

    Reading<Sheets> read;

private:
    Result<> readLayer(OGRLayer& layer, const QString& name);
    Result<> readWithGdal(const QString& inMemory, const QString& name);
    Result<> readArchive(const Archive& archive);
    Result<> readTextTable(const QString& text, const QString& name);
    void remark(const QString& text)
    {
        if (const QString whole = QFileInfo(m_file).fileName() + ": " + text; !read.remarks.contains(whole))
            read.remarks << whole;
    }

    QString m_file;
    const ReadOptions& m_options;
};

Result<> VectorReader::readLayer(OGRLayer& layer, const QString& name)
{
    // GDAL calls a layer after the file, and knows the file as "data".
    Sheet sheet{m_file, qstrcmp(layer.GetName(), "data") == 0 ? QFileInfo(name).completeBaseName() : layer.GetName()};
    for (int i = 0; i < layer.GetLayerDefn()->GetFieldCount(); ++i)
        sheet.fields << layer.GetLayerDefn()->GetFieldDefn(i)->GetNameRef();
    const ShapeReader shapes(layer.GetSpatialRef());
    qint64 number = 0;
    CPLErrorReset();
    for (const auto& feature : layer) {
        if (++number % 500 == 0)
            TRY(m_options.progress.report(Tr::tr("Reading %1").arg(QFileInfo(m_file).fileName())));
        Record record{number};
        for (int i = 0; i < sheet.fields.size(); ++i)
            record.values << valueOf(*feature, i);
        if (m_options.keep && !m_options.keep(sheet, record))
            continue;
        if (const OGRGeometry* geometry = feature->GetGeometryRef())
            if (const Result<> done = shapes.read(*geometry, record); !done)
                return sheet.error(record, done.error().message);
        sheet.records.push_back(std::move(record));
    }
    if (CPLGetLastErrorType() >= CE_Failure)
        return badInput(Tr::tr("%1: cannot be read: %2").arg(m_file, gdalError()));
    if (layer.GetGeomType() == wkbNone)
        TRY(locateRows(sheet));
    if (shapes.assumedRd())
        remark(Tr::tr("It does not state its projection in full. The positions are taken as RD New."));
    read.value.push_back(std::move(sheet));
    return {};
}

Result<> VectorReader::readWithGdal(const QString& inMemory, const QString& name)
{
    const std::array<const char*, 3> openOptions{"@DOWNLOAD_SCHEMA=NO", "@WRITE_GFS=NO", nullptr};
    const GDALDatasetUniquePtr dataset(
        GDALDataset::Open(qUtf8Printable(inMemory), GDAL_OF_VECTOR, selfContainedDrivers.data(), openOptions.data()));
    if (!dataset && name.endsWith(".shp", Qt::CaseInsensitive))
        return badInput(m_file + ": " + Tr::tr("this Shapefile is damaged, or lacks its .shx file."));
    if (!dataset)
        return badInput(
            Tr::tr("%1: this is not a map file that Baken can read. Use GeoJSON, GeoPackage, Shapefile, KML or GML.")
                .arg(name == m_file ? m_file : m_file + ": " + name));
    for (OGRLayer* layer : dataset->GetLayers())
        TRY(readLayer(*layer, name));
    return {};
}

Result<> VectorReader::readArchive(const Archive& archive)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression binary(R"(^.*\.(shp|gpkg|tab|mif|fgb)$|^.*\.gdb(?=/))", anyCase);
    static const QRegularExpression text(R"(\.(geojson|gml|kml)$)", anyCase);
    static const QRegularExpression perhaps(R"(\.(json|xml|csv|tsv)$)", anyCase);
    static const QRegularExpression sidecar(R"(\.(shx|dbf|prj|cpg|qix|sbn|sbx|shp\.xml|dat|map|id|mid|xsd|gfs)$)",
                                            anyCase);
    // A table or plain XML beside real map files is most likely their documentation.
    const bool hasMapFiles = !archive.names().filter(binary).isEmpty() || !archive.names().filter(text).isEmpty();
    QStringList opened;
    QStringList others;
    for (const QString& name : archive.names()) {
        if (const QString dataset = binary.match(name).captured(); !dataset.isEmpty()) {
            if (!opened.contains(dataset))
                TRY(readWithGdal(archive.pathOf(dataset), dataset));
            opened << dataset;
        } else if (name.contains(text) || (!hasMapFiles && name.contains(perhaps))) {
            const QByteArray bytes = TRY(within(m_file, archive.read(name)));
            if (!hasMapFiles && bytes.left(8'000).contains("urn:oasis:names:tc:emergency:cap"))
                return badInput(
                    m_file + ": " +
                    Tr::tr("it holds several files: %1. Unpack it, and choose one.").arg(formatList(archive.names())));
            TRY(readIn(MemoryFolder(), name, Archive::holds(bytes) ? QByteArray() : bytes));
        } else if (!name.contains(sidecar) || !hasMapFiles) {
            others << name;
        }
    }
    if (read.value.empty())
        return badInput(m_file + ": " + Tr::tr("there is no map file among %1.").arg(formatList(archive.names())));
    if (!others.isEmpty())
        remark(Tr::tr("Files in it that are not used: %1.").arg(formatList(others, 20)));
    return {};
}

Result<> VectorReader::readTextTable(const QString& text, const QString& name)
{
    const Table table = TRY(within(m_file, parseTable(text)));
    Sheet sheet{m_file, QFileInfo(name).completeBaseName(), table.header, {}, true};
    for (const Table::Line& line : table.lines) {
        Record record{line.number, QVariant(line.cells).toList()};
        if (!m_options.keep || m_options.keep(sheet, record))
            sheet.records.push_back(std::move(record));
    }
    TRY(locateRows(sheet));
    for (const QString& each : table.remarks)
        remark(each);
    read.value.push_back(std::move(sheet));
    return {};
}

Result<> VectorReader::readIn(const MemoryFolder& folder, const QString& name, const QByteArray& bytes)
{
    static const QRegularExpression xmlDeclaration(R"(<\?xml[^>\n]*\?>)");
    startGdal();
    const QString suffix = QFileInfo(name).suffix().toLower();
    const QString start = decodeText(bytes.left(400)).trimmed();
    if (Archive::holds(bytes))
        if (const Archive archive = TRY(within(m_file, Archive::open(bytes, m_options.largestFile)));
            !archive.isWorkbook())
            return readArchive(archive);
    if (start.startsWith('{') && !suffix.endsWith("jsonl") && suffix != "geojsons") {
        // GDAL says neither where a file is broken, nor always that it is.
        const QString text = TRY(within(m_file, decodeFile(bytes)));
        TRY(within(m_file, checkGeoJson(text)));
        return readWithGdal(folder.add("data.json", text.trimmed().toUtf8()), name);
    }
    if (start.startsWith('<')) {
        // GDAL would give the frame of a picture as a surface.
        static const QRegularExpression picture(R"(<(\w+:|)GroundOverlay\b.*?</\1GroundOverlay>)",
                                                QRegularExpression::DotMatchesEverythingOption);
        const QString text = TRY(within(m_file, decodeFile(bytes))).remove(xmlDeclaration);
        TRY(within(m_file, checkXml(text, false)));
        if (text.contains("NetworkLink") || text.contains("GroundOverlay"))
            remark(Tr::tr("Its pictures and its links to other files are not used."));
        const QByteArray bare = QString(text).remove(picture).trimmed().toUtf8();
        Result<> done = readWithGdal(folder.add(start.contains("<kml") ? "data.kml" : "data." + suffix, bare), name);
        if (!done && done.error().kind == Error::Kind::BadInput)
            TRY(within(m_file, checkXml(text, true)));
        return done;
    }
    if (QStringList{"csv", "tsv", "txt"}.contains(suffix) || start.isEmpty())
        return readTextTable(TRY(within(m_file, decodeFile(bytes))), name);
    return readWithGdal(folder.add("data." + suffix, bytes), name);
}

} // namespace

Result<Reading<Sheets>> readVectorFile(const QString& path, const ReadOptions& options)
{
    const QByteArray bytes = TRY(readFile(path, options.largestFile));
    const QFileInfo file(path);
    const MemoryFolder folder;
    for (const QString& suffix : sidecars().value(file.suffix().toLower()))
        for (const QString& spelt : {suffix, suffix.toUpper()})
            if (const QString sidecar = file.dir().filePath(file.completeBaseName() + '.' + spelt);
                QFile::exists(sidecar))
                folder.add("data." + suffix, TRY(readFile(sidecar, options.largestFile)));
    VectorReader reader(path, options);
    TRY(reader.readIn(folder, path, bytes));
    return std::move(reader.read);
}

Result<Reading<Sheets>> readVectorBytes(const QString& name, const QByteArray& bytes, const ReadOptions& options)
{
    VectorReader reader(name, options);
    TRY(reader.readIn(MemoryFolder(), name, bytes));
    return std::move(reader.read);
}

} // namespace baken
