#include "ui/map/edit_tool.h"

#include "ui/map/map_canvas.h"

#include <QPainterPath>

namespace baken::ui {

EditTool::EditTool(MapCanvas& canvas, AreaTarget& target, std::function<void(size_t)> openPlume)
    : MapTool(canvas, {"edit", Tr::tr("Edit"), Qt::ALT | Qt::Key_B,
                       Tr::tr("Drag a shape or its points. A right click or Delete removes what you point at."),
                       Qt::ArrowCursor}),
      m_target(target),
      m_openPlume(std::move(openPlume))
{
}

std::optional<EditTool::Grip> EditTool::gripAt(const Pointer& pointer) const
{
    const std::vector<Shape>& shapes = m_target.area().shapes;
    std::optional<Grip> grip;
    double nearest = pointer.byKeyboard ? 2 * reachPixels : reachPixels;
    for (size_t i = 0; i < shapes.size(); ++i) {
        for (const Handle& handle : handlesOf(shapes[i], view())) {
            if (const double gap = QLineF(view().toScreen(handle.position), pointer.pixel).length(); gap <= nearest) {
                nearest = gap;
                grip = {i, handle, pointer.position};
            }
        }
    }
    for (size_t i = shapes.size(); !grip && i-- > 0;)
        if (screenPath(view(), shapes[i]).contains(pointer.pixel))
            grip = {i, std::nullopt, pointer.position};
    return grip;
}

Area EditTool::draggedTo(const Grip& grip, LonLat position) const
{
    Area area = m_heldArea;
    Shape& shape = area.shapes.at(grip.shape);
    shape = grip.handle ? dragged(shape, *grip.handle, position) : moved(shape, toRd(grip.from), toRd(position));
    return area;
}

bool EditTool::press(const Pointer& pointer)
{
    m_pointer = pointer;
    // By keyboard, one press takes hold and the next lets go.
    if (m_held && pointer.byKeyboard) {
        release({pointer.pixel, pointer.position});
        return true;
    }
    const std::optional<Grip> grip = gripAt(pointer);
    if (grip && pointer.button == Qt::RightButton) {
        remove(*grip);
    } else {
        m_held = grip;
        m_heldArea = m_target.area();
    }
    return grip.has_value();
}

void EditTool::move(const Pointer& pointer)
{
    m_pointer = pointer;
    if (m_held &&
        (m_dragged || pointer.byKeyboard || QLineF(view().toScreen(m_held->from), pointer.pixel).length() > 3)) {
        m_dragged = draggedTo(*m_held, pointer.position);
        m_target.preview(m_dragged);
    } else if (!m_held) {
        const std::optional<Grip> grip = gripAt(pointer);
        const Qt::CursorShape onShape = grip && grip->handle ? Qt::PointingHandCursor : Qt::SizeAllCursor;
        canvas().setCursor(grip ? onShape : Qt::OpenHandCursor);
    }
    canvas().update();
}

void EditTool::release(const Pointer& pointer)
{
    if (pointer.byKeyboard || !m_held)
        return;
    if (m_dragged || (m_held->handle && m_held->handle->kind == Handle::Kind::NewCorner))
        m_target.commit(draggedTo(*m_held, pointer.position));
    cancel();
}

void EditTool::doubleClick(const Pointer& pointer)
{
    const std::optional<Grip> grip = gripAt(pointer);
    if (m_openPlume && grip && pointer.button == Qt::LeftButton &&
        std::holds_alternative<Plume>(m_target.area().shapes[grip->shape]))
        m_openPlume(grip->shape);
    else
        press(pointer);
}

void EditTool::remove(const Grip& grip)
{
    Area area = m_target.area();
    if (!grip.handle)
        area.shapes.erase(area.shapes.begin() + static_cast<std::ptrdiff_t>(grip.shape));
    else if (grip.handle->kind == Handle::Kind::Corner)
        area.shapes[grip.shape] =
            withoutCorner(area.shapes[grip.shape], *grip.handle).value_or(area.shapes[grip.shape]);
    m_target.commit(area);
}

bool EditTool::key(int key)
{
    if (key != Qt::Key_Delete && key != Qt::Key_Backspace)
        return false;
    cancel();
    if (const std::optional<Grip> grip = gripAt(m_pointer))
        remove(*grip);
    return true;
}

void EditTool::cancel()
{
    m_held.reset();
    m_dragged.reset();
    m_target.preview(std::nullopt);
}

void EditTool::paint(QPainter& painter) const
{
    for (const Shape& shape : m_dragged.value_or(m_target.area()).shapes) {
        for (const Handle& handle : handlesOf(shape, view())) {
            const QPointF at = view().toScreen(handle.position);
            const bool pointedAt = isWithinReach(at, m_pointer.pixel);
            if (handle.kind != Handle::Kind::NewCorner || pointedAt) {
                paintHandle(painter, at, pointedAt);
                continue;
            }
            painter.setPen(Qt::NoPen);
            painter.setBrush(theme().map.draft);
            painter.drawEllipse(at, 3.2, 3.2);
        }
    }
}

} // namespace baken::ui
