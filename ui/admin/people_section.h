// Beheer, Gebruikers: accounts with their roles and meldkamer.
#pragma once

#include "ui/admin/table_section.h"

namespace baken::ui {

class PeopleSection : public TableSection {
public:
    explicit PeopleSection(Session& session);

private:
    std::vector<Line> lines() const override;
    Account chosen() const;
    /// An account without an id is a new one.
    void edit(const Account& account);
    void resetChosenPassword();
    void consent();
};

} // namespace baken::ui
