#include "ui/map/scene.h"

#include "core/geo/meldkamers.h"
#include "ui/map/quick_projection.h"

#include <mutex>

namespace baken::ui {

SceneItem itemOf(const Geometry& geometry, const Feature* feature)
{
    SceneItem item{feature};
    constexpr double speck = 1e-9; // a rectangle without size meets nothing
    item.bounds = {rdToWorld(geometry.box().centre()), QSizeF(speck, speck)};
    const bool closed = geometry.dimension() == 2;
    for (const Ring& ring : geometry.rings()) {
        QPolygonF& line = item.lines.emplace_back();
        line.reserve(std::ssize(ring) + 1);
        for (const RdPoint point : ring)
            line << rdToWorld(point);
        if (closed)
            line << QPointF(line.first());
        item.bounds |= line.boundingRect();
    }
    return item;
}

namespace {

Scene makeScene(const AtlasPtr& atlas)
{
    using enum LayerKind;
    constexpr std::array drawnLayers{Regions, Gemeenten, Wijken,  Motorways, Railways,
                                     Masts,   Places,    BuiltUp, Abroad,    Rivers};
    Scene scene{atlas};
    for (const auto& [kind, name] : layerNames()) {
        std::vector<SceneItem>& items = scene.layers[kind];
        if (std::ranges::count(drawnLayers, kind) > 0)
            for (const Feature& feature : (*atlas)[kind].features())
                items.push_back(itemOf(feature.geometry, &feature));
    }
    std::ranges::stable_sort(scene.layers[LayerKind::Places], std::greater(), [](const SceneItem& place) {
        return std::pair(!place.feature->quarter,
                         place.feature->inhabitants / (place.feature->parent.isEmpty() ? 3 : 1));
    });

    return scene;
}

} // namespace

SceneItem outlineOf(const Meldkamer& meldkamer, const AtlasPtr& atlas)
{
    static std::mutex mutex;
    static std::map<QString, std::pair<std::weak_ptr<const Atlas>, SceneItem>> outlines;
    const std::scoped_lock lock(mutex);
    auto& [madeFrom, outline] = outlines[meldkamer.id];
    if (std::exchange(madeFrom, atlas).lock() == atlas)
        return outline;
    std::vector<Geometry> regions;
    for (const Feature& region : (*atlas)[LayerKind::Regions].features())
        if (meldkamer.regions.contains(region.code))
            regions.push_back(region.geometry);
    outline = regions.empty() ? SceneItem() : itemOf(Geometry::unite(regions).withoutHoles(), nullptr);
    return outline;
}

std::shared_ptr<const Scene> sceneOf(const AtlasPtr& atlas)
{
    static std::mutex mutex;
    static std::shared_ptr<const Scene> latest;
    const std::scoped_lock lock(mutex);
    if (!latest || latest->atlas != atlas)
        latest = std::make_shared<const Scene>(makeScene(atlas));
    return latest;
}

void prepareScene(const AtlasPtr& atlas, const Meldkamer& user)
{
    sceneOf(atlas);
    outlineOf(user, atlas);
}

} // namespace baken::ui
