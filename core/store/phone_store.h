// Decisions by telephone in the store.
#pragma once

#include "core/alert/phone_decision.h"
#include "core/store/database.h"

namespace baken {

Result<> savePhoneDecision(Database& store, const PhoneDecision& decision, const QDateTime& now);
/// Those that are open, or were disputed in the last week; oldest first.
Result<PhoneDecisions> currentPhoneDecisions(Database& store, const QDateTime& now);

} // namespace baken
