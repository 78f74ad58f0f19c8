// Beheer, Koppelingen: the back ends and the state of their links.
#pragma once

#include "ui/admin/table_section.h"

namespace baken::ui {

/// Tests every link under a progress dialog, and says how that went.
void testLinksNow(Session& session, QWidget* parent);

class LinksSection : public TableSection {
public:
    explicit LinksSection(Session& session);

private:
    std::vector<Line> lines() const override;
    void changeChosen();
    void removeChosen();
};

} // namespace baken::ui
