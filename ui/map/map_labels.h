// Chooses which names a map shows.
#pragma once

#include "ui/map/label_placer.h"
#include "ui/map/scene.h"
#include "ui/map/streets/street_view.h"

namespace baken::ui {

/// Larger places come first, and small ones only when zoomed in.
std::vector<MapLabel> placeLabels(const Scene& scene, const StreetView& streets, const Viewport& view,
                                  const QFont& font);

} // namespace baken::ui
