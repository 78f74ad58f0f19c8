// Counts on the RD grid, such as CBS's inhabitants per 100 m, and how much of a square a surface takes in.
#pragma once

#include "core/geo/atlas.h"

namespace baken {

struct Square {
    int west = 0;
    int south = 0;
    int side = 100;
    double count = 0;

    static Square holding(RdPoint point, int side);
    Box box() const { return {1.0 * west, 1.0 * south, 1.0 * west + side, 1.0 * south + side}; }
    auto operator<=>(const Square&) const = default;
};

using Squares = std::vector<Square>;

/// A feature for each block of 10 km, since one for each square would slow the start. Of two squares on the same spot
/// the later counts.
std::vector<Feature> packSquares(Squares squares);
/// Those of a block that meet the box.
Squares unpackSquares(QByteArrayView packed, const Box& box);
Squares squaresIn(const Layer& blocks, const Box& box);

/// A surface as the stretches that it covers of lines 25 m apart. Measuring a square against that takes nanoseconds.
class Scanlines {
public:
    explicit Scanlines(const Geometry& surface);

    /// From 0 to 1.
    double shareOf(const Square& square) const;
    double countIn(const Squares& squares) const;

private:
    int m_firstLine = 0;
    /// For each line, where it enters and leaves in turn, from west to east.
    std::vector<std::vector<double>> m_crossings;
};

} // namespace baken
