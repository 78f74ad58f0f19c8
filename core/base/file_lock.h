// Locks between processes. The kernel frees one the moment its holder dies, so none is ever stale.
#pragma once

#include "core/base/result.h"

#include <QFile>

#include <memory>

namespace baken {

enum class LockUse { Shared, Alone };

/// Held until the last copy goes.
using FileLock = std::shared_ptr<QFile>;

/// Null if someone else is in the way.
Result<FileLock> tryLockFile(const QString& path, LockUse use);

} // namespace baken
