// The names on the street map.
#pragma once

#include "ui/map/label_placer.h"
#include "ui/map/streets/street_view.h"

namespace baken::ui {

void labelStreetPlaces(LabelPlacer& placer, const StreetView& streets, double zoom);
/// Road numbers, facilities, streets, waters, other places and house numbers, in that order of right.
void labelStreets(LabelPlacer& placer, const StreetView& streets, double zoom);

} // namespace baken::ui
