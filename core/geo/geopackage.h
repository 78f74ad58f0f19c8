// Reads a GeoPackage that Baken wrote. Going to SQLite directly takes a quarter of GDAL's time, which the start waits
// for.
#pragma once

#include "core/base/result.h"
#include "core/geo/atlas.h"

#include <QMap>

struct sqlite3;
struct sqlite3_stmt;

namespace baken {

/// Its functions throw a GeometryError if the file is damaged.
class GeoPackage {
public:
    static GeoPackage open(const QString& path);
    static GeoPackage fromBytes(QByteArray bytes);

    QStringList tables() const;
    /// GDAL's metadata of a table or, without one, of the file.
    QMap<QString, QString> metadata(const QString& table = {}) const;
    std::vector<Feature> features(const QString& table) const;

private:
    GeoPackage(const QString& path, int flags);
    void eachRow(const QString& sql, const QString& value, const std::function<void(sqlite3_stmt*)>& take) const;

    QByteArray m_bytes;
    std::shared_ptr<sqlite3> m_database;
};

} // namespace baken
