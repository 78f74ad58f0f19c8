// Beheer, Mandaten: who may decide, in which function, for which authority, from and until when.
#pragma once

#include "ui/admin/table_section.h"

namespace baken::ui {

class MandateSection : public TableSection {
public:
    explicit MandateSection(Session& session);

private:
    std::vector<Line> lines() const override;
    Mandate chosen() const;
    void add();
    void end();
    void print();
};

} // namespace baken::ui
