// Where a shared store says that each back end is. A seat that has another address under the same name would take
// every seat's orders there, and report them as delivered.
#pragma once

#include "core/backend/endpoint.h"
#include "core/site/site.h"

namespace baken {

/// Refuses, with the reason, if the store has another address. The first seat to name a back end sets its address, and
/// that seat can change it.
Result<> checkAddress(Database& store, const Folders& folders, const Endpoint& endpoint, const Clock& clock);

/// Makes this seat's address the store's. For an administrator's decision; call it inside a transaction.
Result<> adoptAddress(Database& store, const Folders& folders, const Endpoint& endpoint, const Clock& clock);

} // namespace baken
