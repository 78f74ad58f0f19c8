#include "core/remote/seat/news_feed.h"

#include "core/remote/protocol.h"
#include "core/remote/seat/site_fetch.h"

namespace baken {

NewsFeed::NewsFeed(SitePtr site, const Clock& clock)
    : m_clock(clock), m_thread(QThread::create([this, site = std::move(site)] { listen(site); }))
{
    m_thread->start();
}

NewsFeed::~NewsFeed()
{
    m_isEnding = true;
    m_ending.raise();
    m_thread->wait();
}

Result<NewsFeed::Changes> NewsFeed::look(ServerLine& line, const Pass& pass, bool mustAsk)
{
    m_news.lower();
    std::unique_lock lock(m_mutex);
    m_pass = pass;
    if (mustAsk || m_trusted.hasExpired()) {
        lock.unlock();
        TRY(fetch(line, false));
        lock.lock();
    }
    return std::exchange(m_changes, {});
}

void NewsFeed::startAgain()
{
    const std::scoped_lock lock(m_mutex);
    m_cursor.clear();
    m_changes.news.clear();
    m_trusted = {};
}

void NewsFeed::listen(SitePtr site)
{
    constexpr int pauseMilliseconds = 500;
    ServerLine line(*site);
    StreetFetcher streets([this] { return !m_isEnding; });
    while (!m_isEnding) {
        const bool heard = fetch(line, true).has_value();
        const SitePtr withStreets = heard ? streets.follow(site) : site;
        std::unique_lock lock(m_mutex);
        if (withStreets != site)
            site = m_changes.site = withStreets;
        if (heard && m_siteVersion != site->version) {
            lock.unlock();
            const Result<SitePtr> fetched = fetchSite(line, site, m_clock, [this] { return !m_isEnding; });
            lock.lock();
            site = m_changes.site = fetched.value_or(site);
            m_changes.siteProblem =
                fetched
                    ? QString()
                    : Tr::tr("This seat does not have the latest settings and map. %1").arg(fetched.error().message);
        }
        if (m_changes.site || !m_changes.news.empty())
            m_news.raise();
        lock.unlock();
        if (!heard)
            m_ending.wait(pauseMilliseconds);
    }
}

Result<> NewsFeed::fetch(ServerLine& line, bool waits)
{
    std::unique_lock lock(m_mutex);
    const ServerCall call{.path = "news?after=" + m_cursor + (waits ? "&wait=true" : ""),
                          .pass = m_pass,
                          .keepGoing = [this] { return !m_isEnding; }};
    lock.unlock();
    const Result<QJsonObject> news = line.ask(call);
    lock.lock();
    m_trusted = {};
    followServerTime(TRY(news), m_clock);
    if (followsCursor(*news, m_cursor)) {
        m_changes.news.push_back(*news);
        m_cursor = news->value("cursor").toString();
        m_siteVersion = news->value("site").toString();
    }
    m_trusted.setRemainingTime(heartbeat * 3 / 2);
    return {};
}

} // namespace baken
