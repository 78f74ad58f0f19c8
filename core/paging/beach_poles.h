// Strandpalen: the numbers by which a spot along the shore is given. Islands have their own series.
#pragma once

#include "core/base/result.h"
#include "core/geo/coordinates.h"

#include <optional>
#include <vector>

namespace baken {

struct Pole {
    QString series;
    /// About kilometres along the shore.
    double number = 0;
    LonLat position;

    /// "Texel 20,5", to a tenth.
    QString text() const;
    bool operator==(const Pole&) const = default;
};
/// By series and number. A list need not have them all: those between two are placed on a straight line.
using Poles = std::vector<Pole>;

/// "45", "45,5" or "45.500".
std::optional<double> parsePoleNumber(const QString& text);
/// From "paal 45,5" or "Texel 20". A number that several series have needs its series.
Result<Pole> findPole(const Poles& poles, const QString& typed);
/// Where the shore is nearest to the spot, if that is within some kilometres and not past the end of a series.
std::optional<Pole> poleOff(const Poles& poles, LonLat spot);

} // namespace baken
