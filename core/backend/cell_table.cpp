#include "core/backend/cell_table.h"

#include "core/base/files.h"
#include "core/base/table.h"
#include "core/mapdata/vector_file.h"

namespace baken {

Result<std::vector<Cell>> readCellTable(const QString& path)
{
    constexpr qint64 usualRange = 3'000;
    constexpr size_t mostCells = 16'000; // what the length of a CBSP cell list can count
    std::vector<Cell> cells;
    const Sheets sheets = TRY(readVectorFile(path, {.largestFile = 16 * mebibyte})).value;
    for (const Sheet& sheet : sheets) {
        const qsizetype area = sheet.column({"lac"});
        const qsizetype cell = sheet.column({"ci", "cellid"});
        const qsizetype range = sheet.column({"rangem", "range", "radiusm", "bereik"});
        for (const Record& record : sheet.records) {
            const qint64 lac = parseCount(record.text(area)).value_or(-1);
            const qint64 ci = parseCount(record.text(cell)).value_or(-1);
            const qint64 metres =
                record.text(range).isEmpty() ? usualRange : parseCount(record.text(range)).value_or(-1);
            if (std::min({lac, ci, metres}) < 0 || std::max({lac, ci, metres}) > 0xFFFF || record.points.empty())
                return sheet.error(
                    record, Tr::tr("a cell needs a position, and whole numbers up to 65535 for lac, ci and range_m."));
            cells.push_back({{static_cast<quint16>(lac), static_cast<quint16>(ci)},
                             toRd(record.points.front()),
                             {static_cast<double>(metres)}});
        }
    }
    if (cells.empty() || cells.size() > mostCells)
        return badInput(Tr::tr("%1: a cell table has 1 to %2 cells.").arg(path, formatCount(mostCells)));
    return cells;
}

std::vector<CellId> cellsServing(const std::vector<Cell>& cells, const Geofence& fence)
{
    const Geometry ground = footprintOf(areaOf(fence)).whole;
    std::vector<CellId> serving;
    for (const Cell& cell : cells)
        if (ground.box().intersects(Box::around(cell.mast, cell.range)) &&
            ground.distanceTo(Geometry::point(cell.mast)) <= cell.range && std::ranges::count(serving, cell.id) == 0)
            serving.push_back(cell.id);
    return serving;
}

} // namespace baken
