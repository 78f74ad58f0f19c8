#include "ui/map/backdrop.h"

#include "core/base/language.h"
#include "core/geo/streets/streets.h"
#include "core/mapdata/street_file.h"
#include "ui/map/map_labels.h"
#include "ui/map/quick_projection.h"
#include "ui/map/streets/street_painter.h"

#include <QPainter>
#include <QPainterPath>

namespace baken::ui {

namespace {

/// Dots for adjacent ground and slanting lines for forbidden ground, so that neither rests on colour alone.
QBrush veilOver(Authority authority, const Theme::Map& colours, double pixelRatio)
{
    const bool isForbidden = authority == Authority::Forbidden;
    const int side = qRound((isForbidden ? 9 : 12) * pixelRatio);
    QImage tile(side, side, QImage::Format_ARGB32_Premultiplied);
    tile.fill(isForbidden ? colours.forbidden : colours.adjacent);
    QPainter painter(&tile);
    painter.setRenderHint(QPainter::Antialiasing);
    if (isForbidden) {
        painter.setPen(QPen(colours.hatch, pixelRatio));
        for (const int shift : {-side, 0, side})
            painter.drawLine(shift, side, shift + side, 0);
    } else {
        painter.setPen(QPen(colours.dots, 1.5 * pixelRatio, Qt::SolidLine, Qt::RoundCap));
        for (const double at : {0.25, 0.75})
            painter.drawPoint(QPointF(at * side + 0.5, at * side + 0.5));
    }
    painter.end();
    tile.setDevicePixelRatio(pixelRatio);
    return {tile};
}

class BackdropPainter {
public:
    BackdropPainter(const BackdropRequest& request, QImage& image)
        : m_request(request), m_colours(request.theme->map), m_scene(sceneOf(request.atlas)), m_painter(&image)
    {
        m_painter.setRenderHint(QPainter::Antialiasing);
    }

    /// Land and water and, where there is no street map, what stands in for one.
    void paintGround(const StreetView& streets)
    {
        each(LayerKind::Abroad,
             [&](auto& country) { draw(country, QPen(m_colours.minorBorder, 1), m_colours.abroad); });
        each(LayerKind::Regions, [&](const SceneItem& region) { draw(region, Qt::NoPen, m_colours.land); });
        // They can be some hundreds of metres off, which close up would mislead on a map that is exact in all else.
        if (m_request.view.zoom < 12.5 || !m_request.atlas->hasOfficialBorders())
            each(LayerKind::Rivers, [&](const SceneItem& river) {
                const double width = std::clamp(260 / m_request.view.perPixel().value, 1.2, 40.0);
                draw(river, QPen(m_colours.water, width, Qt::SolidLine, Qt::RoundCap));
            });
        paintBuiltUp();
        if (m_request.view.zoom >= 9)
            each(LayerKind::Railways, [&](const SceneItem& line) { draw(line, QPen(m_colours.border, 1)); });
        each(LayerKind::Motorways,
             [&](const SceneItem& line) { draw(line, QPen(m_colours.road, m_request.view.zoom >= 11 ? 2 : 1)); });
        clearFor(streets);
    }

    /// The tiles of a server, and a street file, are made for the day.
    void dimByNight()
    {
        if (m_request.theme->night)
            m_painter.fillRect(QRectF({0, 0}, m_request.view.size), QColor(10, 14, 20, 150));
    }

    void paintAuthority(bool isOverStreets)
    {
        each(LayerKind::Regions, [&](const SceneItem& region) {
            if (const Authority authority = authorityOver(region.feature->code, *m_request.user);
                authority != Authority::Own)
                draw(region, Qt::NoPen, veilOver(authority, m_colours, m_request.pixelRatio));
        });
        if (m_request.view.zoom >= 9 && (!isOverStreets || m_request.atlas->hasOfficialBorders()))
            each(LayerKind::Gemeenten, [&](const SceneItem& gemeente) {
                draw(gemeente, QPen(isOverStreets ? withAlpha(m_colours.border, 110) : m_colours.minorBorder, 1));
            });
        each(LayerKind::Regions, [&](const SceneItem& region) { draw(region, QPen(m_colours.border, 1)); });
        draw(outlineOf(*m_request.user, m_request.atlas), QPen(m_colours.ownBorder, 2));
        if (m_request.view.zoom >= 12.5)
            each(LayerKind::Masts,
                 [&](const SceneItem& mast) { paintMast(m_request.view.project(mast.bounds.center())); });
    }

