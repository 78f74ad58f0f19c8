// One event of an exercise: what happens, what a good answer holds, and a planted fault.
#pragma once

#include "ui/map/area_field.h"
#include "ui/training/answer_form.h"

#include <QTabWidget>

namespace baken::ui {

class EventDialog : public FormDialog {
public:
    /// One that `isNow` arrives at once, so it has no time of its own.
    EventDialog(Session& session, QWidget* parent, const QString& meldkamer, const ExerciseEvent& event, bool isNow);

    ExerciseEvent edited() const;

private:
    QWidget* makeStory(bool isNow);
    QWidget* makeFault();
    QString faultyText() const;

    MessageBook m_book;
    ExerciseEvent m_before;
    AreaField* m_effect;
    AreaField* m_faultArea;
    AnswerForm* m_answer;
    QSpinBox* m_minute = new QSpinBox;
    QPlainTextEdit* m_text = new QPlainTextEdit;
    QComboBox* m_link = new QComboBox;
    QCheckBox* m_showsEffect = new QCheckBox;
    QLineEdit* m_faultWhy = new QLineEdit;
    QPlainTextEdit* m_faultText = new QPlainTextEdit;
    QSpinBox* m_faultMinutes = new QSpinBox;
};

/// What a new event starts from: a first alert or, after one, an update on the same ground.
ExerciseEvent nextEventOf(const Exercise& exercise, int arrived);

} // namespace baken::ui
