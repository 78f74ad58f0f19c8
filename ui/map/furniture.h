// The scale bar, legend and credits in the corners of a map.
#pragma once

#include "core/geo/atlas.h"
#include "ui/map/overlay.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace baken::ui {

/// Where the borders come from, and that they are approximate if they are.
QString mapCredit(const Atlas& atlas, const QString& streetCredit);
QString formatLength(Metres length);

void paintScaleBar(QPainter& painter, const Viewport& view, const Theme& colours = theme());
void paintAuthorityLegend(QPainter& painter, const Viewport& view);
void paintOverlayLegend(QPainter& painter, const Viewport& view, const Overlay& overlay);
void paintCredit(QPainter& painter, const Viewport& view, const QString& credit);

} // namespace baken::ui
