#include "core/mapdata/map_import.h"

#include "core/base/files.h"
#include "core/geo/area_making.h"
#include "core/geo/atlas_file.h"
#include "core/geo/meldkamers.h"
#include "core/mapdata/locatieserver.h"
#include "core/mapdata/osm/osm_reader.h"
#include "core/mapdata/osm/street_import.h"
#include "core/mapdata/square_sheets.h"
#include "core/mapdata/vector_file.h"

#include "core/base/headings.h"
#include "core/mapdata/ogr_shapes.h"
#include <QFileInfo>

namespace baken {

namespace {

constexpr qint64 largestMapFile = 1024 * mebibyte;

/// Takes the squares out of a file while it is read: 400,000 rows of 130 columns would not fit in memory.
class SquareHarvest {
public:
    /// Gives whether the row is still wanted.
    bool take(const Sheet& sheet, const Record& record)
    {
        if (!isSquareSheet(sheet)) {
            const bool wanted = isWanted(sheet, record);
            m_unwanted += wanted ? 0 : 1;
            return wanted;
        }
        const Result<Square> square = squareIn(sheet, record);
        if (!square) {
            m_problem = m_problem.value_or(square.error());
            return false;
        }
        const LayerKind kind = square->side == 100 ? LayerKind::Squares100 : LayerKind::Squares500;
        if (m_layers.empty() || m_layers.back().kind != kind)
            m_layers.push_back({kind, sheet.file, yearOf(sheet, record)});
        if (square->count > 0)
            m_layers.back().squares.push_back(*square);
        return false;
    }

    Result<IncomingLayers> layers()
    {
        return m_problem ? Result<IncomingLayers>(Failure(*m_problem)) : std::move(m_layers);
    }

