#include "core/geo/edge_index.h"

#include <bit>

namespace baken {

bool segmentsMeet(RdPoint a, RdPoint b, RdPoint c, RdPoint d)
{
    return turn(a, b, c) * turn(a, b, d) <= 0 && turn(c, d, a) * turn(c, d, b) <= 0 &&
           boxAround(a, b).intersects(boxAround(c, d));
}

EdgeIndex::EdgeIndex(const std::vector<Ring>& rings)
{
    for (size_t ring = 0; ring < rings.size(); ++ring) {
        const size_t first = m_vertices.size();
        const size_t count = rings[ring].size();
        for (size_t i = 0; i < count; ++i)
            m_vertices.push_back({rings[ring][i], first + (i + count - 1) % count, first + (i + 1) % count, ring});
    }
    m_leaves = std::bit_ceil(m_vertices.size());
    m_boxes.resize(2 * m_leaves);
    for (size_t edge = 0; edge < m_vertices.size(); ++edge)
        m_boxes[m_leaves + edge] = boxAround(m_vertices[edge].at, endOf(edge));
    for (size_t node = m_leaves - 1; node > 0; --node) {
        m_boxes[node] = m_boxes[2 * node];
        m_boxes[node].add(m_boxes[2 * node + 1]);
    }
}

void EdgeIndex::move(size_t index, RdPoint to)
{
    m_vertices[index].at = to;
    refresh(index);
    refresh(m_vertices[index].previous);
}

void EdgeIndex::remove(size_t index)
{
    Vertex& vertex = m_vertices[index];
    vertex.removed = true;
    m_vertices[vertex.previous].next = vertex.next;
    m_vertices[vertex.next].previous = vertex.previous;
    refresh(index);
    refresh(vertex.previous);
}

std::vector<Ring> EdgeIndex::rings() const
{
    std::vector<Ring> rings(m_vertices.empty() ? 0 : m_vertices.back().ring + 1);
    for (const Vertex& vertex : m_vertices)
        if (!vertex.removed)
            rings[vertex.ring].push_back(vertex.at);
    return rings;
}

void EdgeIndex::refresh(size_t edge)
{
    size_t node = m_leaves + edge;
    m_boxes[node] = m_vertices[edge].removed ? Box() : boxAround(m_vertices[edge].at, endOf(edge));
    // Higher boxes only ever grow: one that is too large costs a look, and shrinking it would cost more.
    const Box changed = m_boxes[node];
    for (node /= 2; node > 0 && !m_boxes[node].holds(changed); node /= 2)
        m_boxes[node].add(changed);
}

} // namespace baken
