// The rows of a list, whether it was saved as text, XLSX or ODS, and perhaps zipped.
#pragma once

#include "core/base/table.h"

namespace baken {

using ListRows = std::vector<Table::Line>;

/// Of a workbook, the first sheet that has columns. Errors and remarks name the file.
Result<Reading<ListRows>> readRows(const QString& path, qint64 limit);

/// The same rows under their headings, as `read` takes them.
template <typename T>
Result<Reading<T>> readList(const QString& path, qint64 limit, Result<Reading<T>> (*read)(const Table&))
{
    Reading<ListRows> rows = TRY(readRows(path, limit));
    Reading<T> list = TRY(inFile(path, read(TRY(within(path, tableOf(std::move(rows.value)))))));
    list.remarks << rows.remarks;
    return list;
}

} // namespace baken
