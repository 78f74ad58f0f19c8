// The one thread of a server that watches the store and the site's files, for all seats together. It also times
// sign-ins out and signs the log.
#pragma once

#include "core/base/wakeup.h"
#include "core/remote/bulletin.h"
#include "core/site/seat_copy.h"

#include <QDeadlineTimer>
#include <QThread>

#include <condition_variable>
#include <mutex>

namespace baken {

class Newsroom {
public:
    /// How things stood at a look. It never changes, so any thread may read it.
    struct Edition {
        SitePtr site;
        SiteDescription description;
        Bulletin bulletin;
    };
    using EditionPtr = std::shared_ptr<const Edition>;

    Newsroom(SitePtr site, const Clock& clock);
    ~Newsroom();
    Q_DISABLE_COPY_MOVE(Newsroom)

    /// An error while the store cannot be read.
    Result<EditionPtr> latest();
    /// From a look that begins after this call, so that a seat sees its own change.
    Result<EditionPtr> fresh();
    /// Waits for an edition with another cursor, but no longer than a heartbeat.
    Result<EditionPtr> after(const QString& cursor);

    /// Something may have changed.
    void wake() const { m_wakeup.raise(); }
    /// A seat still holds this sign-in.
    void hear(const QString& signInId);
    /// What keeps a back end from being served; empty when that is over.
    void tell(const QString& backend, const QString& problem);
    /// Lets go of all who wait.
    void close();

private:
    class Reporter;

    void work(const SitePtr& site, const Clock& clock);
    Result<EditionPtr> current() const;

    Wakeup m_wakeup;
    std::mutex m_mutex;
    std::condition_variable m_published;
    std::condition_variable m_looked;
    Result<EditionPtr> m_edition;
    /// Runs out when looks have stopped coming.
    QDeadlineTimer m_trusted;
    qint64 m_looksAsked = 0;
    qint64 m_looksDone = 0;
    QSet<QString> m_heard;
    QMap<QString, QString> m_problems;
    bool m_isClosed = false;
    bool m_isEnding = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace baken
