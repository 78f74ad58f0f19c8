#include "core/desk/procedures/briefing.h"

#include "core/alert/airing.h"
#include "core/base/clock.h"
#include "core/base/language.h"

namespace baken {

namespace {

QString statusOf(const Deployment& unit, const Situation& situation)
{
    if (!unit.reached.isEmpty())
        return milestoneLabel(unit.reached.lastKey()).toLower();
    const auto page = std::ranges::find(situation.pages, unit.page, &Page::id);
    const QString missed = page == situation.pages.end() ? QString() : describeMissed(*page);
    return missed.isEmpty() ? Tr::tr("Alarmed").toLower() : missed;
}

} // namespace

QList<std::pair<QString, QStringList>> Briefing::parts() const
{
    return {{Tr::tr("Alerts that are or may be on air"), live},
            {Tr::tr("Drafts that wait"), waiting},
            {Tr::tr("Open incidents"), incidents},
            {Tr::tr("Committed units"), units}};
}

QString Briefing::text() const
{
    QStringList lines;
    for (const auto& [heading, items] : parts())
        lines << heading + ':' + (items.isEmpty() ? ' ' + Tr::tr("None").toLower() : "\n  " + items.join("\n  "));
    return lines.join('\n');
}

Briefing briefingOf(const Situation& situation, const QString& meldkamer, const QDateTime& now)
{
    Briefing briefing;
    for (const Alert& alert : situation.alerts) {
        if (alert.meldkamer != meldkamer)
            continue;
        const QString state = standingLabel(alert, now);
        if (alert.broadcast && isLive(alert, now))
            briefing.live << Tr::tr("%1, until %2").arg(state, shortTime(alert.broadcast->expires, now)) + ": " +
                                 alert.draft.message.dutch();
        else if (!alert.broadcast && alert.state != State::Rejected && alert.state != State::Discarded &&
                 !alert.draft.message.dutch().isEmpty())
            briefing.waiting << state + ": " + alert.draft.message.dutch();
    }
    for (const ProcedureRun& run : situation.runs)
        if (run.meldkamer == meldkamer && !run.closed && !run.attached)
            briefing.incidents << shortTime(run.started, now) + ' ' + run.procedure->title.shown();
    for (const Callout& callout : situation.callouts) {
        if (callout.meldkamer != meldkamer)
            continue;
        briefing.incidents << shortTime(callout.started, now) + ' ' + callout.title();
        for (const Deployment& unit : callout.deployments)
            if (!unit.isOver())
                briefing.units << QStringList{unit.name, callout.title(), statusOf(unit, situation)}.join(" · ");
    }
    return briefing;
}

} // namespace baken
