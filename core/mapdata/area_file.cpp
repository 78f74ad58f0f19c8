#include "core/mapdata/area_file.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/geo/area_json.h"
#include "core/geo/gdal_support.h"
#include "core/mapdata/vector_file.h"
#include "core/wire/cap.h"

#include "core/mapdata/archive.h"
#include "core/mapdata/draft_file.h"
#include "core/mapdata/ogr_shapes.h"
#include <QDir>
#include <QRegularExpression>

namespace baken {

namespace {

constexpr qint64 largestAreaFile = 64 * mebibyte;

Result<> checkArea(const Area& area, const QString& properOrder)
{
    TRY(checkPlausible(area, properOrder));
    std::vector<LonLatRing> outlines;
    outlines.reserve(area.shapes.size());
    for (const Shape& shape : area.shapes)
        outlines.push_back(std::move(polygonOf(shape).rings.front()));
    return checkNearNetherlands(outlines);
}

bool holdsDrafts(const QByteArray& bytes)
{
    static const QRegularExpression keyOfDraft(R"re("(nl|area)"\s*:\s*[{"])re");
    const QString start = decodeText(bytes.left(8'000)).trimmed();
    if (!start.startsWith('{') || !start.contains(keyOfDraft))
        return start.contains("urn:oasis:names:tc:emergency:cap");
    const QJsonObject json = parseJsonObject(decodeText(bytes)).value_or(QJsonObject());
    return json.contains("area") && !json.contains("type");
}

Result<Reading<AreaFile>> areasOfDrafts(const QByteArray& bytes, const QDateTime& now)
{
    const auto [drafts, remarks] = TRY(parseDrafts(bytes, now));
    Reading<AreaFile> read{{}, remarks};
    for (Draft draft : drafts) {
        for (const Draft::Unmapped& named : std::exchange(draft.unmapped, {}))
            read.remarks << Tr::tr("The file gives no shape for %1.").arg(named.name);
        if (draft.area.isEmpty()) {
            read.remarks << Tr::tr("This text has no area, and is left out: “%1”").arg(draft.message.body().left(300));
            continue;
        }
        TRY(checkArea(draft.area, Tr::tr("latitude,longitude")));
        const QString text = draft.message.dutch();
        read.value.features.push_back({text, draft.area, {}, text.isEmpty() ? std::nullopt : std::optional(draft)});
    }
    if (read.value.features.empty())
        return badInput(drafts.front().unmapped.empty()
                            ? Tr::tr("it has no polygon.")
                            : Tr::tr("The file gives no shape for %1.").arg(drafts.front().unmapped.front().name));
    return read;
}

QString nameOfFeature(const Sheet& sheet, const Record& record)
{
    QString name = record.text(sheet.column({"naam", "statnaam", "label", "title", "titel", "zone", "omschrijving"}));
    for (qsizetype i = 0; name.isEmpty() && i < record.values.size(); ++i)
        if (record.values[i].typeId() == QMetaType::QString && i != sheet.column({"wkt"}))
            name = record.text(i);
    return name.isEmpty() ? Tr::tr("Feature %1").arg(record.number) : name.simplified().left(80);
}

Result<Reading<AreaFile>> areasOfSheets(const QString& path, const Progress& progress)
{
    const auto [sheets, remarks] = TRY(readVectorFile(path, {.largestFile = largestAreaFile, .progress = progress}));
    Reading<AreaFile> read{{}, remarks};
    QStringList noSurfaces;
    std::optional<Error> firstLack;
    for (const Sheet& sheet : sheets) {
        for (const Record& record : sheet.records) {
            AreaFeature feature{nameOfFeature(sheet, record), {{record.polygons.begin(), record.polygons.end()}}};
            if (record.polygons.empty() || !record.points.empty() || !record.lines.empty())
                noSurfaces << "“" + feature.name + "”";
            for (const LonLat point : record.points)
                if (isNearNetherlands(point))
                    read.value.marks.emplace_back(feature.name, point);
            if (record.polygons.empty()) {
                firstLack = firstLack.value_or(sheet.error(record, Tr::tr("it has no polygon.")).value());
                continue;
            }
            if (const Result<> sound = checkArea(feature.area, Tr::tr("[longitude, latitude]")); !sound)
                return sheet.error(record, sound.error().message);
            for (qsizetype i = 0; i < sheet.fields.size(); ++i)
                feature.properties[sheet.fields[i]] = QJsonValue::fromVariant(record.values[i]);
            read.value.features.push_back(std::move(feature));
        }
    }
    if (read.value.features.empty())
        return firstLack ? Failure(*firstLack) : badInput(path + ": " + Tr::tr("it has no polygon."));
    if (!noSurfaces.isEmpty())
        read.remarks << QFileInfo(path).fileName() + ": " +
                            Tr::tr("Left out, since they are no surface: %1.").arg(formatList(noSurfaces, 20));
    return read;
}

Result<> writeWithGdal(const QString& path, const char* driverName, const QString& title,
                       const std::vector<Polygon>& polygons)
{
    startGdal();
    const QFileInfo file(path);
    const MemoryFolder folder;
    GDALDriver* driver = GetGDALDriverManager()->GetDriverByName(driverName);
    GDALDatasetUniquePtr dataset(
        driver->Create(qUtf8Printable(folder.path() + '/' + file.fileName()), 0, 0, 0, GDT_Unknown, nullptr));
    OGRSpatialReference wgs84 = referenceSystem(4326);
    CPLStringList options;
    options.AddString("@ENCODING=UTF-8");
    OGRLayer* layer = dataset ? dataset->CreateLayer("area", &wgs84, wkbMultiPolygon,
                                                     file.suffix() == "shp" ? options.List() : nullptr)
                              : nullptr;
    OGRFieldDefn field("name", OFTString);
    if (!layer || layer->CreateField(&field) != OGRERR_NONE)
        return failed(Tr::tr("%1: cannot be written: %2").arg(path, gdalError()));
    for (const Polygon& polygon : polygons) {
        OGRFeature feature(layer->GetLayerDefn());
        feature.SetField(0, qUtf8Printable(title));
        feature.SetGeometryDirectly(OGRGeometryFactory::forceToMultiPolygon(
            OGRGeometryFactory::createFromGeoJson(compactJson(polygonsToGeoJson({polygon})).constData())));
        if (layer->CreateFeature(&feature) != OGRERR_NONE)
            return failed(Tr::tr("%1: cannot be written: %2").arg(path, gdalError()));
    }
    dataset.reset();
    for (const QString& name : folder.names())
        TRY(writeFile(file.dir().filePath(name), folder.read(name)));
    return {};
}

} // namespace

Result<Reading<AreaFile>> readAreaFile(const QString& path, const QDateTime& now, const Progress& progress)
{
    const QByteArray bytes = TRY(readPartnerFile(path, largestAreaFile)).bytes;
    return !Archive::holds(bytes) && holdsDrafts(bytes) ? inFile(path, areasOfDrafts(bytes, now))
                                                        : areasOfSheets(path, progress);
}

Result<Area> joinAreas(const std::vector<AreaFeature>& features)
{
    Area area;
    for (const AreaFeature& feature : features) {
        if (feature.area.national)
            return feature.area;
        std::ranges::copy(feature.area.shapes, std::back_inserter(area.shapes));
    }
    TRY(checkPlausible(area, Tr::tr("[longitude, latitude]")));
    return area;
}

Result<> writeAreaFile(const QString& path, const Draft& draft, const Atlas& atlas, Mode mode, const QDateTime& now)
{
    static const QMap<QString, const char*> drivers{{"geojson", "GeoJSON"},    {"json", "GeoJSON"}, {"kml", "KML"},
                                                    {"shp", "ESRI Shapefile"}, {"gpkg", "GPKG"},    {"gml", "GML"}};
    if (draft.area.isEmpty())
        return refused(Tr::tr("Draw the area on the map."));
    std::vector<Polygon> polygons;
    Geofence outlines;
    for (const Shape& shape : draft.area.shapes)
        outlines.push_back(polygons.emplace_back(polygonOf(shape)).rings.front());
    const QString suffix = QFileInfo(path).suffix().toLower();
    if (suffix == "xml" || suffix == "cap") {
        const Broadcast broadcast = freeze(draft, outlines, {}, mode, now);
        return writeFile(path, writeCap({Action::Broadcast, newId(), broadcast.sent, broadcast}, CapStatus::Draft));
    }
    if (!drivers.contains(suffix))
        return badInput(path + ": " +
                        Tr::tr("“%1” is not one of %2.").arg(suffix, "geojson, kml, shp, gpkg, gml, xml"));
    if (draft.area.national)
        for (const Feature& region : atlas[LayerKind::Regions].features())
            for (const Shape& shape : areaOf(region.geometry).shapes)
                polygons.push_back(polygonOf(shape));
    return writeWithGdal(path, drivers[suffix], draft.title(), polygons);
}

} // namespace baken
