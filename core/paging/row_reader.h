// Typed cells of one row of a roster or coast list, by the names that their column may have.
#pragma once

#include "core/base/table.h"
#include "core/geo/coordinates.h"
#include "core/paging/capcode.h"

#include <functional>

namespace baken {

class RowReader {
public:
    RowReader(const QStringList& header, const QStringList& cells) : m_header(header), m_cells(cells) {}

    QString text(const QStringList& names) const;
    Result<QString> required(const QStringList& names) const;
    Result<Capcode> capcode(const QStringList& names) const;
    /// From lat and lon, or from x and y in RD.
    Result<LonLat> position() const;

private:
    qsizetype column(const QStringList& names) const;

    /// In lower case, without spaces or punctuation.
    const QStringList& m_header;
    const QStringList& m_cells;
};

/// Stops at the first error, and puts its line in front.
Result<> readEachRow(const Table& table, const std::function<Result<>(const RowReader&)>& read);

} // namespace baken
