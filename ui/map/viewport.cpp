#include "ui/map/viewport.h"

#include <numbers>

namespace baken::ui {

namespace {

constexpr double pi = std::numbers::pi;
constexpr double equatorMetres = 40'075'016.686;

/// One cannot get lost: the middle of the map stays in or near the country.
Viewport withinBounds(Viewport view)
{
    static const QPointF northWest = toWorld({2, 54.6});
    static const QPointF southEast = toWorld({8.5, 50.2});
    view.centre = {std::clamp(view.centre.x(), northWest.x(), southEast.x()),
                   std::clamp(view.centre.y(), northWest.y(), southEast.y())};
    return view;
}

} // namespace

QPointF toWorld(LonLat position)
{
    const double latitude = std::clamp(position.lat, -85.0, 85.0) * pi / 180;
    return {position.lon / 360 + 0.5, 0.5 - std::asinh(std::tan(latitude)) / (2 * pi)};
}

LonLat fromWorld(QPointF point)
{
    return {(point.x() - 0.5) * 360, std::atan(std::sinh((0.5 - point.y()) * 2 * pi)) * 180 / pi};
}

Metres Viewport::perPixel() const
{
    return {equatorMetres * std::cos(fromWorld(centre).lat * pi / 180) / worldPixels()};
}

QPolygonF Viewport::project(const QPolygonF& world) const
{
    const double scale = worldPixels();
    const QPointF offset = middle() - centre * scale;
    QPolygonF pixels;
    for (qsizetype i = 0; i < world.size(); ++i)
        if (const QPointF pixel = world[i] * scale + offset;
            i == 0 || i == world.size() - 1 || (pixel - pixels.last()).manhattanLength() >= 0.9)
            pixels << pixel;
    return pixels;
}

Viewport Viewport::panned(QPointF pixels) const
{
    return withinBounds({centre - pixels / worldPixels(), zoom, size});
}

Viewport Viewport::zoomed(double steps, QPointF anchor) const
{
    const Viewport scaled{centre, std::clamp(zoom + steps, leastZoom, mostZoom), size};
    return scaled.panned(anchor - scaled.project(unproject(anchor)));
}

Viewport Viewport::showing(const QRectF& world) const
{
    const double pixels = std::min(size.width() / world.width(), size.height() / world.height());
    return withinBounds(
        {world.center(), pixels > 0 ? std::clamp(std::log2(pixels / 256), leastZoom, mostZoom) : leastZoom, size});
}

Viewport Viewport::showing(const Box& box) const
{
    if (box.isEmpty())
        return *this;
    const Box roomy = box.grown({300 + 0.08 * std::max(box.east - box.west, box.north - box.south)});
    QPolygonF corners;
    for (const RdPoint corner : {RdPoint{roomy.west, roomy.south},
                                 {roomy.west, roomy.north},
                                 {roomy.east, roomy.south},
                                 {roomy.east, roomy.north}})
        corners << toWorld(toLonLat(corner));
    return showing(corners.boundingRect());
}

} // namespace baken::ui
