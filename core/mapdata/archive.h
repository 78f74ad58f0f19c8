// ZIP files, read in memory.
#pragma once

#include "core/base/result.h"

#include <QStringList>

#include <memory>

namespace baken {

class MemoryFolder;

class Archive {
public:
    static bool holds(const QByteArray& bytes) { return bytes.startsWith("PK\x03\x04"); }
    /// Refuses one that is larger than the limit when unpacked.
    static Result<Archive> open(const QByteArray& bytes, qint64 limit);

    /// Of the files, with their folders, and without what macOS and Windows leave behind.
    const QStringList& names() const { return m_names; }
    /// XLSX and ODS are ZIP files too.
    bool isWorkbook() const;
    /// By which GDAL finds a file in it.
    QString pathOf(const QString& name) const { return m_inside + '/' + name; }
    Result<QByteArray> read(const QString& name) const;

private:
    std::shared_ptr<MemoryFolder> m_folder;
    QString m_inside;
    QStringList m_names;
    qint64 m_limit = 0;
};

struct PartnerFile {
    QString name; ///< whose ending helps to tell the format
    QByteArray bytes;
};

/// The file itself or, for a ZIP with one file in it, that one.
Result<PartnerFile> readPartnerFile(const QString& path, qint64 limit);

} // namespace baken
