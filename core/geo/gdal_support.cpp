#include "core/geo/gdal_support.h"

#include "core/base/ids.h"

#include <QStringList>

#include <cpl_vsi.h>
#include <mutex>

namespace baken {

void startGdal()
{
    static std::once_flag once;
    std::call_once(once, [] {
        CPLSetErrorHandler(CPLQuietErrorHandler);
        CPLSetConfigOption("GDAL_DRIVER_PATH", "disable");
        CPLSetConfigOption("GDAL_PAM_ENABLED", "NO");
        OSRSetPROJEnableNetwork(FALSE);
        GDALAllRegister();
    });
    CPLErrorReset();
}

QString gdalError()
{
    return QString::fromUtf8(CPLGetLastErrorMsg());
}

OGRSpatialReference referenceSystem(int epsg)
{
    OGRSpatialReference system;
    system.importFromEPSG(epsg);
    system.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
    return system;
}

Geometry fromOgr(const OGRGeometry& geometry)
{
    QByteArray wkb(static_cast<qsizetype>(geometry.WkbSize()), 0);
    geometry.exportToWkb(wkbNDR, reinterpret_cast<unsigned char*>(wkb.data()));
    return Geometry::fromWkb(wkb);
}

OGRGeometryUniquePtr toOgr(const Geometry& geometry)
{
    const QByteArray wkb = geometry.toWkb();
    OGRGeometry* made = nullptr;
    if (OGRGeometryFactory::createFromWkb(wkb.constData(), nullptr, &made, wkb.size()) != OGRERR_NONE)
        throw GeometryError("GDAL cannot take a geometry from GEOS");
    return OGRGeometryUniquePtr(made);
}

MemoryFolder::MemoryFolder() : m_path("/vsimem/" + newId())
{
    VSIMkdir(qUtf8Printable(m_path), 0700);
}

MemoryFolder::~MemoryFolder()
{
    VSIRmdirRecursive(qUtf8Printable(m_path));
}

QString MemoryFolder::add(const QString& name, const QByteArray& content) const
{
    QString path = m_path + '/' + name;
    if (VSILFILE* file = VSIFOpenL(qUtf8Printable(path), "wb")) {
        VSIFWriteL(content.constData(), 1, content.size(), file);
        VSIFCloseL(file);
    }
    return path;
}

QByteArray MemoryFolder::read(const QString& name) const
{
    vsi_l_offset size = 0;
    const GByte* bytes = VSIGetMemFileBuffer(qUtf8Printable(m_path + '/' + name), &size, FALSE);
    return {reinterpret_cast<const char*>(bytes), static_cast<qsizetype>(size)};
}

QStringList MemoryFolder::names() const
{
    const CPLStringList listed(VSIReadDir(qUtf8Printable(m_path)));
    QStringList names;
    for (int i = 0; i < listed.size(); ++i)
        names << QString::fromUtf8(listed[i]);
    return names;
}

} // namespace baken
