// Keeps the outbox moving and the links tested, in the background.
#pragma once

#include "core/site/endpoints.h"

#include <QThread>

#include <condition_variable>
#include <mutex>

namespace baken {

/// Each back end that the settings file names now has a thread of its own. Of all the processes on a store, one at a
/// time serves a back end; the others stand by and take over when it ends or dies.
class Dispatcher {
public:
    /// Called from those threads when they have recorded something, or with what keeps them from working. A refusal
    /// means that this seat may not serve the back end, though another can. For the settings the name is empty.
    using Listener = std::function<void(const QString& backend, const Result<>& round)>;

    Dispatcher(SitePtr site, const Clock& clock, Listener listener = {});
    /// Gives attempts that are under way a moment to end.
    ~Dispatcher();
    Q_DISABLE_COPY_MOVE(Dispatcher)

    /// There is a new order: do not wait for the next round.
    void wake();
    /// Also tries again what has failed.
    void testLinksNow();

private:
    struct Signals {
        int wakes = 0;
        int linkTests = 0;
        bool isStopping = false;
        bool operator==(const Signals&) const = default;
    };

    void followSettings();
    void keepServing(const QString& name);
    /// Gives whether it had the turn. It then returns when it should stop, or give another seat the chance.
    Result<bool> tryToServe(Database& store, const QString& name);
    Result<> serve(Database& store, const QString& name);
    std::optional<Endpoint> endpointNamed(const QString& name, const LinkSettings& links) const;
    void tell(const QString& name, const Result<>& round) const;

    Signals signalsNow();
    /// Returns early if there have been others since `seen`.
    void wait(const Signals& seen, std::chrono::milliseconds longest);
    void rest(std::chrono::milliseconds time);

    const SitePtr m_site;
    const Clock& m_clock;
    const Listener m_listener;
    SettingsWatch m_settings;
    std::mutex m_mutex;
    std::condition_variable m_signalled;
    Signals m_signals;
    std::unique_ptr<QThread> m_thread;
};

} // namespace baken
