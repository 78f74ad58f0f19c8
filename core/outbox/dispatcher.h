// Keeps the outbox moving and the links tested, in the background.
#pragma once

#include "core/backend/backend.h"
#include "core/base/clock.h"
#include "core/site/site.h"

#include <QThread>

#include <condition_variable>
#include <mutex>

namespace baken {

/// Each back end has a thread of its own, so that one that stalls delays no other. Of all the processes on a store,
/// one at a time serves a back end; the others stand by and take over when it ends or dies.
class Dispatcher {
public:
    /// Called from those threads after each round, with the store's error if there was one.
    using Listener = std::function<void(const QString& backend, const Result<>& round)>;

    Dispatcher(SitePtr site, const Clock& clock, Listener listener = {});
    /// Waits for attempts that are under way.
    ~Dispatcher();
    Q_DISABLE_COPY_MOVE(Dispatcher)

    /// There is a new order: do not wait for the next round.
    void wake();
    void testLinksNow();

private:
    struct Calls {
        int wakes = 0;
        int linkTests = 0;
        bool stopping = false;
        bool operator==(const Calls&) const = default;
    };

    void keepServing(const QString& name);
    /// Returns when it should stop, or give another seat the chance.
    Result<> serve(Database& store, Backend& backend);
    Calls calls();
    Calls waitForCall(const Calls& seen, std::chrono::milliseconds longest);

    SitePtr m_site;

    const Clock& m_clock;
    Listener m_listener;
    std::mutex m_mutex;
    std::condition_variable m_called;
    Calls m_calls;
    std::vector<std::unique_ptr<QThread>> m_threads;
};

} // namespace baken
