#include "core/mapdata/spreadsheet.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/geo/gdal_support.h"

#include <QFileInfo>
#include <QRegularExpression>

#include "core/mapdata/archive.h"
#include <gdal_priv.h>
#include <ogrsf_frmts.h>

namespace baken {

namespace {

Result<Reading<ListRows>> readWorkbook(const PartnerFile& file, qint64 limit)
{
    constexpr int unpackedPerByte = 8; // XML spends that much on markup
    if (Archive::holds(file.bytes))
        if (const Archive archive = TRY(Archive::open(file.bytes, limit * unpackedPerByte)); !archive.isWorkbook())
            return badInput(
                Tr::tr("it holds several files: %1. Unpack it, and choose one.").arg(formatList(archive.names())));
    startGdal();
    const MemoryFolder folder;
    const QString inMemory =
        folder.add(file.name.endsWith(".ods", Qt::CaseInsensitive) ? "list.ods" : "list.xlsx", file.bytes);

    const CPLConfigOptionSetter xlsxHeaders("OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter xlsxTypes("OGR_XLSX_FIELD_TYPES", "STRING", false);
    const CPLConfigOptionSetter odsHeaders("OGR_ODS_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter odsTypes("OGR_ODS_FIELD_TYPES", "STRING", false);
    const std::array<const char*, 3> drivers{"XLSX", "ODS", nullptr};
    const GDALDatasetUniquePtr workbook(GDALDataset::Open(qUtf8Printable(inMemory), GDAL_OF_VECTOR, drivers.data()));
    if (!workbook)
        return badInput(Tr::tr("this is not a workbook that Baken can read. Save it as XLSX or CSV."));
    std::vector<std::pair<QString, ListRows>> sheets;
    for (OGRLayer* sheet : workbook->GetLayers()) {
        ListRows rows;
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
            sheets.emplace_back(sheet->GetName(), splitPackedRows(std::move(rows)));
    }
    // A cover sheet has words, but no columns.
    const auto hasColumns = [](const Table::Line& row) { return row.cells.size() - row.cells.count(QString()) > 1; };
    auto list =
        std::ranges::find_if(sheets, [&](const auto& sheet) { return std::ranges::any_of(sheet.second, hasColumns); });
    list = list == sheets.end() ? sheets.begin() : list;
    Reading<ListRows> read;
    for (auto& [name, rows] : sheets) {
        if (name == list->first)
            read.value = std::move(rows);
        else
            read.remarks << Tr::tr("The sheet “%1” is not used.").arg(name);
    }
    return read;
}

Result<Reading<ListRows>> rowsOf(const PartnerFile& file, qint64 limit)
{
    if (Archive::holds(file.bytes) || file.bytes.startsWith("\xD0\xCF\x11\xE0"))
        return readWorkbook(file, limit);
    // Terminals leave colour codes, and fixed-width exports NULs.
    static const QRegularExpression debris(R"(\x1b\[[0-9;]*m|\x00)");
    const QString text = TRY(decodeFile(file.bytes)).remove(debris);
    return Reading<ListRows>{splitPackedRows(parseRows(text)), commentRemarks(text)};
}

} // namespace

Result<Reading<ListRows>> readRows(const QString& path, qint64 limit)
{
    return inFile(path, rowsOf(TRY(readPartnerFile(path, limit)), limit));
}

} // namespace baken
