// Beheer, Live gaan: the steps that a site takes before live mode will send.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/labels.h"

namespace baken::ui {

class SetupSection : public QWidget {
    Q_OBJECT

public:
    explicit SetupSection(Session& session);

signals:
    void sectionAsked(const QString& name);

private:
    struct StepRow {
        IconLabel* sign;
        QLabel* state;
    };

    QWidget* makeStep(SetupStep step, const QList<QPushButton*>& buttons);
    QPushButton* makeStepButton(const QString& name, const QString& text, const std::function<void()>& run);
    QWidget* makeRuralQuestion();
    QString describe(SetupStep step) const;
    void refresh();

    Session& m_session;
    Banner* m_state;
    QLabel* m_rural;
    QMap<SetupStep, StepRow> m_steps;
    QList<QPushButton*> m_buttons;
    QPushButton* m_finish;
};

} // namespace baken::ui
