#include "core/mapdata/spreadsheet.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/geo/gdal_support.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace baken {

namespace {

Result<std::vector<Table::Line>> readWorkbook(const QString& name, const QByteArray& bytes, qint64 limit)
{
    constexpr int unpackedPerByte = 8; // XML spends that much on markup
    startGdal();
    const MemoryFolder folder;
    const QString inMemory = folder.add(name.endsWith(".ods", Qt::CaseInsensitive) ? "list.ods" : "list.xlsx", bytes);
    if (unzippedSize(inMemory) > limit * unpackedPerByte)
        return badInput(
            Tr::tr("unpacked, the file is larger than the limit of %1 MB.").arg(limit * unpackedPerByte / mebibyte));

    const CPLConfigOptionSetter xlsxHeaders("OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter xlsxTypes("OGR_XLSX_FIELD_TYPES", "STRING", false);
    const CPLConfigOptionSetter odsHeaders("OGR_ODS_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter odsTypes("OGR_ODS_FIELD_TYPES", "STRING", false);
    const std::array<const char*, 3> drivers{"XLSX", "ODS", nullptr};
    const GDALDatasetUniquePtr workbook(GDALDataset::Open(qUtf8Printable(inMemory), GDAL_OF_VECTOR, drivers.data()));
    if (!workbook)
        return badInput(Tr::tr("this is not a workbook that Baken can read. Save it as XLSX or CSV."));
    std::vector<Table::Line> rows;
    for (OGRLayer* sheet : workbook->GetLayers()) {
        CPLErrorReset();
        for (const auto& feature : *sheet) {
            Table::Line row{feature->GetFID()};
            for (int i = 0; i < feature->GetFieldCount(); ++i)
                row.cells << QString(feature->GetFieldAsString(i)).trimmed();
            if (!row.cells.join(QString()).isEmpty())
                rows.push_back(std::move(row));
        }
        if (CPLGetLastErrorType() >= CE_Failure)
            return badInput(gdalError());
        if (!rows.empty())
            break;
    }
    return splitPackedRows(std::move(rows));
}

} // namespace

Result<std::vector<Table::Line>> readRows(const QString& path, qint64 limit)
{
    const QByteArray bytes = TRY(readFile(path, limit));
    if (bytes.startsWith("PK\x03\x04") || bytes.startsWith("\xD0\xCF\x11\xE0"))
        return within(path, readWorkbook(path, bytes, limit));
    // Terminals leave colour codes, and fixed-width exports NULs.
    static const QRegularExpression debris(R"(\x1b\[[0-9;]*m|\x00)");
    return splitPackedRows(parseRows(TRY(within(path, decodeFile(bytes))).remove(debris)));
}

} // namespace baken
