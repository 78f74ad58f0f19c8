// Typed cells of one row of a roster or coast list, by the names that their column may have.
#pragma once

#include "core/base/table.h"
#include "core/geo/coordinates.h"
#include "core/paging/capcode.h"

#include <QHash>
#include <QSet>
#include <functional>

namespace baken {

class RowReader {
public:
    explicit RowReader(const QStringList& header) : m_header(header) {}

    void moveTo(const QStringList& cells);
    /// The columns of this row that hold something which nobody has asked for.
    QSet<qsizetype> unread() const { return m_unread; }
    /// Whether a position so far had its two numbers the wrong way round.
    bool sawSwapped() const { return m_sawSwapped; }

    QString text(const QStringList& names) const;
    Result<QString> required(const QStringList& names) const;
    Result<Capcode> capcode(const QStringList& names) const;
    /// From lat and lon, or from x and y in RD.
    Result<LonLat> position() const;

private:
    qsizetype column(const QStringList& names) const;

    const QStringList& m_header;
    QStringList m_cells;
    mutable QHash<QStringList, qsizetype> m_columns;
    mutable QSet<qsizetype> m_unread;
    mutable bool m_sawSwapped = false;
};

/// Stops at the first error, and puts its line in front. The remarks name what `read` never asked for.
Result<Remarks> readEachRow(const Table& table, const std::function<Result<>(const RowReader&)>& read);

} // namespace baken
