// Brings a seat's copy of the settings and the map up to date.
#pragma once

#include "core/remote/seat/server_line.h"
#include <future>

namespace baken {

/// Gives `site` itself if that is still the server's. Also sets the clock.
Result<SitePtr> fetchSite(ServerLine& line, const SitePtr& site, const Clock& clock,
                          const std::function<bool()>& keepGoing = {});

/// From an answer that has the server's time.
void followServerTime(const QJsonObject& answer, const Clock& clock);

/// Fetches the street files that the site's map lists and this seat lacks, and drops those that it no longer lists.
/// That can take minutes, in which the seat works without them.
Result<> fetchStreetsOfSeat(ServerLine& line, const Site& site, const std::function<bool()>& keepGoing);

/// Does that on a thread of its own, so that news keeps coming, and again after a failure.
class StreetFetcher {
public:
    explicit StreetFetcher(std::function<bool()> keepGoing) : m_keepGoing(std::move(keepGoing)) {}

    /// Gives the site anew if street files have come, and else as it is.
    SitePtr follow(const SitePtr& site);

private:
    std::function<bool()> m_keepGoing;
    QByteArray m_fetchedFor;
    QDeadlineTimer m_nextTry{QDeadlineTimer::Forever};
    std::future<Result<>> m_fetching;
};

} // namespace baken
