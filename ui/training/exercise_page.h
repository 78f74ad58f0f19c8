// Oefenen: choosing an exercise, its debrief, and the record of who has practised.
#pragma once

#include "ui/training/debrief_view.h"
#include "ui/widgets/card_list.h"

#include <QButtonGroup>
#include <QLineEdit>
#include <QPushButton>
#include <QStackedWidget>

namespace baken::ui {

class ExercisePage : public QStackedWidget {
public:
    explicit ExercisePage(Session& session);
    void choose(const QString& exercise);
    void showDebrief(const Debrief& debrief);

private:
    QWidget* makeBriefing();
    QWidget* makeRecord();
    void showBriefing();
    void loadRecord();
    void showRecord(const std::vector<Attempt>& attempts);
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    CardList* m_list;
    QLabel* m_title;
    QLabel* m_briefing;
    QButtonGroup* m_roles;
    QLineEdit* m_name;
    QPushButton* m_start;
    QTreeWidget* m_trainees;
    QTreeWidget* m_history;
    QLabel* m_none;
    DebriefView* m_debrief;
    std::vector<Attempt> m_attempts;
};

} // namespace baken::ui
