// Reads a GeoPackage that Baken wrote.
#pragma once

#include "core/geo/atlas.h"
#include "core/geo/sqlite_file.h"

#include <QMap>

namespace baken {

/// Its functions throw a GeometryError if the file is damaged.
class GeoPackage {
public:
    explicit GeoPackage(SqliteFile file) : m_file(std::move(file)) {}

    QStringList tables() const;
    /// GDAL's metadata of a table or, without one, of the file.
    QMap<QString, QString> metadata(const QString& table = {}) const;
    std::vector<Feature> features(const QString& table) const;

private:
    SqliteFile m_file;
};

} // namespace baken
