#include "core/rules/whereabouts.h"

#include "core/base/text.h"

namespace baken {

namespace {

bool isWithinLimit(const Message& message)
{
    return readerCharacters(message.dutch()).size() <= mostCharacters;
}

/// The spot of the source, and its name if the drafter looked that up.
std::pair<RdPoint, QString> sourceOf(const Area& area, const std::optional<SearchHit>& pin)
{
    constexpr Metres atThePin{1'500};
    const QString pinned = pin ? pin->place : QString();
    if (const Plume* plume = area.plume()) {
        const RdPoint start = toRd(plume->source);
        return {start, pin && distance(start, pin->centre) < atThePin ? pinned : QString()};
    }
    const auto holdsPin = [&](const Shape& shape) {
        return contains(polygonOf(shape).rings.front(), toLonLat(pin->centre));
    };
    if (pin && std::ranges::any_of(area.shapes, holdsPin))
        return {pin->centre, pinned};
    return {boxOf(area).centre(), {}};
}

} // namespace

Whereabouts whereaboutsOf(const Area& area, const Survey& survey, const RuleContext& context)
{
    if (area.national || survey.regions.isEmpty())
        return {};
    const auto [spot, pinned] = sourceOf(area, context.pin);
    const bool isSpotKnown = area.plume() || (context.pin && spot == context.pin->centre);
    Whereabouts found{.source = pinned};
    if (const Feature* place = isSpotKnown && pinned.isEmpty() ? placeAt(spot, context.atlas) : nullptr)
        found.source = place->name;
    if (found.source.isEmpty())
        found.source = survey.locations.value(0);
    std::ranges::transform(survey.homes, std::back_inserter(found.effect), &Home::name);
    found.effect.removeDuplicates();
    if (const Plume* plume = area.plume())
        found.direction = wordsOfField(directionField).at(compassPointOf(plume->windFrom + 180));
    const Feature* region = isSpotKnown ? context.atlas[LayerKind::Regions].at(spot) : nullptr;
    found.website = context.policy.regionLinks.value(region ? region->code : survey.regions.first()).value(0);
    return found;
}

// A list that is cut short says so, or those who are left out would take it that the message is not for them.
Message withNamesToFit(const Message& message, const QString& field, const QStringList& names, qsizetype least)
{
    constexpr qsizetype mostNames = 5;
    for (qsizetype count = std::min(names.size(), mostNames);; --count) {
        const bool isCut = count > 0 && count < names.size();
        Message tried = message;
        tried.setField(field, names.first(count).join(", ") + (isCut ? phrase("and-around") : QString()));
        if (count <= least || isWithinLimit(tried))
            return tried;
    }
}

Message filledFromMap(Message message, const Whereabouts& whereabouts)
{
    const auto isOpen = [&](const QString& field, const QString& standIn = {}) {
        const QString value = message.fields.value(field).trimmed();
        return message.dutchHoldsField(field) && (value.isEmpty() || value == standIn);
    };
    if (whereabouts.source.isEmpty())
        return message;
    if (isOpen(sourceField))
        message.setField(sourceField, whereabouts.source);
    if (isOpen("gebied"))
        message.setField("gebied", whereabouts.effect.value(0, whereabouts.source));
    if (isOpen(websiteField, nationalWebsite) && !whereabouts.website.isEmpty())
        message.setField(websiteField, whereabouts.website);

    const auto withEffect = [&](const QString& direction) {
        Message tried = message;
        if (tried.dutchHoldsField(directionField))
            tried.setField(directionField, direction);
        if (!tried.dutchHoldsField(effectField))
            return tried;
        Message bare = tried;
        bare.fields.remove(effectField);
        QStringList others = whereabouts.effect;
        others.removeIf([named = ' ' + folded(bare.dutch()) + ' '](const QString& name) {
            return named.contains(' ' + folded(name) + ' ');
        });
        return withNamesToFit(tried, effectField, others, 1);
    };
    // Who is meant matters more than where the smoke goes.
    for (const QString& direction : {whereabouts.direction, QString()})
        if (const Message tried = withEffect(direction); isWithinLimit(tried))
            return tried;
    message.setField(effectField, {});
    if (message.dutchHoldsField(directionField))
        message.setField(directionField, whereabouts.direction);
    if (!isWithinLimit(message))
        message.setField(directionField, {});
    return message;
}

} // namespace baken
