// Moves, reshapes and deletes the shapes of an area. A drag is one step to undo.
#pragma once

#include "ui/map/map_tool.h"
#include "ui/map/shape_handles.h"

namespace baken::ui {

class EditTool final : public MapTool {
public:
    /// `openPlume` gets the index of a plume that is double-clicked.
    EditTool(MapCanvas& canvas, AreaTarget& target, std::function<void(size_t)> openPlume = {});

    bool press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    void doubleClick(const Pointer& pointer) override;
    bool key(int key) override;
    void cancel() override;
    void paint(QPainter& painter) const override;

private:
    struct Grip {
        size_t shape = 0;
        std::optional<Handle> handle; ///< nothing for the shape as a whole
        LonLat from;
    };

    std::optional<Grip> gripAt(const Pointer& pointer) const;
    Area draggedTo(const Grip& grip, LonLat position) const;
    void remove(const Grip& grip);

    AreaTarget& m_target;
    std::function<void(size_t)> m_openPlume;
    Pointer m_pointer;
    std::optional<Grip> m_held;
    Area m_heldArea; ///< as it was when it was gripped
    std::optional<Area> m_dragged;
};

} // namespace baken::ui
