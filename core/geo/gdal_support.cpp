#include "core/geo/gdal_support.h"

#include "core/base/ids.h"

#include <QStringList>

#include <cpl_http.h>
#include <cpl_vsi.h>
#include <mutex>

namespace baken {

namespace {

CPLHTTPResult* refuseFetch(const char* /*url*/, CSLConstList /*options*/, GDALProgressFunc /*progress*/,
                           void* /*progressData*/, CPLHTTPFetchWriteFunc /*write*/, void* /*writeData*/,
                           void* /*userData*/)
{
    auto* result = static_cast<CPLHTTPResult*>(CPLCalloc(1, sizeof(CPLHTTPResult)));
    result->nStatus = 1;
    result->pszErrBuf = CPLStrdup("a file may not reach the network");
    return result;
}

} // namespace

void startGdal()
{
    static std::once_flag once;
    std::call_once(once, [] {
        CPLSetErrorHandler(CPLQuietErrorHandler);
        CPLSetConfigOption("GDAL_DRIVER_PATH", "disable");
        CPLSetConfigOption("GDAL_PAM_ENABLED", "NO");
        // The three ways in which GDAL can reach the network.
        CPLHTTPSetFetchCallback(refuseFetch, nullptr);
        CPLSetConfigOption("CPL_VSIL_CURL_ALLOWED_FILENAME", "none");
        OSRSetPROJEnableNetwork(FALSE);
        CPLSetConfigOption("OGR_SQLITE_STATIC_VIRTUAL_OGR", "NO");
        CPLSetConfigOption("SPATIALITE_LOAD", "FALSE");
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
