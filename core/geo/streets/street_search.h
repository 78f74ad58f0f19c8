// Finds addresses, streets, junctions and named places on the offline street map.
#pragma once

#include "core/geo/search_hit.h"
#include "core/geo/streets/street_query.h"

namespace baken {

/// Best first. Of two that fit as well, the one nearer to `near` comes first.
std::vector<RankedHit> searchStreets(const Streets& streets, const TownNames& towns, const QString& typed, size_t most,
                                     std::optional<RdPoint> near);

/// The nearest address, named road or hectometre post, if there is one within a short walk. Its centre is the point.
std::optional<SearchHit> addressAt(RdPoint point, const Atlas& atlas);

/// As programs know it, such as "care-home".
QString streetKindName(StreetKind kind);

} // namespace baken
