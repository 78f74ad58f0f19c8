// Brings a seat's copy of the settings and the map up to date.
#pragma once

#include "core/remote/seat/server_line.h"

namespace baken {

/// Gives `site` itself if that is still the server's. Also sets the clock.
Result<SitePtr> fetchSite(ServerLine& line, const SitePtr& site, const Clock& clock,
                          const std::function<bool()>& keepGoing = {});

/// From an answer that has the server's time.
void followServerTime(const QJsonObject& answer, const Clock& clock);

} // namespace baken
