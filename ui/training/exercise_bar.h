// The exercise under way, on every screen: its clock and latest event. At the first start it offers the guided one.
#pragma once

#include "core/exercise/debrief.h"
#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QPushButton>
#include <QToolButton>

namespace baken::ui {

/// Starts it, and puts the user in their seat.
void beginExercise(Session& session, QWidget* parent, const Exercise& exercise, Role role, const QString& trainee);

class ExerciseBar : public QFrame {
    Q_OBJECT

public:
    explicit ExerciseBar(Session& session);

signals:
    void finished(const baken::Debrief& debrief);

private:
    void advance();
    void finish();
    void refresh();
    QString guidance(const Attempt& attempt) const;

    Session& m_session;
    Banner* m_banner;
    QLabel* m_clock;
    QPushButton* m_pause;
    QPushButton* m_skip;
    QPushButton* m_finish;
    QPushButton* m_guide;
    QToolButton* m_decline;
    bool m_busy = false;
    int m_eventsSeen = 0;
};

} // namespace baken::ui
