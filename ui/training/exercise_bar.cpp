#include "ui/training/exercise_bar.h"

#include "core/desk/training/exercises.h"
#include "ui/widgets/build.h"

#include <QApplication>

namespace baken::ui {

namespace {

constexpr auto guideOffered = "training/guide-offered";

} // namespace

void beginExercise(Session& session, QWidget* parent, const Exercise& exercise, Role role, const QString& trainee)
{
    session.preferences().setValue(guideOffered, true);
    session.act(parent, StartExercise{exercise.id, role, trainee}, [&session, &exercise, role] {
        session.switchTo(role, exercise.meldkamer);
        role == Role::Drafter ? emit session.draftAsked({}) : emit session.pageAsked("queue", {});
    });
}

ExerciseBar::ExerciseBar(Session& session)
    : m_session(session),
      m_banner(named(new Banner, "exerciseEvent", {})),
      m_clock(named(makeLabel({}, "title"), "exerciseClock", {})),
      m_pause(makeButton("exercisePause", {})),
      m_skip(makeButton("exerciseSkip", Tr::tr("Next event"))),
      m_finish(makeButton("exerciseFinish", Tr::tr("End and debrief"))),
      m_guide(makeButton("startGuide", Tr::tr("Start"), "fix")),
      m_decline(makeIconButton("declineGuide", "close", Tr::tr("Not now; it stays under Practise")))
{
    setObjectName("panel");
    m_clock->setMinimumWidth(54);
    for (QWidget* control : std::initializer_list<QWidget*>{m_clock, m_pause, m_skip, m_finish, m_guide, m_decline})
        m_banner->addControl(control);
    setLayout(padded(column({m_banner}), 8, 4));

    connect(m_pause, &QPushButton::clicked, this, [this] {
        const bool paused = m_session.situation().exercise.value_or(Attempt()).isPaused();
        m_session.act(this, PauseExercise{!paused}, [] {});
    });
    connect(m_skip, &QPushButton::clicked, this, [this] { m_session.act(this, SkipToNextEvent{}, [] {}); });
    connect(m_finish, &QPushButton::clicked, this, &ExerciseBar::finish);
    connect(m_guide, &QPushButton::clicked, this,
            [this] { beginExercise(m_session, this, exercises().front(), Role::Drafter, {}); });
    connect(m_decline, &QToolButton::clicked, this, [this] {
        m_session.preferences().setValue(guideOffered, true);
        refresh();
    });
    for (const auto signal : {&Session::changed, &Session::ticked}) {
        connect(&session, signal, this, &ExerciseBar::refresh);
        connect(&session, signal, this, &ExerciseBar::advance);
    }
    refresh();
}

void ExerciseBar::advance()
{
    const std::optional<Attempt>& attempt = m_session.situation().exercise;
    if (!attempt || attempt->isPaused() || m_busy)
        return;
    if (!attempt->exercise->guide.isEmpty() &&
        std::ranges::any_of(attempt->moves, [](const Move& move) { return move.deliveredAt.has_value(); })) {
        emit m_session.notice(
            Tone::Good,
            Tr::tr(
                "Baken played the decider and the sender: your alert went to the simulator. The page Phone shows it."));
        finish();
        return;
    }
    m_busy = true;
    m_session.attempt(this, AdvanceExercise{}, [this](const Result<>& advanced) {
        m_busy = false;
        if (advanced)
            return;
        emit m_session.notice(Tone::Bad, advanced.error().message);
        m_session.act(this, PauseExercise{true}, [] {});
    });
}

void ExerciseBar::finish()
{
    m_busy = true;
    m_session.attempt(this, FinishExercise{}, [this](const Result<Debrief>& debrief) {
        m_busy = false;
        m_session.testLinks();
        debrief ? emit finished(*debrief) : emit m_session.notice(Tone::Bad, debrief.error().message);
    });
}

QString ExerciseBar::guidance(const Attempt& attempt) const
{
    Draft latest;
    for (const Alert& alert : m_session.situation().alerts)
        if (alert.meldkamer == attempt.exercise->meldkamer && !alert.broadcast &&
            alert.since.secsTo(attempt.started) <= 0)
            latest = alert.draft;
    if (latest.area.isEmpty())
        return attempt.exercise->guide.value("area").shown();
    return attempt.exercise->guide.value(latest.message.parts.isEmpty() ? "text" : "submit").shown();
}

void ExerciseBar::refresh()
{
    const std::optional<Attempt>& attempt = m_session.situation().exercise;
    const bool offers =
        !attempt && !m_session.situation().hasBeenUsed() && !m_session.preferences().value(guideOffered).toBool();
    for (QWidget* control : std::initializer_list<QWidget*>{m_clock, m_pause, m_finish})
        control->setVisible(attempt.has_value());
    m_skip->setVisible(attempt && attempt->eventsArrived < std::ssize(attempt->exercise->events));
    m_guide->setVisible(offers);
    m_decline->setVisible(offers);
    setVisible(attempt || offers);
    if (!attempt) {
        m_banner->tell(Tone::Neutral, Tr::tr("New here? Send your first exercise alert in two minutes."));
        m_eventsSeen = 0;
        return;
    }

    const ExerciseEvent& event = attempt->exercise->events.at(std::max(attempt->eventsArrived - 1, 0));
    const QString next = m_skip->isHidden() ? Tr::tr("This is the last event. When you are done, ask for the debrief.")
                                            : Tr::tr("When you are done, wait for the next event or skip to it.");
    const QString text = formatClock(event.second) + " · " + event.text.shown() + '\n' + next;
    m_banner->tell(attempt->isPaused() ? Tone::Neutral : Tone::Warning,
                   attempt->exercise->guide.isEmpty() ? text : event.text.shown() + '\n' + guidance(*attempt));
    m_clock->setText(formatClock(attempt->elapsed(m_session.now())));
    m_pause->setText(attempt->isPaused() ? Tr::tr("Resume") : Tr::tr("Pause"));
    if (std::exchange(m_eventsSeen, attempt->eventsArrived) != attempt->eventsArrived) {
        QApplication::beep();
        m_session.testLinks();
    }
}

} // namespace baken::ui
