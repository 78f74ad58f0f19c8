#include "core/paging/row_reader.h"

#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/position_text.h"

#include <QRegularExpression>

namespace baken {

namespace {

/// Without spaces or a spreadsheet's exponent, unless that left too few digits to place a station.
QString plainNumber(QString cell)
{
    static const QRegularExpression exponent(R"(\A\d[.,]\d{4,}[eE]\+?0?\d\z)");
    cell.remove(' ');
    return cell.contains(exponent) ? QString::number(cell.replace(',', '.').toDouble(), 'f', 6) : cell;
}

} // namespace

void RowReader::moveTo(const QStringList& cells)
{
    m_cells = cells;
    m_unread.clear();
    for (qsizetype i = 0; i < cells.size(); ++i)
        if (!cells[i].isEmpty())
            m_unread << i;
}

qsizetype RowReader::column(const QStringList& names) const
{
    const auto known = m_columns.constFind(names);
    return known != m_columns.cend() ? *known : m_columns[names] = columnOf(m_header, names);
}

QString RowReader::text(const QStringList& names) const
{
    static const QRegularExpression guard(R"(^'(?=[-=+@]))");
    m_unread.remove(column(names));
    return m_cells.value(column(names)).simplified().remove(guard);
}

Result<QString> RowReader::required(const QStringList& names) const
{
    constexpr qsizetype longest = 100;
    if (column(names) < 0)
        return badInput(Tr::tr("there is no column “%1”.").arg(names.first()));
    if (text(names).isEmpty())
        return badInput(names.first() + ": " + Tr::tr("this is required."));
    if (text(names).size() > longest)
        return badInput(names.first() + ": " + Tr::tr("longer than the limit of %1 characters.").arg(longest));
    return text(names);
}

Result<Capcode> RowReader::capcode(const QStringList& names) const
{
    const Result<Capcode> code = parseCapcode(TRY(required(names)));
    return code ? code : badInput(names.first() + ": " + code.error().message);
}

Result<LonLat> RowReader::position() const
{
    const bool inRd = column({"x"}) >= 0;
    const QString first = TRY(required({inRd ? "x" : "lat"}));
    const QString second = TRY(required({inRd ? "y" : "lon"}));
    const QString typed = plainNumber(first) + "; " + plainNumber(second);
    const auto number = [](const QString& cell) { return plainNumber(cell).replace(',', '.').toDouble(); };
    m_sawSwapped =
        m_sawSwapped || (number(first) > 0 && number(second) > 0 && (number(first) > number(second)) == inRd);
    if (const std::optional<LonLat> position = parsePosition(typed))
        return *position;
    return badInput(Tr::tr("“%1” is not a position in the Netherlands.").arg(typed));
}

Result<Remarks> readEachRow(const Table& table, const std::function<Result<>(const RowReader&)>& read)
{
    constexpr size_t mostRows = 10'000;
    if (table.lines.empty() || table.lines.size() > mostRows)
        return badInput(Tr::tr("expected a row of headings and 1 to %1 rows under it.").arg(formatCount(mostRows)));
    QStringList header;
    for (const QString& heading : table.header)
        header << folded(heading).remove(' ');
    for (const QString& heading : header)
        if (!heading.isEmpty() && header.count(heading) > 1)
            return badInput(Tr::tr("“%1” occurs twice.").arg(heading));
    RowReader row(table.header);
    QSet<qsizetype> unread;
    for (const Table::Line& line : table.lines) {
        row.moveTo(line.cells);
        if (const Result<> done = read(row); !done)
            return badInput(Tr::tr("line %1: %2").arg(QString::number(line.number), done.error().message));
        unread += row.unread();
    }
    Remarks remarks = table.remarks + leftOutColumns(table.header, unread.values());
    if (row.sawSwapped())
        remarks << Tr::tr("Some positions had their two numbers swapped. They are taken the right way round.");
    return remarks;
}

} // namespace baken
