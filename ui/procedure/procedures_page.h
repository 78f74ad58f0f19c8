// The procedures that are under way, those that can be started, and the calendar of the national test.
#pragma once

#include "ui/procedure/run_view.h"
#include "ui/widgets/card_list.h"

#include <QStackedWidget>

namespace baken::ui {

/// Asks for a file name, and writes the report on the alert's incident there.
void exportIncidentReport(Session& session, QWidget* parent, const QString& alertId);

class ProceduresPage : public QFrame {
public:
    explicit ProceduresPage(Session& session);
    void choose(const QString& runId);

private:
    QLayout* makeStarters();
    QWidget* makeCalendar();
    QWidget* makeDetail();
    void exportReport();
    void closeRun();
    void refresh();
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    CardList* m_list;
    QList<std::pair<QPushButton*, const Procedure*>> m_starters;
    QLabel* m_calendar;
    QStackedWidget* m_stack;
    QLabel* m_title;
    QLabel* m_purpose;
    RunView* m_view;
    QPushButton* m_toAlert;
    QPushButton* m_close;
};

} // namespace baken::ui
