#include "core/remote/server/uploads.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/desk/command.h"

#include <QDir>

namespace baken {

QString Uploads::folderOf(const QString& actor, const QString& identity) const
{
    return m_root.path() + '/' + digestOf((ownAccountOf(actor) + ' ' + identity).toUtf8());
}

Result<> Uploads::keep(const QString& folder, const QString& name, const QByteArray& content) const
{
    constexpr qint64 longestWaitSeconds = qint64{60} * 60;
    if (!m_root.isValid())
        return failed(Tr::tr("%1: cannot be written: %2").arg(QDir::tempPath(), m_root.errorString()));
    for (const QFileInfo& other : QDir(m_root.path()).entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot))
        if (other.lastModified().secsTo(QDateTime::currentDateTime()) > longestWaitSeconds)
            remove(other.filePath());
    const QString path = TRY(uploadedPath(folder, name));
    TRY(makePrivateFolder(folder));
    return writeFile(path, content);
}

void Uploads::remove(const QString& folder)
{
    QDir(folder).removeRecursively();
}

} // namespace baken
