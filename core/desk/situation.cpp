#include "core/desk/situation.h"

#include "core/alert/airing.h"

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
    known.policeAdvice = policeAdviceOf(runs, incident);
    return known;
}

bool Situation::hasBeenUsed() const
{
    return !runs.empty() || !pages.empty() ||
           std::ranges::any_of(alerts, [](const Alert& alert) { return alert.state != State::Draft; });
}

} // namespace baken