    void paintNames(const StreetView& streets)
    {
        paintLabels(m_painter, placeLabels(*m_scene, streets, m_request.view, m_request.font), *m_request.theme);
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

    void paintBuiltUp()
    {
        const double zoom = m_request.view.zoom;
        if (!m_request.atlas->isOfficial(LayerKind::Wijken)) {
            each(LayerKind::BuiltUp, [&](auto& town) { draw(town, Qt::NoPen, withAlpha(m_colours.builtUp, 30)); });
            return;
        }
        constexpr std::array alphaByUrbanity{0, 56, 42, 28, 12, 0};
        each(LayerKind::Wijken, [&](const SceneItem& wijk) {
            const int alpha = alphaByUrbanity.at(wijk.feature->urbanity);
            if (alpha > 0 || zoom >= 12)
                draw(wijk, zoom >= 12 ? QPen(withAlpha(m_colours.minorBorder, 130), 1) : QPen(Qt::NoPen),
                     withAlpha(m_colours.builtUp, alpha));
        });
    }

    /// The street map brings its own towns, roads and waters. Official borders have the coast right, which it lacks.
    void clearFor(const StreetView& streets)
    {
        if (streets.mapped.empty())
            return;
        m_painter.setRenderHint(QPainter::Antialiasing, false);
        if (m_request.atlas->hasOfficialBorders() || m_request.view.zoom < 12) {
            QPainterPath land;
            each(LayerKind::Regions, [&](const SceneItem& region) {
                for (const QPolygonF& line : region.lines)
                    land.addPolygon(m_request.view.project(line));
            });
            m_painter.setClipPath(land);
        }
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_colours.land);
        // Fields and waters between mapped squares have nothing in them that marks them.
        const Metres margin{m_request.atlas->hasOfficialBorders() ? 500.0 : 250.0};
        for (const Square& square : streets.mapped) {
            const Box box = square.box().grown(margin);
            m_painter.drawRect(QRectF(m_request.view.project(rdToWorld({box.west, box.north})),
                                      m_request.view.project(rdToWorld({box.east, box.south}))));
        }
    }

    void paintMast(QPointF at)
    {
        m_painter.setPen(Qt::NoPen);
        m_painter.setBrush(m_colours.border);
        m_painter.drawPolygon(QPolygonF{at + QPointF(0, -5), at + QPointF(3, 3), at + QPointF(-3, 3)});
    }

    const BackdropRequest& m_request;
    const Theme::Map& m_colours;
    std::shared_ptr<const Scene> m_scene;
    QPainter m_painter;
};

void paintOverPictures(const BackdropRequest& request, QImage& image)
{
    BackdropPainter painter(request, image);
    painter.dimByNight();
    painter.paintAuthority(true);
}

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
    const StreetView streets = streetsIn(request.view, *request.atlas);
    drawn.hasStreets = !streets.features.empty();
    drawn.problem = request.atlas->streets().problem();
    BackdropPainter(request, drawn.ground).paintGround(streets);
    paintStreets(drawn.ground, streets, request.view.zoom, *request.theme);
    {
        BackdropPainter painter(request, drawn.ground);
        painter.paintAuthority(drawn.hasStreets);
        painter.paintNames(streets);
    }
    if (request.hasTiles) {
        drawn.overTiles = blank(Qt::transparent);
        paintOverPictures(request, drawn.overTiles);
    }
    if (!request.streetFile.isEmpty()) {
        const QSize size = drawn.ground.size();
        if (const Result<QByteArray> rgba = renderStreetFile(request.streetFile, request.view.world(), size)) {
            const QImage picture(reinterpret_cast<const uchar*>(rgba->constData()), size.width(), size.height(),
                                 QImage::Format_RGBA8888);
            QPainter(&drawn.ground).drawImage(QRectF({0, 0}, request.view.size), picture);
            paintOverPictures(request, drawn.ground);
        } else {
            drawn.problem = Tr::tr("No street map; showing the offline map.") + ' ' + rgba.error().message;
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
    painter.setBrush(colours.land);
    painter.drawRect(rect);
    if (authority != Authority::Own)
        painter.fillRect(rect, veilOver(authority, colours, painter.device()->devicePixelRatioF()));
}

} // namespace baken::ui
