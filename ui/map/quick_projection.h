// From RD New to the map's world coordinates, for the hundreds of thousands of points of a backdrop.
#pragma once

#include "core/geo/coordinates.h"

#include <QPointF>

namespace baken::ui {

/// Interpolates between points that PROJ gave, and stays within a centimetre of it. For drawing only.
QPointF rdToWorld(RdPoint point);

} // namespace baken::ui
