// The capcode directory and its groups: searching, changing, importing and exporting.
#pragma once

#include "core/desk/paging/directory.h"
#include "ui/admin/table_section.h"

#include <QLineEdit>

namespace baken::ui {

class DirectorySection : public TableSection {
public:
    explicit DirectorySection(Session& session);

private:
    std::vector<Line> lines() const override { return m_lines; }
    void load() override;
    void add();
    void remove();
    void importFile();
    void showPreview(const CapcodePreview& preview, const Remarks& leftOut);

    QLineEdit* m_search;
    std::vector<Line> m_lines;
    bool m_loading = false;
};

} // namespace baken::ui
