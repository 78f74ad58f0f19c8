// The atlas made ready for drawing: projected once, and shared by every map.
#pragma once

#include "core/geo/atlas.h"
#include "ui/map/viewport.h"

namespace baken::ui {

struct SceneItem {
    const Feature* feature = nullptr;
    /// In world coordinates. The rings of a surface are closed.
    std::vector<QPolygonF> lines;
    QRectF bounds;
    QPointF anchor;
};

struct Scene {
    AtlasPtr atlas;
    std::map<LayerKind, std::vector<SceneItem>> layers; ///< places come largest first
    std::map<QString, SceneItem> meldkamers;            ///< the outline of each, by id
};

/// Slow on the first call for an atlas, so not for the window's thread.
std::shared_ptr<const Scene> sceneOf(const AtlasPtr& atlas);

} // namespace baken::ui
