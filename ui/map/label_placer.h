// Labels on a map, and the room that they take.
#pragma once

#include "ui/theme/theme.h"

#include <QFont>
#include <QHash>
#include <QPolygonF>

#include <optional>

class QPainter;

namespace baken::ui {

struct MapLabel {
    enum class Look { Major, Minor, Water, Facility, Faint, RoadNumber };

    QString text;
    QFont font;
    Look look = Look::Minor;
    /// Before it is turned about its centre.
    QRectF rect;
    double degrees = 0;
    std::optional<QPointF> dot;

    QPolygonF outline() const;
};

/// First come, first served: a label that would touch an earlier one, or stick out of the picture, is left out.
class LabelPlacer {
public:
    LabelPlacer(QSizeF size, const QFont& font);

    MapLabel label(const QString& text, MapLabel::Look look, double points, bool isItalic = false);
    /// Beside its dot if it has one, and else on the spot. `apart` is from labels with the same text.
    bool placeAt(MapLabel label, QPointF at, double apart);
    bool placeAlong(MapLabel label, QPointF from, QPointF to, double apart);

    const QRectF& picture() const { return m_picture; }
    std::vector<MapLabel> labels;

private:
    bool isRepeat(const QString& text, QPointF at, double apart) const;
    bool claim(const std::vector<QRectF>& rooms);
    void keep(const MapLabel& label);

    QRectF m_picture;
    QFont m_font;
    int m_columns;
    std::vector<bool> m_taken;
    QMultiHash<QString, QPointF> m_placed;
    QHash<int, QFont> m_fonts;
};

void paintLabels(QPainter& painter, const std::vector<MapLabel>& labels, const Theme& theme);

} // namespace baken::ui
