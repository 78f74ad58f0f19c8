// Keeping the store's word on each link up to date.
#pragma once

#include "core/backend/backend.h"
#include "core/store/database.h"

namespace baken {

// Both log a change, and belong inside a transaction.
Result<> recordLinkTest(Database& store, const QString& backend, const Result<QString>& result, const QDateTime& now);
/// What an attempt shows about the link.
Result<> recordLinkUse(Database& store, const QString& backend, const Outcome& outcome, const QDateTime& now);

} // namespace baken
