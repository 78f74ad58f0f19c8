#include "core/outbox/dispatcher.h"

#include "core/outbox/courier.h"
#include "core/site/site_store.h"
#include "core/store/delivery_store.h"

#include <QDeadlineTimer>

namespace baken {

namespace {

using namespace std::chrono_literals;

constexpr auto lookForOrdersEvery = 200ms; // other processes cannot wake us
constexpr auto firstRetry = 100ms;
constexpr auto slowestRetry = 5000ms;
constexpr auto retestFailedLink = 10s;

constexpr auto giveWayAfter = 15s; // another seat may reach the back end where this one cannot

int longestAttemptSeconds(const Settings& settings, const QString& name)
{
    qsizetype milliseconds = 60'000;
    for (const BackendSettings& backend : settings.backends)
        if (backend.name == name)
            milliseconds = backend.timeoutMilliseconds * (backend.urls.size() + 1);
    return static_cast<int>(milliseconds / 1000 + 15);
}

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
    std::unique_ptr<Database> store;
    bool wasFailing = false;
    bool hasHadTurn = false;
    for (Calls seen = calls(); !seen.stopping; seen = waitForCall(seen, hasHadTurn ? 1000ms : 250ms)) {
        const Result<> served = [&]() -> Result<> {
            store = store ? std::move(store) : TRY(openStore(m_site->store(), m_site->mode));
            hasHadTurn = TRY(store->engine().takeTurn(name, longestAttemptSeconds(m_site->settings, name)));
            // The turn ends with the connection.
            return hasHadTurn ? serve(*std::exchange(store, nullptr), *m_site->makeBackend(name, m_clock)) : Result<>();
        }();
        if ((std::exchange(wasFailing, !served) || !served) && m_listener)
            m_listener(name, served);
    }
}

Result<> Dispatcher::serve(Database& store, Backend& backend)
{
    Courier courier(store, backend, m_clock);
    QDeadlineTimer givingWay(QDeadlineTimer::Forever);
    const std::chrono::seconds testEvery(m_site->settings.linkTestSeconds);
    QDeadlineTimer nextTest(0);
    QDeadlineTimer nextRetry(0);
    std::chrono::milliseconds pause = firstRetry;
    qint64 newestTried = 0;
    for (Calls seen = calls(), before = seen; !seen.stopping && !givingWay.hasExpired();
         before = std::exchange(seen, waitForCall(seen, lookForOrdersEvery))) {
        const bool testAsked = seen.linkTests != before.linkTests;
        const Deliveries pending = TRY(pendingDeliveries(store, backend.name()));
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
        if (TRY(loadLink(store, backend.name())).works || !m_site->store().isShared())
            givingWay = QDeadlineTimer::Forever;
        else if (givingWay.isForever())
            givingWay.setRemainingTime(giveWayAfter);
        if (m_listener)
            m_listener(backend.name(), {});
    }
    return {};
}

} // namespace baken
