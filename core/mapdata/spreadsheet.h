// The rows of a list, whether it was saved as text, XLSX or ODS.
#pragma once

#include "core/base/table.h"

namespace baken {

/// Of a workbook, the first sheet that has anything in it. Errors name the file.
Result<std::vector<Table::Line>> readRows(const QString& path, qint64 limit);

} // namespace baken
