#include "ui/map/overlay.h"

#include "ui/theme/theme.h"

#include <QPainterPath>

namespace baken::ui {

namespace {

void setAreaStyle(QPainter& painter, AreaStyle style, const Theme& colours)
{
    const auto use = [&](const QColor& colour, double width, int alpha, Qt::PenStyle dashes = Qt::SolidLine) {
        painter.setPen(QPen(colour, width, dashes, Qt::FlatCap, Qt::RoundJoin));
        painter.setBrush(withAlpha(colour, alpha));
    };
    switch (style) {
    case AreaStyle::OnAir:
        use(colours.bad, 2, 46);
        break;
    case AreaStyle::Ended:
        use(colours.muted, 2, 40);
        break;
    case AreaStyle::Margin:
        use(QColor(0xe0, 0x8a, 0x00), 1, 90);
        break;
    case AreaStyle::Proposal:
        use(colours.map.draft, 1.5, 14, Qt::DashLine);
        break;
    case AreaStyle::Draft:
        use(colours.map.draft, 2, 52);
        break;
    }
}

QPainterPath areaPath(const Viewport& view, const Area& area, const std::vector<QPolygonF>& country)
{
    QPainterPath path;
    for (const Shape& shape : area.shapes)
        path.addPath(screenPath(view, shape));
    if (area.national)
        for (const QPolygonF& ring : country)
            path.addPolygon(view.project(ring));
    return path;
}

/// Only the rim: what the geofence has and the area itself has not.
void paintMargin(QPainter& painter, const Viewport& view, const Overlay& overlay, const QPainterPath& fence)
{
    painter.strokePath(fence, painter.pen());
    const auto draft = std::ranges::find(overlay.items, AreaStyle::Draft, &Overlay::Item::style);
    if (draft == overlay.items.end())
        return;
    painter.save();
    for (const Shape& shape : draft->area.shapes) {
        QPainterPath outside = screenPath(view, shape);
        outside.addRect(QRectF({0, 0}, view.size));
        painter.setClipPath(outside, painter.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
    }
    painter.fillPath(fence, painter.brush());
    painter.restore();
}

} // namespace

QPainterPath screenPath(const Viewport& view, const Shape& shape)
{
    QPainterPath path;
    for (const LonLatRing& ring : polygonOf(shape).rings) {
        QPolygonF world;
        for (const LonLat position : ring)
            world << toWorld(position);
        path.addPolygon(view.project(world));
        path.closeSubpath();
    }
    return path;
}

void paintOverlay(QPainter& painter, const Viewport& view, const Overlay& overlay,
                  const std::vector<QPolygonF>& country, const Theme& colours)
{
    for (const Overlay::Item& item : overlay.items) {
        setAreaStyle(painter, item.style, colours);
        const QPainterPath whole = areaPath(view, item.area, country);
        if (item.style == AreaStyle::Margin)
            paintMargin(painter, view, overlay, whole);
        else if (item.area.national)
            painter.fillPath(whole, painter.brush());
        else // one by one, or overlapping shapes would cut holes in each other
            for (const Shape& shape : item.area.shapes)
                painter.drawPath(screenPath(view, shape));
        if (const QRectF bounds = whole.boundingRect(); !item.label.isEmpty() && !whole.isEmpty())
            paintTag(painter, {bounds.center().x(), bounds.top() - 14}, item.label, colours.onStrong,
                     painter.pen().color());
    }
    painter.setPen(QPen(colours.bad, 3));
    painter.setBrush(Qt::NoBrush);
    for (const LonLat flaw : overlay.flaws)
        painter.drawEllipse(view.toScreen(flaw), 11, 11);
    for (const Overlay::Marker& marker : overlay.markers) {
        const QPointF at = view.toScreen(marker.position);
        const QColor ink = marker.tone == Tone::Neutral ? colours.muted : colours.ink(marker.tone);
        const double aside = painter.fontMetrics().horizontalAdvance(marker.label) / 2.0 + 17;
        painter.setPen(QPen(colours.panel, 1.5));
        painter.setBrush(ink);
        marker.minor ? painter.drawRect(QRectF(at - QPointF(4, 4), QSizeF(8, 8))) : painter.drawEllipse(at, 5.5, 5.5);
        if (!marker.minor || view.zoom >= 10.5)
            paintTag(painter, at + QPointF(marker.minor ? aside : -aside, marker.minor ? -14 : 0), marker.label,
                     colours.onStrong, ink);
    }
}

void paintPin(QPainter& painter, QPointF tip)
{
    QPainterPath pin(tip);
    pin.arcTo(QRectF(tip + QPointF(-8, -25), QSizeF(16, 16)), -30, 240);
    pin.closeSubpath();
    painter.setPen(QPen(theme().panel, 1.5));
    painter.setBrush(theme().text);
    painter.drawPath(pin);
    painter.setBrush(theme().panel);
    painter.drawEllipse(tip + QPointF(0, -17), 2, 2);
}

void paintHandle(QPainter& painter, QPointF at, bool strong)
{
    painter.setPen(QPen(strong ? theme().panel : theme().map.draft, 1.8));
    painter.setBrush(strong ? theme().map.draft : theme().panel);
    painter.drawEllipse(at, strong ? 6.5 : 5, strong ? 6.5 : 5);
}

void paintTag(QPainter& painter, QPointF centre, const QString& text, const QColor& ink, const QColor& plate)
{
    const QString shown =
        painter.fontMetrics().elidedText(text, Qt::ElideRight, std::max(200, painter.window().width() - 60));
    QRectF rect({0, 0}, painter.fontMetrics().size(Qt::TextSingleLine, shown) + QSize(16, 6));
    rect.moveCenter(centre);
    painter.setPen(Qt::NoPen);
    painter.setBrush(plate);
    painter.drawRoundedRect(rect, 5, 5);
    painter.setPen(ink);
    painter.drawText(rect, Qt::AlignCenter, shown);
}

} // namespace baken::ui
