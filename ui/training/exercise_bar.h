// The exercise under way, on every screen: its clock and latest event. At the first start it offers the guided one.
#pragma once

#include "core/exercise/debrief.h"
#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QPushButton>
#include <QToolButton>

namespace baken::ui {

/// Puts the user in their seat: that of a role, or without one the trainer's.
void takeExerciseSeat(Session& session, const Attempt& attempt, std::optional<Role> role);
/// For someone who practises alone.
void beginExercise(Session& session, QWidget* parent, const QString& exercise, const Player& player);

class ExerciseBar : public QFrame {
    Q_OBJECT

public:
    explicit ExerciseBar(Session& session);

signals:
    void finished(const baken::Debrief& debrief);

private:
    void advance();
    void finish();
    void askToFinish();
    void leaveWith(const Result<Debrief>& debrief);
    void refresh();
    void showKnown();
    QString news(const Attempt& attempt) const;
    QString guidance(const Attempt& attempt) const;

    Session& m_session;
    Banner* m_banner;
    QLabel* m_clock;
    QPushButton* m_effect;
    QPushButton* m_pause;
    QPushButton* m_skip;
    QPushButton* m_finish;
    QPushButton* m_guide;
    QToolButton* m_decline;
    QString m_complaint;
    bool m_busy = false;
    int m_eventsSeen = 0;
};

} // namespace baken::ui
