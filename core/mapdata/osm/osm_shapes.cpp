#include "core/mapdata/osm/osm_shapes.h"

namespace baken {

namespace {

double lengthOf(const Ring& line)
{
    double length = 0;
    for (size_t i = 1; i < line.size(); ++i)
        length += distance(line[i - 1], line[i]).value;
    return length;
}

double squaredOffset(RdPoint point, RdPoint from, RdPoint to)
{
    const RdPoint along{to.x - from.x, to.y - from.y};
    const RdPoint away{point.x - from.x, point.y - from.y};
    const double length = along.x * along.x + along.y * along.y;
    const double share = length > 0 ? std::clamp((away.x * along.x + away.y * along.y) / length, 0.0, 1.0) : 0;
    const RdPoint off{away.x - share * along.x, away.y - share * along.y};
    return off.x * off.x + off.y * off.y;
}

} // namespace

RdPoint BulkProjection::toRd(LonLat position)
{
    constexpr double cellsPerDegree = 100;
    const int column = static_cast<int>(position.lon * cellsPerDegree);
    const int row = static_cast<int>(position.lat * cellsPerDegree);
    const auto [cell, isNew] = m_corners.try_emplace(row * 1'000 + column);
    const double east = position.lon * cellsPerDegree - column;
    const double north = position.lat * cellsPerDegree - row;
    RdPoint point;
    for (int up = 0; up < 2; ++up) {
        for (int across = 0; across < 2; ++across) {
            RdPoint& corner = cell->second.at(2 * up + across);
            if (isNew)
                corner = baken::toRd(LonLat{(column + across) / cellsPerDegree, (row + up) / cellsPerDegree});
            const double weight = (across == 1 ? east : 1 - east) * (up == 1 ? north : 1 - north);
            point = {point.x + weight * corner.x, point.y + weight * corner.y};
        }
    }
    return point;
}

Ring closeWay(const std::vector<Ring>& pieces)
{
    Ring ring;
    for (const Ring& piece : pieces)
        ring.insert(ring.end(), piece.begin(), piece.end());
    if (ring.size() > 1 && ring.front() == ring.back())
        ring.pop_back();
    return ring;
}

std::vector<Ring> joinRings(std::vector<Ring> pieces)
{
    std::vector<Ring> rings;
    while (!pieces.empty()) {
        Ring ring = std::move(pieces.back());
        pieces.pop_back();
        double gaps = 0;
        const auto gapTo = [&ring](const Ring& piece) {
            return std::min(distance(ring.back(), piece.front()), distance(ring.back(), piece.back()));
        };
        while (!pieces.empty() && (ring.size() == 1 || ring.front() != ring.back())) {
            const auto next = std::ranges::min_element(pieces, {}, gapTo);
            if (ring.size() > 2 && distance(ring.back(), ring.front()) < gapTo(*next))
                break;
            gaps += gapTo(*next).value;
            if (distance(ring.back(), next->back()) < distance(ring.back(), next->front()))
                std::ranges::reverse(*next);
            ring.insert(ring.end(), next->begin() + (ring.back() == next->front() ? 1 : 0), next->end());
            pieces.erase(next);
        }
        const double closing = distance(ring.back(), ring.front()).value;
        if (ring.size() > 3 && gaps + closing < lengthOf(ring) - gaps)
            rings.push_back(closeWay({ring}));
    }
    return rings;
}

Ring thinned(const Ring& line, Metres tolerance)
{
    Ring kept{line.front()};
    size_t from = 0;
    for (std::vector<size_t> ahead{line.size() - 1}; !ahead.empty() && line.size() > 1;) {
        size_t furthest = from;
        double most = tolerance.value * tolerance.value;
        for (size_t i = from + 1; i < ahead.back(); ++i) {
            if (const double offset = squaredOffset(line[i], line[from], line[ahead.back()]); offset > most) {
                most = offset;
                furthest = i;
            }
        }
        if (furthest != from) {
            ahead.push_back(furthest);
            continue;
        }
        from = ahead.back();
        ahead.pop_back();
        kept.push_back(line[from]);
    }
    return kept;
}

} // namespace baken
