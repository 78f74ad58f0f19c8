#include "core/paging/capcode_list.h"

#include "core/base/language.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace baken {

namespace {

constexpr qsizetype longestCapcodeCell = 500;

/// Where each field of an entry is, in the order of CapcodeEntry; -1 if the file lacks it.
struct CapcodeColumns {
    std::array<qsizetype, 6> at{};
    qsizetype count = 0;
    QStringList header;
};

std::optional<CapcodeColumns> columnsByHeading(const QStringList& cells)
{
    const qsizetype capcode = columnOf(cells, {"capcode", "capcodes", "ric", "code"});
    if (capcode < 0 || cells.size() < 2)
        return std::nullopt;
    return CapcodeColumns{{capcode, columnOf(cells, {"discipline", "dienst"}), columnOf(cells, {"regio"}),
                           columnOf(cells, {"locatiedivisie", "locatie", "plaats", "korps"}),
                           columnOf(cells, {"beschrijving", "omschrijving", "description", "functie", "naam"}),
                           columnOf(cells, {"afkorting"})},
                          cells.size(),
                          cells};
}

/// The columns of a file without headings, from the number that most of its rows fill.
CapcodeColumns columnsByCount(const std::vector<Table::Line>& rows)
{
    QMap<qsizetype, qsizetype> rowsByWidth;
    for (const Table::Line& row : rows) {
        qsizetype width = row.cells.size();
        while (width > 0 && row.cells[width - 1].isEmpty())
            --width;
        rowsByWidth[std::min<qsizetype>(width, 5)] += parseCapcode(row.cells.value(0)) ? 1 : 0;
    }
    const qsizetype usual = rowsByWidth.isEmpty() ? 0 : std::max_element(rowsByWidth.begin(), rowsByWidth.end()).key();
    if (usual == 5)
        return {{0, 1, 2, 3, 4, 5}, 6};
    if (usual == 4)
        return {{0, 1, -1, 2, 3, -1}, 4};
    return usual == 3 ? CapcodeColumns{{0, -1, -1, 1, 2, -1}, 3} : CapcodeColumns{{0, -1, -1, -1, 1, -1}, 2};
}

Result<CapcodeEntry> entryOfLine(const QString& capcode, const QString& rest)
{
    QStringList parts = (' ' + rest.simplified() + ' ').split(" / ");
    // The description can have slashes of its own, so the rest is counted from the end.
    const QString region = parts.size() > 2 ? parts.takeLast().trimmed() : QString();
    const QString place = parts.size() > 1 ? parts.takeLast().trimmed() : QString();
    return CapcodeEntry{TRY(parseCapcode(capcode)), {}, region, place, parts.join(" / ").trimmed()};
}

Result<CapcodeEntry> entryOfRow(const Table::Line& row, const CapcodeColumns& columns)
{
    static const QRegularExpression assignment(R"(^(\S+)\h*=(?!")(.*)$)",
                                               QRegularExpression::DotMatchesEverythingOption);
    static const QRegularExpression guard(R"(^'(?=\s*[-=+@]))");
    if (!row.fault.isEmpty())
        return badInput(row.fault);
    if (std::ranges::any_of(row.cells, [](const QString& cell) { return cell.size() > longestCapcodeCell; }))
        return badInput(Tr::tr("longer than the limit of %1 characters.").arg(longestCapcodeCell));
    if (const QRegularExpressionMatch line = assignment.match(row.cells.value(0));
        line.hasMatch() && row.cells.mid(1).join(QString()).isEmpty())
        return entryOfLine(line.captured(1), line.captured(2));

    const Capcode capcode = TRY(parseCapcode(row.cells.value(columns.at[0])));
    if (!row.cells.mid(columns.count).join(QString()).isEmpty())
        return badInput(Tr::tr("there are more cells than the list has columns."));
    if (row.cells.size() <= columns.at[4] && columns.count > 2)
        return badInput(Tr::tr("there are fewer cells than the list has columns."));
    const auto cell = [&](size_t field) { return row.cells.value(columns.at.at(field)).simplified().remove(guard); };
    return CapcodeEntry{capcode, cell(1), cell(2), cell(3), cell(4), cell(5)};
}

} // namespace

QString CapcodeEntry::name() const
{
    QStringList words{place, description};
    words.removeAll(QString());
    return words.isEmpty() ? capcode.text() : words.join(" · ");
}

Reading<CapcodeList> readCapcodeList(const std::vector<Table::Line>& rows)
{
    CapcodeList list;
    Remarks remarks;
    CapcodeColumns columns = columnsByCount(rows);
    QSet<qsizetype> unused;
    QHash<qint64, qint64> firstLines;
    bool begun = false;
    for (const Table::Line& row : rows) {
        const Result<CapcodeEntry> entry = entryOfRow(row, columns);
        const std::optional<CapcodeColumns> headed = entry ? std::nullopt : columnsByHeading(row.cells);
        const bool isTitle = !begun && !entry && !row.cells.value(0).left(1).contains(QRegularExpression("\\d")) &&
                             row.cells.mid(1).join(QString()).isEmpty();
        begun = !isTitle;
        if (headed) {
            remarks << leftOutColumns(columns.header, std::exchange(unused, {}).values());
            columns = *headed;
        } else if (isTitle) {
            remarks << titleRemark(row);
        } else if (!entry) {
            list.rejected.push_back({row.number, entry.error().message});
        } else if (firstLines.contains(entry->capcode.value)) {
            list.duplicates.push_back(
                {row.number,
                 Tr::tr("%1 is on line %2 already; “%3” is left out.")
                     .arg(entry->capcode.text(), QString::number(firstLines[entry->capcode.value]), entry->name())});
        } else {
            firstLines[list.entries.emplace_back(*entry).capcode.value] = row.number;
            for (qsizetype i = 0; i < row.cells.size(); ++i)
                if (!row.cells[i].isEmpty() && std::ranges::count(columns.at, i) == 0)
                    unused << i;
        }
    }
    remarks << leftOutColumns(columns.header, unused.values());
    remarks.removeDuplicates();
    return {list, remarks};
}

QByteArray capcodesAsCsv(const std::vector<CapcodeEntry>& entries)
{
    QString csv = csvLine({"capcode", "discipline", "regio", "plaats", "omschrijving", "afkorting"});
    for (const CapcodeEntry& entry : entries)
        csv += csvLine(
            {entry.capcode.text(), entry.discipline, entry.region, entry.place, entry.description, entry.abbreviation});
    return csvFile(csv);
}

} // namespace baken
