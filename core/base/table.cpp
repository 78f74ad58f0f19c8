#include "core/base/table.h"

#include "core/base/language.h"

#include <QRegularExpression>

namespace baken {

namespace {

constexpr size_t rowsToJudge = 30;

/// The length of the shape in WKT that the text starts with, whose commas separate no cells; 0 if there is none.
qsizetype wktLength(QStringView text)
{
    static const QRegularExpression start(R"(\A(?:MULTI)?(?:POLYGON|LINESTRING|POINT)\h*[ZM]*\h*\()",
                                          QRegularExpression::CaseInsensitiveOption);
    if (!QStringView(u"MPLmpl").contains(text.front()) || !start.match(text.left(24).toString()).hasMatch())
        return 0;
    int depth = 0;
    for (qsizetype at = 0; at < text.size() && text[at] != '\n' && text[at] != '"'; ++at) {
        depth += text[at] == '(' ? 1 : 0;
        if (text[at] == ')' && --depth == 0)
            return at + 1;
    }
    return 0;
}

Result<std::vector<Table::Line>> splitRows(QStringView text, QChar delimiter, size_t most)
{
    std::vector<Table::Line> rows;
    Table::Line row{1, {QString()}};
    qint64 line = 1;
    bool quoted = false;
    for (qsizetype at = 0; at <= text.size() && rows.size() < most; ++at) {
        const QChar character = at < text.size() ? text[at] : QChar('\n');
        line += character == '\n' ? 1 : 0;
        const bool startsWord = at < text.size() && !quoted && (at == 0 || !text[at - 1].isLetter());
        if (const qsizetype shape = startsWord ? wktLength(text.mid(at)) : 0; shape > 0) {
            row.cells.last() += text.mid(at, shape);
            at += shape - 1;
        } else if (character == '"' && quoted && text.mid(at + 1).startsWith('"')) {
            row.cells.last() += text[++at];
        } else if (character == '"' && (quoted || row.cells.last().trimmed().isEmpty())) {
            quoted = !quoted;
        } else if (quoted || (character != delimiter && character != '\n')) {
            row.cells.last() += character;
        } else if (character == delimiter) {
            row.cells.emplace_back();
        } else {
            for (QString& cell : row.cells)
                cell = cell.trimmed();
            if (row.cells.count(QString()) < row.cells.size())
                rows.push_back(row);
            row = {line, {QString()}};
        }
    }
    if (quoted && rows.size() < most)
        return badInput(Tr::tr("line %1: %2").arg(row.number).arg(Tr::tr("a quotation mark is never closed.")));
    return rows;
}

qsizetype filledCells(const Table::Line& row)
{
    return row.cells.size() - row.cells.count(QString());
}

/// The first row that is about as full as the fullest.
size_t headerIndex(const std::vector<Table::Line>& rows)
{
    qsizetype fullest = 0;
    for (size_t i = 0; i < std::min(rows.size(), rowsToJudge); ++i)
        fullest = std::max(fullest, filledCells(rows[i]));
    return std::ranges::find_if(rows, [&](const Table::Line& row) { return filledCells(row) * 3 >= fullest * 2; }) -
           rows.begin();
}

/// The one between two quoted words at the start, as in an export; else the one that gives the header the most columns
/// that the rows under it have too.
QChar delimiterOf(const QString& text)
{
    static const QRegularExpression quotedWords(R"re(\A"\w+"([;\t,|])"\w+")re");
    if (const QRegularExpressionMatch start = quotedWords.match(text); start.hasMatch())
        return start.captured(1).front();
    QChar best = ';';
    qsizetype bestScore = 0;
    for (const QChar delimiter : QString(";\t,|")) {
        const std::vector<Table::Line> rows =
            splitRows(text, delimiter, rowsToJudge).value_or(std::vector<Table::Line>());
        const qsizetype columns = rows.empty() ? 0 : rows[headerIndex(rows)].cells.size();
        const qsizetype score =
            (columns - 1) * std::ranges::count(rows, columns, [](const Table::Line& row) { return row.cells.size(); });
        if (score > bestScore) {
            best = delimiter;
            bestScore = score;
        }
    }
    return best;
}

const QRegularExpression& commentLine()
{
    // A row that starts with a spreadsheet's error, such as #N/A, is no comment.
    static const QRegularExpression comment(R"(^(sep=.|#(?![A-Z/0#]{3,}[!?]?(?:[;,|\t]|$)).*|\x1A)$)",
                                            QRegularExpression::MultilineOption);
    return comment;
}

QString withoutComments(QString text)
{
    return text.remove(commentLine());
}

/// Lines of "number = text" have no columns, whatever commas they hold.
bool holdsAssignments(const QStringList& lines)
{
    static const QRegularExpression assignment(R"(^\h*"?\d+\h*=)");
    const QStringList first = lines.mid(0, rowsToJudge).filter(QRegularExpression(R"([^\s;,])"));
    return first.filter(assignment).size() * 2 > first.size();
}

} // namespace

QString titleRemark(const Table::Line& row)
{
    return Tr::tr("Line %1 is taken as a title: “%2”.")
        .arg(QString::number(row.number), row.cells.join(' ').simplified().left(60));
}

Remarks commentRemarks(const QString& text)
{
    QStringList comments;
    for (const QRegularExpressionMatch& line : commentLine().globalMatch(text))
        if (line.capturedView().startsWith('#'))
            comments << "“" + line.captured().left(40) + "”";
    return comments.isEmpty() ? Remarks() : Remarks{Tr::tr("Taken as comments: %1.").arg(formatList(comments, 3))};
}

std::vector<Table::Line> parseRows(const QString& text)
{
    static const QRegularExpression numberFirst(R"(^\h*"?\d{5,}"?\h*[;,|=\t])");
    static const QRegularExpression emptyCells(R"([;,\t]+$)");
    const QStringList lines = withoutComments(text).split('\n');
    const bool hasColumns = !holdsAssignments(lines);
    QStringList sample = lines.mid(0, 10 * rowsToJudge);
    sample.removeIf([](const QString& line) { return line.count('"') % 2 != 0; });
    const QChar delimiter = hasColumns ? delimiterOf(sample.join('\n')) : QChar('\0');

    std::vector<Table::Line> rows;
    for (qsizetype first = 0, last = 0; first < lines.size(); first = ++last) {
        QString record = hasColumns ? lines[first] : QString(lines[first]).remove(emptyCells);
        Result<std::vector<Table::Line>> split = splitRows(record, delimiter, 1);
        // A cell can hold line breaks, but an open quote must not swallow the rows below.
        while (!split && last + 1 < lines.size() && last - first < 5 && !lines[last + 1].contains(numberFirst))
            split = splitRows(record += '\n' + lines[++last], delimiter, 1);
        if (!split) {
            last = first;
            rows.push_back({first + 1, {lines[first]}, Tr::tr("a quotation mark is never closed.")});
        } else if (!split->empty()) {
            rows.push_back({first + 1, std::move(split->front().cells)});
        }
    }
    return rows;
}

std::vector<Table::Line> splitPackedRows(std::vector<Table::Line> rows)
{
    if (std::ranges::any_of(rows, [](const Table::Line& row) { return filledCells(row) > 1 || !row.fault.isEmpty(); }))
        return rows;
    QStringList lines;
    for (const Table::Line& row : rows) {
        lines.resize(row.number);
        lines.last() = row.cells.join(QString()).replace('\n', ' ');
    }
    return holdsAssignments(lines) ? rows : parseRows(lines.join('\n'));
}

Result<Table> parseTable(const QString& text)
{
    const QString bare = withoutComments(text);
    Table table = TRY(tableOf(TRY(splitRows(bare, delimiterOf(bare), std::numeric_limits<size_t>::max()))));
    table.remarks << commentRemarks(text);
    return table;
}

Result<Table> tableOf(std::vector<Table::Line> rows)
{
    for (const Table::Line& row : rows)
        if (!row.fault.isEmpty())
            return badInput(Tr::tr("line %1: %2").arg(row.number).arg(row.fault));
    if (rows.empty())
        return badInput(Tr::tr("the file is empty."));
    const size_t header = headerIndex(rows);
    Table table{rows[header].cells};
    for (size_t i = 0; i < header; ++i)
        table.remarks << titleRemark(rows[i]);
    for (size_t i = header + 1; i < rows.size(); ++i) {
        QStringList& cells = rows[i].cells;
        if (!cells.mid(table.header.size()).join(QString()).isEmpty())
            return badInput(Tr::tr("line %1: %2")
                                .arg(rows[i].number)
                                .arg(Tr::tr("there are more cells than the header has columns.")));
        cells.resize(table.header.size());
        if (cells != table.header)
            table.lines.push_back(std::move(rows[i]));
    }
    return table;
}

std::optional<qint64> parseCount(const QString& text)
{
    static const QRegularExpression grouped(R"(^(-?[1-9]\d{0,2}([.,'\h])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$)");
    static const QRegularExpression plain(R"(^([-+]?\d{1,15})(?:[.,]0+)?$)");
    if (const QRegularExpressionMatch match = grouped.match(text.trimmed()); match.hasMatch())
        return match.captured(1).remove(match.captured(2)).toLongLong();
    if (const QRegularExpressionMatch match = plain.match(text.trimmed()); match.hasMatch())
        return match.captured(1).toLongLong();
    return std::nullopt;
}

QString csvLine(const QStringList& cells)
{
    static const QRegularExpression formula(R"(^(\s*[-=+@]|[\t\r]))");
    QStringList quoted;
    for (QString cell : cells)
        quoted << '"' + (cell.contains(formula) ? cell.prepend('\'') : cell).replace('"', "\"\"") + '"';
    return quoted.join(',') + "\r\n";
}

QByteArray csvFile(const QString& lines)
{
    return (QChar(QChar::ByteOrderMark) + lines).toUtf8();
}

} // namespace baken
