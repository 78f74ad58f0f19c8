#include "core/remote/server/desk_pool.h"

#include "core/desk/desk.h"

#include <QThread>

namespace baken {

namespace {
constexpr int mostDesks = 32;
}

class DeskPool::Clerk {
public:
    explicit Clerk(const Clock& clock) : m_clock(clock), m_thread(QThread::create([this] { work(); }))
    {
        m_thread->start();
    }
    Q_DISABLE_COPY_MOVE(Clerk)

    ~Clerk()
    {
        m_task = nullptr;
        m_given.release();
        m_thread->wait();
    }

    Result<> run(const SitePtr& site, const std::function<void(Desk&)>& job)
    {
        Result<> outcome;
        m_task = [&, language = currentLanguage()] {
            const Speaking speaking(language);
            outcome = attempt(site, job);
        };
        m_given.release();
        m_done.acquire();
        return outcome;
    }

private:
    void work()
    {
        m_given.acquire();
        while (m_task) {
            m_task();
            m_done.release();
            m_given.acquire();
        }
        m_desk.reset();
    }

    Result<> attempt(const SitePtr& site, const std::function<void(Desk&)>& job)
    try {
        if (!m_desk)
            m_desk = TRY(Desk::open(site, m_clock));
        m_desk->serveSeats();
        m_desk->setSite(site);
        job(*m_desk);
        return {};
    } catch (const GeometryError&) {
        return badInput(Tr::tr("This area cannot be measured. Draw it again."));
    } catch (const std::exception& error) {
        return failed(error.what());
    }

    const Clock& m_clock;
    std::unique_ptr<Desk> m_desk;
    std::function<void()> m_task;
    QSemaphore m_given;
    QSemaphore m_done;
    std::unique_ptr<QThread> m_thread;
};

DeskPool::DeskPool(const Clock& clock) : m_clock(clock), m_room(mostDesks) {}

DeskPool::~DeskPool() = default;

Result<> DeskPool::run(const SitePtr& site, const std::function<void(Desk&)>& job)
{
    if (!m_room.tryAcquire(1, 10'000))
        return failed(Tr::tr("The server is too busy. Nothing was done."));
    const QSemaphoreReleaser leaving(m_room);
    std::unique_ptr<Clerk> clerk;
    if (const std::scoped_lock lock(m_mutex); !m_idle.empty()) {
        clerk = std::move(m_idle.back());
        m_idle.pop_back();
    }
    if (!clerk)
        clerk = std::make_unique<Clerk>(m_clock);
    Result<> outcome = clerk->run(site, job);
    const std::scoped_lock lock(m_mutex);
    m_idle.push_back(std::move(clerk));
    return outcome;
}

} // namespace baken
