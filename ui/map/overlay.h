// What a map shows over its backdrop: areas, pins and faults.
#pragma once

#include "core/message/draft.h"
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
    Staying, ///< warned before, and in the follow-up too
    Left,    ///< warned before, and left out of it
    Cleared, ///< gets an all-clear
};

/// Red is for danger only.
inline AreaStyle styleOnAir(Kind kind)
{
    return kind == Kind::AllClear ? AreaStyle::Cleared : AreaStyle::OnAir;
}

struct Overlay {
    struct Item {
        Area area;
        AreaStyle style = AreaStyle::Draft;
        QString label;
    };

    /// A post or station, with its label to the west unless it is `minor`.
    struct Marker {
        LonLat position;
        QString label;
        Tone tone = Tone::Neutral;
        bool minor = false;
    };

    std::vector<Item> items; ///< bottom first
    std::vector<LonLat> flaws;
    std::vector<Marker> markers;
    /// What the styles mean, on a map where they do not mean a draft or a broadcast.
    std::vector<std::pair<AreaStyle, QString>> legend;
};

/// `country` stands in for a national area, in world coordinates.
void paintOverlay(QPainter& painter, const Viewport& view, const Overlay& overlay,
                  const std::vector<QPolygonF>& country, const Theme& colours = theme());
void paintAreaSwatch(QPainter& painter, const QRectF& rect, AreaStyle style);
void paintPin(QPainter& painter, QPointF tip);
void paintHandle(QPainter& painter, QPointF at, bool strong);
/// A few words on a rounded plate.
void paintTag(QPainter& painter, QPointF centre, const QString& text, const QColor& ink, const QColor& plate);
QPainterPath screenPath(const Viewport& view, const Shape& shape);

} // namespace baken::ui
