// The part of the street map that is in view, in pixels.
#pragma once

#include "core/geo/squares.h"
#include "core/geo/streets/street_feature.h"
#include "ui/map/viewport.h"

namespace baken::ui {

struct SeenStreet {
    StreetFeature feature; ///< without its lines
    std::vector<QPolygonF> lines;
    QRectF bounds;
};

struct StreetView {
    /// By kind.
    std::vector<SeenStreet> features;
    /// The ground that is mapped in detail, sorted.
    Squares mapped;

    bool isMapped(RdPoint point) const;
};

/// Reads from disk.
StreetView streetsIn(const Viewport& view, const Atlas& atlas);

} // namespace baken::ui
