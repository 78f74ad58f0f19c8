// Nobody who was warned is forgotten, and an all-clear reaches nobody who is still in danger.
#include "core/base/language.h"
#include "core/rules/all_clears.h"
#include "core/rules/rules.h"

namespace baken {

namespace {

constexpr const char* reachesWarning = "all-clear-reaches-warning";

/// The wedge between an earlier plume and this one, across which the smoke swept while the wind turned.
std::optional<Shape> sweptSince(const Plume* before, const Plume* now)
{
    constexpr Metres sameSource{500};
    if (!before || !now || distance(toRd(before->source), toRd(now->source)) > sameSource)
        return std::nullopt;
    const double turn = std::remainder(now->windFrom - before->windFrom, 360);
    if (std::abs(turn) <= (before->spread + now->spread) / 2 || std::abs(turn) > Plume::widest)
        return std::nullopt;
    return polygonOf(Plume{.source = now->source,
                           .windFrom = before->windFrom + turn / 2,
                           .length = std::min(before->length, now->length),
                           .spread = std::abs(turn)});
}

Area withAllWarned(const Draft& draft, const Succession& succession, const RuleContext& context)
{
    if (std::ranges::any_of(succession.lastTold, [](const Told& told) { return told.area.national; }))
        return {.national = true};
    Area area = draft.area;
    std::ranges::copy(sendableArea(footprintOf(succession.warned.area).whole, context.policy).shapes,
                      std::back_inserter(area.shapes));
    if (draft.kind == Kind::AllClear) {
        const Area safe = awayFromOtherWarnings(area, draft.incident, context);
        return safe.isEmpty() ? area : safe;
    }
    for (const Told& told : succession.lastTold)
        if (const auto swept = told.warns() ? sweptSince(told.area.plume(), draft.area.plume()) : std::nullopt)
            area.shapes.push_back(*swept);
    return area;
}

Fix keepingIn(const Draft& draft, const Succession& succession, const RuleContext& context)
{
    const Area area = withAllWarned(draft, succession, context);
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
    const std::optional<Draft::AllClear> allClear =
        allClearBeside(draft.incident, ground.footprint.whole, last->message, context);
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
        fenceReaches(draft.area, groundStillWarned(draft, context.airwaves, context.atlas), context.fit);
    Finding finding{"all-clear-partial", Level::Note,
                    Tr::tr("The warning stays on air for %1.").arg(describeGroup(rest.survey))};
    if (isMixed) {
        finding.message +=
            ' ' + Tr::tr("Some people will get both messages. To make the warning smaller, send an update.");
        finding.fix = keepingIn(draft, ground.succession, context);
    }
    findings.push_back(finding);
}

/// The titles of other incidents' warnings that this all-clear would reach.
QStringList otherWarningsReached(const Draft& allClear, const RuleContext& context)
{
    constexpr Metres widestMargin{10'000};
    QStringList titles;
    for (const OnAir& other : context.airwaves.onAir)
        if (isOtherWarning(other, allClear.incident) && !allClear.area.national &&
            boxOf(allClear.area).grown(widestMargin).intersects(boxOf(other.area)) &&
            fenceReaches(allClear.area, footprintOf(other.area).whole, context.fit))
            titles << other.title;
    titles.removeDuplicates();
    return titles;
}

Finding reachingWarning(const QStringList& others)
{
    return {reachesWarning, Level::Block,
            others.isEmpty()
                ? Tr::tr("The all-clear would also reach people whom this update warns.")
                : Tr::tr("The all-clear would also reach people who are still in danger: %1.").arg(formatList(others))};
}

void checkOtherWarnings(const Draft& allClear, const RuleContext& context, Findings& findings)
{
    const QStringList others = otherWarningsReached(allClear, context);
    if (others.isEmpty())
        return;
    Finding finding = reachingWarning(others);
    if (const Area safe = awayFromOtherWarnings(allClear.area, allClear.incident, context); !safe.isEmpty())
        finding.fix = Fix::setArea(Tr::tr("Leave those people out"), safe);
    findings.push_back(finding);
}

void checkAllClearAlong(const Draft& draft, const Assessment& ground, const RuleContext& context, Findings& findings)
{
    const Draft alone = draft.allClearAlone();
    const QStringList others = otherWarningsReached(alone, context);
    if (!others.isEmpty() || draft.area.national || fenceReaches(alone.area, ground.footprint.whole, context.fit)) {
        Finding reaching = reachingWarning(others);
        reaching.fix = clearingBeside(Tr::tr("Fit the all-clear to the area"), draft, ground, context);
        reaching.otherFix = Fix{Tr::tr("Leave the all-clear out"), [](Draft& changed) { changed.allClear.reset(); }};
        findings.push_back(reaching);
    }

    Policy lenient = context.policy;
    lenient.ruralRule = false; // to miss an all-clear endangers nobody
    const RuleContext apart{lenient,      context.atlas, context.gazetteer, context.dictionary,
                            context.book, context.user,  context.now,       {context.airwaves.onAir, true},
                            context.fit};
    for (const Finding& finding : assess(alone, apart).findings)
        if (finding.level != Level::Note && finding.code != "duration-invalid" && finding.code != reachesWarning)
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
    if (draft.kind == Kind::AllClear)
        checkOtherWarnings(draft, context, findings);
    if (draft.allClear)
        checkAllClearAlong(draft, ground, context, findings);
}

} // namespace baken
