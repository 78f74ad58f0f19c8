// The atlas made ready for drawing: projected once, and shared by every map.
#pragma once

#include "core/geo/atlas.h"
#include "core/geo/meldkamers.h"
#include "ui/map/viewport.h"

namespace baken::ui {

struct SceneItem {
    const Feature* feature = nullptr;
    /// In world coordinates. The rings of a surface are closed.
    std::vector<QPolygonF> lines;
    QRectF bounds;
};

struct Scene {
    AtlasPtr atlas;
    std::map<LayerKind, std::vector<SceneItem>> layers; ///< places come largest first
};

SceneItem itemOf(const Geometry& geometry, const Feature* feature = nullptr);

/// The outline of a meldkamer's regions. Slow on the first call too.
SceneItem outlineOf(const Meldkamer& meldkamer, const AtlasPtr& atlas);

/// Slow on the first call for an atlas, so not for the window's thread.
std::shared_ptr<const Scene> sceneOf(const AtlasPtr& atlas);
/// Does the slow part of both ahead of the first map.
void prepareScene(const AtlasPtr& atlas, const Meldkamer& user);

} // namespace baken::ui
