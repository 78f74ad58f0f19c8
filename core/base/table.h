// Tables in text files, as spreadsheets and people save them.
#pragma once

#include "core/base/headings.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace baken {

struct Table {
    struct Line {
        qint64 number = 0; ///< in the file
        QStringList cells; ///< trimmed, and as many as there are columns
        QString fault;     ///< why the row could not be split
    };

    QStringList header;
    std::vector<Line> lines;
    /// What stood above the header or in comments.
    Remarks remarks;
};

/// For a row above the list that is passed over.
QString titleRemark(const Table::Line& row);
/// For the lines that start with #, which parseTable() and parseRows() pass over.
Remarks commentRemarks(const QString& text);

/// Finds the delimiter, and skips titles above the header and empty rows. A row with more cells than the header is an
/// error, since its cells may have shifted.
Result<Table> parseTable(const QString& text);

/// The same from rows that are split already.
Result<Table> tableOf(std::vector<Table::Line> rows);
/// Every row that has anything in it, without looking for a header. A bad row gets a fault and spoils no other.
std::vector<Table::Line> parseRows(const QString& text);
/// For a text file that a spreadsheet opened with the wrong delimiter, and so saved with each line in one cell.
std::vector<Table::Line> splitPackedRows(std::vector<Table::Line> rows);

/// A whole number, with or without marks between the thousands.
std::optional<qint64> parseCount(const QString& text);

/// One line of CSV. A cell that a spreadsheet would take for a formula gets an apostrophe in front.
QString csvLine(const QStringList& cells);

/// With the byte-order mark by which spreadsheets know UTF-8.
QByteArray csvFile(const QString& lines);

} // namespace baken
