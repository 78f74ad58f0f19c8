#include "ui/session/session.h"
#include "core/desk/people/sign_in.h"
#include "core/geo/streets/streets.h"

namespace baken::ui {

namespace {

using namespace std::chrono_literals;

/// A look at the store that takes longer means that what is shown may no longer be true.
constexpr auto longestLook = 6s;

} // namespace

Session::Session(SitePtr site, const Clock& clock)
    : m_site(std::move(site)),
      m_clock(clock),
      m_preferences(m_site->folders.preferences(), QSettings::IniFormat),
      m_away(
          m_site, clock, [this] { QMetaObject::invokeMethod(this, [this, seen = m_away.look()] { publish(seen); }); },
          [this](const QString& backend, const Result<>& round) {
              QMetaObject::invokeMethod(this, [this, backend, problem = round ? Error() : round.error()] {
                  if (std::exchange(m_dispatchProblems[backend], problem).message != problem.message)
                      emit changed();
                  refresh();
              });
          })
{
    if (isTraining())
        m_pass = Pass::forTraining(
            m_preferences.value("training/account", demoAccountId(Role::Drafter, m_site->settings.meldkamer))
                .toString());
    connect(&m_timer, &QTimer::timeout, this, &Session::tick);
    m_timer.start(1s);
    // A file announces nothing, and is cheap to ask.
    connect(&m_poll, &QTimer::timeout, this, [this] {
        if (!m_site->store().isShared() && !m_site->isSeat())
            refresh();
    });
    m_poll.start(250ms);
    QTimer::singleShot(3s, this, &Session::checkStreets);
    refresh();
}

Session::~Session()
{
    m_away.windDown();
    m_worker.post([this] { m_away.close(); });
}

void Session::showStreets(bool shown)
{
    m_showsStreets = shown;
    m_preferences.setValue("streets", shown);
    emit streetsToggled();
}

QString Session::problem() const
{
    if (!m_storeProblem.isEmpty())
        return m_storeProblem;
    for (const Error& problem : m_dispatchProblems)
        if (problem.kind != Error::Kind::Refused && !problem.message.isEmpty())
            return problem.message;
    return {};
}

QStringList Session::dispatchRefusals() const
{
    QStringList refusals = m_situation.serverProblems;
    for (const Error& problem : m_dispatchProblems)
        if (problem.kind == Error::Kind::Refused)
            refusals << problem.message;
    return refusals;
}

Account Session::ownAccount() const
{
    const auto found = std::ranges::find(m_situation.accounts, m_pass.account(), &Account::id);
    return found == m_situation.accounts.end() || !found->active ? Account() : *found;
}

QStringList Session::served() const
{
    const QString own = isLocked() ? m_site->settings.meldkamer : ownAccount().meldkamer;
    return QStringList(own) + carriedBy(m_situation.outages, own, now());
}

Account Session::accountFor(const QString& meldkamer) const
{
    return !isLocked() && served().indexOf(meldkamer) > 0 ? actingFor(ownAccount(), meldkamer) : ownAccount();
}

void Session::workFor(const QString& meldkamer)
{
    const QString behalf = served().indexOf(meldkamer) > 0 ? meldkamer : QString();
    if (std::exchange(m_behalf, behalf) == behalf)
        return;
    emit accountChanged();
    emit changed();
}

const Meldkamer& Session::meldkamer() const
{
    const Meldkamer* own = findMeldkamer(m_behalf.isEmpty() ? ownAccount().meldkamer : m_behalf);
    return own ? *own : *findMeldkamer(m_site->settings.meldkamer);
}

void Session::switchTo(Role role, const QString& meldkamer)
{
    if (!isTraining())
        return;
    // Another role for the area that one carries is a colleague at one's own meldkamer.
    const QString behalf = meldkamer == m_behalf ? m_behalf : QString();
    const QString account = demoAccountId(role, behalf.isEmpty() ? meldkamer : ownAccount().meldkamer);
    m_preferences.setValue("training/account", account);
    actAs(Pass::forTraining(account), behalf);
}

const Attempt* Session::exercise() const
{
    const auto found = std::ranges::find(m_situation.attempts, m_attempt, &Attempt::id);
    return found == m_situation.attempts.end() ? nullptr : &*found;
}

void Session::enterExercise(const QString& attempt, bool leads)
{
    if (!m_attempt.isEmpty())
        m_preferences.setValue("training/last-attempt", m_attempt);
    m_preferences.setValue("training/attempt", m_attempt = attempt);
    m_preferences.setValue("training/leads", m_leads = leads);
    m_situation = m_wholeSituation.seenFrom(m_attempt);
    emit accountChanged();
    emit changed();
}

void Session::signIn(QObject* receiver, const Login& login, const std::function<void(const Result<Pass>&)>& done)
{
    attempt(
        receiver, [login](DeskClient& desk) { return desk.signIn(login); },
        [this, done](const Result<Pass>& pass) {
            if (pass)
                actAs(*pass);
            done(pass);
        });
}

void Session::lock()
{
    if (isTraining() || m_pass.account().isEmpty())
        return;
    act(
        this,
        [](DeskClient& desk) {
            Result<> logged = desk.ask(SignOut{});
            desk.dropPass();
            return logged;
        },
        [] {});
    actAs({});
}

void Session::actAs(const Pass& pass, const QString& behalf)
{
    m_pass = pass;
    m_behalf = behalf;
    emit accountChanged();
    emit changed();
}

void Session::setSite(const SitePtr& site)
{
    if (site->store() != m_site->store())
        m_dispatchProblems.clear();
    if (std::exchange(m_site, site)->atlas != site->atlas)
        checkStreets();
    m_worker.post([this, site] { m_away.setSite(site); });
    refresh();
    emit siteChanged();
}

void Session::checkStreets()
{
    m_streetCheck =
        std::jthread([atlas = m_site->atlas](const std::stop_token& stop) { atlas->streets().verify(stop); });
}

void Session::testLinks()
{
    m_worker.post([this] { m_away.testLinks(); });
}

void Session::publish(const DeskThread::Look& look)
{
    if (look.site && look.site->version != m_site->version)
        setSite(look.site);
    const std::optional<Result<Situation>>& seen = look.situation;
    if (!seen || *seen)
        m_currentAt = now();
    // No news still ends a problem: the store was only slow.
    if (!seen && m_storeProblem.isEmpty())
        return;
    const Account before = account();
    m_storeProblem = !seen || *seen ? QString() : seen->error().message;
    if (seen && *seen) {
        m_wholeSituation = **seen;
        m_situation = m_wholeSituation.seenFrom(m_attempt);
    }
    m_loaded = true;
    // An account that was switched off must sign in again when it is switched on.
    if (!before.id.isEmpty() && isLocked())
        m_pass = {};
    if (hasEnded(m_pass, m_situation)) {
        m_pass = {};
        m_behalf.clear();
        emit notice(Tone::Warning, Tr::tr("Your sign-in has timed out, or an administrator has ended it."));
    }
    endLapsedTakeover();
    if (account() != before)
        emit accountChanged();
    emit changed();
}

void Session::endLapsedTakeover()
{
    if (m_behalf.isEmpty() || served().contains(m_behalf))
        return;
    emit notice(
        Tone::Neutral,
        Tr::tr("The takeover of %1 has ended. You work for your own control room again.").arg(meldkamerName(m_behalf)));
    workFor({});
}

WindSettings Session::windSettings() const
{
    return exercise() ? WindSettings{.sources = {}} : m_site->settings.wind;
}

void Session::followWind()
{
    const WindSettings settings = windSettings();
    QMap<QString, LonLat> sources;
    for (const Alert& alert : m_situation.alerts)
        if (const Plume* plume = alert.draft.area.plume();
            plume && alert.state == State::Sent && alert.draft.kind != Kind::AllClear &&
            served().contains(alert.meldkamer) && !settings.sources.isEmpty())
            sources[alert.id] = plume->source;
    m_wind.follow(sources, settings, now());
}

void Session::tick()
{
    followWind();
    if (m_looking.isValid() && std::chrono::milliseconds(m_looking.elapsed()) > longestLook &&
        m_storeProblem.isEmpty() && m_loaded)
        publish({Result<Situation>(
            failed(m_site->isSeat() ? Tr::tr("The server does not answer.") : Tr::tr("The store does not answer.")))});
    endLapsedTakeover();
    refresh();
    emit ticked();
}

void Session::refresh()
{
    if (m_looking.isValid())
        return;
    m_looking.start();
    m_worker.run(
        this,
        [this, pass = pass()] {
            m_away.actAs(pass);
            DeskThread::Look seen = m_away.look(true);
            if (seen.situation && *seen.situation)
                m_away.wakeDispatcher();
            return seen;
        },
        [this](const DeskThread::Look& seen) {
            m_looking.invalidate();
            publish(seen);
        });
}

} // namespace baken::ui
