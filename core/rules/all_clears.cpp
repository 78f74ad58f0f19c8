#include "core/rules/all_clears.h"

#include "core/rules/warned.h"
#include "core/rules/whereabouts.h"

#include <ranges>

namespace baken {

std::optional<Draft::AllClear> allClearBeside(const QString& incident, const Geometry& warning,
                                              const Message& lastWarning, const RuleContext& context)
{
    const Geometry inDanger = Geometry::unite({warning, groundOfOtherWarnings(incident, context.airwaves)});
    const Area area = areaBeside(warnedGround(context.airwaves.told, context.atlas), inDanger, context);
    if (area.isEmpty())
        return std::nullopt;
    // It names where these people live, and never the source: there the danger has not passed.
    const Survey people = surveyOf(footprintOf(area).whole, context.atlas);
    QStringList names;
    std::ranges::transform(people.homes, std::back_inserter(names), &Home::name);
    if (names.isEmpty())
        names = people.locations.mid(0, 1);
    const QStringList warned = surveyOf(inDanger, context.atlas).places << lastWarning.fields.value(sourceField);
    for (QString& name : names)
        if (warned.contains(name))
            name.prepend(phrase("part-of"));

    Message message = context.book.allClearFor(lastWarning);
    message.fields.remove(effectField);
    message.addPhrase(Part::Action, "warning-holds");
    return Draft::AllClear{withNamesToFit(message, sourceField, names, 1), area};
}

Draft aimedAllClear(Draft allClear, const QString& earlierId, const RuleContext& context)
{
    const std::vector<Told>& told = context.airwaves.told;
    auto newest = told | std::views::reverse;
    const auto latest = std::ranges::find_if(newest, &Told::warns);
    if (latest == newest.end())
        return allClear;
    const Geometry warned = warnedGround(told, context.atlas);
    const auto leavesSomeOut = [&](const Area& area) { return warned.without(footprintOf(area).whole).holdsDisc({1}); };
    if (latest->id != earlierId && latest->isLive) {
        if (latest->area.national || !leavesSomeOut(latest->area))
            return allClear;
        // Without room beside the warning there is no area: the earlier one would take in those still in danger.
        const Draft::AllClear beside =
            allClearBeside(allClear.incident, footprintOf(latest->area).whole, latest->message, context)
                .value_or(Draft::AllClear{.message = allClear.message});
        allClear.message = beside.message;
        allClear.area = beside.area;
        return allClear;
    }
    if (std::ranges::any_of(told, [](const Told& message) { return message.area.national; })) {
        allClear.area = {.national = true};
        return allClear;
    }
    if (leavesSomeOut(allClear.area))
        allClear.area = sendableArea(warned, context.policy);
    if (const Area safe = awayFromOtherWarnings(allClear.area, allClear.incident, context); !safe.isEmpty())
        allClear.area = safe;
    const Survey survey = surveyOf(footprintOf(allClear.area).whole, context.atlas);
    allClear.message = filledFromMap(allClear.message, whereaboutsOf(allClear.area, survey, context));
    return allClear;
}

} // namespace baken
