#include "core/base/file_lock.h"

#include "core/base/language.h"

#include <sys/file.h>

namespace baken {

Result<FileLock> tryLockFile(const QString& path, LockUse use)
{
    auto file = std::make_shared<QFile>(path);
    if (!file->open(QIODevice::ReadWrite, QFile::ReadOwner | QFile::WriteOwner))
        return failed(Tr::tr("%1: cannot be written: %2").arg(path, file->errorString()));
    return flock(file->handle(), (use == LockUse::Alone ? LOCK_EX : LOCK_SH) | LOCK_NB) == 0 ? file : nullptr;
}

} // namespace baken
