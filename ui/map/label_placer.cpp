#include "ui/map/label_placer.h"

#include <QCache>
#include <QFontMetricsF>
#include <QPainter>

namespace baken::ui {

namespace {

constexpr double cellPixels = 3;
constexpr double haloRoom = 2;

QColor inkOf(MapLabel::Look look, const Theme& theme)
{
    using enum MapLabel::Look;
    if (look == Water || look == Facility)
        return look == Water ? theme.map.waterLabel : theme.map.facilityLabel;
    if (look == Faint)
        return theme.map.faintLabel;
    return look == Minor ? theme.map.minorLabel : theme.map.label;
}

/// Text with its halo is slow to draw, and most of it was in the picture before too.
const QImage& spriteOf(const MapLabel& label, const Theme& theme, double pixelRatio)
{
    constexpr int keptBytes = 8'000'000;
    thread_local QCache<QString, QImage> sprites(keptBytes);
    const QString key = QString("%1 %2 %3 %4 ")
                            .arg(label.font.key())
                            .arg(static_cast<int>(label.look))
                            .arg(theme.night ? 1 : 0)
                            .arg(pixelRatio) +
                        label.text;
    if (const QImage* known = sprites.object(key))
        return *known;
    const QRectF room({haloRoom, haloRoom}, label.rect.size());
    auto* sprite = new QImage(((room.size() + QSizeF(2 * haloRoom + 1, 2 * haloRoom + 1)) * pixelRatio).toSize(),
                              QImage::Format_ARGB32_Premultiplied);
    sprite->setDevicePixelRatio(pixelRatio);
    sprite->fill(Qt::transparent);
    QPainter painter(sprite);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(label.font);
    const QPointF base(haloRoom, qRound(haloRoom + QFontMetricsF(label.font).ascent()));
    if (label.look == MapLabel::Look::RoadNumber) {
        painter.setPen(theme.map.border);
        painter.setBrush(theme.map.halo);
        painter.drawRoundedRect(QRectF(room.toRect()).adjusted(-1.5, -0.5, 1.5, 0.5), 2.5, 2.5);
    } else if (label.look != MapLabel::Look::Faint) {
        painter.setPen(withAlpha(theme.map.halo, 130));
        for (const QPointF shift : {QPointF(-1, -1), {1, -1}, {-1, 1}, {1, 1}, {0, 1}, {0, -1}, {1, 0}, {-1, 0}})
            painter.drawText(base + shift, label.text);
    }
    painter.setPen(inkOf(label.look, theme));
    painter.drawText(base, label.text);
    painter.end();
    sprites.insert(key, sprite, std::min<qsizetype>(sprite->sizeInBytes(), keptBytes));
    return *sprites.object(key);
}

QTransform turning(const MapLabel& label)
{
    const QPointF centre = label.rect.center();
    return QTransform().translate(centre.x(), centre.y()).rotate(label.degrees).translate(-centre.x(), -centre.y());
}

} // namespace

QPolygonF MapLabel::outline() const
{
    return turning(*this).map(QPolygonF(rect));
}

LabelPlacer::LabelPlacer(QSizeF size, const QFont& font)
    : m_picture({0, 0}, size),
      m_font(font),
      m_columns(static_cast<int>(size.width() / cellPixels) + 1),
      m_taken(m_columns * (static_cast<size_t>(size.height() / cellPixels) + 1))
{
}

MapLabel LabelPlacer::label(const QString& text, MapLabel::Look look, double points, bool isItalic)
{
    const bool isBold = look == MapLabel::Look::Major || look == MapLabel::Look::RoadNumber;
    const int key = qRound(points * 10) * 4 + (isBold ? 2 : 0) + (isItalic ? 1 : 0);
    if (!m_fonts.contains(key)) {
        QFont& font = m_fonts[key] = m_font;
        font.setPointSizeF(points);
        font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
        font.setItalic(isItalic);
        font.setHintingPreference(QFont::PreferVerticalHinting); // the same width at every scale
    }
    const QFontMetricsF metrics(m_fonts[key]);
    return {text, m_fonts[key], look, {0, 0, metrics.horizontalAdvance(text), metrics.height()}};
}

bool LabelPlacer::isRepeat(const QString& text, QPointF at, double apart) const
{
    const auto [first, last] = m_placed.equal_range(text);
    return std::any_of(first, last, [&](QPointF other) { return QLineF(at, other).length() < apart; });
}

bool LabelPlacer::claim(const std::vector<QRectF>& rooms)
{
    const auto everyCell = [&](const auto& holds) {
        for (const QRectF& room : rooms)
            for (int row = static_cast<int>(room.top() / cellPixels); row <= room.bottom() / cellPixels; ++row)
                for (int column = static_cast<int>(room.left() / cellPixels); column <= room.right() / cellPixels;
                     ++column)
                    if (!holds(static_cast<size_t>(row) * m_columns + column))
                        return false;
        return true;
    };
    return std::ranges::all_of(rooms, [this](const QRectF& room) { return m_picture.contains(room); }) &&
           everyCell([this](size_t cell) { return !m_taken[cell]; }) &&
           everyCell([this](size_t cell) { return m_taken[cell] = true; });
}

void LabelPlacer::keep(const MapLabel& label)
{
    m_placed.insert(label.text, label.rect.center());
    labels.push_back(label);
}

bool LabelPlacer::placeAt(MapLabel label, QPointF at, double apart)
{
    if (!m_picture.contains(at) || isRepeat(label.text, at, apart))
        return false;
    const double w = label.rect.width();
    const double h = label.rect.height();
    const QList<QPointF> corners = label.dot
                                       ? QList<QPointF>{{6, -h / 2}, {-6 - w, -h / 2}, {-w / 2, -h - 4}, {-w / 2, 4}}
                                       : QList<QPointF>{{-w / 2, -h / 2}};
    const QMarginsF air = label.look == MapLabel::Look::Faint ? QMarginsF(2, 0, 2, 0) : QMarginsF(6, 3, 6, 3);
    for (const QPointF corner : corners) {
        label.rect.moveTopLeft((at + corner).toPoint());
        if (claim({(label.rect | QRectF(at - QPointF(3, 3), QSizeF(6, 6))) + air})) {
            keep(label);
            return true;
        }
    }
    return false;
}

bool LabelPlacer::placeAlong(MapLabel label, QPointF from, QPointF to, double apart)
{
    const QLineF line = from.x() <= to.x() ? QLineF(from, to) : QLineF(to, from);
    if (isRepeat(label.text, line.center(), apart))
        return false;
    label.rect.moveCenter(line.center());
    label.degrees = -line.angle();
    // Upright boxes round short slices of the label follow its slant closely.
    const QTransform turn = turning(label);
    const int slices = qCeil(label.rect.width() / 6);
    std::vector<QRectF> rooms;
    rooms.reserve(slices + 2);
    const double step = label.rect.width() / slices;
    for (int slice = -1; slice <= slices; ++slice)
        rooms.push_back(
            turn.mapRect(QRectF(label.rect.left() + slice * step, label.rect.top(), step, label.rect.height())));
    if (!claim(rooms))
        return false;
    keep(label);
    return true;
}

void paintLabels(QPainter& painter, const std::vector<MapLabel>& labels, const Theme& theme)
{
    const double pixelRatio = painter.device()->devicePixelRatioF();
    painter.setRenderHint(QPainter::Antialiasing);
    for (const MapLabel& label : labels) {
        if (label.dot) {
            const double radius =
                label.look == MapLabel::Look::Major || label.look == MapLabel::Look::Facility ? 3.2 : 2.4;
            painter.setPen(QPen(theme.map.halo, 1));
            painter.setBrush(inkOf(label.look, theme));
            painter.drawEllipse(*label.dot, radius, radius);
        }
        // Turned text stays sharp if it is scaled down at the same time.
        const bool isTurned = label.degrees != 0;
        painter.setRenderHint(QPainter::SmoothPixmapTransform, isTurned);
        painter.setTransform(turning(label));
        painter.drawImage(label.rect.topLeft() - QPointF(haloRoom, haloRoom),
                          spriteOf(label, theme, isTurned ? std::max(2.0, 1.5 * pixelRatio) : pixelRatio));
        painter.resetTransform();
    }
}

} // namespace baken::ui
