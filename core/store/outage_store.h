// Outages in the store.
#pragma once

#include "core/procedure/continuity.h"
#include "core/store/database.h"

namespace baken {

Result<> saveOutage(Database& store, const Outage& outage);
/// Those that have not ended, oldest first.
Result<Outages> openOutages(Database& store);

} // namespace baken
