#include "core/mapdata/archive.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "core/geo/gdal_support.h"

#include <QRegularExpression>

namespace baken {

Result<Archive> Archive::open(const QByteArray& bytes, qint64 limit)
{
    static const QRegularExpression debris(R"(^__MACOSX|/$|(^|/)(\.DS_Store|Thumbs\.db)$)");
    startGdal();
    Archive archive;
    archive.m_folder = std::make_shared<MemoryFolder>();
    archive.m_inside = "/vsizip/{" + archive.m_folder->add("archive.zip", bytes) + '}';
    archive.m_limit = limit;
    const CPLStringList members(VSIReadDirRecursive(qUtf8Printable(archive.m_inside)));
    qint64 size = 0;
    for (int i = 0; i < members.size(); ++i) {
        const QString name = QString::fromUtf8(members[i]);
        VSIStatBufL status{};
        size += VSIStatL(qUtf8Printable(archive.pathOf(name)), &status) == 0
                    ? std::min<qint64>(status.st_size, limit + 1)
                    : 0;
        if (size > limit)
            return badInput(Tr::tr("unpacked, the file is larger than the limit of %1 MB.").arg(limit / mebibyte));
        if (!name.contains(debris))
            archive.m_names << name;
    }
    if (archive.m_names.isEmpty())
        return badInput(Tr::tr("this ZIP file is empty or damaged."));
    return archive;
}

bool Archive::isWorkbook() const
{
    return m_names.contains("[Content_Types].xml") || m_names.contains("mimetype");
}

Result<QByteArray> Archive::read(const QString& name) const
{
    GByte* bytes = nullptr;
    vsi_l_offset size = 0;
    CPLErrorReset();
    const bool isRead = VSIIngestFile(nullptr, qUtf8Printable(pathOf(name)), &bytes, &size, m_limit) != 0;
    QByteArray content(reinterpret_cast<const char*>(bytes), isRead ? static_cast<qsizetype>(size) : 0);
    VSIFree(bytes);
    if (!isRead || CPLGetLastErrorType() >= CE_Failure)
        return badInput(Tr::tr("this ZIP file is empty or damaged."));
    return content;
}

Result<PartnerFile> readPartnerFile(const QString& path, qint64 limit)
{
    PartnerFile file{path, TRY(readFile(path, limit))};
    // What is wrong with a ZIP of several files is for the reader of its format to say.
    const Result<Archive> archive = Archive::holds(file.bytes) ? Archive::open(file.bytes, limit) : badInput({});
    if (!archive || archive->names().size() > 1)
        return file;
    return PartnerFile{archive->names().first(), TRY(within(path, archive->read(archive->names().first())))};
}

} // namespace baken
