// What a search finds, whoever found it.
#pragma once

#include "core/geo/atlas.h"

namespace baken {

struct SearchHit {
    QString name;
    QString description; ///< what and where it is
    /// Inside the outline, or on it.
    RdPoint centre;
    Box box;                        ///< what to show
    std::optional<LayerKind> layer; ///< where it has a border that can serve as an area
    QString code;                   ///< of that border, or else of the gemeente around it
    QString place;                  ///< the town, wijk or region; empty for bare coordinates
    QString street;                 ///< without a house number; on a motorway, the road and its post
    QString kind;                   ///< for programs; docs/command-line.md lists them
    Geometry outline;               ///< of a surface or a street
};

/// How well a name fits what was typed, best first.
enum class Match { Exact, Start, WordStart, Typo, TypoInStart, Inside, None };

struct RankedHit {
    Match match = Match::None;
    SearchHit hit;
};

} // namespace baken
