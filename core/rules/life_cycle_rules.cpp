// Duration, all-clears, and alerts that would replace each other on phones (policy 4.1 and 6.1).
#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/rules/rules.h"

namespace baken {

void checkDuration(const Draft& draft, const Policy& policy, Findings& findings)
{
    if (draft.minutes >= policy.shortestMinutes && draft.minutes <= policy.longestMinutes)
        return;
    const int minutes = std::clamp(standardMinutes, policy.shortestMinutes, policy.longestMinutes);
    findings.push_back(
        {"duration-invalid",
         Level::Block,
         Tr::tr("A broadcast lasts from %1 to %2.")
             .arg(formatSpan(policy.shortestMinutes * qint64{60}), formatSpan(policy.longestMinutes * qint64{60})),
         {},
         Fix{Tr::tr("Set it to %1").arg(formatSpan(minutes * qint64{60})),
             [minutes](Draft& changed) { changed.minutes = minutes; }}});
}

namespace {

void checkAllClear(const RuleContext& context, Findings& findings)
{
    if (!context.airwaves.incidentAlerted)
        findings.push_back(
            {"all-clear-orphan", Level::Block,
             Tr::tr("An all-clear needs an earlier alert of the same incident. Start it from that alert.")});
    const auto hoursIntoNight = [&](int hour) { return (hour - context.policy.nightFromHour + 24) % 24; };
    if (hoursIntoNight(dutchTime(context.now).time().hour()) < hoursIntoNight(context.policy.nightUntilHour))
        findings.push_back({"all-clear-at-night", Level::Note,
                            Tr::tr("It is night, and an all-clear is as loud as a warning. You need not send one.")});
}

void checkOverlap(const Draft& draft, const Footprint& footprint, const Airwaves& airwaves, Findings& findings)
{
    for (const OnAir& other : airwaves.onAir) {
        // An all-clear over a warning has a stricter rule.
        const bool isBlocked =
            draft.kind == Kind::AllClear && !draft.area.national && isOtherWarning(other, draft.incident);
        if (other.incident == draft.incident || draft.area.isEmpty() || isBlocked)
            continue;
        if (other.area.national || draft.area.national ||
            footprint.whole.intersection(footprintOf(other.area).whole).squareMetres() > 1)
            findings.push_back({"area-overlaps-live",
                                Level::Reason,
                                Tr::tr("“%1” (%2) is on air here. On phones, your message will take its place.")
                                    .arg(other.title, meldkamerName(other.meldkamer)),
                                {other.incident}});
    }
}

} // namespace

void checkLifeCycle(const Draft& draft, const Footprint& footprint, const RuleContext& context, Findings& findings)
{
    checkDuration(draft, context.policy, findings);
    if (draft.kind == Kind::AllClear)
        checkAllClear(context, findings);
    checkOverlap(draft, footprint, context.airwaves, findings);
}

} // namespace baken
