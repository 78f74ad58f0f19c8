#include "core/mapdata/area_file.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/geo/area_json.h"
#include "core/geo/gdal_support.h"
#include "core/mapdata/vector_file.h"
#include "core/wire/cap.h"

#include <QDir>

namespace baken {

namespace {

constexpr qint64 largestAreaFile = 64 * mebibyte;

Result<Area> areaOfCap(const QByteArray& bytes)
{
    const Draft draft = TRY(draftsFromCap(TRY(readCap(bytes)), {})).value.front();
    if (!draft.unmapped.empty())
        return badInput(Tr::tr("The file gives no shape for %1.").arg(draft.unmapped.front().name));
    return draft.area;
}

Result<std::vector<AreaFeature>> readFeatures(const QString& path, bool surfacesOnly, const Progress& progress)
{
    if (const QByteArray bytes = TRY(readFile(path, largestAreaFile));
        decodeText(bytes.left(8'000)).contains("urn:oasis:names:tc:emergency:cap"))
        return std::vector<AreaFeature>{{TRY(within(path, areaOfCap(bytes))), {}}};
    std::vector<AreaFeature> features;
    for (const Sheet& sheet : TRY(readVectorFile(path, {.largestFile = largestAreaFile, .progress = progress}))) {
        for (const Record& record : sheet.records) {
            if (record.polygons.empty() && (surfacesOnly || !record.hasShape()))
                return sheet.error(record, Tr::tr("it has no polygon."));
            AreaFeature& feature = features.emplace_back();
            feature.area.shapes.assign(record.polygons.begin(), record.polygons.end());
            if (const Result<> plausible = checkPlausible(feature.area, Tr::tr("[longitude, latitude]")); !plausible)
                return sheet.error(record, plausible.error().message);
            for (qsizetype i = 0; i < sheet.fields.size(); ++i)
                feature.properties[sheet.fields[i]] = QJsonValue::fromVariant(record.values[i]);
        }
    }
    return features;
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

Result<std::vector<AreaFeature>> readAreaFeatures(const QString& path, const Progress& progress)
{
    return readFeatures(path, true, progress);
}

Result<Area> readAreaFile(const QString& path, const Progress& progress)
{
    Area area;
    for (AreaFeature& feature : TRY(readFeatures(path, false, progress))) {
        area.national = feature.area.national;
        std::ranges::move(feature.area.shapes, std::back_inserter(area.shapes));
    }
    if (area.isEmpty())
        return badInput(path + ": " + Tr::tr("it has no polygon."));
    TRY(within(path, checkPlausible(area, Tr::tr("[longitude, latitude]"))));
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
