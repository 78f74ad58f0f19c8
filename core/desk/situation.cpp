#include "core/desk/situation.h"

#include "core/alert/airing.h"
#include "core/backend/simulator.h"
#include "core/site/site.h"

namespace baken {

const Alert* Situation::find(const QString& id) const
{
    const auto found = std::ranges::find(alerts, id, &Alert::id);
    return found == alerts.end() ? nullptr : &*found;
}

Airwaves airwavesOf(const std::vector<Alert>& alerts, const QString& incident, const QDateTime& now)
{
    Airwaves airwaves;
    for (const Alert& alert : alerts) {
        if (!alert.broadcast)
            continue;
        airwaves.incidentAlerted = airwaves.incidentAlerted || alert.incident() == incident;
        if (alert.incident() == incident && reachesPhones(alert))
            airwaves.told.push_back({.id = alert.id,
                                     .kind = alert.draft.kind,
                                     .area = alert.draft.area,
                                     .message = alert.draft.message,
                                     .sent = alert.broadcast->sent,
                                     .isLive = isLive(alert, now) && alert.state != State::Stopped});
        if (isLive(alert, now))
            airwaves.onAir.push_back({.incident = alert.incident(),
                                      .title = alert.broadcast->title,
                                      .meldkamer = alert.meldkamer,
                                      .area = alert.draft.area,
                                      .id = alert.id,
                                      .kind = alert.draft.kind});
    }
    return airwaves;
}

Airwaves Situation::airwaves(const QString& incident, const QDateTime& now) const
{
    Airwaves known = airwavesOf(alerts, incident, now);
    known.demands = demandsOf(runs, incident);
    return known;
}

Situation Situation::seenFrom(const QString& attempt) const
{
    Situation seen = *this;
    seen.alerts = onlyOf(attempt, std::move(seen.alerts));
    seen.runs = onlyOf(attempt, std::move(seen.runs));
    for (Alert& alert : seen.alerts)
        alert.attempt.clear();
    const auto own = std::ranges::find(attempts, attempt, &Attempt::id);
    const auto link = std::ranges::find(seen.links, Simulator::backendName, &Link::backend);
    if (own != attempts.end() && link != seen.links.end()) {
        link->works = own->link != SimulatedLink::Down;
        link->detail = link->works ? QString() : Tr::tr("Simulated outage.");
    }
    return seen;
}

bool Situation::hasBeenUsed() const
{
    return !runs.empty() || !pages.empty() ||
           std::ranges::any_of(alerts, [](const Alert& alert) { return alert.state != State::Draft; });
}

QString requestAdvice(const Situation& situation, const Site& site)
{
    const bool isShared = site.mode == Mode::Training || site.isSeat() || site.store().isShared();
    const bool isSeen = isShared && std::ranges::any_of(situation.accounts, [](const Account& account) {
                            return isNational(account.meldkamer) && account.has(Role::Sender);
                        });
    return (isSeen
                ? Tr::tr("Approved requests are in the queue of the NCC.")
                : Tr::tr("The NCC does not work on this site, and does not see it. Read out the text and the area.")) +
           ' ' + ringAdvice(site.settings.policy.contacts, "ncc");
}

} // namespace baken
