#include "core/remote/server/newsroom.h"

#include "core/base/diagnostics.h"
#include "core/desk/lookout.h"
#include "core/desk/serving/admission.h"
#include "core/desk/serving/receipts.h"
#include "core/desk/serving/site_keeping.h"
#include "core/remote/protocol.h"
#include "core/site/log_seals.h"

namespace baken {

namespace {

using namespace std::chrono_literals;

constexpr int lookEveryMilliseconds = 200; // a file does not announce what another program changes
constexpr auto longestLook = 10s;
constexpr qint64 tidyEverySeconds = 30;

} // namespace

/// What the newsroom's thread keeps to itself.
class Newsroom::Reporter {
public:
    explicit Reporter(std::unique_ptr<Desk> desk) : m_desk(std::move(desk)), m_lookout(*m_desk), m_keeper(*m_desk) {}

    qintptr newsSocket() const { return m_desk->store().engine().newsSocket(); }

    /// Gives the same edition for as long as nothing changes.
    Result<EditionPtr> look(bool isAsked, QStringList problems)
    {
        // A round trip proves that the database is there, and brings in the notices of what is committed.
        if (isAsked || m_nextProof.hasExpired()) {
            TRY(m_desk->synchronise());
            m_nextProof.setRemainingTime(1s);
        }
        const bool hasOtherSite = TRY(m_keeper.follow());
        if (hasOtherSite)
            m_lookout.forget();
        problems << m_keeper.problems() << m_sealProblem;
        problems.removeAll(QString());
        if (!TRY(m_lookout.look()) && problems == m_edition->bulletin.situation().serverProblems)
            return m_edition;
        Situation situation = m_lookout.situation();
        situation.serverProblems = problems;
        Edition next{m_desk->site(), m_keeper.description(), m_edition->bulletin};
        if (next.bulletin.update(situation, next.description.version()) || next.site != m_edition->site)
            m_edition = std::make_shared<const Edition>(std::move(next));
        return m_edition;
    }

    bool isTidyingDue() const
    {
        return !m_tidied.isValid() || std::abs(m_tidied.secsTo(m_desk->clock().now())) >= tidyEverySeconds;
    }

    void tidy(const QSet<QString>& heard)
    {
        m_tidied = m_desk->clock().now();
        for (const Result<>& done : {timeOutSignIns(*m_desk, heard), dropOldReceipts(*m_desk)})
            if (!done)
                qCWarning(serverLog).noquote() << done.error().message;
    }

    void seal(bool isEnding)
    {
        if (!isEnding && !m_nextSeal.hasExpired())
            return;
        const Site& site = *m_desk->site();
        const Result<qint64> sealed =
            sealLog(m_desk->store(), site.folders, site.mode, m_sealed, m_desk->clock().now());
        m_sealed = sealed.value_or(m_sealed);
        m_sealProblem = sealed ? QString() : Tr::tr("The server cannot sign the log. %1").arg(sealed.error().message);
        m_nextSeal.setRemainingTime(std::chrono::seconds(sealed ? site.settings.server.sealSeconds : 1));
    }

private:
    std::unique_ptr<Desk> m_desk;
    Lookout m_lookout;
    SiteKeeper m_keeper;
    EditionPtr m_edition = std::make_shared<const Edition>();
    QDeadlineTimer m_nextProof;
    QDateTime m_tidied;
    QDeadlineTimer m_nextSeal;
    qint64 m_sealed = 0;
    QString m_sealProblem;
};

Newsroom::Newsroom(SitePtr site, const Clock& clock)
    : m_thread(QThread::create([this, site = std::move(site), &clock] { work(site, clock); }))
{
    m_thread->start();
}

Newsroom::~Newsroom()
{
    {
        const std::scoped_lock lock(m_mutex);
        m_isEnding = true;
    }
    wake();
    m_thread->wait();
}

void Newsroom::work(const SitePtr& site, const Clock& clock)
{
    std::optional<Reporter> reporter;
    std::unique_lock lock(m_mutex);
    while (!m_isEnding) {
        const qint64 asked = m_looksAsked;
        const bool isAsked = asked > m_looksDone;
        const QStringList problems = m_problems.values();
        lock.unlock();
        const Result<EditionPtr> edition = [&]() -> Result<EditionPtr> {
            if (!reporter)
                reporter.emplace(TRY(Desk::open(site, clock)));
            return reporter->look(isAsked, problems);
        }();

        lock.lock();
        if (!edition && m_edition)
            qCWarning(serverLog).noquote() << edition.error().message;
        const bool isNews = edition.value_or(nullptr) != m_edition.value_or(nullptr);
        m_edition = edition;
        m_looksDone = asked;
        m_trusted.setRemainingTime(longestLook);
        const bool tidies = edition && reporter->isTidyingDue();
        const QSet<QString> heard = tidies ? std::exchange(m_heard, {}) : QSet<QString>();
        lock.unlock();
        m_looked.notify_all();
        if (isNews)
            m_published.notify_all();

        if (tidies)
            reporter->tidy(heard);
        if (edition)
            reporter->seal(false);
        m_wakeup.wait(lookEveryMilliseconds, edition ? reporter->newsSocket() : -1);
        lock.lock();
    }
    if (reporter && m_edition)
        reporter->seal(true);
}

Result<Newsroom::EditionPtr> Newsroom::current() const
{
    if (m_isClosed)
        return failed(Tr::tr("The server is stopping."));
    if (m_trusted.hasExpired())
        return failed(Tr::tr("The store does not answer."));
    return m_edition;
}

Result<Newsroom::EditionPtr> Newsroom::latest()
{
    const std::scoped_lock lock(m_mutex);
    return current();
}

Result<Newsroom::EditionPtr> Newsroom::fresh()
{
    std::unique_lock lock(m_mutex);
    const qint64 asked = ++m_looksAsked;
    wake();
    if (!m_looked.wait_for(lock, longestLook, [&] { return m_looksDone >= asked || m_isClosed; }))
        return failed(Tr::tr("The store does not answer."));
    return current();
}

Result<Newsroom::EditionPtr> Newsroom::after(const QString& cursor)
{
    std::unique_lock lock(m_mutex);
    const Result<EditionPtr> known = current();
    if (known && (*known)->bulletin.cursor() == cursor)
        m_published.wait_for(lock, heartbeat, [&] { return m_isClosed || m_edition.value_or(nullptr) != *known; });
    return current();
}

void Newsroom::hear(const QString& signInId)
{
    const std::scoped_lock lock(m_mutex);
    if (m_edition && *m_edition &&
        std::ranges::count((*m_edition)->bulletin.situation().signIns, signInId, &SignIn::id) > 0)
        m_heard << signInId;
}

void Newsroom::tell(const QString& backend, const QString& problem)
{
    const std::scoped_lock lock(m_mutex);
    m_problems[backend] = problem;
    wake();
}

void Newsroom::close()
{
    const std::scoped_lock lock(m_mutex);
    m_isClosed = true;
    m_published.notify_all();
    m_looked.notify_all();
}

} // namespace baken
