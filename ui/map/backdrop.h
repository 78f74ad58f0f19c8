// Draws what lies under the shapes: land, water, streets, borders, names, and where the user may broadcast.
#pragma once

#include "core/geo/meldkamers.h"
#include "ui/map/scene.h"
#include "ui/theme/theme.h"

#include <QFont>
#include <QImage>

namespace baken::ui {

struct BackdropRequest {
    AtlasPtr atlas;
    Viewport view;
    double pixelRatio = 1;
    const Theme* theme = nullptr;
    const Meldkamer* user = nullptr;
    QFont font;
    QString streetFile;
    bool hasTiles = false;

    bool operator==(const BackdropRequest&) const = default;
};

struct Backdrop {
    BackdropRequest request;
    /// The offline map, which shows wherever a street map does not.
    QImage ground;
    /// Borders and authority on a clear image, to go over street tiles.
    QImage overTiles;
    /// The outlines of the regions in world coordinates, to draw a national area with.
    std::vector<QPolygonF> country;
    /// Whether the offline map has any streets in view.
    bool hasStreets = false;
    /// Why streets are missing that should be there.
    QString problem;
};

/// For a worker's thread.
Backdrop renderBackdrop(const BackdropRequest& request);

/// How land is filled for a user who has this authority over it.
void paintAuthoritySwatch(QPainter& painter, const QRectF& rect, Authority authority);

} // namespace baken::ui
