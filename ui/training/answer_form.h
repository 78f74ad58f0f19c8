// What a good answer to an event holds, and the model answer.
#pragma once

#include "core/exercise/exercise.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QSpinBox>

namespace baken::ui {

/// Keeps both languages while the one that is shown is unchanged.
Bilingual asEdited(const Bilingual& before, const QString& text);

class AnswerForm : public QWidget {
public:
    AnswerForm(MessageBook book, const ExerciseEvent& event);

    /// Sets the event's answer and the recipe for its model answer.
    void applyTo(ExerciseEvent& event) const;
    QString modelText() const { return m_text->toPlainText().simplified(); }

private:
    QLayout* makeMessageSide();
    QLayout* makeListSide();
    void fillLists(const Answer& answer);
    QJsonObject bookRecipe() const;
    QString textOf(const QJsonObject& recipe) const;
    void tickAdviceOfModel();
    void refresh();

    MessageBook m_book;
    ExerciseEvent m_before;
    std::vector<StepAsked> m_allSteps;
    QComboBox* m_kind = new QComboBox;
    QComboBox* m_template = new QComboBox;
    QLineEdit* m_places = new QLineEdit;
    QPlainTextEdit* m_text = new QPlainTextEdit;
    QLineEdit* m_numbers = new QLineEdit;
    QLineEdit* m_wrongNumbers = new QLineEdit;
    QSpinBox* m_limit = new QSpinBox;
    QSpinBox* m_duration = new QSpinBox;
    QLineEdit* m_why = new QLineEdit;
    QCheckBox* m_arrives = new QCheckBox;
    QListWidget* m_must = new QListWidget;
    QListWidget* m_mustNot = new QListWidget;
    QListWidget* m_steps = new QListWidget;
};

} // namespace baken::ui
