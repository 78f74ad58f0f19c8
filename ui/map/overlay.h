// What a map shows over its backdrop: areas, pins and faults.
#pragma once

#include "core/geo/area.h"
#include "ui/map/viewport.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace baken::ui {

enum class AreaStyle {
    OnAir,    ///< a broadcast that is going out
    Ended,    ///< one that is not
    Margin,   ///< the geofence round a draft
    Proposal, ///< what a fix would make of a draft
    Draft,
};

struct Overlay {
    struct Item {
        Area area;
        AreaStyle style = AreaStyle::Draft;
        QString label;
    };

    std::vector<Item> items; ///< bottom first
    std::vector<LonLat> flaws;
};

/// `country` stands in for a national area, in world coordinates.
void paintOverlay(QPainter& painter, const Viewport& view, const Overlay& overlay,
                  const std::vector<QPolygonF>& country, const Theme& colours = theme());
void paintPin(QPainter& painter, QPointF tip);
void paintHandle(QPainter& painter, QPointF at, bool strong);
/// A few words on a rounded plate.
void paintTag(QPainter& painter, QPointF centre, const QString& text, const QColor& ink, const QColor& plate);
QPainterPath screenPath(const Viewport& view, const Shape& shape);

} // namespace baken::ui
