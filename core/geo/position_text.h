// Positions as people type and read them.
#pragma once

#include "core/geo/coordinates.h"

#include <QString>

#include <optional>

namespace baken {

/// Reads RD (metres or kilometres) or WGS 84 (degrees, with or without minutes and seconds), in either order and with
/// either decimal mark. Gives nothing unless the result lies in or near the Netherlands.
std::optional<LonLat> parsePosition(const QString& text);

/// "52.09074, 5.12142": always with points, as other systems want it.
QString formatLatLon(LonLat position);
QString formatRd(RdPoint point);

} // namespace baken
