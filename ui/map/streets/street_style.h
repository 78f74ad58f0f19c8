// How the street map looks. It stays pale and low in contrast, so that areas and pins stand out.
#pragma once

#include "core/geo/streets/street_feature.h"
#include "ui/theme/theme.h"

namespace baken::ui {

struct StreetStyle {
    QColor fill;
    /// Of a road, or round a building.
    QColor edge;
    double fromZoom = 0;
    /// Of a line, in pixels, at zoom 15 and at the least.
    double width = 0;
    double leastWidth = 0;

    double widthAt(double zoom) const;
};

StreetStyle styleOf(StreetKind kind, const Theme& theme);

/// The bands to draw at a zoom; none if the map is too far out for streets.
std::vector<StreetBand> bandsAt(double zoom);

} // namespace baken::ui
