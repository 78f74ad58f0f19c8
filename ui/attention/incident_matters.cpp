// What a warning asks of its meldkamer as time goes by: it runs out, or the wind turns out of its plume.
#include "ui/attention/matter.h"
#include "ui/board/status_text.h"

namespace baken::ui {

namespace {

/// Whether its incident has a next message that is submitted or out.
bool isFollowedUp(const Situation& situation, const Alert& alert)
{
    return hasSuccessor(situation.alerts, alert) || std::ranges::any_of(situation.alerts, [&](const Alert& other) {
               return other.incident() == alert.incident() &&
                      (other.state == State::Submitted || other.state == State::Approved);
           });
}

void addEnding(const Session& session, const Alert& alert, Matters& matters)
{
    constexpr qint64 askSecondsAhead = qint64{10} * 60;
    constexpr qint64 askSecondsAfter = qint64{2} * 60 * 60;
    const QDateTime now = session.now();
    const Broadcast& broadcast = *alert.broadcast;
    const qint64 left = now.secsTo(broadcast.expires);
    if (alert.mayRunOut || left > std::min(askSecondsAhead, broadcast.sent.secsTo(broadcast.expires) / 2) ||
        -left > askSecondsAfter)
        return;
    const QString text = left > 0 ? Tr::tr("“%1” runs out at %2. Let it end, send it again, or clear it?")
                                  : Tr::tr("“%1” ran out at %2, and people have had no all-clear.");
    matters.push_back({.key = "ending " + QString(left > 0 ? "soon " : "over ") + alert.id,
                       .urgency = left > 0 ? Urgency::Waiting : Urgency::Reminder,
                       .text = text.arg(alert.draft.title(), shortTime(broadcast.expires, now)),
                       .subject = nameOf(alert, now),
                       .remedy = Matter::Remedy::ChooseEnding,
                       .id = alert.id,
                       .meldkamer = alert.meldkamer,
                       .calls = left > 0});
}

void addWind(const Session& session, const Alert& alert, Matters& matters)
{
    const Plume* plume = alert.draft.area.plume();
    const std::optional<Result<Wind>> wind = session.wind().latest(alert.id);
    if (!plume || !wind)
        return;
    if (*wind && hasTurnedOutOf(*plume, **wind))
        matters.push_back({.key = "wind " + alert.id,
                           .urgency = Urgency::Wrong,
                           .text = Tr::tr("The wind has turned out of the plume of “%1”.").arg(alert.draft.title()) +
                                   ' ' + describeWind(**wind, session.now()),
                           .subject = nameOf(alert, session.now()),
                           .remedy = Matter::Remedy::FollowWind,
                           .id = alert.id,
                           .meldkamer = alert.meldkamer,
                           .calls = true});
    else if (!*wind && plume->measuredFrom)
        matters.push_back({.key = "no wind " + alert.id,
                           .text = Tr::tr("The wind at “%1” is no longer measured. Keep an eye on it yourself.")
                                       .arg(alert.draft.title())});
}

} // namespace

Matters incidentMatters(const Session& session)
{
    Matters matters;
    const QStringList served = session.served();
    for (const Alert& alert : session.situation().alerts) {
        const bool warns = alert.draft.kind == Kind::Start || alert.draft.kind == Kind::Update;
        if (!warns || (alert.state != State::Sent && alert.state != State::Expired) || !reachesPhones(alert) ||
            !served.contains(alert.meldkamer) || isFollowedUp(session.situation(), alert))
            continue;
        addEnding(session, alert, matters);
        addWind(session, alert, matters);
    }
    return matters;
}

} // namespace baken::ui
