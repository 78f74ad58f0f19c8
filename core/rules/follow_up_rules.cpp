// Nobody who was warned is forgotten, and an all-clear reaches nobody who is still in danger.
#include "core/base/language.h"
#include "core/rules/all_clears.h"
#include "core/rules/rules.h"

namespace baken {

namespace {

Fix keepingIn(const Draft& draft, const Succession& succession, const RuleContext& context)
{
    Area area = draft.area;
    if (std::ranges::any_of(succession.lastTold, [](const Told& told) { return told.area.national; }))
        area = {.national = true};
    else
        std::ranges::copy(sendableArea(footprintOf(succession.warned.area).whole, context.policy).shapes,
                          std::back_inserter(area.shapes));
    const Survey survey = surveyOf(footprintOf(area).whole, context.atlas);
    return {draft.kind == Kind::AllClear ? Tr::tr("Clear everyone") : Tr::tr("Keep them in"),
            [area, whereabouts = whereaboutsOf(area, survey, context)](Draft& changed) {
                changed.area = area;
                changed.allClear.reset();
                changed.message = filledFromMap(changed.message, whereabouts);
            },
            area};
}

std::optional<Fix> clearingBeside(const QString& label, const Draft& draft, const Assessment& ground,
                                  const RuleContext& context)
{
    const std::vector<Told>& told = ground.succession.lastTold;
    const auto last = std::ranges::find_if(told, &Told::warns);
    if (draft.kind != Kind::Update || draft.area.national || last == told.end() || last->area.national)
        return std::nullopt;
    const std::optional<Draft::AllClear> allClear = allClearBeside(ground.footprint.whole, last->message, context);
    if (!allClear)
        return std::nullopt;
    return Fix{label, [allClear](Draft& changed) { changed.allClear = allClear; }};
}

QString describeGroup(const Survey& group)
{
    const QString size = formatInhabitants(group.inhabitants) + ", " + formatSurface(group.squareMetres);
    return group.places.isEmpty() ? size : QString("%1 (%2)").arg(formatList(group.places, 3), size);
}

void checkLeftOut(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    const Survey& warned = ground.succession.warned.survey;
    const Survey& left = ground.succession.left.survey;
    const int most = context.policy.leftOutPercent;
    if (100 * left.inhabitants <= most * warned.inhabitants && 100 * left.squareMetres <= most * warned.squareMetres)
        return;
    findings.push_back(
        {.code = "follow-up-leaves-people",
         .level = Level::Reason,
         .message = Tr::tr("Warned earlier, and left without news by this message: %1.").arg(describeGroup(left)),
         .fix = keepingIn(draft, ground.succession, context),
         .otherFix = clearingBeside(Tr::tr("Give them the all-clear"), draft, ground, context)});
}

void checkWarningGoesOn(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    const Group& rest = ground.succession.stillWarned;
    if (rest.isEmpty())
        return;
    const bool isMixed =
        fenceReaches(draft.area, groundStillWarned(draft, context.airwaves.told, context.atlas), context.fit);
    Finding finding{"all-clear-partial", Level::Note,
                    Tr::tr("The warning stays on air for %1.").arg(describeGroup(rest.survey))};
    if (isMixed) {
        finding.message +=
            ' ' + Tr::tr("Some people will get both messages. To make the warning smaller, send an update.");
        finding.fix = keepingIn(draft, ground.succession, context);
    }
    findings.push_back(finding);
}

void checkAllClearAlong(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    const Draft alone = draft.allClearAlone();
    if (draft.area.national || fenceReaches(alone.area, ground.footprint.whole, context.fit))
        findings.push_back(
            {.code = "all-clear-reaches-warning",
             .level = Level::Block,
             .message = Tr::tr("The all-clear would also reach people whom this update warns."),
             .fix = clearingBeside(Tr::tr("Fit the all-clear to the area"), draft, ground, context),
             .otherFix = Fix{Tr::tr("Leave the all-clear out"), [](Draft& changed) { changed.allClear.reset(); }}});

    Policy lenient = context.policy;
    lenient.ruralRule = false; // to miss an all-clear endangers nobody
    const RuleContext apart{lenient,      context.atlas, context.gazetteer, context.dictionary,
                            context.book, context.user,  context.now,       {context.airwaves.onAir, true},
                            context.fit};
    for (const Finding& finding : assess(alone, apart).findings)
        if (finding.level != Level::Note && finding.code != "duration-invalid")
            findings.push_back({finding.code, finding.level, kindLabel(Kind::AllClear) + ": " + finding.message,
                                QStringList("all_clear") + finding.subjects});
}

} // namespace

void checkFollowUp(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    if (draft.area.isEmpty())
        return;
    checkLeftOut(draft, ground, context, findings);
    checkWarningGoesOn(draft, ground, context, findings);
    if (draft.allClear)
        checkAllClearAlong(draft, ground, context, findings);
}

} // namespace baken
