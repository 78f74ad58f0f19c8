#include "core/geo/squares.h"

#include "core/geo/packing.h"

namespace baken {

namespace {

constexpr int blockSide = 10'000;
constexpr int lineSpacing = 25;

/// The first line at or north of this. Line n runs through the middle of the nth strip, and none far from the country.
int lineFrom(double y)
{
    return static_cast<int>(std::ceil(std::clamp(y, 200'000.0, 700'000.0) / lineSpacing - 0.5));
}

Feature blockOf(const Square& block, const Squares& squares)
{
    Packer packer;
    double total = 0;
    for (const Square& square : squares) {
        packer.point({1.0 * square.west, 1.0 * square.south});
        packer.number(square.side);
        packer.number(std::llround(square.count));
        total += square.count;
    }
    return {.inhabitants = std::llround(total), .geometry = Geometry::rectangle(block.box()), .packed = packer.bytes()};
}

} // namespace

Square Square::holding(RdPoint point, int side)
{
    return {static_cast<int>(std::floor(point.x / side)) * side, static_cast<int>(std::floor(point.y / side)) * side,
            side};
}

std::vector<Feature> packSquares(Squares squares)
{
    const auto spot = [](const Square& square) { return std::pair(square.south, square.west); };
    std::ranges::reverse(squares);
    std::ranges::stable_sort(squares, {}, spot);
    squares.erase(std::ranges::unique(squares, {}, spot).begin(), squares.end());
    std::map<Square, Squares> blocks;
    for (const Square& square : squares)
        blocks[Square::holding(square.box().centre(), blockSide)].push_back(square);
    std::vector<Feature> features;
    features.reserve(blocks.size());
    for (const auto& [block, members] : blocks)
        features.push_back(blockOf(block, members));
    return features;
}

Squares unpackSquares(QByteArrayView packed, const Box& box)
{
    Squares found;
    for (Unpacker unpacker(packed); !unpacker.atEnd();) {
        const RdPoint corner = unpacker.point();
        const Square square{static_cast<int>(corner.x), static_cast<int>(corner.y),
                            static_cast<int>(std::clamp<qint64>(unpacker.number(), lineSpacing, blockSide)),
                            static_cast<double>(unpacker.number())};
        if (square.box().intersects(box))
            found.push_back(square);
    }
    return found;
}

Squares squaresIn(const Layer& blocks, const Box& box)
{
    Squares found;
    for (const Feature* block : blocks.near(box))
        std::ranges::copy(unpackSquares(block->packed, box), std::back_inserter(found));
    return found;
}

Scanlines::Scanlines(const Geometry& surface)
{
    if (surface.isEmpty())
        return;
    const Box box = surface.box();
    m_firstLine = lineFrom(box.south);
    m_crossings.resize(lineFrom(box.north) - m_firstLine);
    for (const Geometry& part : surface.parts()) {
        for (const Ring& ring : part.rings()) {
            for (size_t i = 0; i < ring.size(); ++i) {
                const auto [low, high] = std::ranges::minmax(ring[i], ring[(i + 1) % ring.size()], {}, &RdPoint::y);
                for (int line = lineFrom(low.y), end = lineFrom(high.y); line < end; ++line)
                    m_crossings[line - m_firstLine].push_back(
                        low.x + (high.x - low.x) * ((line + 0.5) * lineSpacing - low.y) / (high.y - low.y));
            }
        }
    }
    for (std::vector<double>& crossings : m_crossings)
        std::ranges::sort(crossings);
}

double Scanlines::shareOf(const Square& square) const
{
    const int lines = square.side / lineSpacing;
    const int first = square.south / lineSpacing - m_firstLine;
    const double west = square.west;
    const double east = west + square.side;
    double covered = 0;
    for (int line = std::max(first, 0); line < std::min<qint64>(first + lines, std::ssize(m_crossings)); ++line) {
        const std::vector<double>& crossings = m_crossings[line];
        const size_t passed = std::ranges::upper_bound(crossings, west) - crossings.begin();
        for (size_t i = passed - passed % 2; i + 1 < crossings.size() && crossings[i] < east; i += 2)
            covered += std::min(crossings[i + 1], east) - std::max(crossings[i], west);
    }
    return covered / lines / square.side;
}

double Scanlines::countIn(const Squares& squares) const
{
    double count = 0;
    for (const Square& square : squares)
        count += square.count * shareOf(square);
    return count;
}

} // namespace baken
