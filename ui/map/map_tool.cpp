#include "ui/map/map_tool.h"

#include "ui/map/map_canvas.h"

namespace baken::ui {

Area AreaTarget::plus(const Shape& shape) const
{
    Area larger{area().shapes};
    larger.shapes.push_back(shape);
    return larger;
}

MapTool::MapTool(MapCanvas& canvas, Face face) : QObject(&canvas), m_canvas(canvas), m_face(std::move(face)) {}

const Viewport& MapTool::view() const
{
    return m_canvas.viewport();
}

bool isWithinReach(QPointF one, QPointF other)
{
    return QLineF(one, other).length() <= reachPixels;
}

} // namespace baken::ui
