#include "core/mapdata/sheet.h"

#include "core/base/headings.h"
#include "core/base/language.h"
#include "core/geo/position_text.h"
#include "core/mapdata/ogr_shapes.h"

namespace baken {

qsizetype Sheet::column(const QStringList& names) const
{
    const auto known = knownColumns.constFind(names);
    return known != knownColumns.cend() ? *known : knownColumns[names] = columnOf(fields, names);
}

Failure Sheet::error(const Record& record, const QString& cause) const
{
    const QString where = numbersAreLines ? Tr::tr("line %1: %2") : Tr::tr("feature %1: %2");
    return badInput(file + ": " + where.arg(QString::number(record.number), cause));
}

Result<> locateRows(Sheet& sheet)
{
    const qsizetype wkt = sheet.column({"wkt"});
    qsizetype x = sheet.column({"xrd", "rdx", "x"});
    qsizetype y = sheet.column({"yrd", "rdy", "y"});
    if (x < 0 || y < 0) {
        x = sheet.column({"lon"});
        y = sheet.column({"lat"});
    }
    for (Record& record : sheet.records) {
        if (wkt >= 0) {
            if (const Result<> read = readWkt(record.text(wkt), record); !read)
                return sheet.error(record, read.error().message);
        } else if (x >= 0 && y >= 0) {
            const QString typed =
                record.text(x).simplified().remove(' ') + "; " + record.text(y).simplified().remove(' ');
            const std::optional<LonLat> position = parsePosition(typed);
            if (!position)
                return sheet.error(record, Tr::tr("“%1” is not a position in the Netherlands.").arg(typed));
            record.points = {*position};
        }
    }
    return {};
}

} // namespace baken
