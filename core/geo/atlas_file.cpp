#include "core/geo/atlas_file.h"

#include "core/base/files.h"
#include "core/geo/gdal_support.h"
#include "core/geo/geopackage.h"
#include "core/geo/streets/streets.h"

#include <QDir>

#include <future>

// Qt wants this outside any namespace. It keeps the linker from dropping the map.
static void linkPracticeMap()
{
    Q_INIT_RESOURCE(practice_map);
}

namespace baken {

namespace {

constexpr int mapFormat = 2;

Layers layersIn(const GeoPackage& package)
{
    Layers layers;
    for (const QString& table : package.tables()) {
        const QMap<QString, QString> about = package.metadata(table);
        if (const std::optional<LayerKind> kind = layerNames().find(table))
            layers[*kind] = std::make_shared<Layer>(package.features(table), about["SOURCE"], about["YEAR"].toInt());
    }
    return layers;
}

bool writeLayer(GDALDataset& package, const QString& name, const Layer& layer)
{
    OGRSpatialReference rd = referenceSystem(28992);
    CPLStringList options;
    options.AddString("SPATIAL_INDEX=NO");
    OGRLayer* stored = package.CreateLayer(qUtf8Printable(name), &rd, wkbUnknown, options.List());
    if (!stored)
        return false;
    stored->SetMetadataItem("SOURCE", qUtf8Printable(layer.source()));
    stored->SetMetadataItem("YEAR", QByteArray::number(layer.year()).constData());
    for (const auto& [field, type] : {std::pair{"code", OFTString},
                                      {"name", OFTString},
                                      {"parent", OFTString},
                                      {"inhabitants", OFTInteger64},
                                      {"urbanity", OFTInteger},
                                      {"packed", OFTBinary}}) {
        OGRFieldDefn definition(field, type);
        if (stored->CreateField(&definition) != OGRERR_NONE)
            return false;
    }
    return std::ranges::all_of(layer.features(), [&](const Feature& feature) {
        OGRFeature row(stored->GetLayerDefn());
        row.SetField("code", qUtf8Printable(feature.code));
        row.SetField("name", qUtf8Printable(feature.name));
        row.SetField("parent", qUtf8Printable(feature.parent));
        row.SetField("inhabitants", static_cast<GIntBig>(feature.inhabitants));
        row.SetField("urbanity", feature.urbanity);
        if (!feature.packed.isEmpty())
            row.SetField(row.GetFieldIndex("packed"), static_cast<int>(feature.packed.size()),
                         static_cast<const void*>(feature.packed.constData()));
        row.SetGeometryDirectly(toOgr(feature.geometry).release());
        return stored->CreateFeature(&row) == OGRERR_NONE;
    });
}

} // namespace

const Layers& practiceLayers()
{
    static const Layers layers = [] {
        linkPracticeMap();
        return layersIn(GeoPackage(SqliteFile::fromBytes(resource("map/practice.gpkg"))));
    }();
    return layers;
}

Result<Layers> readLayers(const QString& path)
try {
    if (!QFile::exists(path))
        return Layers();
    const GeoPackage package(SqliteFile::open(path));
    if (package.metadata().value("BAKEN_FORMAT").toInt() > mapFormat)
        return failed(Tr::tr("%1 was made by a newer version of Baken.").arg(path));
    return layersIn(package);
} catch (const GeometryError& error) {
    return failed(
        Tr::tr("%1: the map is damaged (%2). Remove the file and import the map again.").arg(path, error.what()));
}

Result<> writeLayers(const QString& path, const Layers& layers, const Progress& progress)
{
    startGdal();
    const MemoryFolder folder;
    GDALDatasetUniquePtr package(GetGDALDriverManager()->GetDriverByName("GPKG")->Create(
        qUtf8Printable(folder.path() + "/map.gpkg"), 0, 0, 0, GDT_Unknown, nullptr));
    bool written = package && package->StartTransaction() == OGRERR_NONE;
    for (const auto& [kind, layer] : layers) {
        TRY(progress.report(Tr::tr("Saving the map")));
        written = written && writeLayer(*package, layerNames()[kind], *layer);
    }
    if (!written || package->CommitTransaction() != OGRERR_NONE)
        return failed(Tr::tr("%1: cannot be written: %2").arg(path, gdalError()));
    package->SetMetadataItem("BAKEN_FORMAT", QByteArray::number(mapFormat).constData());
    package.reset();
    TRY(progress.report(Tr::tr("Saving the map")));
    return writeFile(path, folder.read("map.gpkg"));
}

Result<AtlasPtr> loadAtlas(const QString& officialPath)
{
    std::future<const Layers&> practice = std::async(std::launch::async, practiceLayers);
    Layers official = TRY(readLayers(officialPath));
    return std::make_shared<const Atlas>(practice.get(), std::move(official), streetFolderOf(officialPath));
}

QByteArray stampOfMap(const QString& path)
{
    return stampOf(path) +
           QDir(streetFolderOf(path)).entryList({"*.sqlite"}, QDir::Files, QDir::Name).join(' ').toUtf8();
}

} // namespace baken
