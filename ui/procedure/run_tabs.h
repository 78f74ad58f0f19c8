// The procedures of one incident, beside its alert. It takes no room when there are none.
#pragma once

#include "ui/procedure/run_view.h"

#include <QTabBar>

namespace baken::ui {

class RunTabs : public QFrame {
public:
    explicit RunTabs(Session& session);
    void showIncident(const QString& incident);

private:
    void refresh();

    Session& m_session;
    QString m_incident;
    QTabBar* m_tabs;
    RunView* m_view;
};

} // namespace baken::ui
