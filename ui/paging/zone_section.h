// Where the location sets of the MAR lie, and the region's own.
#pragma once

#include "core/paging/mar.h"
#include "ui/admin/table_section.h"

namespace baken::ui {

class ZoneSection : public TableSection {
public:
    explicit ZoneSection(Session& session);

private:
    std::vector<Line> lines() const override;
    void load() override;

    std::vector<Zone> m_zones;
};

} // namespace baken::ui
