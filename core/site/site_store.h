// Finding a site's store, and moving it from its file to PostgreSQL.
#pragma once

#include "core/base/progress.h"
#include "core/logbook/log_entry.h"
#include "core/site/site.h"

namespace baken {

/// Refuses a file that has moved, and an empty server while the file still has the site's data.
Result<std::unique_ptr<Database>> openStore(const StoreAddress& address, Mode mode);
/// Refuses a seat.
Result<> checkHoldsStore(const Folders& folders, Mode mode);
/// For commands that need no site. Gives nothing if there is no store yet.
Result<std::unique_ptr<Database>> existingStore(const Folders& folders, Mode mode);

/// Copies the file's whole store to the server, checks the log there, and closes the file to further changes.
/// An empty `conninfo` takes the one in the settings; any other goes into them. Gives the number of rows.
Result<qint64> moveStore(const Folders& folders, Mode mode, const QString& conninfo, const QString& seatRole,
                         const Clock& clock, const Progress& progress = {});

/// These two read the log without opening the site, and give nothing if there is no store yet.
Result<std::optional<Verification>> verifyLogOf(const Folders& folders, Mode mode);
Result<std::optional<LogEntries>> wholeLogOf(const Folders& folders, Mode mode, const QString& words);

} // namespace baken
