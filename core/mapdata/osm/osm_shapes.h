// Geometry for the millions of shapes in an extract, where PROJ and GEOS would take minutes.
#pragma once

#include "core/geo/coordinates.h"

#include <array>
#include <unordered_map>

namespace baken {

/// Interpolates between points that PROJ gave, and stays within 5 cm of it. For positions near the Netherlands.
class BulkProjection {
public:
    RdPoint toRd(LonLat position);

private:
    std::unordered_map<int, std::array<RdPoint, 4>> m_corners;
};

/// The ring of a closed way, from the pieces of it that are in the extract.
Ring closeWay(const std::vector<Ring>& pieces);

/// Joins the ways of a multipolygon end to end, and bridges the gaps that the edge of an extract leaves. A ring that
/// would be more gap than way is left out: it could flood a town.
std::vector<Ring> joinRings(std::vector<Ring> pieces);

/// Douglas and Peucker's. The ends stay.
Ring thinned(const Ring& line, Metres tolerance);

} // namespace baken
