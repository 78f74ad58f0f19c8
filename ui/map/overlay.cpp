#include "ui/map/overlay.h"

#include "ui/theme/theme.h"

#include "core/geo/ragged.h"
#include <QPainterPath>
#include <ranges>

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
    case AreaStyle::Staying:
        use(colours.map.draft, 1, 0);
        painter.setBrush(QBrush(withAlpha(colours.map.draft, 150), Qt::CrossPattern));
        break;
    case AreaStyle::Left:
        use(colours.warning, 2, 0);
        painter.setBrush(QBrush(colours.warning, Qt::FDiagPattern));
        break;
    case AreaStyle::Cleared:
        use(colours.good, 2, 70);
        break;
    }
}

/// Of a ring with many points, leaves out those that would not show: beyond the screen, or finer than the pen.
QPolygonF withVisibleDetail(const QPolygonF& pixels, QSizeF screen)
{
    constexpr qsizetype manyPoints = 1'000;
    constexpr double pen = 3;
    if (pixels.size() < manyPoints)
        return pixels;
    const auto sidesOf = [&](QPointF at) {
        return (at.x() < -pen ? 1U : 0U) | (at.x() > screen.width() + pen ? 2U : 0U) | (at.y() < -pen ? 4U : 0U) |
               (at.y() > screen.height() + pen ? 8U : 0U);
    };
    Ring ring;
    for (const QPointF at : pixels)
        ring.push_back({at.x(), at.y()});
    QPolygonF shown;
    for (const RdPoint point : withNotchesClosed(std::move(ring), {pen})) {
        const QPointF at(point.x, point.y);
        if (shown.size() >= 2 && (sidesOf(at) & sidesOf(shown.last()) & sidesOf(shown[shown.size() - 2])) != 0)
            shown.last() = at;
        else if (shown.isEmpty() || (at - shown.last()).manhattanLength() >= 1)
            shown << at;
    }
    return shown;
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
    constexpr size_t mostClips = 30;
    if (draft == overlay.items.end() || draft->area.shapes.size() > mostClips)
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

QSizeF tagSize(const QPainter& painter, const QString& text)
{
    return painter.fontMetrics().size(Qt::TextSingleLine, text) + QSize(16, 6);
}

/// A label moves aside for those before it. A minor one is left out if there is no room.
void paintMarkers(QPainter& painter, const Viewport& view, std::vector<Overlay::Marker> markers, const Theme& colours)
{
    const auto inkOf = [&](Tone tone) { return tone == Tone::Neutral ? colours.muted : colours.ink(tone); };
    std::vector<QRectF> taken;
    for (const Overlay::Marker& marker : markers) {
        const QPointF at = view.toScreen(marker.position);
        painter.setPen(QPen(colours.panel, 1.5));
        painter.setBrush(inkOf(marker.tone));
        marker.minor ? painter.drawRect(QRectF(at - QPointF(4, 4), QSizeF(8, 8))) : painter.drawEllipse(at, 5.5, 5.5);
    }
    std::ranges::stable_sort(markers, {}, &Overlay::Marker::minor);
    for (const Overlay::Marker& marker : markers) {
        if (marker.minor && view.zoom < 10.5)
            break;
        QRectF tag({}, tagSize(painter, marker.label));
        const auto isFree = [&](QPointF offset) {
            tag.moveCenter(view.toScreen(marker.position) + offset);
            return std::ranges::none_of(taken, [&](const QRectF& other) { return other.intersects(tag); });
        };
        const double aside = (tag.width() / 2 + 9) * (marker.minor ? 1 : -1);
        const double step = tag.height() + 1;
        const std::array<QPointF, 6> offsets{
            {{aside, 0}, {-aside, 0}, {aside, -step}, {aside, step}, {-aside, -step}, {-aside, step}}};
        if (std::ranges::none_of(offsets, isFree) && marker.minor)
            continue;
        taken.push_back(tag);
        paintTag(painter, tag.center(), marker.label, colours.onStrong, inkOf(marker.tone));
    }
}

} // namespace

QPainterPath screenPath(const Viewport& view, const Shape& shape)
{
    constexpr size_t manyHoles = 50;
    const auto* given = std::get_if<Polygon>(&shape);
    const Polygon made = given ? Polygon() : polygonOf(shape);
    const std::vector<LonLatRing>& rings = (given ? *given : made).rings;
    QPainterPath path;
    // As the rules do, it fills a sieve: whoever is in one of its holes gets the message.
    for (const LonLatRing& ring : rings | std::views::take(rings.size() > manyHoles + 1 ? 1 : rings.size())) {
        QPolygonF world;
        for (const LonLat position : ring)
            world << toWorld(position);
        path.addPolygon(withVisibleDetail(view.project(world), view.size));
        path.closeSubpath();
    }
    return path;
}

void paintOverlay(QPainter& painter, const Viewport& view, const Overlay& overlay,
                  const std::vector<QPolygonF>& country, const Theme& colours)
{
    for (const Overlay::Item& item : overlay.items) {
        setAreaStyle(painter, item.style, colours);
        const bool needsWhole = item.style == AreaStyle::Margin || item.area.national || !item.label.isEmpty();
        const QPainterPath whole = needsWhole ? areaPath(view, item.area, country) : QPainterPath();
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
    paintMarkers(painter, view, overlay.markers, colours);
}

void paintAreaSwatch(QPainter& painter, const QRectF& rect, AreaStyle style)
{
    setAreaStyle(painter, style, theme());
    painter.drawRect(rect);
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
    QRectF rect({0, 0}, tagSize(painter, shown));
    rect.moveCenter(centre);
    painter.setPen(Qt::NoPen);
    painter.setBrush(plate);
    painter.drawRoundedRect(rect, 5, 5);
    painter.setPen(ink);
    painter.drawText(rect, Qt::AlignCenter, shown);
}

} // namespace baken::ui
