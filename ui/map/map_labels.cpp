#include "ui/map/map_labels.h"

#include "ui/map/quick_projection.h"

#include <QFontMetricsF>

namespace baken::ui {

namespace {

constexpr double quartersFromZoom = 12.2;
constexpr double wijkenFromZoom = 13;

class LabelPlacer {
public:
    LabelPlacer(const Viewport& view, const QFont& font) : m_view(view), m_font(font) {}

    void addPlace(const SceneItem& item)
    {
        const Feature& place = *item.feature;
        const qint64 weight = place.inhabitants / (place.parent.isEmpty() ? 3 : 1);
        const double leastShown = 60'000 / std::pow(4.2, m_view.zoom - 7.5);
        if (static_cast<double>(weight) < leastShown || (place.quarter && m_view.zoom < quartersFromZoom))
            return;
        const QPointF at = m_view.project(item.bounds.center());
        if (!isInView(at))
            return;
        const bool major = isVillageOrTown(place) && weight >= std::max(10'000.0, 2 * leastShown);
        QFont font = m_font;
        font.setPointSizeF(major && weight >= 100'000 ? 10.5 : 9);
        font.setWeight(major ? QFont::DemiBold : QFont::Normal);
        font.setItalic(place.quarter);
        add({place.name, font, {}, place.quarter ? std::nullopt : std::optional(at), major}, at);
    }

    void addWijk(const SceneItem& item)
    {
        if (!item.bounds.intersects(m_view.world()))
            return;
        QFont font = m_font;
        font.setPointSizeF(8.5);
        font.setItalic(true);
        if (const QPointF at = m_view.project(rdToWorld(item.feature->geometry.innerPoint())); isInView(at))
            add({item.feature->name, font}, at);
    }

    std::vector<MapLabel> labels;

private:
    bool isInView(QPointF at) const { return QRectF({0, 0}, m_view.size).contains(at); }

    void add(MapLabel label, QPointF at)
    {
        const QSizeF size = QFontMetricsF(label.font).size(Qt::TextSingleLine, label.text);
        const double w = size.width();
        const double h = size.height();
        const QList<QPointF> corners =
            label.dot ? QList<QPointF>{{6, -h / 2}, {-6 - w, -h / 2}, {-w / 2, -h - 4}, {-w / 2, 4}}
                      : QList<QPointF>{{-w / 2, -h / 2}};
        for (const QPointF corner : corners) {
            label.rect = {at + corner, size};
            const QRectF room = (label.rect | QRectF(at - QPointF(3, 3), QSizeF(6, 6))).adjusted(-7, -5, 7, 5);
            if (std::ranges::none_of(m_taken, [&](const QRectF& taken) { return taken.intersects(room); })) {
                m_taken.push_back(room);
                labels.push_back(label);
                return;
            }
        }
    }

    Viewport m_view;
    QFont m_font;
    std::vector<QRectF> m_taken;
};

} // namespace

std::vector<MapLabel> placeLabels(const Scene& scene, const Viewport& view, const QFont& font)
{
    LabelPlacer placer(view, font);
    const bool showsWijken = view.zoom >= wijkenFromZoom && scene.atlas->isOfficial(LayerKind::Wijken);
    for (const SceneItem& place : scene.layers.at(LayerKind::Places))
        if (!showsWijken || !place.feature->quarter)
            placer.addPlace(place);
    if (showsWijken)
        for (const SceneItem& wijk : scene.layers.at(LayerKind::Wijken))
            placer.addWijk(wijk);
    return placer.labels;
}

} // namespace baken::ui