    qint64 unwanted() const { return m_unwanted; }

private:
    qint64 m_unwanted = 0;
    IncomingLayers m_layers;
    std::optional<Error> m_problem;
};

/// Its first shape tells whether the whole sheet is in the wrong place.
Result<> checkWhereabouts(const Sheet& sheet)
{
    const auto first = std::ranges::find_if(sheet.records, &Record::hasShape);
    if (first == sheet.records.end())
        return {};
    std::vector<LonLatRing> outlines = first->polygons.empty() ? first->lines : first->polygons.front().rings;
    if (outlines.empty())
        outlines.push_back(first->points);
    const Result<> near = checkNearNetherlands(outlines);
    return near ? near : sheet.error(*first, near.error().message);
}

/// Adds the layers that the sheet holds, and says what it leaves out.
Result<Remarks> takeSheet(const Sheet& sheet, IncomingLayers& layers)
{
    constexpr qsizetype mostNamed = 8; // CBS has some two hundred columns
    const size_t before = layers.size();
    if (const std::optional<LayerKind> kind = kindOf(sheet);
        kind && std::ranges::count(layers, *kind, &IncomingLayer::kind) == 0) {
        TRY(checkWhereabouts(sheet));
        layers.push_back(TRY(layerFrom(sheet, *kind)));
    }
    if (!sheet.records.empty())
        layers.push_back(TRY(layerFrom(sheet, LayerKind::Posts)));
    std::erase_if(layers, [](const IncomingLayer& layer) { return layer.size() == 0; });
    if (layers.size() <= before && !isSquareSheet(sheet))
        return Remarks{Tr::tr("The layer “%1” is not used.").arg(sheet.name)};
    QList<qsizetype> unused;
    const QList<qsizetype> asked = sheet.knownColumns.values();
    for (qsizetype i = 0; i < sheet.fields.size(); ++i)
        if (!asked.contains(i))
            unused << i;
    return leftOutColumns(sheet.fields, unused, mostNamed);
}

Result<IncomingLayers> readMapFile(const QString& path, const QString& streetFolder, const Progress& progress,
                                   Remarks& remarks)
{
    if (isOsmFile(path))
        return IncomingLayers{{LayerKind::Extracts, path, 0, {TRY(importStreets(path, streetFolder, progress))}}};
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
    SquareHarvest harvest;
    auto [sheets, ofFile] =
        TRY(readVectorFile(path, {largestMapFile, std::bind_front(&SquareHarvest::take, &harvest), progress}));
    // CBS ships some layers twice; the generalised one is what it has for maps.
    std::ranges::stable_partition(sheets,
                                  [](const Sheet& sheet) { return !sheet.name.contains("niet_gegeneraliseerd"); });
    IncomingLayers layers = TRY(harvest.layers());
    std::erase_if(layers, [](const IncomingLayer& layer) { return layer.size() == 0; });
    Remarks ofSheets;
    for (const Sheet& sheet : sheets)
        ofSheets << TRY(takeSheet(sheet, layers));
    if (harvest.unwanted() > 0)
        ofSheets << Tr::tr(
                        "Rows that are left out, as water, abroad, local roads or masts without a mobile network: %1.")
                        .arg(formatCount(harvest.unwanted()));
    remarks << ofFile;
    for (const QString& remark : ofSheets)
        remarks << QFileInfo(path).fileName() + ": " + remark;
    if (layers.empty())
        return badInput(
            Tr::tr("%1: no official layer was recognised. Expected an OpenStreetMap extract, or CBS regions, "
                   "municipalities, districts or squares with inhabitants, postcodes, roads, railways or masts.")
                .arg(path));
    return layers;
}

/// The register lists a site once for each group of antennas on it.
std::vector<Feature> oneForEachSite(const std::vector<Feature>& masts)
{
    constexpr int oneSite = 20;
    std::vector<Feature> sites;
    std::multimap<Square, RdPoint> taken;
    for (const Feature& mast : masts) {
        const RdPoint at = mast.geometry.box().centre();
        bool isNew = true;
        for (const int east : {-oneSite, 0, oneSite})
            for (const int north : {-oneSite, 0, oneSite})
                for (auto [next, end] = taken.equal_range(Square::holding({at.x + east, at.y + north}, oneSite));
                     next != end; ++next)
                    isNew = isNew && distance(at, next->second).value >= oneSite;
        if (isNew) {
            taken.emplace(Square::holding(at, oneSite), at);
            sites.push_back(mast);
        }
    }
    return sites;
}

std::vector<Feature> besideInstalled(const std::vector<Feature>& extracts, const Layers& current)
{
    const auto installed = current.find(LayerKind::Extracts);
    std::vector<Feature> all = installed == current.end() ? std::vector<Feature>() : installed->second->features();
    std::erase_if(all, [&](const Feature& old) {
        return std::ranges::any_of(extracts, [&](const Feature& next) {
            return old.code == next.code || (old.name == next.name && old.geometry.intersects(next.geometry));
        });
    });
    all.insert(all.end(), extracts.begin(), extracts.end());
    return all;
}

Result<std::vector<Feature>> featuresOf(IncomingLayer& layer, const Layers& current)
{
    switch (layer.kind) {
    case LayerKind::Squares100:
    case LayerKind::Squares500:
        return packSquares(std::move(layer.squares));
    case LayerKind::Masts:
        return oneForEachSite(layer.features);
    case LayerKind::Extracts:
        return besideInstalled(layer.features, current);
    case LayerKind::Posts:
        if (const std::vector<RoadPost> posts = layer.marks.posts(); !posts.empty())
            return packPosts(posts);
        return badInput(Tr::tr("these hectometre posts name no road. Import them together with their road sections."));
    default:
        return std::move(layer.features);
    }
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
    return kind == LayerKind::Wijken ? checkInhabitants(layer.features()) : Result<>();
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

Result<Reading<IncomingLayers>> readMapFiles(const QStringList& paths, const QString& streetFolder,
                                             const Progress& progress)
{
    Reading<IncomingLayers> read;
    for (qsizetype i = 0; i < paths.size(); ++i) {
        const Progress part = progress.part(1.0 * i / paths.size(), (i + 1.0) / paths.size());
        TRY(part.report(Tr::tr("Reading %1").arg(QFileInfo(paths[i]).fileName())));
        std::ranges::move(TRY(readMapFile(paths[i], streetFolder, part, read.remarks)), std::back_inserter(read.value));
    }
    return read;
}

Result<Layers> mergeLayers(Layers current, const IncomingLayers& incoming, const Progress& progress)
{
    // Several files can each bring part of a layer.
    std::map<LayerKind, IncomingLayer> joined;
    for (const IncomingLayer& layer : incoming) {
        IncomingLayer& whole = joined[layer.kind];
        whole.kind = layer.kind;
        whole.file += (whole.file.isEmpty() ? "" : ", ") + layer.file;
        whole.add(layer);
    }
    for (auto& [kind, layer] : joined) {
        TRY(progress.report(Tr::tr("Checking: %1").arg(layerLabel(kind))));
        std::vector<Feature> features = TRY(within(layer.file, featuresOf(layer, current)));
        current[kind] = std::make_shared<Layer>(std::move(features), layerSource(kind), layer.year);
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

Result<> checkInhabitants(const std::vector<Feature>& wijken)
{
    qint64 inhabitants = 0;
    for (const Feature& wijk : wijken)
        inhabitants += wijk.inhabitants;
    if (inhabitants < 15'000'000 || inhabitants > 25'000'000)
        return badInput(Tr::tr("the districts have %1 inhabitants in all, which cannot be the whole country.")
                            .arg(formatCount(inhabitants)));
    return {};
}

} // namespace baken
