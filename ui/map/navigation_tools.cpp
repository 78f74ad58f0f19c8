#include "ui/map/navigation_tools.h"

#include "ui/map/map_canvas.h"

namespace baken::ui {

PanTool::PanTool(MapCanvas& canvas, std::function<void(LonLat)> clicked)
    : MapTool(canvas, {"pan", Tr::tr("Pan"), Qt::ALT | Qt::Key_S, {}, Qt::OpenHandCursor}),
      m_clicked(std::move(clicked))
{
}

void PanTool::click(const Pointer& pointer)
{
    if (pointer.button != Qt::LeftButton)
        return;
    m_clicked(pointer.position);
    canvas().setViewport(view().panned(view().middle() - pointer.pixel));
}

ZoomTool::ZoomTool(MapCanvas& canvas)
    : MapTool(canvas, {"zoom", Tr::tr("Zoom"), Qt::ALT | Qt::Key_Z,
                       Tr::tr("Drag a rectangle to zoom in. A right click zooms out.")})
{
}

bool ZoomTool::press(const Pointer& pointer)
{
    if (pointer.button == Qt::RightButton)
        canvas().setViewport(view().zoomed(-1, pointer.pixel));
    else
        m_rectangle = QRectF(pointer.pixel, pointer.pixel);
    return true;
}

void ZoomTool::move(const Pointer& pointer)
{
    if (m_rectangle) {
        m_rectangle->setBottomRight(pointer.pixel);
        canvas().update();
    }
}

void ZoomTool::release(const Pointer& pointer)
{
    const std::optional<QRectF> drawn = std::exchange(m_rectangle, std::nullopt);
    if (!drawn)
        return;
    const QRectF world = QRectF(view().unproject(drawn->topLeft()), view().unproject(pointer.pixel)).normalized();
    canvas().setViewport(isWithinReach(drawn->topLeft(), pointer.pixel) ? view().zoomed(1, pointer.pixel)
                                                                        : view().showing(world));
}

void ZoomTool::paint(QPainter& painter) const
{
    if (!m_rectangle)
        return;
    painter.setPen(QPen(theme().text, 1, Qt::DashLine));
    painter.setBrush(withAlpha(theme().text, 20));
    painter.drawRect(m_rectangle->normalized());
}

SpotTool::SpotTool(MapCanvas& canvas, Face face, std::function<void(LonLat)> chosen)
    : MapTool(canvas, std::move(face)), m_chosen(std::move(chosen))
{
}

} // namespace baken::ui
