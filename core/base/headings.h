// Finding a column by its heading, in Dutch or in English.
#pragma once

#include "core/base/reading.h"

namespace baken {

/// The first of these columns that there is, or else the first that means the same; -1 if there is none. The names are
/// in small letters without spaces; in the header, case, spaces and punctuation do not matter.
qsizetype columnOf(const QStringList& header, const QStringList& names);

/// A remark that names these columns, if there are any. One without a heading goes by its number.
Remarks leftOutColumns(const QStringList& header, QList<qsizetype> columns, qsizetype mostNamed = 50);

} // namespace baken
