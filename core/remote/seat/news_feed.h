// Brings a seat its news. A thread of its own keeps a request open, which the server answers at each change.
#pragma once

#include "core/base/wakeup.h"
#include "core/remote/bulletin.h"
#include "core/remote/seat/server_line.h"

#include <QThread>

namespace baken {

class NewsFeed {
public:
    NewsFeed(SitePtr site, const Clock& clock);
    ~NewsFeed();
    Q_DISABLE_COPY_MOVE(NewsFeed)

    /// What has changed since the last look.
    struct Changes {
        /// Oldest first.
        std::vector<QJsonObject> news;
        SitePtr site;
        /// Set with `site`: why that is not the latest, or else empty.
        QString siteProblem;
    };

    /// Asks the server over `line` if `mustAsk`, or if the thread has not heard from it lately. The pass goes with the
    /// requests from here on, which keeps its sign-in from timing out.
    Result<Changes> look(ServerLine& line, const Pass& pass, bool mustAsk);
    /// The next news will be whole.
    void startAgain();
    /// Becomes readable when a look will find news.
    int socket() const { return m_news.socket(); }

private:
    void listen(SitePtr site);
    Result<> fetch(ServerLine& line, bool waits);

    const Clock& m_clock;
    Wakeup m_news;
    Wakeup m_ending;
    std::atomic<bool> m_isEnding = false;
    std::mutex m_mutex;
    Pass m_pass;
    QString m_cursor;
    QString m_siteVersion;
    Changes m_changes;
    QDeadlineTimer m_trusted;
    std::unique_ptr<QThread> m_thread;
};

} // namespace baken
