// Beheer, Berichtenboek: Baken's texts, and the site's own with their history.
#pragma once

#include "ui/admin/table_section.h"

namespace baken::ui {

class BookSection : public TableSection {
public:
    explicit BookSection(Session& session);

private:
    std::vector<Line> lines() const override;
    bool isOwn(const QString& id) const;
    void change();
    void remove();
    void showHistory();
    void importFile();
    void exportFile();
};

} // namespace baken::ui
