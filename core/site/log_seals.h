// A server's signatures on the head of the log. They are kept beside the store, not in it, so that whoever can rewrite
// the store can neither make nor remove them.
#pragma once

#include "core/base/progress.h"
#include "core/logbook/log_entry.h"
#include "core/site/site.h"

namespace baken {

/// The seals, and the key that makes them.
QStringList sealFiles(const Folders& folders, Mode mode);

/// Signs the last entry, unless its number is `sealedAlready`. Gives that number.
Result<qint64> sealLog(Database& store, const Folders& folders, Mode mode, qint64 sealedAlready, const QDateTime& now);

/// Checks the chain, and then every seal in this folder.
Result<Verification> verifySealedLog(Database& store, const Folders& folders, Mode mode, const Progress& progress = {});

} // namespace baken
