#include "core/rules/whereabouts.h"

#include "core/base/text.h"

namespace baken {

namespace {

bool isWithinLimit(const Message& message)
{
    return readerCharacters(message.dutch()).size() <= mostCharacters;
}

/// The spot of the source, and what the drafter looked up or clicked there.
std::pair<RdPoint, std::optional<SearchHit>> sourceOf(const Area& area, const RuleContext& context)
{
    constexpr Metres atThePin{1'500};
    constexpr Metres atTheAddress{150};
    const std::optional<SearchHit>& pin = context.pin;
    if (const Plume* plume = area.plume()) {
        const RdPoint start = toRd(plume->source);
        if (pin && !pin->street.isEmpty() && distance(start, pin->centre) < atTheAddress)
            return {start, pin};
        if (const std::optional<SearchHit> address = context.gazetteer.locate(start))
            return {start, address};
        return {start, pin && pin->street.isEmpty() && distance(start, pin->centre) < atThePin ? pin : std::nullopt};
    }
    const auto holdsPin = [&](const Shape& shape) {
        return contains(polygonOf(shape).rings.front(), toLonLat(pin->centre));
    };
    if (pin && std::ranges::any_of(area.shapes, holdsPin))
        return {pin->centre, pin};
    return {boxOf(area).centre(), {}};
}

} // namespace

Whereabouts whereaboutsOf(const Area& area, const Survey& survey, const RuleContext& context)
{
    if (area.national || survey.regions.isEmpty())
        return {};
    const auto [spot, pinned] = sourceOf(area, context);
    const bool isSpotKnown = area.plume() || (context.pin && spot == context.pin->centre);
    Whereabouts found{.source = pinned ? pinned->place : QString(), .street = pinned ? pinned->street : QString()};
    if (const Feature* place = isSpotKnown && found.source.isEmpty() ? placeAt(spot, context.atlas) : nullptr)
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

namespace {

Message filledWith(Message message, const Whereabouts& whereabouts, const QString& source)
{
    const auto isOpen = [&](const QString& field, const QString& standIn = {}) {
        const QString value = message.fields.value(field).trimmed();
        return message.dutchHoldsField(field) && (value.isEmpty() || value == standIn);
    };
    if (whereabouts.source.isEmpty())
        return message;
    if (isOpen(sourceField))
        message.setField(sourceField, source);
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

} // namespace

// The street goes in only if the message still fits, and still names the same places where people must act.
Message filledFromMap(const Message& message, const Whereabouts& whereabouts)
{
    Message plain = filledWith(message, whereabouts, whereabouts.source);
    if (whereabouts.street.isEmpty())
        return plain;
    const Message exact = filledWith(message, whereabouts, whereabouts.source + ", " + whereabouts.street);
    return isWithinLimit(exact) && exact.fields.value(effectField) == plain.fields.value(effectField) ? exact : plain;
}

} // namespace baken
