// Paints the street map, without its names.
#pragma once

#include "ui/map/streets/street_view.h"
#include "ui/theme/theme.h"

#include <QImage>

namespace baken::ui {

void paintStreets(QImage& image, const StreetView& streets, double zoom, const Theme& theme);

} // namespace baken::ui
