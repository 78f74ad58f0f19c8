// Opening a desk, and what all its steps share.
#include "core/desk/desk.h"

#include "core/base/files.h"
#include "core/desk/lookout.h"
#include "core/desk/procedures/runs.h"
#include "core/outbox/ledgers.h"
#include "core/site/addresses.h"
#include "core/site/site_store.h"
#include "core/store/alert_store.h"
#include "core/store/delivery_store.h"
#include "core/store/outage_store.h"
#include "core/store/people_store.h"
#include "core/store/procedure_store.h"

namespace baken {

namespace {

Failure refusal(const QString& lead, const Findings& findings, Level level)
{
    QStringList lines{lead};
    for (const Finding& finding : findings)
        if (finding.level == level)
            lines << QString("• %1 (%2)").arg(finding.message, finding.code);
    return refused(lines.join('\n'));
}

Result<Demands> demandsOn(Database& store, const Alert& alert)
{
    return demandsOf(onlyOf(alert.attempt, TRY(runsThatBind(store, alert.incident()))), alert.incident());
}

} // namespace

Desk::Desk(SitePtr site, const Clock& clock, std::unique_ptr<Database> store)
    : m_site(std::move(site)), m_clock(clock), m_store(std::move(store)), m_settings(*m_site)
{
}

Result<std::unique_ptr<Desk>> Desk::open(SitePtr site, const Clock& clock)
{
    if (site->isSeat())
        return refused(Tr::tr("This is a seat, which holds no store. Do this on the server's machine."));
    TRY(makePrivateFolder(site->folders.of(site->mode)));
    std::unique_ptr<Database> store = TRY(openStore(site->store(), site->mode));
    clock.follow(TRY(store->engine().time()));
    if (site->mode == Mode::Training && !loadAccount(*store, demoAccountId(Role::Head, meldkamers().back().id)))
        TRY(store->transaction([&] { return addDemoPeople(*store); }));
    // So that a new or migrated store has its addresses before another seat comes. The dispatcher reports a refusal.
    for (const Endpoint& endpoint : endpointsOf(*site, clock))
        std::ignore = checkAddress(*store, site->folders, endpoint, clock);
    return std::unique_ptr<Desk>(new Desk(std::move(site), clock, std::move(store)));
}

bool Desk::followSettings()
{
    const LinkSettings links = m_settings.current();
    if (links.backends == m_site->settings.backends && links.pagers == m_site->settings.pagers)
        return false;
    Site changed = *m_site;
    changed.settings.backends = links.backends;
    changed.settings.pagers = links.pagers;
    m_site = std::make_shared<const Site>(std::move(changed));
    return true;
}

Result<Account> Desk::siteKeeper(const QString& actor)
{
    Account account = TRY(accountOf(actor));
    if (m_site->mode == Mode::Live)
        TRY(checkKeepsSite(account));
    else if (TRY(hasLiveSite(m_site->folders)))
        return refused(
            Tr::tr("This site is also used live. Only an administrator in live mode can change its map and settings."));
    return account;
}

Result<Account> Desk::accountOf(const QString& actor)
{
    Account account = TRY(loadAccount(*m_store, ownAccountOf(actor)));
    if (account.dispatchSystem)
        return refused(Tr::tr("A dispatch system can only open drafts."));
    if (m_site->mode == Mode::Training)
        account.attempt = actor.section('@', 2);
    const QString carried = actor.section('@', 1, 1);
    if (carried.isEmpty())
        return account;
    if (!carriedBy(TRY(openOutages(*m_store)), account.meldkamer, m_clock.now()).contains(carried))
        return refused(
            Tr::tr("%1 does not carry %2 now.").arg(meldkamerName(account.meldkamer), meldkamerName(carried)));
    return actingFor(account, carried);
}

Result<> Desk::synchronise()
{
    m_clock.follow(TRY(m_store->engine().time()));
    return {};
}

Result<Account> Desk::holderOf(Role role, const QString& actor)
{
    Account account = TRY(accountOf(actor));
    TRY(checkRole(account, role));
    return account;
}

Result<Account> Desk::siteAdministrator(const QString& actor)
{
    Account account = TRY(accountOf(actor));
    TRY(checkKeepsSite(account));
    return account;
}

Result<> Desk::log(const Account& account, const QString& event, const QString& detail, const QString& payload)
{
    return appendToLog(*m_store, {0, m_clock.now(), account.id, account.name, event, {}, detail, payload});
}

Result<Situation> Desk::situation()
{
    TRY(followClock());
    TRY(lapseOrphans());
    return m_store->reading([this]() -> Result<Situation> {
        Situation situation;
        situation.alerts = TRY(currentAlerts(*m_store, recentInSituation, m_clock.now()));
        TRY(readSituation(*this, situation));
        return situation;
    });
}

Result<Assessment> Desk::check(const Draft& draft, const QString& meldkamer)
{
    if (!findMeldkamer(meldkamer))
        return badInput(Tr::tr("“%1” is not one of %2.").arg(meldkamer, meldkamerIds().join(", ")));
    return check(Alert{.meldkamer = meldkamer, .draft = draft});
}

Result<Airwaves> Desk::airwavesFor(const Alert& alert)
{
    const QDateTime now = m_clock.now();
    const QString incident = alert.incident();
    Airwaves airwaves = airwavesOf(TRY(sentAlertsOfIncident(*m_store, incident)), incident, now);
    airwaves.onAir = airwavesOf(onlyOf(alert.attempt, TRY(liveAlerts(*m_store, now))), {}, now).onAir;
    airwaves.demands = TRY(demandsOn(*m_store, alert));
    return airwaves;
}

Result<Assessment> Desk::check(const Alert& alert)
{
    return m_site->assess(alert.draft, authorityFor(alert), m_clock.now(), TRY(airwavesFor(alert)));
}

Result<Alert> Desk::change(const QString& actor, const QString& id, std::optional<Step> step, const Work& work)
{
    return m_store->transaction([&]() -> Result<Alert> {
        TRY(followClock());
        const Account account = TRY(accountOf(actor));
        Alert alert = TRY(loadAlert(*m_store, id));
        if (step)
            TRY(checkRight(account, alert, *step));
        TRY(work(account, alert));
        return alert;
    });
}

Result<Alert> Desk::changeMeasured(const QString& actor, const QString& id, std::optional<Step> step, const Work& work,
                                   const std::function<void(Alert&)>& adjust)
{
    constexpr int mostRounds = 10;
    for (int round = 1;; ++round) {
        std::optional<Alert> unmeasured;
        Result<Alert> changed = change(actor, id, step, [&](const Account& account, Alert& alert) -> Result<> {
            if (adjust)
                adjust(alert);
            if (TRY(isMeasured(alert)))
                return work(account, alert);
            unmeasured = alert;
            return refused(Tr::tr("What is on air kept changing while this alert was checked. Try again."));
        });
        if (!unmeasured || round == mostRounds)
            return changed;
        TRY(measure(*unmeasured));
    }
}

Result<QStringList> Desk::basisOf(const Alert& alert)
{
    QStringList basis{alert.id, QString::number(alert.revision), alert.viaNcc ? "ncc" : "own"};
    const Demands demands = TRY(demandsOn(*m_store, alert));
    for (const Finding& finding : m_site->checkProcedures(alert.draft, authorityFor(alert), m_clock.now(), demands))
        basis << finding.key();
    if (alert.draft.followsUp())
        for (const Told& told : TRY(airwavesFor(alert)).told)
            basis << told.id + (told.isLive ? " live" : "");
    return basis + TRY(idsOfLiveAlerts(*m_store, m_clock.now()));
}

Result<bool> Desk::isMeasured(const Alert& alert)
{
    return m_measured.site == m_site && m_measured.basis == TRY(basisOf(alert));
}

Desk::Aim Desk::aimOf(const Draft& draft, const Survey& drawn, const Airwaves& airwaves) const
{
    Aim aim{.fence = fitGeofence(draft.area, m_site->settings.geofence),
            .spares = sparedBy(draft, airwaves, *m_site->atlas),
            .ends = allClearsEndedBy(draft, airwaves, *m_site->atlas)};
    // The audience is whom the geofence reaches, its margin included.
    aim.audience = aim.fence.empty() ? drawn : surveyOf(footprintOf(areaOf(aim.fence)).whole, *m_site->atlas);
    aim.audience.gemeenten = drawn.gemeenten;
    return aim;
}

Result<> Desk::measure(const Alert& alert)
{
    TRY(followClock());
    TRY(m_store->commitHeld());
    Measured measured{.site = m_site, .basis = TRY(basisOf(alert))};
    const Airwaves airwaves = TRY(airwavesFor(alert));
    measured.assessment = m_site->assess(alert.draft, authorityFor(alert), m_clock.now(), airwaves);
    if (alert.state == State::Approved && !blocks(measured.assessment.findings)) {
        measured.aim = aimOf(alert.draft, measured.assessment.survey, airwaves);
        if (alert.draft.allClear) {
            const Draft allClear = alert.draft.allClearAlone();
            // Without the other incidents, or it could end the old warning where the update has yet to arrive.
            measured.allClearAim =
                aimOf(allClear, surveyOf(footprintOf(allClear.area).whole, *m_site->atlas), {.told = airwaves.told});
        }
    }
    m_measured = std::move(measured);
    return {};
}

Result<> Desk::take(Step step, const Account& account, Alert& alert, const QString& detail, const QString& payload)
{
    alert.state = TRY(advance(alert.state, step));
    alert.since = step == Step::Expire && alert.broadcast ? alert.broadcast->expires : m_clock.now();
    alert.by = account.name;
    ++alert.revision;
    TRY(saveAlert(*m_store, alert));
    TRY(followAlert(*this, alert, step));
    return appendToLog(*m_store,
                       {0, m_clock.now(), account.id, account.name, stepNames()[step], alert.id, detail, payload});
}

Result<> Desk::followClock()
{
    TRY(followClockJump(*m_store, m_clock));
    if (TRY(alertsOutOfTime(*m_store, m_clock.now())).empty())
        return {};
    return m_store->transaction([this]() -> Result<> {
        for (Alert& alert : TRY(alertsOutOfTime(*m_store, m_clock.now()))) {
            TRY(take(alert.state == State::Sent ? Step::Expire : Step::Resume, {}, alert, alert.draft.title()));
            if (alert.state == State::Sent &&
                hasSuccessor(TRY(sentAlertsOfIncident(*m_store, alert.incident())), alert))
                TRY(take(Step::Replace, {}, alert, alert.draft.title()));
        }
        return {};
    });
}

// No courier serves a back end that has left the settings, so nothing else would end its orders.
Result<> Desk::lapseOrphans()
{
    QSet<QString> orphans;
    for (const Delivery& delivery : TRY(pendingDeliveries(*m_store)))
        if (!m_site->linkNames().contains(delivery.backend))
            orphans << delivery.backend;
    const auto changes = [&]() -> Result<Deliveries> {
        Deliveries all;
        for (const QString& backend : orphans)
            for (Ledger& ledger : TRY(openLedgers(*m_store, backend, m_clock.now())))
                std::ranges::move(bringInLine(ledger, m_clock.now()), std::back_inserter(all));
        // On a shared store another seat may serve it, and only that one knows what is under way.
        std::erase_if(all, [](const Delivery& delivery) { return delivery.isPending(); });
        return all;
    };
    if (TRY(changes()).empty())
        return {};
    return m_store->transaction([&]() -> Result<> { return saveChanges(*m_store, TRY(changes())); });
}

Result<> Desk::passRules(Due step) const
{
    const Findings findings = dueBy(step, m_measured.assessment.findings);
    if (blocks(findings))
        return refusal(Tr::tr("This alert cannot be sent as it is:"), findings, Level::Block);
    return {};
}

Result<> Desk::recordReasons(const Account& account, Alert& alert, const Findings& findings, const Reasons& given)
{
    for (const Finding& finding : findings) {
        const QString reason = given.value(finding.key(), given.value(finding.code)).trimmed();
        if (finding.level != Level::Reason || reason.isEmpty() || reason == alert.reasons.value(finding.key()))
            continue;
        alert.reasons[finding.key()] = reason;
        TRY(appendToLog(*m_store, {0, m_clock.now(), account.id, account.name, "reason", alert.id,
                                   finding.code + ": " + reason, finding.message}));
    }
    if (const Findings open = unexplained(findings, alert.reasons); !open.empty())
        return refusal(Tr::tr("Put this right, or record why you depart from the policy:"), open, Level::Reason);
    return {};
}

} // namespace baken
