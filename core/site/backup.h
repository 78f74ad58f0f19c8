// A backup is one file with a mode's store, the settings and the official map. Keys are not in it.
#pragma once

#include "core/base/clock.h"
#include "core/site/site.h"

namespace baken {

/// Safe while the console runs. Refuses a damaged store, and never overwrites a file.
Result<> makeBackup(const Folders& folders, Mode mode, const QString& target);

/// Checks the backup first, and refuses while the store is in use. The files that it replaces move to a folder,
/// whose path it gives.
Result<QString> restoreBackup(const Folders& folders, Mode mode, const QString& source, const Clock& clock);

} // namespace baken
