// The cells of a test network, and which of them serve an area.
#pragma once

#include "core/geo/geofence.h"
#include "core/wire/cbsp.h"

namespace baken {

struct Cell {
    CellId id;
    RdPoint mast;
    Metres range;
};

/// A table or point layer with the columns lac and ci, a position, and optionally range_m.
Result<std::vector<Cell>> readCellTable(const QString& path);

/// Those whose range reaches into the geofence.
std::vector<CellId> cellsServing(const std::vector<Cell>& cells, const Geofence& fence);

} // namespace baken
