// The points by which a shape is reshaped, and what dragging each of them does.
#pragma once

#include "core/geo/area.h"
#include "ui/map/viewport.h"

namespace baken::ui {

struct Handle {
    enum class Kind {
        Corner,    ///< of a polygon
        NewCorner, ///< halfway along an edge, after corner `index`
        End,       ///< of an oval or plume: sets its length and direction
        Side,      ///< of an oval or plume: sets its width
        Source,    ///< of a plume
    };
    Kind kind = Kind::Corner;
    LonLat position;
    size_t ring = 0;
    size_t index = 0;
};

/// Those on screen, thinned where they would crowd each other.
std::vector<Handle> handlesOf(const Shape& shape, const Viewport& view);
Shape dragged(const Shape& shape, const Handle& handle, LonLat to);
/// Nothing if the outline has no corner to spare.
std::optional<Shape> withoutCorner(const Shape& shape, const Handle& corner);

} // namespace baken::ui
