// The one command of a dispatch system.
#pragma once

#include "core/desk/command.h"

namespace baken {

/// A draft with a circle round an incident's spot, for a centralist to finish. Gives its id.
struct OpenDraft {
    LonLat spot;
    int radiusMetres = 1'000;
    /// The id of a text in the message book; with none the text stays empty.
    QString bookText;
    /// For the text; the place at the spot by default.
    QString location;
    Result<QString> run(Desk& desk, const QString& actor) const;
};

} // namespace baken
