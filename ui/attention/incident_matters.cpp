// What a warning asks of its meldkamer as time goes by: it ends, people wait for news, or the wind turns.
#include "ui/attention/matter.h"
#include "ui/board/status_text.h"

#include <ranges>

namespace baken::ui {

namespace {

constexpr qint64 remindSeconds = qint64{2} * 60 * 60;

bool hasNextInHand(const Situation& situation, const Alert& alert)
{
    return std::ranges::any_of(situation.alerts, [&](const Alert& other) {
        return other.incident() == alert.incident() &&
               (other.state == State::Submitted || other.state == State::Approved);
    });
}

/// The later messages of its incident that phones have had, or are about to.
auto heardAfter(const Situation& situation, const Alert& alert)
{
    const auto next = std::ranges::find(situation.alerts, alert.id, &Alert::id) + 1;
    return std::ranges::subrange(next, situation.alerts.end()) | std::views::filter([&alert](const Alert& later) {
               return later.incident() == alert.incident() && reachesPhones(later);
           });
}

void addEnding(const Session& session, const Alert& alert, Matters& matters)
{
    constexpr qint64 askSecondsAhead = qint64{10} * 60;
    const QDateTime now = session.now();
    const Broadcast& broadcast = *alert.broadcast;
    const qint64 left = now.secsTo(broadcast.expires);
    if (alert.mayRunOut || left > std::min(askSecondsAhead, broadcast.sent.secsTo(broadcast.expires) / 2) ||
        -left > remindSeconds)
        return;
    const QString text = left > 0 ? Tr::tr("“%1” runs out at %2. Let it end, send it again, or clear it?")
                                  : Tr::tr("“%1” ran out at %2, and people have had no all-clear.");
    matters.push_back({.key = "ending of " + alert.id,
                       .urgency = Urgency::Waiting,
                       .text = text.arg(alert.draft.title(), shortTime(broadcast.expires, now)),
                       .subject = nameOf(alert, now),
                       .remedy = Matter::Remedy::ChooseEnding,
                       .id = alert.id,
                       .meldkamer = alert.meldkamer,
                       .calls = true});
}

void addStopped(const Session& session, const Alert& alert, Matters& matters)
{
    const QDateTime now = session.now();
    if (alert.mayRunOut || isLive(alert, now) || endOf(alert).secsTo(now) > remindSeconds)
        return;
    matters.push_back({.key = "stopped " + alert.id,
                       .text = Tr::tr("“%1” was stopped, and people have had no all-clear.").arg(alert.draft.title()),
                       .subject = nameOf(alert, now),
                       .remedy = Matter::Remedy::ChooseEnding,
                       .id = alert.id,
                       .meldkamer = alert.meldkamer});
}

void addLeftOut(const Session& session, const Alert& alert, Matters& matters)
{
    // Once the warning is over, its own line offers an all-clear, and that goes to everyone.
    const bool isOver =
        warnsOfDanger(alert.draft.kind) && (alert.state != State::Sent || !isLive(alert, session.now()));
    if (isOver || !alert.reasons.contains("follow-up-leaves-people") ||
        alert.broadcast->expires.secsTo(session.now()) > remindSeconds)
        return;
    // An all-clear that starts from the first alert leaves out where a later warning is on air.
    matters.push_back(
        {.key = "left " + alert.id,
         .text = Tr::tr("People who dropped out of “%1” have had no all-clear yet.").arg(alert.draft.title()),
         .subject = Tr::tr("those who dropped out"),
         .remedy = Matter::Remedy::ClearLeft,
         .id = alert.incident(),
         .meldkamer = alert.meldkamer});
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
        if (!reachesPhones(alert) || !served.contains(alert.meldkamer) || hasNextInHand(session.situation(), alert))
            continue;
        auto later = heardAfter(session.situation(), alert);
        if (later.empty())
            addLeftOut(session, alert, matters);
        if (!warnsOfDanger(alert.draft.kind) ||
            std::ranges::any_of(later, [&](const Alert& other) { return other.replaces(alert); }))
            continue;
        if (alert.state == State::Sent || alert.state == State::Expired) {
            addEnding(session, alert, matters);
            addWind(session, alert, matters);
        } else {
            addStopped(session, alert, matters);
        }
    }
    return matters;
}

} // namespace baken::ui
