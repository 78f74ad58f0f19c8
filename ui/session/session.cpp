#include "ui/session/session.h"

namespace baken::ui {

Session::Session(SitePtr site, const Clock& clock)
    : m_site(std::move(site)),
      m_clock(clock),
      m_preferences(m_site->folders.root + "/console.ini", QSettings::IniFormat)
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
    return found == m_situation.accounts.end() ? Account() : *found;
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
    m_actor = demoAccountId(role, meldkamer);
    m_preferences.setValue("training/account", m_actor);
    emit accountChanged();
    emit changed();
}

void Session::setSite(const SitePtr& site)
{
    m_site = site;
    m_worker.post([this, site] {
        if (m_desk)
            m_desk->setSite(site);
    });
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
    if (Result<Backends> backends = makeBackends(*site, m_clock))
        m_dispatcher = std::make_unique<Dispatcher>(site, std::move(*backends), m_clock, report);
    else
        report({}, Failure(backends.error()));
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
