// What a session keeps on its worker's thread: the desk, its view of the store, and the outbox unless a server has it.
#pragma once

#include "core/outbox/dispatcher.h"
#include "core/remote/desk_client.h"
#include "ui/session/worker.h"

#include <QSocketNotifier>

namespace baken::ui {

class DeskThread {
public:
    struct Look {
        /// Nothing if it is as it was at the last look.
        std::optional<Result<Situation>> situation;
        /// At a seat, where the server's settings and map come along.
        SitePtr site;
    };

    /// `heard` is called on the worker's thread when the store has news.
    DeskThread(SitePtr site, const Clock& clock, std::function<void()> heard, Dispatcher::Listener dispatched);

    /// Opens it if it is not open yet.
    Result<DeskClient*> desk();
    /// With `thoroughly`, a server must also prove that it is still there.
    Look look(bool thoroughly = false);
    /// Whose sign-in the looks from now on keep alive.
    void actAs(const Pass& pass);
    void setSite(const SitePtr& site);
    void wakeDispatcher();
    void testLinks();
    /// From any thread: what is queued gets a few seconds more to reach a server.
    void windDown();
    /// The last call on the worker's thread.
    void close();

private:
    void watchSocket();
    void retireDispatcher();

    SitePtr m_site;
    const Clock& m_clock;
    std::function<void()> m_heard;
    Dispatcher::Listener m_dispatched;
    std::unique_ptr<DeskClient> m_desk;
    std::unique_ptr<Dispatcher> m_dispatcher;
    std::atomic<std::chrono::steady_clock::time_point> m_givesUp = std::chrono::steady_clock::time_point::max();
    QPointer<QSocketNotifier> m_notifier;
    Worker m_retirer; // waits for a dispatcher that has been replaced
};

} // namespace baken::ui
