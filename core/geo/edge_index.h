// Rings whose edges can be changed, removed and quickly found by place.
#pragma once

#include "core/geo/coordinates.h"

#include <algorithm>

namespace baken {

/// Twice the surface of the triangle; positive if a, b, c turn left.
inline double turn(RdPoint a, RdPoint b, RdPoint c)
{
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

/// Touching counts.
bool segmentsMeet(RdPoint a, RdPoint b, RdPoint c, RdPoint d);

/// Edge i runs from vertex i to the next. A binary tree of boxes over the edges in ring order serves as the index:
/// neighbours on a ring are neighbours on the ground, and an edit repairs it in logarithmic time.
class EdgeIndex {
public:
    struct Vertex {
        RdPoint at;
        size_t previous = 0;
        size_t next = 0;
        size_t ring = 0;
        bool removed = false;
    };

    explicit EdgeIndex(const std::vector<Ring>& rings);

    size_t size() const { return m_vertices.size(); }
    const Vertex& operator[](size_t index) const { return m_vertices[index]; }
    RdPoint endOf(size_t edge) const { return m_vertices[m_vertices[edge].next].at; }

    void move(size_t index, RdPoint to);
    void remove(size_t index);
    std::vector<Ring> rings() const;

    /// Whether the test holds for some edge whose box meets this one.
    template <typename Test>
    bool any(const Box& box, const Test& test, size_t node = 1) const
    {
        if (!m_boxes[node].intersects(box))
            return false;
        return node >= m_leaves ? test(node - m_leaves) : any(box, test, 2 * node) || any(box, test, 2 * node + 1);
    }

private:
    void refresh(size_t edge);

    std::vector<Vertex> m_vertices;
    std::vector<Box> m_boxes;
    size_t m_leaves = 1;
};

inline Box boxAround(RdPoint a, RdPoint b)
{
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

} // namespace baken
