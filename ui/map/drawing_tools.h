// Polygoon and Ovaal. Enter finishes, Escape cancels and Backspace drops a point.
#pragma once

#include "ui/map/map_tool.h"

namespace baken::ui {

class PolygonTool final : public MapTool {
public:
    PolygonTool(MapCanvas& canvas, AreaTarget& target);
    void click(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    bool key(int key) override;
    void cancel() override;
    void paint(QPainter& painter) const override;

private:
    void finish();
    void showProgress();

    AreaTarget& m_target;
    LonLatRing m_points;
    LonLat m_pointer;
};

/// Drawn from one end to the other, so that it can lie in any direction: by a drag, or by two clicks.
class OvalTool final : public MapTool {
public:
    OvalTool(MapCanvas& canvas, AreaTarget& target);
    bool press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool key(int key) override;
    void cancel() override;
    void paint(QPainter& painter) const override;

private:
    AreaTarget& m_target;
    std::optional<LonLat> m_start;
    Pointer m_end;
};

} // namespace baken::ui
