// Addresses from PDOK's Locatieserver.
#pragma once

#include "core/base/result.h"
#include "core/geo/gazetteer.h"

#include <functional>

namespace baken {

/// Waits for the answer, so not for the window's thread. `service` is the address that ends in search/v3_1/.
Result<std::vector<SearchHit>> searchLocatieserver(const QString& service, const QString& query,
                                                   const std::function<bool()>& keepGoing = {});

Result<std::vector<SearchHit>> parseLocatieserver(const QString& json);

} // namespace baken
