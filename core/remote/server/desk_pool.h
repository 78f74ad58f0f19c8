// A server's desks. Each has a thread and a connection to the store, and there are as many as are at work at once.
#pragma once

#include "core/desk/command.h"

#include <QSemaphore>

#include <mutex>

namespace baken {

class DeskPool {
public:
    explicit DeskPool(const Clock& clock);
    ~DeskPool();
    Q_DISABLE_COPY_MOVE(DeskPool)

    /// Waits for the job, which speaks the calling thread's language.
    template <typename Job>
    auto with(const SitePtr& site, const Job& job) -> decltype(job(std::declval<Desk&>()))
    {
        std::optional<decltype(job(std::declval<Desk&>()))> outcome;
        TRY(run(site, [&](Desk& desk) { outcome = job(desk); }));
        return std::move(*outcome);
    }

private:
    class Clerk;

    Result<> run(const SitePtr& site, const std::function<void(Desk&)>& job);

    const Clock& m_clock;
    QSemaphore m_room;
    std::mutex m_mutex;
    /// The last one is used first: it may still have the measurements of the alert that is being sent.
    std::vector<std::unique_ptr<Clerk>> m_idle;
};

} // namespace baken
