// The use cases of an alert: the only way in which the window and the command line change one.
#pragma once

#include "core/alert/ruling.h"
#include "core/base/clock.h"
#include "core/desk/situation.h"
#include "core/site/endpoints.h"
#include "core/store/audit_log.h"

namespace baken {

/// Every step checks rights and rules afresh, and is logged in the same transaction that takes it.
/// An `actor` is the id of an account, or what onBehalfOf() makes of it. A desk belongs to the thread that opened it.
class Desk {
public:
    static Result<std::unique_ptr<Desk>> open(SitePtr site, const Clock& clock);

    const SitePtr& site() const { return m_site; }
    void setSite(SitePtr site) { m_site = std::move(site); }
    /// Takes over the back ends that the settings file names now. Gives whether they are others.
    bool followSettings();
    /// Whether its commands come from other machines.
    bool servesSeats() const { return m_servesSeats; }
    void serveSeats() { m_servesSeats = true; }
    const Clock& clock() const { return m_clock; }
    Database& store() { return *m_store; }

    /// The actor, if they may change the map and the settings, which both modes share: anyone in training until the
    /// site has a live administrator, and from then on only one of the whole site in live mode.
    Result<Account> siteKeeper(const QString& actor);
    /// Refuses a dispatch system, and an actor on behalf of a meldkamer that theirs does not carry at this moment.
    Result<Account> accountOf(const QString& actor);
    /// Sets the clock by a shared store, which also proves that it is there.
    Result<> synchronise();
    /// The actor, if they are an administrator of the whole site: for what all its meldkamers share.
    Result<Account> siteAdministrator(const QString& actor);
    /// The actor, if they have the role.
    Result<Account> holderOf(Role role, const QString& actor);
    /// For use cases that are not about one alert. Call it inside their transaction.
    Result<> log(const Account& account, const QString& event, const QString& detail, const QString& payload = {});

    /// Brings the alerts in line with the clock first.
    Result<Situation> situation();
    Result<Assessment> check(const Draft& draft, const QString& meldkamer);
    Result<Assessment> check(const Alert& alert);

    Result<Alert> create(const QString& actor, const Draft& draft);
    Result<Alert> createAs(const Account& account, const Draft& draft);
    /// Refuses if the alert is no longer at `revision`.
    Result<Alert> edit(const QString& actor, const QString& id, int revision, const Draft& draft);
    Result<Alert> discard(const QString& actor, const QString& id);
    Result<Alert> submit(const QString& actor, const QString& id, const Reasons& reasons = {},
                         Route route = Route::Own);
    Result<Alert> decide(const QString& actor, const QString& id, const Ruling& ruling);

    /// If the alert still rests on an approval by telephone, it needs a new decision. Call it inside a transaction.
    Result<> withdrawApproval(const Account& account, const QString& id);

    /// The broadcast as it would go out now, for the sender to confirm.
    Result<Broadcast> prepare(const QString& actor, const QString& id);
    /// Puts it in the outbox, provided that it is still what was `confirmed`.
    Result<Alert> send(const QString& actor, const QString& id, const Broadcast& confirmed,
                       const Reasons& reasons = {});
    /// Also ends what it replaced, where that may still be on air.
    Result<Alert> stop(const QString& actor, const QString& id, const QString& comment = {});
    /// Offers its broadcast or its stop again, wherever that was refused, given up or taken in part.
    Result<Alert> retry(const QString& actor, const QString& id);
    /// Records that it is to run out without another message, so that no seat asks again.
    Result<Alert> letEnd(const QString& actor, const QString& id);

private:
    Desk(SitePtr site, const Clock& clock, std::unique_ptr<Database> store);

    using Work = std::function<Result<>(const Account&, Alert&)>;

    /// Where a message goes, and what it leaves on air.
    struct Aim {
        Geofence fence;
        Survey audience;
        QStringList spares;
        /// Other incidents' all-clears that it contradicts.
        QStringList ends;
    };

    /// What geometry has to say about an alert. It can take seconds, so it is never worked out in a transaction.
    struct Measured {
        SitePtr site;
        /// All else that the result depends on.
        QStringList basis;
        Assessment assessment;
        /// These two only for an alert that is approved: its own, and that of an all-clear that goes with it.
        Aim aim;
        Aim allClearAim;
    };

    /// Runs `work` on the alert, in a transaction, if the actor may take the step.
    Result<Alert> change(const QString& actor, const QString& id, std::optional<Step> step, const Work& work);
    /// The same for work that needs m_measured. `adjust` first makes the changes that are to be measured.
    Result<Alert> changeMeasured(const QString& actor, const QString& id, std::optional<Step> step, const Work& work,
                                 const std::function<void(Alert&)>& adjust = {});
    Result<Airwaves> airwavesFor(const Alert& alert);
    Aim aimOf(const Draft& draft, const Survey& drawn, const Airwaves& airwaves) const;
    Result<QStringList> basisOf(const Alert& alert);
    Result<bool> isMeasured(const Alert& alert);
    Result<> measure(const Alert& alert);
    /// Moves the alert on, saves it and logs it.
    Result<> take(Step step, const Account& account, Alert& alert, const QString& detail, const QString& payload = {});
    /// Expires what has run out, and takes that back if the clock turns out to have been ahead.
    Result<> followClock();
    Result<> passRules(Due step) const;
    Result<> recordReasons(const Account& account, Alert& alert, const Findings& findings, const Reasons& given);
    /// Of several, one that holds where the area lies.
    Result<Mandate> mandateFor(const Account& account, const Alert& alert, const Ruling& ruling);
    Result<> weighAsDecider(const Account& account, Alert& alert, const Mandate& mandate, const Reasons& given);
    Result<> lapseOrphans();
    Result<Broadcast> frozen(const Alert& alert);
    Result<> takeOffAir(const Account& account, Alert& alert, const QString& comment);
    Result<> offerStopsAgain(const Alert& alert);
    /// After a step that changes what should be on air.
    Result<> reconcile(Alert& alert);
    Result<> putOnAir(const Account& account, Alert& alert, Broadcast broadcast);
    Result<> voidOtherApprovals(const Account& account, const Alert& sent);
    Result<> replaceEarlier(const Account& account, Broadcast& broadcast);

    Measured m_measured;
    SitePtr m_site;
    const Clock& m_clock;
    std::unique_ptr<Database> m_store;
    SettingsWatch m_settings;
    bool m_servesSeats = false;
};

} // namespace baken
