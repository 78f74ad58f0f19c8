#include "core/mapdata/map_import.h"

#include "core/base/files.h"
#include "core/geo/area_making.h"
#include "core/geo/atlas_file.h"
#include "core/geo/meldkamers.h"
#include "core/mapdata/locatieserver.h"
#include "core/mapdata/vector_file.h"

#include <QFileInfo>

namespace baken {

namespace {

constexpr qint64 largestMapFile = 1024 * mebibyte;

Result<IncomingLayers> readMapFile(const QString& path, const Progress& progress)
{
    if (QFileInfo(path).size() < mebibyte) {
        const std::vector<SearchHit> addresses =
            parseLocatieserver(TRY(readText(path, mebibyte))).value_or(std::vector<SearchHit>());
        IncomingLayer layer{LayerKind::Addresses, path};
        for (const SearchHit& address : addresses)
            layer.features.push_back(
                {.code = address.name, .name = address.name, .geometry = Geometry::point(address.centre)});
        if (!addresses.empty())
            return IncomingLayers{layer};
    }
    std::vector<Sheet> sheets = TRY(readVectorFile(path, {largestMapFile, isWanted, progress}));
    // CBS ships some layers twice; the generalised one is what it has for maps.
    std::ranges::stable_partition(sheets,
                                  [](const Sheet& sheet) { return !sheet.name.contains("niet_gegeneraliseerd"); });
    IncomingLayers layers;
    for (const Sheet& sheet : sheets)
        if (const std::optional<LayerKind> kind = kindOf(sheet);
            kind && std::ranges::count(layers, *kind, &IncomingLayer::kind) == 0)
            layers.push_back(TRY(layerFrom(sheet, *kind)));
    if (layers.empty())
        return badInput(Tr::tr("%1: no official layer was recognised. Expected CBS regions, municipalities, districts "
                               "with inhabitants, "
                               "postcodes, motorways, railways or masts.")
                            .arg(path));
    return layers;
}

/// Every village that the practice map knows must lie in some feature.
Result<> checkCoversCountry(const Layer& layer)
{
    constexpr Metres offshore{100};
    QStringList missing;
    for (const Feature& place : practiceLayers().at(LayerKind::Places)->features())
        if (isVillageOrTown(place) &&
            std::ranges::none_of(layer.near(place.geometry.box().grown(offshore)), [&](const Feature* feature) {
                return feature->geometry.intersects(place.geometry) ||
                       feature->geometry.distanceTo(place.geometry) < offshore;
            }))
            missing << place.name;
    if (!missing.isEmpty())
        return badInput(Tr::tr("the layer is not complete: nothing covers %1.").arg(formatList(missing, 4)));
    return {};
}

Result<> checkRegions(const Layer& regions)
{
    for (const QString& code : regionNames().keys())
        if (!regions.find(code))
            return badInput(Tr::tr("the layer is not complete: nothing covers %1.").arg(regionNames()[code]));
    for (const Feature& region : regions.features())
        if (!regionNames().contains(region.code))
            return badInput(Tr::tr("“%1” is not a code of this layer.").arg(region.code));
    return {};
}

Result<> checkComplete(LayerKind kind, const Layer& layer)
{
    if (kind == LayerKind::Regions)
        TRY(checkRegions(layer));
    if (kind == LayerKind::Regions || kind == LayerKind::Gemeenten || kind == LayerKind::Wijken)
        TRY(checkCoversCountry(layer));
    qint64 inhabitants = 0;
    for (const Feature& feature : layer.features())
        inhabitants += feature.inhabitants;
    if (kind == LayerKind::Wijken && (inhabitants < 15'000'000 || inhabitants > 25'000'000))
        return badInput(Tr::tr("the districts have %1 inhabitants in all, which cannot be the whole country.")
                            .arg(formatCount(inhabitants)));
    return {};
}

/// Wijken of the same edition fill their gemeente. A gap means that some are missing.
Result<> checkWijkenFill(const Layer& wijken, const Layer& gemeenten)
{
    for (const Feature& gemeente : gemeenten.features()) {
        const PreparedGeometry ground(gemeente.geometry);
        double filled = 0;
        for (const Feature* wijk : wijken.near(gemeente.geometry.box()))
            filled += ground.shareOf(wijk->geometry) * wijk->geometry.squareMetres();
        if (filled < 0.8 * gemeente.geometry.squareMetres())
            return badInput(
                Tr::tr("the layer is not complete: nothing covers %1.").arg(Tr::tr("part of %1").arg(gemeente.name)));
    }
    return {};
}

/// The newest evidence counts: regions that came with this import, a table, the regions installed before, our own
/// table.
QString regionOf(const Feature& gemeente, const Layers& layers, bool regionsAreNew)
{
    const auto regions = layers.find(LayerKind::Regions);
    const auto table = layers.find(LayerKind::Membership);
    const Feature* around = regions == layers.end() ? nullptr : regions->second->at(gemeente.geometry.innerPoint());
    const Feature* listed = table == layers.end() ? nullptr : table->second->find(gemeente.code);
    if (around && regionsAreNew)
        return around->code;
    if (listed || !gemeente.parent.isEmpty())
        return listed ? listed->parent : gemeente.parent;
    return around ? around->code : regionsOfGemeenten().value(gemeente.code);
}

Result<> deriveRegions(Layers& layers, bool regionsAreNew, const Progress& progress)
{
    const std::shared_ptr<const Layer> old = layers.at(LayerKind::Gemeenten);
    std::vector<Feature> gemeenten = old->features();
    QMap<QString, std::vector<Geometry>> members;
    for (Feature& gemeente : gemeenten) {
        gemeente.parent = regionOf(gemeente, layers, regionsAreNew);
        if (!regionNames().contains(gemeente.parent))
            return badInput(
                Tr::tr("it is unknown in which safety region %1 lies. Import the regions with it.").arg(gemeente.name));
        members[gemeente.parent].push_back(gemeente.geometry);
    }
    std::vector<Feature> regions;
    for (const QString& code : members.keys()) {
        TRY(progress.report(Tr::tr("Joining municipalities into regions"),
                            static_cast<double>(regions.size()) / members.size()));
        regions.push_back({.code = code, .name = regionNames()[code], .geometry = dissolve(members[code])});
    }
    layers[LayerKind::Gemeenten] = std::make_shared<Layer>(std::move(gemeenten), old->source(), old->year());
    layers[LayerKind::Regions] = std::make_shared<Layer>(std::move(regions), old->source(), old->year());
    return checkRegions(*layers[LayerKind::Regions]);
}

} // namespace

Result<IncomingLayers> readMapFiles(const QStringList& paths, const Progress& progress)
{
    IncomingLayers layers;
    for (const QString& path : paths) {
        TRY(progress.report(Tr::tr("Reading %1").arg(QFileInfo(path).fileName())));
        std::ranges::move(TRY(readMapFile(path, progress)), std::back_inserter(layers));
    }
    return layers;
}

Result<Layers> mergeLayers(Layers current, const IncomingLayers& incoming, const Progress& progress)
{
    // Several files can each bring part of a layer. Where they overlap, the last one counts.
    std::map<LayerKind, IncomingLayer> joined;
    for (const IncomingLayer& layer : incoming) {
        IncomingLayer& whole = joined[layer.kind];
        QSet<QString> codes;
        for (const Feature& feature : layer.features)
            codes << feature.code;
        std::erase_if(whole.features,
                      [&](const Feature& feature) { return !feature.code.isEmpty() && codes.contains(feature.code); });
        whole.features.insert(whole.features.end(), layer.features.begin(), layer.features.end());
        whole.file += (whole.file.isEmpty() ? "" : ", ") + layer.file;
        whole.year = layer.year;
    }
    for (auto& [kind, layer] : joined) {
        TRY(progress.report(Tr::tr("Checking: %1").arg(layerLabel(kind))));
        current[kind] = std::make_shared<Layer>(std::move(layer.features), layerSource(kind), layer.year);
        TRY(within(layer.file, checkComplete(kind, *current[kind])));
    }
    if (!current.contains(LayerKind::Gemeenten))
        return current;
    if (joined.contains(LayerKind::Wijken))
        TRY(within(joined[LayerKind::Wijken].file,
                   checkWijkenFill(*current[LayerKind::Wijken], *current[LayerKind::Gemeenten])));
    for (const LayerKind kind : {LayerKind::Gemeenten, LayerKind::Regions, LayerKind::Membership}) {
        if (joined.contains(kind)) {
            TRY(within(joined[kind].file, deriveRegions(current, joined.contains(LayerKind::Regions), progress)));
            break;
        }
    }
    return current;
}

} // namespace baken
