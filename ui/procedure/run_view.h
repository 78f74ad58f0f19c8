// The steps of one procedure, each with what it takes to record it.
#pragma once

#include "ui/session/session.h"
#include "ui/widgets/labels.h"

#include <QBoxLayout>
#include <QPushButton>

namespace baken::ui {

/// "3/6", with the time to the next deadline if there is one.
std::pair<QString, Tone> runStatus(const ProcedureRun& run, const QString& viewer, const QDateTime& now);

class RunView : public QWidget {
public:
    explicit RunView(Session& session);
    void showRun(const ProcedureRun& run);
    const ProcedureRun& run() const { return m_run; }

private:
    void rebuild();
    void scrollToOpenStep();
    void showClock();
    void showText();
    void showRegions();
    QString viewer() const { return m_session.meldkamer().id; }
    QWidget* makeStep(const StepState& state);
    QLayout* makeControls(const StepState& state);
    QPushButton* makeAction(const ProcedureStep& step);
    void mark(const QString& step, const QString& choice);

    Session& m_session;
    ProcedureRun m_run;
    QString m_account;
    Banner* m_clock;
    Banner* m_text;
    Banner* m_regions;
    QPushButton* m_write;
    QVBoxLayout* m_steps;
    QWidget* m_scrolling;
    /// What is being typed, by step; it outlives a colleague's change.
    QMap<QString, QString> m_notes;
    /// The time of the report, once the user has changed it.
    QDateTime m_reported;
};

} // namespace baken::ui
