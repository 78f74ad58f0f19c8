// Tables in text files, as spreadsheets and people save them.
#pragma once

#include "core/base/result.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace baken {

struct Table {
    struct Line {
        qint64 number = 0; ///< in the file
        QStringList cells; ///< trimmed, and as many as there are columns
    };

    QStringList header;
    std::vector<Line> lines;
};

/// Finds the delimiter, and skips titles above the header and empty rows. A row with more cells than the header is an
/// error, since its cells may have shifted.
Result<Table> parseTable(const QString& text);

/// A whole number, with or without marks between the thousands.
std::optional<qint64> parseCount(const QString& text);

/// One line of CSV. A cell that a spreadsheet would take for a formula gets an apostrophe in front.
QString csvLine(const QStringList& cells);

} // namespace baken
