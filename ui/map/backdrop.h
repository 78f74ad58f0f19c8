// Draws what lies under the shapes: land, water, borders, names, and where the user may broadcast.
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
    /// A street map shows the ground; only borders and authority are drawn, on a clear image.
    bool overStreets = false;

    bool operator==(const BackdropRequest&) const = default;
};

/// For a worker's thread.
QImage renderBackdrop(const BackdropRequest& request);

/// How land is filled for a user who has this authority over it.
void paintAuthoritySwatch(QPainter& painter, const QRectF& rect, Authority authority);

} // namespace baken::ui
