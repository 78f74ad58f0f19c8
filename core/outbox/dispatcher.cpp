#include "core/outbox/dispatcher.h"

#include "core/base/diagnostics.h"
#include "core/outbox/service.h"
#include "core/site/addresses.h"
#include "core/site/site_store.h"
#include "core/store/delivery_store.h"

namespace baken {

namespace {

using namespace std::chrono_literals;

// Other processes cannot wake us. While an attempt is under way, a stop must be seen soon enough to recall it.
constexpr auto lookWhenIdle = 200ms;
constexpr auto lookWhenBusy = 50ms;
constexpr auto askForTurnEvery = 250ms;
constexpr auto giveWayAfter = 15s; // another seat may reach the back end where this one cannot
constexpr auto giveWayFor = 1s;

/// A plug-in's call cannot be cut short, so winding down can leave the store without a word for that long.
int longestSilenceSeconds(const LinkSettings& links, const QString& name)
{
    constexpr int margin = 15;
    for (const BackendSettings& backend : links.backends)
        if (backend.name == name && backend.type == BackendType::Plugin)
            return margin + backend.timeoutMilliseconds / 1000;
    return margin;
}

} // namespace

Dispatcher::Dispatcher(SitePtr site, const Clock& clock, Listener listener)
    : m_site(std::move(site)),
      m_clock(clock),
      m_listener(std::move(listener)),
      m_settings(*m_site),
      m_thread(QThread::create([this] { followSettings(); }))
{
    m_thread->start();
}

Dispatcher::~Dispatcher()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_signals.isStopping = true;
    }
    m_signalled.notify_all();
    m_thread->wait();
}

void Dispatcher::wake()
{
    const std::scoped_lock lock(m_mutex);
    ++m_signals.wakes;
    m_signalled.notify_all();
}

void Dispatcher::testLinksNow()
{
    const std::scoped_lock lock(m_mutex);
    ++m_signals.linkTests;
    m_signalled.notify_all();
}

/// Gives each name in the settings a thread, which ends by itself when the name has gone.
void Dispatcher::followSettings()
{
    std::map<QString, std::unique_ptr<QThread>> threads;
    QString problem;
    while (!signalsNow().isStopping) {
        std::erase_if(threads, [](const auto& entry) { return entry.second->isFinished() && entry.second->wait(); });
        for (const Endpoint& endpoint : endpointsOf(m_site->folders, m_site->mode, m_settings.current(), m_clock)) {
            if (threads.contains(endpoint.name))
                continue;
            threads[endpoint.name].reset(QThread::create([this, name = endpoint.name] { keepServing(name); }));
            threads[endpoint.name]->start();
        }
        if (problem != m_settings.problem()) {
            problem = m_settings.problem();
            tell({}, problem.isEmpty()
                         ? Result<>()
                         : refused(Tr::tr("The back ends keep their last sound settings. %1").arg(problem)));
        }
        rest(lookWhenIdle);
    }
    for (const auto& entry : threads)
        entry.second->wait();
}

void Dispatcher::keepServing(const QString& name)
{
    std::unique_ptr<Database> store;
    QString problem;
    while (!signalsNow().isStopping && endpointNamed(name, m_settings.current())) {
        const Result<bool> hadTurn = [&]() -> Result<bool> {
            if (!store)
                store = TRY(openStore(m_site->store(), m_site->mode));
            return tryToServe(*store, name);
        }();
        const bool onlyStandsBy = hadTurn && !*hadTurn;
        if (!onlyStandsBy)
            store.reset(); // the turn ends with the connection

        const QString cause = hadTurn ? QString() : hadTurn.error().message;
        if (cause != problem && !hadTurn)
            qCWarning(outboxLog).noquote() << name << cause;
        if (cause != problem || !hadTurn)
            tell(name, hadTurn ? Result<>() : Failure(hadTurn.error()));
        problem = cause;
        rest(onlyStandsBy ? askForTurnEvery : giveWayFor);
    }
    tell(name, {});
}

Result<bool> Dispatcher::tryToServe(Database& store, const QString& name)
{
    const LinkSettings links = m_settings.current();
    if (const std::optional<Endpoint> endpoint = endpointNamed(name, links))
        TRY(checkAddress(store, m_site->folders, *endpoint, m_clock));
    if (!TRY(store.engine().takeTurn(name, longestSilenceSeconds(links, name))))
        return false;
    qCInfo(outboxLog).noquote() << name << "is served by this process";
    tell(name, {});
    TRY(serve(store, name));
    return true;
}

Result<> Dispatcher::serve(Database& store, const QString& name)
{
    const bool isShared = m_site->store().isShared();
    BackendService service(store, m_clock, isShared ? m_site->settings.meldkamer : QString(), [this] { wake(); });
    std::optional<LinkSettings> used;
    std::optional<Endpoint> endpoint;
    QDeadlineTimer givingWay(QDeadlineTimer::Forever);
    int linkTests = signalsNow().linkTests;
    while (!givingWay.hasExpired()) {
        const Signals seen = signalsNow();
        if (const LinkSettings links = m_settings.current(); links != used) {
            used = links;
            endpoint = endpointNamed(name, links);
            if (endpoint)
                service.use(*endpoint, std::chrono::seconds(links.testSeconds));
        }
        if (seen.isStopping || !endpoint || !checkAddress(store, m_site->folders, *endpoint, m_clock))
            break;
        if (seen.linkTests != linkTests)
            service.hurry();
        linkTests = seen.linkTests;

        if (TRY(service.step())) {
            tell(name, {});
            if (!isShared || TRY(loadLink(store, name)).works)
                givingWay = QDeadlineTimer::Forever;
            else if (givingWay.isForever())
                givingWay.setRemainingTime(giveWayAfter);
        }
        wait(seen, service.isBusy() ? lookWhenBusy : lookWhenIdle);
    }
    return service.windDown();
}

std::optional<Endpoint> Dispatcher::endpointNamed(const QString& name, const LinkSettings& links) const
{
    for (const Endpoint& endpoint : endpointsOf(m_site->folders, m_site->mode, links, m_clock))
        if (endpoint.name == name)
            return endpoint;
    return std::nullopt;
}

void Dispatcher::tell(const QString& name, const Result<>& round) const
{
    if (m_listener)
        m_listener(name, round);
}

Dispatcher::Signals Dispatcher::signalsNow()
{
    const std::scoped_lock lock(m_mutex);
    return m_signals;
}

void Dispatcher::wait(const Signals& seen, std::chrono::milliseconds longest)
{
    std::unique_lock lock(m_mutex);
    m_signalled.wait_for(lock, longest, [&] { return m_signals != seen; });
}

void Dispatcher::rest(std::chrono::milliseconds time)
{
    std::unique_lock lock(m_mutex);
    m_signalled.wait_for(lock, time, [this] { return m_signals.isStopping; });
}

} // namespace baken
