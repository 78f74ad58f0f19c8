// Carrying a whole store to another, and what a seat's database role may do with one.
#pragma once

#include "core/base/progress.h"
#include "core/store/database.h"

namespace baken {

/// Call it inside a transaction on each. Refuses a target that has accounts. Gives the number of rows.
Result<qint64> copyStore(Database& from, Database& to, const Progress& progress = {});

/// On PostgreSQL: lets an existing role work as a seat, but not change accounts, mandates or the log's past.
/// Later migrations renew it.
Result<> grantSeatRole(Database& store, const QString& role);

} // namespace baken
