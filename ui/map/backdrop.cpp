#include "ui/map/backdrop.h"

#include "core/mapdata/street_file.h"
#include "ui/map/map_labels.h"

#include <QPainter>
#include <QPainterPath>

namespace baken::ui {

namespace {

QColor landColour(const Theme::Map& colours, Authority authority)
{
    return std::array{colours.own, colours.adjacent, colours.forbidden}.at(static_cast<size_t>(authority));
}

QBrush hatching(const QColor& colour, double pixelRatio)
{
    const int side = qRound(9 * pixelRatio);
    QImage tile(side, side, QImage::Format_ARGB32_Premultiplied);
    tile.fill(Qt::transparent);
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colour, pixelRatio));
    for (const int shift : {-side, 0, side})
        painter.drawLine(shift, side, shift + side, 0);
    painter.end();
    tile.setDevicePixelRatio(pixelRatio);
    return {tile};
}

class BackdropPainter {
public:
    /// Over a street map, only borders and authority are drawn.
    BackdropPainter(const BackdropRequest& request, QImage& image, bool overStreets)
        : m_request(request),
          m_overStreets(overStreets),
          m_colours(request.theme->map),
          m_scene(sceneOf(request.atlas)),
          m_painter(&image)
    {
        m_painter.setRenderHint(QPainter::Antialiasing);
    }

    void paint()
    {
        if (m_overStreets && m_request.theme->night)
            m_painter.fillRect(QRectF({0, 0}, m_request.view.size), QColor(10, 14, 20, 150));
        if (!m_overStreets)
            each(LayerKind::Abroad,
                 [&](const SceneItem& country) { draw(country, QPen(m_colours.hatch, 1), m_colours.abroad); });
        each(LayerKind::Regions, [&](const SceneItem& region) { fillRegion(region); });
        if (!m_overStreets)
            paintGround();
        paintBorders();
        if (m_request.view.zoom >= 12.5)
            each(LayerKind::Masts,
                 [&](const SceneItem& mast) { paintMast(m_request.view.project(mast.bounds.center())); });
        if (!m_overStreets)
            for (const MapLabel& label : placeLabels(*m_scene, m_request.view, m_request.font))
                paintLabel(label);
    }

private:
    template <typename Paint>
    void each(LayerKind kind, const Paint& paintItem)
    {
        const QRectF visible = m_request.view.world();
        for (const SceneItem& item : m_scene->layers.at(kind))
            if (item.bounds.intersects(visible))
                paintItem(item);
    }

    void draw(const SceneItem& item, QPen pen, const QBrush& brush = {})
    {
        QPainterPath path;
        for (const QPolygonF& line : item.lines)
            path.addPolygon(m_request.view.project(line));
        pen.setJoinStyle(Qt::BevelJoin);
        // Smoothing a fill is slow, and leaves seams between neighbours.
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        m_painter.fillPath(path, brush);
        m_painter.setRenderHint(QPainter::Antialiasing);
        m_painter.strokePath(path, pen);
    }

    void fillRegion(const SceneItem& region)
    {
        const Authority authority = authorityOver(region.feature->code, *m_request.user);
        if (!m_overStreets)
            draw(region, Qt::NoPen, landColour(m_colours, authority));
        else if (authority == Authority::Adjacent)
            draw(region, Qt::NoPen, QColor(200, 160, 60, 40));
        if (authority == Authority::Forbidden)
            draw(region, Qt::NoPen,
                 hatching(m_overStreets ? QColor(90, 95, 100, 150) : m_colours.hatch, m_request.pixelRatio));
    }

    void paintGround()
    {
        const double zoom = m_request.view.zoom;
        if (m_request.atlas->isOfficial(LayerKind::Wijken)) {
            constexpr std::array alphaByUrbanity{0, 52, 38, 24, 10, 0};
            each(LayerKind::Wijken, [&](const SceneItem& wijk) {
                const int alpha = alphaByUrbanity.at(wijk.feature->urbanity);
                if (alpha > 0 || zoom >= 12)
                    draw(wijk, zoom >= 12 ? QPen(withAlpha(m_colours.minorBorder, 130), 1) : QPen(Qt::NoPen),
                         withAlpha(m_colours.builtUp, alpha));
            });
        } else {
            each(LayerKind::BuiltUp,
                 [&](const SceneItem& town) { draw(town, Qt::NoPen, withAlpha(m_colours.builtUp, 24)); });
        }
        if (zoom >= 9)
            each(LayerKind::Railways, [&](const SceneItem& line) { draw(line, QPen(m_colours.border, 1)); });
        each(LayerKind::Motorways,
             [&](const SceneItem& line) { draw(line, QPen(m_colours.road, zoom >= 11 ? 2 : 1)); });
    }

