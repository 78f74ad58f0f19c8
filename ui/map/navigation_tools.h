// The policy's tools for getting about the map (Bijlage II), and one that picks a spot.
#pragma once

#include "ui/map/map_tool.h"

namespace baken::ui {

/// Schuiven: a drag pans, and a click puts that spot in the middle.
class PanTool final : public MapTool {
public:
    PanTool(MapCanvas& canvas, std::function<void(LonLat)> clicked);
    void click(const Pointer& pointer) override;

private:
    std::function<void(LonLat)> m_clicked;
};

/// Zoom: a rectangle or a click zooms in, and a right click zooms out.
class ZoomTool final : public MapTool {
public:
    explicit ZoomTool(MapCanvas& canvas);
    bool press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void cancel() override { m_rectangle.reset(); }
    void paint(QPainter& painter) const override;

private:
    std::optional<QRectF> m_rectangle;
};

class SpotTool final : public MapTool {
public:
    SpotTool(MapCanvas& canvas, Face face, std::function<void(LonLat)> chosen);
    void click(const Pointer& pointer) override { m_chosen(pointer.position); }

private:
    std::function<void(LonLat)> m_chosen;
};

} // namespace baken::ui
