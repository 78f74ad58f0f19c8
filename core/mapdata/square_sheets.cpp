#include "core/mapdata/square_sheets.h"

#include "core/base/language.h"
#include "core/base/table.h"

#include <QRegularExpression>

namespace baken {

namespace {

/// Shapefiles cut the name to "crs28992re", which does not say how large the squares are.
qsizetype squareCodeColumn(const Sheet& sheet)
{
    static const QStringList names{"crs28992res100m", "c28992r100", "crs28992res500m", "c28992r500", "crs28992re"};
    return sheet.column(names);
}

qsizetype squarePeopleColumn(const Sheet& sheet)
{
    static const QStringList names{"aantalinwoners", "inwoner", "aantalinw", "aantalinwo", "inwoners"};
    return sheet.column(names);
}

int sideOf(const Sheet& sheet)
{
    const QString column = sheet.fields.value(squareCodeColumn(sheet));
    return (column.contains("00") ? column : sheet.name).contains("500") ? 500 : 100;
}

} // namespace

bool isSquareSheet(const Sheet& sheet)
{
    return squareCodeColumn(sheet) >= 0 && squarePeopleColumn(sheet) >= 0;
}

Result<Square> squareIn(const Sheet& sheet, const Record& record)
{
    constexpr qint64 secret = -99'997; // fewer than five
    constexpr qint64 most = 50'000;
    static const QRegularExpression pattern(R"(^E(\d{4})N(\d{4})$)");
    const QString code = record.text(squareCodeColumn(sheet)).toUpper();
    const QRegularExpressionMatch corner = pattern.match(code);
    Square square{100 * corner.captured(1).toInt(), 100 * corner.captured(2).toInt(), sideOf(sheet)};
    if (!corner.hasMatch() || square.west % square.side != 0 || square.south % square.side != 0)
        return sheet.error(record, Tr::tr("“%1” is not a code of this layer.").arg(code));
    const QString people = record.text(squarePeopleColumn(sheet));
    const std::optional<qint64> count = people.isEmpty() || people == "." ? 0 : parseCount(people);
    if (!count || *count > most)
        return sheet.error(record,
                           "“" + people + "”: " + Tr::tr("expected a whole number from %1 to %2.").arg(0).arg(most));
    square.count = *count == secret ? 2 : static_cast<double>(std::max<qint64>(*count, 0));
    return square;
}

} // namespace baken
