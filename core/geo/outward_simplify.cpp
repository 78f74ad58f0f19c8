#include "core/geo/outward_simplify.h"

#include "core/geo/edge_index.h"

#include <queue>

namespace baken {

namespace {

// The sine of the sharpest corner to make. Putting a sharper one on the grid would draw it out very far.
constexpr double sharpestCorner = 0.2;

/// Either cuts across the hollow corner at a vertex, or drops the edge after it by extending the edges on both sides.
struct Reshaping {
    double cost = 0;
    size_t vertex = 0;
    unsigned version = 0;
    bool dropsEdge = false;
    RdPoint corner; ///< where the extended edges meet

    bool operator<(const Reshaping& other) const { return cost > other.cost; }
};

class Simplifier {
public:
    explicit Simplifier(const std::vector<Ring>& rings)
        : m_edges(rings), m_versions(m_edges.size()), m_left(m_edges.size())
    {
        for (const Ring& ring : rings)
            m_ringSizes.push_back(ring.size());
    }

    std::vector<Ring> run(size_t mostPoints, double negligibleSurface)
    {
        // A move that was blocked may come free, so go round again while that helps.
        for (size_t before = 0; before != m_left;) {
            before = m_left;
            for (size_t vertex = 0; vertex < m_edges.size(); ++vertex)
                offer(vertex, m_left > mostPoints ? std::numeric_limits<double>::infinity() : negligibleSurface);
            while (!m_moves.empty() && (m_left > mostPoints || m_moves.top().cost < negligibleSurface)) {
                const Reshaping move = m_moves.top();
                m_moves.pop();
                if (move.version == m_versions[move.vertex] && m_ringSizes[m_edges[move.vertex].ring] > 3 &&
                    isFree(move))
                    make(move);
            }
            if (m_left <= mostPoints)
                break;
        }
        return m_edges.rings();
    }

private:
    void offer(size_t vertex, double dearest = std::numeric_limits<double>::infinity())
    {
        const unsigned version = ++m_versions[vertex];
        if (m_edges[vertex].removed)
            return;
        const RdPoint a = m_edges[m_edges[vertex].previous].at;
        const RdPoint b = m_edges[vertex].at;
        const RdPoint c = m_edges.endOf(vertex);
        const RdPoint d = m_edges.endOf(m_edges[vertex].next);
        if (const double cost = -turn(a, b, c) / 2; cost >= 0 && cost < dearest)
            m_moves.push({cost, vertex, version, false, {}});

        const RdPoint in{b.x - a.x, b.y - a.y};
        const RdPoint out{d.x - c.x, d.y - c.y};
        const double cross = in.x * out.y - in.y * out.x;
        if (cross == 0)
            return;
        const double alongIn = ((c.x - a.x) * out.y - (c.y - a.y) * out.x) / cross;
        const double alongOut = ((c.x - a.x) * in.y - (c.y - a.y) * in.x) / cross;
        const RdPoint corner{a.x + alongIn * in.x, a.y + alongIn * in.y};
        const double cost = turn(b, corner, c) / 2;
        const double lengths = (in.x * in.x + in.y * in.y) * (out.x * out.x + out.y * out.y);
        const bool isSpike =
            in.x * out.x + in.y * out.y < 0 && cross * cross < sharpestCorner * sharpestCorner * lengths;
        if (alongIn > 0 && alongOut < 1 && cost > 0 && cost < dearest && !isSpike)
            m_moves.push({cost, vertex, version, true, corner});
    }

    /// Whether the triangle that the move adds is clear of every edge but those that it changes.
    bool isFree(const Reshaping& move) const
    {
        const size_t before = m_edges[move.vertex].previous;
        const size_t after = m_edges[move.vertex].next;
        const RdPoint a = move.dropsEdge ? m_edges[move.vertex].at : m_edges[before].at;
        const RdPoint b = move.dropsEdge ? move.corner : m_edges[after].at;
        const RdPoint c = move.dropsEdge ? m_edges[after].at : m_edges[move.vertex].at;
        Box box = boxAround(a, b);
        box.add(boxAround(b, c));
        const auto holds = [&](RdPoint p) { return turn(a, b, p) >= 0 && turn(b, c, p) >= 0 && turn(c, a, p) >= 0; };
        return !m_edges.any(box, [&](size_t edge) {
            if (edge == before || edge == move.vertex || edge == after)
                return false;
            const RdPoint from = m_edges[edge].at;
            if (box.intersects(boxAround(from, from)) && holds(from))
                return true;
            return move.dropsEdge &&
                   (segmentsMeet(a, b, from, m_edges.endOf(edge)) || segmentsMeet(b, c, from, m_edges.endOf(edge)));
        });
    }

    void make(const Reshaping& move)
    {
        const size_t gone = move.dropsEdge ? m_edges[move.vertex].next : move.vertex;
        const size_t kept = m_edges[gone].previous;
        m_edges.remove(gone);
        if (move.dropsEdge)
            m_edges.move(kept, move.corner);
        --m_ringSizes[m_edges[gone].ring];
        --m_left;
        const size_t before = m_edges[kept].previous;
        for (const size_t vertex : {gone, m_edges[before].previous, before, kept, m_edges[kept].next})
            offer(vertex);
    }

    EdgeIndex m_edges;
    std::vector<unsigned> m_versions;
    std::vector<size_t> m_ringSizes;
    size_t m_left;
    std::priority_queue<Reshaping> m_moves;
};

} // namespace

std::vector<Ring> simplifyOutwards(const std::vector<Ring>& rings, size_t mostPoints, double negligibleSurface)
{
    return Simplifier(rings).run(mostPoints, negligibleSurface);
}

} // namespace baken
