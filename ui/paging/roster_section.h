// The fire service's units, and which of them are available.
#pragma once

#include "core/paging/roster.h"
#include "ui/admin/table_section.h"

namespace baken::ui {

class RosterSection : public TableSection {
public:
    explicit RosterSection(Session& session);

private:
    std::vector<Line> lines() const override;
    void load() override;
    bool isAtWork(const QString& unit) const;

    Roster m_roster;
};

} // namespace baken::ui
