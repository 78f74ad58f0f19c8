#include "ui/map/scene.h"

#include "core/geo/meldkamers.h"

#include <mutex>

namespace baken::ui {

namespace {

SceneItem itemOf(const Geometry& geometry, const Feature* feature, bool isNamedOnMap)
{
    SceneItem item{feature};
    item.anchor = toWorld(toLonLat(isNamedOnMap ? geometry.innerPoint() : geometry.box().centre()));
    constexpr double speck = 1e-9; // a rectangle without size meets nothing
    item.bounds = {item.anchor, QSizeF(speck, speck)};
    const bool closed = geometry.dimension() == 2;
    for (const Ring& ring : geometry.rings()) {
        QPolygonF& line = item.lines.emplace_back();
        for (const RdPoint point : ring)
            line << toWorld(toLonLat(point));
        if (closed)
            line << QPointF(line.first());
        item.bounds |= line.boundingRect();
    }
    return item;
}

Scene makeScene(const AtlasPtr& atlas)
{
    Scene scene{atlas};
    for (const auto& [kind, name] : layerNames()) {
        std::vector<SceneItem>& items = scene.layers[kind];
        if (kind != LayerKind::Postcodes && kind != LayerKind::Addresses && kind != LayerKind::Membership)
            for (const Feature& feature : (*atlas)[kind].features())
                items.push_back(
                    itemOf(feature.geometry, &feature, kind == LayerKind::Regions || kind == LayerKind::Wijken));
    }
    std::ranges::stable_sort(scene.layers[LayerKind::Places], std::greater(), [](const SceneItem& place) {
        return std::pair(!place.feature->quarter,
                         place.feature->inhabitants / (place.feature->parent.isEmpty() ? 3 : 1));
    });
    for (const Meldkamer& meldkamer : meldkamers()) {
        std::vector<Geometry> regions;
        for (const Feature& region : (*atlas)[LayerKind::Regions].features())
            if (meldkamer.regions.contains(region.code))
                regions.push_back(region.geometry);
        if (regions.empty())
            continue;
        std::vector<Geometry> parts = Geometry::unite(regions).withoutHoles().parts();
        scene.meldkamers[meldkamer.id] = itemOf(Geometry::collect(parts), nullptr, false);
    }
    return scene;
}

} // namespace

std::shared_ptr<const Scene> sceneOf(const AtlasPtr& atlas)
{
    static std::mutex mutex;
    static std::shared_ptr<const Scene> latest;
    const std::scoped_lock lock(mutex);
    if (!latest || latest->atlas != atlas)
        latest = std::make_shared<const Scene>(makeScene(atlas));
    return latest;
}

} // namespace baken::ui
