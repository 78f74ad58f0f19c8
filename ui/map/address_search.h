// Addresses from the services that a site has set: PDOK's Locatieserver, and its own Nominatim through Qt Location.
#pragma once

#include "core/site/settings.h"

#include <functional>

namespace baken::ui {

bool hasAddressService(const Settings& settings);

/// Waits for the answers, so not for the window's thread. Fails only if no service answered.
Result<std::vector<SearchHit>> searchAddresses(const Settings& settings, const QString& query,
                                               const std::function<bool()>& keepGoing);

} // namespace baken::ui
