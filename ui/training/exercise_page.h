// Oefenen: starting or joining an exercise, leading one, its debrief, and the record.
#pragma once

#include "ui/training/debrief_view.h"
#include "ui/training/exercise_list.h"
#include "ui/training/record_view.h"
#include "ui/training/trainer_view.h"

#include <QButtonGroup>
#include <QLineEdit>
#include <QStackedWidget>

namespace baken::ui {

class ExercisePage : public QStackedWidget {
public:
    explicit ExercisePage(Session& session);
    void choose(const QString& exercise);
    void showDebrief(const Debrief& debrief);

private:
    QWidget* makeBriefing();
    void refresh();
    void listUnderWay();
    /// Complains if there is none.
    std::optional<QString> traineeName();
    void start(bool isTrial);
    void askForTeam();
    void askToJoin(const Attempt& attempt, Role role);
    void showEvent(QShowEvent* event) override;

    Session& m_session;
    ExerciseList* m_list;
    QLabel* m_title;
    QLabel* m_briefing;
    QButtonGroup* m_roles;
    QLineEdit* m_name;
    QPushButton* m_start;
    QPushButton* m_try;
    QPushButton* m_team;
    QVBoxLayout* m_underWay;
    QStringList m_listed;
    RecordView* m_record;
    DebriefView* m_debrief;
    TrainerView* m_trainer;
};

} // namespace baken::ui
