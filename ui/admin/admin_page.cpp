#include "ui/admin/admin_page.h"

#include "ui/admin/map_section.h"

namespace baken::ui {

AdminPage::AdminPage(Session& session) : m_tabs(named(new QTabWidget, "adminTabs", Tr::tr("Manage")))
{
    setObjectName("panel");
    setLayout(padded(column({makeLabel(Tr::tr("Manage"), "title"), Growing{m_tabs}}), 14, 12));
    setFocusProxy(m_tabs);
    addSection("mapSection", Tr::tr("Map"), new MapSection(session));
}

void AdminPage::addSection(const QString& name, const QString& title, QWidget* section)
{
    m_tabs->addTab(makeFrame(name, padded(column({section}), 0, 12)), title);
}

} // namespace baken::ui
