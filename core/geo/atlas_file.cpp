#include "core/geo/atlas_file.h"

#include "core/base/files.h"
#include "core/geo/gdal_support.h"

#include <QFile>

// Qt wants this outside any namespace. It keeps the linker from dropping the map.
static void linkPracticeMap()
{
    Q_INIT_RESOURCE(practice_map);
}

namespace baken {

namespace {

constexpr int mapFormat = 1;

Feature featureOf(const OGRFeature& row)
{
    const auto text = [&](const char* field) {
        const int index = row.GetFieldIndex(field);
        return index < 0 ? QString() : QString::fromUtf8(row.GetFieldAsString(index));
    };
    if (!row.GetGeometryRef())
        throw GeometryError("a feature has no geometry");
    return {text("code"),
            text("name"),
            text("parent"),
            text("inhabitants").toLongLong(),
            text("urbanity").toInt(),
            text("quarter") == "1",
            fromOgr(*row.GetGeometryRef())};
}

Result<Layers> readPackage(const QString& path)
{
    startGdal();
    const std::array<const char*, 2> drivers{"GPKG", nullptr};
    const GDALDatasetUniquePtr package(GDALDataset::Open(qUtf8Printable(path), GDAL_OF_VECTOR, drivers.data()));
    const auto damaged = [&](const QString& cause) {
        return failed(
            Tr::tr("%1: the map is damaged (%2). Remove the file and import the map again.").arg(path, cause));
    };
    if (!package)
        return damaged(Tr::tr("not a GeoPackage"));
    if (QString(package->GetMetadataItem("BAKEN_FORMAT")).toInt() > mapFormat)
        return failed(Tr::tr("%1 was made by a newer version of Baken.").arg(path));
    Layers layers;
    for (OGRLayer* stored : package->GetLayers()) {
        const std::optional<LayerKind> kind = layerNames().find(stored->GetName());
        if (!kind)
            continue;
        std::vector<Feature> features;
        try {
            for (const auto& row : *stored)
                features.push_back(featureOf(*row));
        } catch (const GeometryError& error) {
            return damaged(error.what());
        }
        layers[*kind] = std::make_shared<Layer>(std::move(features), stored->GetMetadataItem("SOURCE"),
                                                QString(stored->GetMetadataItem("YEAR")).toInt());
    }
    if (CPLGetLastErrorType() >= CE_Failure)
        return damaged(gdalError());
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
                                      {"urbanity", OFTInteger}}) {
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
        row.SetGeometryDirectly(toOgr(feature.geometry).release());
        return stored->CreateFeature(&row) == OGRERR_NONE;
    });
}

} // namespace

const Layers& practiceLayers()
{
    static const Layers layers = [] {
        linkPracticeMap();
        const MemoryFolder folder;
        return readPackage(folder.add("practice.gpkg", resource("map/practice.gpkg"))).value();
    }();
    return layers;
}

Result<Layers> readLayers(const QString& path)
{
    return QFile::exists(path) ? readPackage(path) : Layers();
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
    return std::make_shared<const Atlas>(practiceLayers(), TRY(readLayers(officialPath)));
}

} // namespace baken
