// The places inside an area whose people may need more than a message on their phone.
#pragma once

#include "core/base/language.h"
#include "core/geo/area.h"
#include "core/geo/atlas.h"
#include "core/geo/streets/street_feature.h"

namespace baken {

struct Facility {
    StreetKind kind = StreetKind::School;
    QString name; ///< empty if the map has none
    RdPoint at;
};

struct Facilities {
    enum class Known { Not, Broken, InPart, Wholly };

    /// Hospitals first, then care homes, schools, campsites and stations.
    std::vector<Facility> inside;
    /// How far the street map reaches over the area. Without it, an empty list says nothing.
    Known known = Known::Not;
};

/// Not known for a national area.
Facilities facilitiesIn(const Area& area, const Atlas& atlas);

/// A line for each kind, with at most so many names. None if nothing is known.
QStringList describeFacilities(const Facilities& facilities, qsizetype mostNames,
                               Language language = currentLanguage());

} // namespace baken