    void paintBorders()
    {
        if (m_request.view.zoom >= 9 && (!m_overStreets || m_request.atlas->hasOfficialBorders()))
            each(LayerKind::Gemeenten, [&](const SceneItem& gemeente) {
                draw(gemeente, QPen(m_overStreets ? withAlpha(m_colours.border, 110) : m_colours.minorBorder, 1));
            });
        each(LayerKind::Regions, [&](const SceneItem& region) { draw(region, QPen(m_colours.border, 1)); });
        draw(outlineOf(*m_request.user, m_request.atlas),
             QPen(m_overStreets ? dayTheme().map.ownBorder : m_colours.ownBorder, 2));
    }

    void paintMast(QPointF at)
    {
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_colours.border);
        m_painter.drawPolygon(QPolygonF{at + QPointF(0, -5), at + QPointF(3, 3), at + QPointF(-3, 3)});
    }

    void paintLabel(const MapLabel& label)
    {
        const QColor ink = label.major ? m_colours.label : m_colours.minorLabel;
        if (label.dot) {
            m_painter.setPen(QPen(m_colours.halo, 1));
            m_painter.setBrush(ink);
            m_painter.drawEllipse(*label.dot, label.major ? 3.2 : 2.4, label.major ? 3.2 : 2.4);
        }
        m_painter.setFont(label.font);
        const QPointF base = (label.rect.topLeft() + QPointF(0, m_painter.fontMetrics().ascent())).toPoint();
        m_painter.setPen(withAlpha(m_colours.halo, 150));
        for (const QPointF shift : {QPointF(-1, -1), {1, -1}, {-1, 1}, {1, 1}})
            m_painter.drawText(base + shift, label.text);
        m_painter.setPen(ink);
        m_painter.drawText(base, label.text);
    }

    const BackdropRequest& m_request;
    bool m_overStreets;
    const Theme::Map& m_colours;
    std::shared_ptr<const Scene> m_scene;
    QPainter m_painter;
};

} // namespace

Backdrop renderBackdrop(const BackdropRequest& request)
{
    const auto blank = [&](const QColor& colour) {
        QImage image((request.view.size * request.pixelRatio).toSize(),
                     colour.alpha() < 255 ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
        image.setDevicePixelRatio(request.pixelRatio);
        image.fill(colour);
        return image;
    };
    Backdrop drawn{request, blank(request.theme->map.water)};
    BackdropPainter(request, drawn.ground, false).paint();
    if (request.hasTiles) {
        drawn.overTiles = blank(Qt::transparent);
        BackdropPainter(request, drawn.overTiles, true).paint();
    }
    if (!request.streetFile.isEmpty()) {
        const QSize size = drawn.ground.size();
        if (const Result<QByteArray> rgba = renderStreetFile(request.streetFile, request.view.world(), size)) {
            const QImage streets(reinterpret_cast<const uchar*>(rgba->constData()), size.width(), size.height(),
                                 QImage::Format_RGBA8888);
            QPainter(&drawn.ground).drawImage(QRectF({0, 0}, request.view.size), streets);
            BackdropPainter(request, drawn.ground, true).paint();
        } else {
            drawn.problem = rgba.error().message;
        }
    }
    const std::shared_ptr<const Scene> scene = sceneOf(request.atlas);
    for (const SceneItem& region : scene->layers.at(LayerKind::Regions))
        drawn.country.insert(drawn.country.end(), region.lines.begin(), region.lines.end());
    return drawn;
}

void paintAuthoritySwatch(QPainter& painter, const QRectF& rect, Authority authority)
{
    const Theme::Map& colours = theme().map;
    painter.setPen(authority == Authority::Own ? QPen(colours.ownBorder, 1.6) : QPen(colours.border, 1));
    painter.setBrush(landColour(colours, authority));
    painter.drawRect(rect);
    if (authority == Authority::Forbidden)
        painter.fillRect(rect, hatching(colours.border, painter.device()->devicePixelRatioF()));
}

} // namespace baken::ui
