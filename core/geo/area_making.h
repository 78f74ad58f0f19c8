// Ways to an area other than drawing it.
#pragma once

#include "core/geo/area.h"
#include "core/geo/atlas.h"

namespace baken {

/// A union without the hairline gaps that neighbouring borders leave between them.
Geometry dissolve(const std::vector<Geometry>& surfaces);

/// Adds a gemeente, wijk or region to the area, as one outline with whatever it borders, and with its islets grown to
/// `minimumWidth`. If the area holds it already, takes it out.
Area toggleBorder(const Area& area, const Geometry& border, Metres minimumWidth);

/// The ground of a gemeente, wijk or region. Wijken can be of another edition than the borders that decide authority,
/// so a wijk is cut to its region.
Geometry borderOf(const Feature& feature, LayerKind kind, const Atlas& atlas);

Area withMargin(const Area& area, Metres margin);

} // namespace baken
