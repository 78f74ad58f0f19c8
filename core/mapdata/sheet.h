// A layer of a vector file, or a table: rows with values and shapes, whatever the file's format and projection.
#pragma once

#include "core/base/reading.h"
#include "core/geo/area.h"

#include <QHash>
#include <QVariantList>

namespace baken {

struct Record {
    qint64 number = 0; ///< of the feature, or of the line in a text table
    QVariantList values;
    std::vector<Polygon> polygons;
    std::vector<LonLatRing> lines;
    std::vector<LonLat> points;

    bool hasShape() const { return !polygons.empty() || !lines.empty() || !points.empty(); }
    /// Empty for column -1.
    QString text(qsizetype column) const { return values.value(column).toString().trimmed(); }
};

struct Sheet {
    QString file;
    QString name;
    QStringList fields;
    std::vector<Record> records;
    bool numbersAreLines = false;
    /// What column() has answered: it is asked for every row. Any other column is not used.
    mutable QHash<QStringList, qsizetype> knownColumns;

    /// The first of these columns that there is, or -1. Case, spaces and underscores do not matter.
    qsizetype column(const QStringList& names) const;
    Failure error(const Record& record, const QString& cause) const;
};

/// For tables: takes each row's position from its WKT column or its two columns of coordinates, if it has them.
Result<> locateRows(Sheet& sheet);

} // namespace baken
