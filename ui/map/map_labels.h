// Chooses which names a map shows and where, so that none touches another.
#pragma once

#include "ui/map/scene.h"

#include <QFont>

namespace baken::ui {

struct MapLabel {
    QString text;
    QFont font;
    QRectF rect;
    std::optional<QPointF> dot;
    bool major = false;
};

/// Larger places come first, and small ones only when zoomed in.
std::vector<MapLabel> placeLabels(const Scene& scene, const Viewport& view, const QFont& font);

} // namespace baken::ui
