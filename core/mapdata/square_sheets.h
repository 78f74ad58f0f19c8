// CBS's squares of 100 m and 500 m, with their inhabitants.
#pragma once

#include "core/geo/squares.h"
#include "core/mapdata/sheet.h"

namespace baken {

bool isSquareSheet(const Sheet& sheet);

/// A square's code says where it lies, so the row needs no shape.
Result<Square> squareIn(const Sheet& sheet, const Record& record);

} // namespace baken
