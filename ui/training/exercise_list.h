// The exercises to choose from, and what a trainer does with them.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/card_list.h"
#include <QToolButton>

namespace baken::ui {

class ExerciseList : public QFrame {
    Q_OBJECT

public:
    explicit ExerciseList(Session& session);

    const Exercise* chosen() const;
    /// Reads them again, and then chooses this one if it is given.
    void load(const QString& choice = {});

signals:
    void chosenChanged();

private:
    QToolButton* makeMenuButton();
    void list(const Exercises& all);
    void edit(Exercise exercise, bool asNew);
    void importFile();
    void exportFile();
    void remove();

    Session& m_session;
    CardList* m_list;
    Exercises m_exercises;
};

/// From either mode: saves an incident among this seat's exercises.
void makeExerciseOf(Session& session, QWidget* parent, const QString& alert);

} // namespace baken::ui
