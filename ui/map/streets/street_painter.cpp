#include "ui/map/streets/street_painter.h"

#include "ui/map/streets/street_style.h"

#include <QPainter>
#include <QPainterPath>

#include <future>

namespace baken::ui {

namespace {

/// Narrower than this, a road is one line in the colour of its edge.
constexpr double narrowestWithEdges = 2;

/// Paints what lies in one strip of the picture.
class StreetPainter {
public:
    StreetPainter(QImage& strip, double top, const StreetView& streets, double zoom, const Theme& theme)
        : m_streets(streets),
          m_zoom(zoom),
          m_theme(theme),
          m_visible(QRectF({0, top}, strip.deviceIndependentSize()).adjusted(-20, -20, 20, 20)),
          m_painter(&strip)
    {
        m_painter.translate(0, -top);
        m_painter.setRenderHint(QPainter::Antialiasing);
    }

    void paint()
    {
        using enum StreetKind;
        for (const StreetKind kind : {Residential, Industry, Grass, Park, Grounds, Forest, Sand, Water})
            paintSurfaces(kind);
        for (const StreetKind kind : {Ditch, River, Runway})
            stroke(kind, std::nullopt, styleOf(kind, m_theme).fill, 0);
        paintSurfaces(Paved);
        paintTraffic(RoadLevel::Tunnel);
        paintSurfaces(Building);
        paintTraffic(RoadLevel::Ground);
        paintTraffic(RoadLevel::Bridge);
    }

private:
    auto ofKind(StreetKind kind) const
    {
        return std::ranges::equal_range(m_streets.features, kind, {},
                                        [](const SeenStreet& one) { return one.feature.kind; });
    }

    void paintSurfaces(StreetKind kind)
    {
        const StreetStyle style = styleOf(kind, m_theme);
        const bool hasOutline = kind == StreetKind::Building && m_zoom >= 16.5;
        m_painter.setPen(hasOutline ? QPen(style.edge, 0) : QPen(Qt::NoPen));
        m_painter.setBrush(style.fill);
        // Smoothing is slow, and between two pale colours nobody sees it.
        m_painter.setRenderHint(QPainter::Antialiasing, kind == StreetKind::Water || kind == StreetKind::Building);
        for (const SeenStreet& surface : ofKind(kind)) {
            if (!surface.bounds.intersects(m_visible))
                continue;
            if (surface.lines.size() == 1) {
                m_painter.drawPolygon(surface.lines.front());
                continue;
            }
            QPainterPath path;
            for (const QPolygonF& ring : surface.lines) {
                path.addPolygon(ring);
                path.closeSubpath();
            }
            m_painter.drawPath(path);
        }
        m_painter.setRenderHint(QPainter::Antialiasing);
    }

    /// All edges go first, so that roads run into each other.
    void paintTraffic(RoadLevel level)
    {
        using enum StreetKind;
        const auto faded = [&](const QColor& colour) {
            return level == RoadLevel::Tunnel ? withAlpha(colour, 110) : colour;
        };
        if (level != RoadLevel::Tunnel)
            stroke(Path, level, styleOf(Path, m_theme).fill, 0);
        constexpr std::array roads{Service, Street, Tertiary, Secondary, Primary, Motorway};
        for (const StreetKind kind : roads)
            if (const StreetStyle style = styleOf(kind, m_theme); style.widthAt(m_zoom) >= narrowestWithEdges)
                stroke(kind, level, faded(style.edge), 1.4);
        for (const StreetKind kind : roads) {
            const StreetStyle style = styleOf(kind, m_theme);
            const bool isThin = style.widthAt(m_zoom) < narrowestWithEdges && !m_theme.night;
            stroke(kind, level, faded(isThin ? style.edge : style.fill), 0);
        }
        const StreetStyle rail = styleOf(Railway, m_theme);
        stroke(Tram, level, faded(styleOf(Tram, m_theme).fill), 0);
        stroke(Railway, level, faded(rail.fill), 0);
        if (m_zoom >= 14.5 && level != RoadLevel::Tunnel)
            stroke(Railway, level, rail.edge, -1.1, true);
    }

    void stroke(StreetKind kind, std::optional<RoadLevel> level, const QColor& colour, double wider,
                bool isDashed = false)
    {
        const double width = styleOf(kind, m_theme).widthAt(m_zoom);
        // A round end would show where a bridge lies on its road.
        const bool isRound =
            width > 3 && level != RoadLevel::Tunnel && (level != RoadLevel::Bridge || wider <= 0) && !isDashed;
        for (const bool slipRoads : {true, false}) {
            const double drawn = width * (slipRoads ? 0.6 : 1) + wider;
            if (isDashed && slipRoads)
                continue;
            QPen pen(colour, drawn, Qt::SolidLine, isRound ? Qt::RoundCap : Qt::FlatCap, Qt::BevelJoin);
            if (isDashed)
                pen.setDashPattern({7 / drawn, 7 / drawn});
            m_painter.setPen(pen);
            for (const SeenStreet& line : ofKind(kind))
                if (line.feature.isSlipRoad == slipRoads && level.value_or(line.feature.level) == line.feature.level &&
                    line.bounds.intersects(m_visible))
                    m_painter.drawPolyline(line.lines.front());
        }
    }

    const StreetView& m_streets;
    double m_zoom;
    const Theme& m_theme;
    QRectF m_visible;
    QPainter m_painter;
};

} // namespace

// Two threads each paint half, straight into the image's memory.
void paintStreets(QImage& image, const StreetView& streets, double zoom, const Theme& theme)
{
    if (streets.features.empty())
        return;
    uchar* pixels = image.bits();
    const auto paintRows = [&](int first, int count) {
        QImage strip(pixels + first * image.bytesPerLine(), image.width(), count, image.bytesPerLine(), image.format());
        strip.setDevicePixelRatio(image.devicePixelRatio());
        StreetPainter(strip, first / image.devicePixelRatio(), streets, zoom, theme).paint();
    };
    const int half = image.height() / 2;
    std::future<void> upper = std::async(std::launch::async, paintRows, 0, half);
    paintRows(half, image.height() - half);
    upper.get();
}

} // namespace baken::ui
