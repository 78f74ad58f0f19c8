// Plays of exercises in the store.
#pragma once

#include "core/exercise/attempt.h"
#include "core/store/database.h"

namespace baken {

Result<> saveAttempt(Database& store, const Attempt& attempt);
Result<Attempt> loadAttempt(Database& store, const QString& id);
/// These give the oldest first.
Result<Attempts> runningAttempts(Database& store);
Result<Attempts> finishedAttempts(Database& store);

} // namespace baken
