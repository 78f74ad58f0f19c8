// Beheer, Werkplekken: the seats that the server has seen, and who is signed in at them.
#pragma once

#include "ui/admin/table_section.h"

namespace baken::ui {

class SeatsSection : public TableSection {
public:
    explicit SeatsSection(Session& session);

private:
    std::vector<Line> lines() const override;
    KnownSeat chosen() const;
    void withdraw();
    void signOut();
};

} // namespace baken::ui
