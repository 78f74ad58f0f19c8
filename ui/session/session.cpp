#include "ui/session/session.h"

namespace baken::ui {

Session::Session(SitePtr site, const Clock& clock)
    : m_site(std::move(site)), m_clock(clock), m_preferences(m_site->folders.preferences(), QSettings::IniFormat)
{
    if (isTraining())
        m_actor = m_preferences.value("training/account", demoAccountId(Role::Drafter, m_site->settings.meldkamer))
                      .toString();
    m_worker.post([this, site = m_site] {
        Result<std::unique_ptr<Desk>> desk = Desk::open(site, m_clock);
        if (!desk) {
            m_openError = desk.error();
            return;
        }
        m_desk = std::move(*desk);
        startDispatcher(site);
    });
    connect(&m_timer, &QTimer::timeout, this, &Session::refresh);
    connect(&m_timer, &QTimer::timeout, this, &Session::ticked);
    m_timer.start(1000);
    refresh();
}

Session::~Session()
{
    m_worker.post([this] {
        m_dispatcher.reset();
        m_desk.reset();
    });
}

void Session::showStreets(bool shown)
{
    m_showsStreets = shown;
    m_preferences.setValue("streets", shown);
    emit streetsToggled();
}

QString Session::problem() const
{
    QStringList problems = QStringList(m_storeProblem) + m_dispatchProblems.values();
    problems.removeAll(QString());
    return problems.value(0);
}

Account Session::account() const
{
    const auto found = std::ranges::find(m_situation.accounts, m_actor, &Account::id);
    return found == m_situation.accounts.end() || !found->active ? Account() : *found;
}

const Meldkamer& Session::meldkamer() const
{
    const Meldkamer* own = findMeldkamer(account().meldkamer);
    return own ? *own : *findMeldkamer(m_site->settings.meldkamer);
}

void Session::switchTo(Role role, const QString& meldkamer)
{
    if (!isTraining())
        return;
    m_preferences.setValue("training/account", demoAccountId(role, meldkamer));
    actAs(demoAccountId(role, meldkamer));
}

void Session::signIn(QObject* receiver, const Login& login, const std::function<void(const Result<Account>&)>& done)
{
    attempt(
        receiver, [login](Desk& desk, const QString&) { return baken::signIn(desk, login); },
        [this, done](const Result<Account>& account) {
            if (account)
                actAs(account->id);
            done(account);
        });
}

void Session::lock()
{
    if (isTraining() || m_actor.isEmpty())
        return;
    act(this, [](Desk& desk, const QString& actor) { return signOut(desk, actor); }, [] {});
    actAs({});
}

void Session::actAs(const QString& account)
{
    m_actor = account;
    emit accountChanged();
    emit changed();
}

void Session::setSite(const SitePtr& site)
{
    const bool linksDiffer = site->settings.backends != m_site->settings.backends ||
                             site->settings.pagers != m_site->settings.pagers ||
                             site->settings.meldkamer != m_site->settings.meldkamer ||
                             site->settings.linkTestSeconds != m_site->settings.linkTestSeconds;
    m_site = site;
    m_dispatchProblems.clear();
    m_worker.post([this, site, linksDiffer] {
        if (!m_desk)
            return;
        m_desk->setSite(site);
        m_changesSeen.reset();
        if (linksDiffer) {
            const auto old = std::make_shared<std::unique_ptr<Dispatcher>>(std::move(m_dispatcher));
            m_retirer.post([old] { old->reset(); });
            startDispatcher(site);
        }
    });
    refresh();
    emit siteChanged();
}

void Session::testLinks()
{
    m_worker.post([this] {
        if (m_dispatcher)
            m_dispatcher->testLinksNow();
    });
}

void Session::startDispatcher(const SitePtr& site)
{
    const auto report = [this](const QString& backend, const Result<>& round) {
        QMetaObject::invokeMethod(this, [this, backend, problem = round ? QString() : round.error().message] {
            if (std::exchange(m_dispatchProblems[backend], problem) != problem)
                emit changed();
            refresh();
        });
    };
    m_dispatcher = std::make_unique<Dispatcher>(site, m_clock, report);
}

Session::Look Session::look()
{
    if (!m_desk)
        return Result<Situation>(Failure(m_openError));
    const Result<qint64> changes = m_desk->store().changeCount();
    if (changes && *changes == m_changesSeen && (!m_nextExpiry.isValid() || m_clock.now() < m_nextExpiry))
        return std::nullopt;
    if (m_dispatcher)
        m_dispatcher->wake();

    Result<Situation> situation = m_desk->situation();
    m_changesSeen = changes && situation ? std::optional(*changes) : std::nullopt;
    m_nextExpiry = {};
    for (const Alert& alert : situation.value_or(Situation()).alerts)
        if (alert.state == State::OnAir && alert.broadcast &&
            (!m_nextExpiry.isValid() || alert.broadcast->expires < m_nextExpiry))
            m_nextExpiry = alert.broadcast->expires;
    return situation;
}

void Session::publish(const Look& seen)
{
    if (!seen)
        return;
    const Account before = account();
    m_storeProblem = *seen ? QString() : seen->error().message;
    if (*seen)
        m_situation = **seen;
    m_loaded = true;
    // An account that was switched off must sign in again when it is switched on.
    if (!before.id.isEmpty() && isLocked())
        m_actor.clear();
    if (account() != before)
        emit accountChanged();
    emit changed();
}

void Session::refresh()
{
    if (std::exchange(m_refreshing, true))
        return;
    m_worker.run(
        this, [this] { return look(); },
        [this](const Look& seen) {
            m_refreshing = false;
            publish(seen);
        });
}

} // namespace baken::ui
