// What every use of GDAL needs: set-up, quiet errors, files in memory and conversion of geometries.
#pragma once

#include "core/geo/geometry.h"

#include <QString>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace baken {

/// Registers the drivers once, cuts GDAL off from the network, and keeps its messages off the terminal.
void startGdal();

/// GDAL's last complaint on this thread.
QString gdalError();

/// With longitude or easting first, whatever the standard says.
OGRSpatialReference referenceSystem(int epsg);

Geometry fromOgr(const OGRGeometry& geometry);
OGRGeometryUniquePtr toOgr(const Geometry& geometry);

/// A folder in GDAL's memory file system, gone with this object.
class MemoryFolder {
public:
    MemoryFolder();
    ~MemoryFolder();
    Q_DISABLE_COPY_MOVE(MemoryFolder)

    const QString& path() const { return m_path; }
    /// Gives the path by which GDAL knows the file.
    QString add(const QString& name, const QByteArray& content) const;
    QByteArray read(const QString& name) const;
    QStringList names() const;

private:
    QString m_path;
};

} // namespace baken
