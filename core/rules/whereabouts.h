// Source and effect area in words (Bijlage III B), as the map gives them to a message.
#pragma once

#include "core/rules/context.h"

namespace baken {

struct Whereabouts {
    QString source;
    /// Of the source, where that is known. Never with a house number: everyone in the area reads it.
    QString street;
    /// Where the people reached live, most people first.
    QStringList effect;
    /// Where the smoke goes, in Dutch; empty without a plume.
    QString direction;
    /// Of the region where the source is.
    QString website;
};

/// Nothing for an empty or national area.
Whereabouts whereaboutsOf(const Area& area, const Survey& survey, const RuleContext& context);

/// Fills the fields for the source and the website where they are still open, and those for the effect area afresh,
/// with as many places as fit.
Message filledFromMap(const Message& message, const Whereabouts& whereabouts);

/// Puts the first of the names in a field: as many as leave the message within its limit, and at least `least`.
Message withNamesToFit(const Message& message, const QString& field, const QStringList& names, qsizetype least);

} // namespace baken
