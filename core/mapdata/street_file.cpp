#include "core/mapdata/street_file.h"

#include "core/base/language.h"
#include "core/geo/gdal_support.h"

#include <QFileInfo>

#include <gdal_utils.h>

namespace baken {

Result<QByteArray> renderStreetFile(const QString& path, const QRectF& world, QSize pixels)
{
    constexpr double equator = 40'075'016.685578488;
    constexpr std::array<const char*, 3> drivers{"MBTiles", "GPKG", nullptr};
    startGdal();
    if (!QFileInfo(path).isFile())
        return badInput(Tr::tr("%1: there is no such file.").arg(path));
    const GDALDatasetUniquePtr source(
        GDALDataset::Open(qUtf8Printable(QFileInfo(path).absoluteFilePath()), GDAL_OF_RASTER, drivers.data()));
    if (!source || source->GetRasterCount() == 0)
        return badInput(Tr::tr("%1: this is not an MBTiles or GeoPackage file with image tiles.").arg(path));

    CPLStringList arguments;
    for (const char* argument : {"-of", "MEM", "-t_srs", "EPSG:3857", "-r", "bilinear", "-dstalpha", "-te"})
        arguments.AddString(argument);
    for (const double edge : {world.left() - 0.5, 0.5 - world.bottom(), world.right() - 0.5, 0.5 - world.top()})
        arguments.AddString(QByteArray::number(edge * equator, 'f', 4).constData());
    for (const QByteArray& argument :
         {QByteArray("-ts"), QByteArray::number(pixels.width()), QByteArray::number(pixels.height())})
        arguments.AddString(argument.constData());
    const std::unique_ptr<GDALWarpAppOptions, decltype(&GDALWarpAppOptionsFree)> options(
        GDALWarpAppOptionsNew(arguments.List(), nullptr), GDALWarpAppOptionsFree);
    GDALDatasetH handle = GDALDataset::ToHandle(source.get());
    const GDALDatasetUniquePtr warped(
        GDALDataset::FromHandle(GDALWarp("", nullptr, 1, &handle, options.get(), nullptr)));

    QByteArray rgba(qsizetype{4} * pixels.width() * pixels.height(), 0);
    std::array<int, 4> bands =
        warped && warped->GetRasterCount() >= 4 ? std::array{1, 2, 3, 4} : std::array{1, 1, 1, 2};
    if (!warped ||
        warped->RasterIO(GF_Read, 0, 0, pixels.width(), pixels.height(), rgba.data(), pixels.width(), pixels.height(),
                         GDT_Byte, 4, bands.data(), 4, GSpacing{4} * pixels.width(), 1, nullptr) != CE_None)
        return failed(Tr::tr("%1: cannot be read: %2").arg(path, gdalError()));
    return rgba;
}

} // namespace baken
