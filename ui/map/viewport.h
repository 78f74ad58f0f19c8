// Which part of the world a map shows, in Web Mercator as street tiles have it.
#pragma once

#include "core/geo/coordinates.h"

#include <QPolygonF>
#include <QTransform>

namespace baken::ui {

/// The world as a square from 0 to 1, with north at the top.
QPointF toWorld(LonLat position);
LonLat fromWorld(QPointF point);

struct Viewport {
    static constexpr double leastZoom = 6;
    static constexpr double mostZoom = 18;

    QPointF centre = toWorld({5.3, 52.15});
    /// At zoom z the world is 256 × 2^z pixels wide.
    double zoom = 7;
    QSizeF size;

    double worldPixels() const { return 256 * std::exp2(zoom); }
    QPointF middle() const { return {size.width() / 2, size.height() / 2}; }
    QPointF project(QPointF world) const { return (world - centre) * worldPixels() + middle(); }
    QPointF unproject(QPointF pixel) const { return (pixel - middle()) / worldPixels() + centre; }
    QPointF toScreen(LonLat position) const { return project(toWorld(position)); }
    LonLat toPosition(QPointF pixel) const { return fromWorld(unproject(pixel)); }
    QRectF world() const { return {unproject({0, 0}), size / worldPixels()}; }
    Metres perPixel() const;

    /// Leaves out points that would fall on the pixel of the one before.
    QPolygonF project(const QPolygonF& world) const;

    Viewport panned(QPointF pixels) const;
    /// The place under `anchor` stays there.
    Viewport zoomed(double steps, QPointF anchor) const;
    Viewport showing(const QRectF& world) const;
    Viewport showing(const Box& box) const;

    bool operator==(const Viewport&) const = default;
};

} // namespace baken::ui
