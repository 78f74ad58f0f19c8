// bakenctl fit: the geofence of each feature of a vector file, as a phone decodes it.
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/json.h"
#include "core/geo/area_json.h"
#include "core/mapdata/area_file.h"
#include "core/wire/geofence_bytes.h"

namespace baken::ctl {

namespace {

Result<> fit(const Shell& shell, const QString& path)
{
    const Settings settings = TRY(settingsInForce(shell.folders(), shell.mode()));
    QJsonArray features;
    const AreaFile file = withRemarksTold(TRY(readAreaFile(path, shell.clock().now())));
    for (const AreaFeature& feature : file.features) {
        if (feature.area.shapes.empty())
            return badInput(path + ": " + Tr::tr("it has no polygon."));
        const QByteArray bytes = TRY(encodeWarningArea({.polygons = fitGeofence(feature.area, settings.geofence)}));
        std::vector<Polygon> polygons;
        for (const LonLatRing& ring : TRY(decodeWarningArea(bytes)).polygons)
            polygons.push_back({{ring}});
        features.append(QJsonObject{
            {"type", "Feature"}, {"properties", feature.properties}, {"geometry", polygonsToGeoJson(polygons)}});
    }
    Shell::print(compactJson({{"type", "FeatureCollection"}, {"features", features}}) + '\n');
    return {};
}

} // namespace

void addFit(Shell& shell)
{
    const auto file = std::make_shared<std::string>();
    shell.add("fit", "Print each feature's geofence as GeoJSON", [&shell, file] { return fit(shell, qt(*file)); })
        .add_option("FILE", *file, "A vector file or a CAP 1.2 file")
        ->required();
}

} // namespace baken::ctl
