// A small map in a form, on which an area is drawn or opened from a file.
#pragma once

#include "ui/map/drawing_tools.h"
#include "ui/map/map_canvas.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

class AreaField final : public QWidget, public AreaTarget {
public:
    /// The dialog hears of a file that cannot be read.
    AreaField(Session& session, FormDialog& dialog, const Area& area);

    MapCanvas& map() const { return *m_map; }
    const Area& area() const override { return m_area; }
    void preview(const std::optional<Area>& area) override;
    void commit(const Area& area) override;

private:
    MapCanvas* m_map;
    Area m_area;
};

} // namespace baken::ui
