// Hectometre posts, by which callers and units give a spot on a numbered road.
#pragma once

#include "core/geo/search_hit.h"

namespace baken {

struct RoadPost {
    QString road; ///< such as "A15"
    int hectometre = 0;
    QString side;   ///< "Li", "Re", or empty on a single carriageway
    QString letter; ///< of a slip road
    RdPoint at;

    /// "A15 hmp 45,2 Re"
    QString name() const;
};

/// A feature for each road number. Of two posts with the same name the later counts.
std::vector<Feature> packPosts(const std::vector<RoadPost>& posts);

/// For a text such as "A15 hmp 45,2 re": that post or, without a side, the one on each. Nothing for any other text.
std::vector<RoadPost> findPosts(const Layer& roads, const QString& typed);
bool readsAsPost(const QString& typed);
SearchHit hitOfPost(const RoadPost& post);
std::optional<RoadPost> nearestPost(const Layer& roads, RdPoint point, Metres within);

} // namespace baken
