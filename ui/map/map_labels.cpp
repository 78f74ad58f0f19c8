#include "ui/map/map_labels.h"

#include "ui/map/quick_projection.h"
#include "ui/map/streets/street_labels.h"

namespace baken::ui {

namespace {

constexpr double quartersFromZoom = 12.2;
constexpr double wijkenFromZoom = 13;
/// From here on, the street map's own names are nearer the mark than those of the list of places.
constexpr double streetNamesFromZoom = 12;
constexpr double sameNameApart = 120;

void labelPlace(LabelPlacer& placer, const SceneItem& item, const Viewport& view)
{
    const Feature& place = *item.feature;
    const qint64 weight = place.inhabitants / (place.parent.isEmpty() ? 3 : 1);
    const double leastShown = 60'000 / std::pow(4.2, view.zoom - 7.5);
    const QPointF at = view.project(item.bounds.center());
    if (static_cast<double>(weight) < leastShown || (place.quarter && view.zoom < quartersFromZoom) ||
        !placer.picture().contains(at))
        return;
    const bool major = isVillageOrTown(place) && weight >= std::max(10'000.0, 2 * leastShown);
    MapLabel label = placer.label(place.name, major ? MapLabel::Look::Major : MapLabel::Look::Minor,
                                  major && weight >= 100'000 ? 10.5 : 9, place.quarter);
    if (!place.quarter)
        label.dot = at;
    placer.placeAt(label, at, sameNameApart);
}

} // namespace

std::vector<MapLabel> placeLabels(const Scene& scene, const StreetView& streets, const Viewport& view,
                                  const QFont& font)
{
    LabelPlacer placer(view.size, font);
    const bool streetsName = view.zoom >= streetNamesFromZoom;
    const bool showsWijken = view.zoom >= wijkenFromZoom && scene.atlas->isOfficial(LayerKind::Wijken);
    if (streetsName)
        labelStreetPlaces(placer, streets, view.zoom);
    const QRectF visible = view.world();
    for (const SceneItem& place : scene.layers.at(LayerKind::Places))
        if (place.bounds.intersects(visible) && (!showsWijken || !place.feature->quarter) &&
            !(streetsName && streets.isMapped(place.feature->geometry.box().centre())))
            labelPlace(placer, place, view);
    for (const SceneItem& wijk : scene.layers.at(LayerKind::Wijken))
        if (showsWijken && wijk.bounds.intersects(visible))
            if (const RdPoint inside = wijk.feature->geometry.innerPoint(); !streets.isMapped(inside))
                placer.placeAt(placer.label(wijk.feature->name, MapLabel::Look::Minor, 8.5, true),
                               view.project(rdToWorld(inside)), sameNameApart);
    labelStreets(placer, streets, view.zoom);
    return placer.labels;
}

} // namespace baken::ui
