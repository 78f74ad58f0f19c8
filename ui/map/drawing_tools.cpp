#include "ui/map/drawing_tools.h"

#include "ui/map/furniture.h"
#include "ui/map/map_canvas.h"

namespace baken::ui {

namespace {

Oval ovalBetween(LonLat start, const Pointer& end)
{
    const double roundness = end.modifiers.testFlag(Qt::ShiftModifier) ? 1 : 0.6;
    const RdPoint from = toRd(start);
    const RdPoint to = toRd(end.position);
    const Metres along{distance(from, to).value / 2};
    return {toLonLat(RdPoint{(from.x + to.x) / 2, (from.y + to.y) / 2}),
            along,
            {along.value * roundness},
            bearing(from, to)};
}

bool isEnter(int key)
{
    return key == Qt::Key_Return || key == Qt::Key_Enter;
}

} // namespace

PolygonTool::PolygonTool(MapCanvas& canvas, AreaTarget& target)
    : MapTool(canvas, {"polygon", Tr::tr("Polygon"), Qt::ALT | Qt::Key_P,
                       Tr::tr("Click the corners. Enter or a double click finishes; Backspace drops a corner.")}),
      m_target(target)
{
}

void PolygonTool::click(const Pointer& pointer)
{
    const auto isOn = [&](LonLat point) { return isWithinReach(view().toScreen(point), pointer.pixel); };
    m_pointer = pointer.position;
    if (pointer.button == Qt::RightButton || (m_points.size() >= 3 && isOn(m_points.front()))) {
        finish();
        return;
    }
    if (m_points.empty() || !isOn(m_points.back()))
        m_points.push_back(pointer.position);
    showProgress();
}

void PolygonTool::move(const Pointer& pointer)
{
    m_pointer = pointer.position;
    if (!m_points.empty())
        showProgress();
}

void PolygonTool::doubleClick(const Pointer& pointer)
{
    if (!m_points.empty() && isWithinReach(view().toScreen(m_points.back()), pointer.pixel))
        finish();
    else
        click(pointer);
}

bool PolygonTool::key(int key)
{
    if (isEnter(key)) {
        finish();
    } else if (key == Qt::Key_Backspace && !m_points.empty()) {
        m_points.pop_back();
        showProgress();
    }
    return isEnter(key) || key == Qt::Key_Backspace;
}

void PolygonTool::cancel()
{
    m_points.clear();
    m_target.preview(std::nullopt);
}

void PolygonTool::finish()
{
    if (m_points.size() < 3)
        return;
    m_target.commit(m_target.plus(Polygon{{std::exchange(m_points, {})}}));
    emit finished();
}

void PolygonTool::showProgress()
{
    LonLatRing ring = m_points;
    if (!ring.empty() && !isWithinReach(view().toScreen(ring.back()), view().toScreen(m_pointer)) &&
        !isWithinReach(view().toScreen(ring.front()), view().toScreen(m_pointer)))
        ring.push_back(m_pointer);
    m_target.preview(ring.size() >= 3 ? std::optional(m_target.plus(Polygon{{ring}})) : std::nullopt);
    canvas().update();
}

void PolygonTool::paint(QPainter& painter) const
{
    if (m_points.empty())
        return;
    QPolygonF line;
    for (const LonLat point : m_points)
        line << view().toScreen(point);
    painter.setPen(QPen(theme().map.draft, 2));
    painter.drawPolyline(QPolygonF(line) << view().toScreen(m_pointer));
    for (const QPointF corner : line)
        paintHandle(painter, corner, corner == line.first());
}

OvalTool::OvalTool(MapCanvas& canvas, AreaTarget& target)
    : MapTool(canvas, {"oval", Tr::tr("Oval"), Qt::ALT | Qt::Key_O,
                       Tr::tr("Drag from one end of the oval to the other. Shift makes a circle.")}),
      m_target(target)
{
}

bool OvalTool::press(const Pointer& pointer)
{
    if (pointer.button != Qt::LeftButton)
        return false;
    m_start = m_start.value_or(pointer.position);
    m_end = pointer;
    return true;
}

void OvalTool::move(const Pointer& pointer)
{
    m_end = pointer;
    if (m_start && !isWithinReach(view().toScreen(*m_start), pointer.pixel))
        m_target.preview(m_target.plus(ovalBetween(*m_start, pointer)));
}

void OvalTool::release(const Pointer& pointer)
{
    if (!m_start || isWithinReach(view().toScreen(*m_start), view().toScreen(pointer.position)))
        return;
    m_target.commit(m_target.plus(ovalBetween(*m_start, pointer)));
    m_start.reset();
    emit finished();
}

bool OvalTool::key(int key)
{
    if (isEnter(key))
        release(m_end);
    return isEnter(key);
}

void OvalTool::cancel()
{
    m_start.reset();
    m_target.preview(std::nullopt);
}

void OvalTool::paint(QPainter& painter) const
{
    if (!m_start)
        return;
    paintHandle(painter, view().toScreen(*m_start), true);
    paintTag(painter, view().toScreen(m_end.position) + QPointF(44, 22),
             formatLength(distance(toRd(*m_start), toRd(m_end.position))), theme().text, theme().panel);
}

} // namespace baken::ui
