#include "ui/map/furniture.h"

#include "core/base/language.h"
#include "ui/map/backdrop.h"

#include <QLocale>

namespace baken::ui {

namespace {

constexpr double creditHeight = 17;

void paintPlate(QPainter& painter, const QRectF& rect, const Theme& colours = theme())
{
    painter.setPen(Qt::NoPen);
    painter.setBrush(withAlpha(colours.panel, 232));
    painter.drawRoundedRect(rect, 4, 4);
}

template <typename Style, typename PaintSwatch>
void paintLegend(QPainter& painter, const Viewport& view, const std::vector<std::pair<Style, QString>>& entries,
                 PaintSwatch paintSwatch)
{
    constexpr double swatchRoom = 32;
    constexpr double scaleBarRoom = 180;
    double width = 6;
    for (const auto& entry : entries)
        width += swatchRoom + painter.fontMetrics().horizontalAdvance(entry.second);
    QRectF room(view.size.width() - width - 8, view.size.height() - creditHeight - 28, width, 22);
    if (room.left() < scaleBarRoom)
        room.translate(0, -26);
    paintPlate(painter, room);
    for (const auto& [style, text] : entries) {
        paintSwatch(painter, {room.left() + 8, room.top() + 5, 16, 12}, style);
        painter.setPen(theme().text);
        painter.drawText(room.adjusted(swatchRoom - 3, 0, 0, 0), Qt::AlignVCenter, text);
        room.setLeft(room.left() + swatchRoom + painter.fontMetrics().horizontalAdvance(text));
    }
}

} // namespace

QString mapCredit(const Atlas& atlas, const QString& streetCredit)
{
    const Layer& borders = atlas[LayerKind::Regions];
    const QString year = borders.year() > 0 ? QString::number(borders.year()) : Tr::tr("year unknown");
    QStringList parts{atlas.hasOfficialBorders() ? Tr::tr("Borders: %1, %2").arg(borders.source(), year)
                                                 : Tr::tr("Practice map: borders are approximate")};
    if (!streetCredit.isEmpty())
        parts << Tr::tr("Streets: %1").arg(streetCredit);
    return (parts << atlas[LayerKind::Places].source() << atlas[LayerKind::Rivers].source()).join(" · ");
}

QString formatLength(Metres length)
{
    if (length.value < 995)
        return QString("%1 m").arg(std::round(length.value / 10) * 10);
    return QLocale().toString(std::round(length.value / 100) / 10) + " km";
}

void paintScaleBar(QPainter& painter, const Viewport& view, const Theme& colours)
{
    const double longest = 110 * view.perPixel().value;
    double metres = std::pow(10, std::floor(std::log10(longest)));
    for (const double factor : {2.0, 2.5})
        metres *= metres * factor <= longest ? factor : 1;
    const double width = metres / view.perPixel().value;
    const QString text = formatLength({metres});
    const QRectF plate(8, view.size.height() - creditHeight - 28,
                       width + painter.fontMetrics().horizontalAdvance(text) + 24, 22);
    paintPlate(painter, plate, colours);
    const QPointF left = plate.bottomLeft() + QPointF(8, -7);
    painter.setPen(QPen(colours.text, 1.4));
    painter.drawPolyline(QPolygonF{left - QPointF(0, 6), left, left + QPointF(width, 0), left + QPointF(width, -6)});
    painter.drawText(plate.adjusted(0, 0, -8, 0), Qt::AlignRight | Qt::AlignVCenter, text);
}

void paintAuthorityLegend(QPainter& painter, const Viewport& view)
{
    paintLegend<Authority>(painter, view,
                           {{Authority::Own, Tr::tr("Own area")},
                            {Authority::Adjacent, Tr::tr("Adjacent")},
                            {Authority::Forbidden, Tr::tr("Not permitted")}},
                           paintAuthoritySwatch);
}

void paintOverlayLegend(QPainter& painter, const Viewport& view, const Overlay& overlay)
{
    paintLegend(painter, view, overlay.legend, paintAreaSwatch);
}

void paintCredit(QPainter& painter, const Viewport& view, const QString& credit)
{
    QFont font = painter.font();
    font.setPointSizeF(7.5);
    painter.setFont(font);
    const QString shown =
        painter.fontMetrics().elidedText(credit, Qt::ElideRight, static_cast<int>(view.size.width()) - 10);
    const double width = painter.fontMetrics().horizontalAdvance(shown) + 10;
    const QRectF plate(view.size.width() - width, view.size.height() - creditHeight, width, creditHeight);
    painter.fillRect(plate, withAlpha(theme().panel, 215));
    painter.setPen(theme().muted);
    painter.drawText(plate, Qt::AlignCenter, shown);
}

} // namespace baken::ui
