#include "core/desk/dispatcher.h"

#include "core/desk/courier.h"
#include "core/store/outbox.h"

#include <QDeadlineTimer>

namespace baken {

namespace {

using namespace std::chrono_literals;

constexpr auto lookForOrdersEvery = 200ms; // other processes cannot wake us
constexpr auto firstRetry = 100ms;
constexpr auto slowestRetry = 5000ms;
constexpr auto retestFailedLink = 10s;

} // namespace

Dispatcher::Dispatcher(SitePtr site, const Clock& clock, Listener listener)
    : m_site(std::move(site)), m_clock(clock), m_listener(std::move(listener))
{
    for (const QString& name : m_site->linkNames())
        m_threads.emplace_back(QThread::create([this, name] { keepServing(name); }))->start();
}

Dispatcher::~Dispatcher()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_calls.stopping = true;
    }
    m_called.notify_all();
    for (const std::unique_ptr<QThread>& thread : m_threads)
        thread->wait();
}

void Dispatcher::wake()
{
    const std::scoped_lock lock(m_mutex);
    ++m_calls.wakes;
    m_called.notify_all();
}

void Dispatcher::testLinksNow()
{
    const std::scoped_lock lock(m_mutex);
    ++m_calls.linkTests;
    m_called.notify_all();
}

Dispatcher::Calls Dispatcher::calls()
{
    const std::scoped_lock lock(m_mutex);
    return m_calls;
}

Dispatcher::Calls Dispatcher::waitForCall(const Calls& seen, std::chrono::milliseconds longest)
{
    std::unique_lock lock(m_mutex);
    m_called.wait_for(lock, longest, [&] { return m_calls.stopping || m_calls != seen; });
    return m_calls;
}

void Dispatcher::keepServing(const QString& name)
{
    FileLock turn;
    for (Calls seen = calls(); !seen.stopping; seen = waitForCall(seen, 250ms)) {
        const Result<> served = [&]() -> Result<> {
            turn = turn ? turn
                        : TRY(tryLockFile(m_site->folders.of(m_site->mode) + "/dispatch-" + name + ".lock",
                                          LockUse::Alone));
            return turn ? serve(*m_site->makeBackend(name, m_clock)) : Result<>();
        }();
        if (!served && m_listener)
            m_listener(name, served);
    }
}

Result<> Dispatcher::serve(Backend& backend)
{
    const std::unique_ptr<Database> store = TRY(Database::open(m_site->folders.store(m_site->mode), m_site->mode));
    Courier courier(*store, backend, m_clock);
    const std::chrono::seconds testEvery(m_site->settings.linkTestSeconds);
    QDeadlineTimer nextTest(0);
    QDeadlineTimer nextRetry(0);
    std::chrono::milliseconds pause = firstRetry;
    qint64 newestTried = 0;
    for (Calls seen = calls(), before = seen; !seen.stopping;
         before = std::exchange(seen, waitForCall(seen, lookForOrdersEvery))) {
        const bool testAsked = seen.linkTests != before.linkTests;
        const Deliveries pending = TRY(pendingDeliveries(*store, backend.name()));
        if (!pending.empty() && (pending.back().sequence > newestTried || nextRetry.hasExpired() || testAsked)) {
            newestTried = pending.back().sequence;
            const int left = TRY(courier.deliverPending([this] { return !calls().stopping; }));
            pause = left > 0 ? std::min(pause * 2, slowestRetry) : firstRetry;
            nextRetry.setRemainingTime(pause);
        } else if (pending.empty() && (nextTest.hasExpired() || testAsked)) {
            // While orders wait, their attempts tell the state of the link, and a test would only hold them up.
            nextTest.setRemainingTime(TRY(courier.testLink()) ? testEvery : std::min(testEvery, retestFailedLink));
        } else {
            continue;
        }
        if (m_listener)
            m_listener(backend.name(), {});
    }
    return {};
}

} // namespace baken
