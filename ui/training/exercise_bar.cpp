#include "ui/training/exercise_bar.h"

#include "core/desk/training/exercises.h"
#include "ui/widgets/build.h"

#include "ui/map/map_canvas.h"
#include "ui/widgets/form_dialog.h"
#include <QApplication>

namespace baken::ui {

namespace {

constexpr auto guideOffered = "training/guide-offered";

} // namespace

void takeExerciseSeat(Session& session, const Attempt& attempt, std::optional<Role> role)
{
    session.preferences().setValue(guideOffered, true);
    session.enterExercise(attempt.id, !role);
    session.switchTo(role.value_or(Role::Administrator), attempt.exercise.meldkamer);
    emit session.pageAsked(!role ? "exercise" : QString(role == Role::Drafter ? "alert" : "queue"), {});
}

void beginExercise(Session& session, QWidget* parent, const QString& exercise, const Player& player)
{
    session.act(parent, StartExercise{exercise, {player}},
                [&session, role = player.role](const Attempt& attempt) { takeExerciseSeat(session, attempt, role); });
}

ExerciseBar::ExerciseBar(Session& session)
    : m_session(session),
      m_banner(named(new Banner, "exerciseEvent", {})),
      m_clock(named(makeLabel({}, "title"), "exerciseClock", {})),
      m_effect(makeButton("exerciseEffect", Tr::tr("Show the area"), "fix")),
      m_pause(makeButton("exercisePause", {})),
      m_skip(makeButton("exerciseSkip", Tr::tr("Next event"))),
      m_finish(makeButton("exerciseFinish", Tr::tr("End and debrief"))),
      m_guide(makeButton("startGuide", Tr::tr("Start"), "fix")),
      m_decline(makeIconButton("declineGuide", "close", Tr::tr("Not now; it stays under Practise")))
{
    setObjectName("panel");
    m_clock->setMinimumWidth(54);
    for (QWidget* control :
         std::initializer_list<QWidget*>{m_effect, m_clock, m_pause, m_skip, m_finish, m_guide, m_decline})
        m_banner->addControl(control);
    setLayout(padded(column({m_banner}), 8, 4));

    connect(m_pause, &QPushButton::clicked, this, [this] {
        if (const Attempt* attempt = m_session.exercise())
            m_session.act(this, PauseExercise{attempt->id, !attempt->isPaused()}, [] {});
    });
    connect(m_skip, &QPushButton::clicked, this,
            [this] { m_session.act(this, SkipToNextEvent{m_session.attemptId()}, [] {}); });
    connect(m_effect, &QPushButton::clicked, this, &ExerciseBar::showKnown);
    connect(m_finish, &QPushButton::clicked, this, &ExerciseBar::askToFinish);
    connect(m_guide, &QPushButton::clicked, this,
            [this] { beginExercise(m_session, this, exercises().front().id, {}); });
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
    const Attempt* attempt = m_session.exercise();
    if (m_busy || m_session.attemptId().isEmpty() || !m_session.isLoaded() || m_session.isCutOff() ||
        (attempt && attempt->isPaused() && attempt->eventsArrived == 0))
        return;
    m_busy = true;
    if (!attempt) { // another seat has ended it
        m_session.attempt(this, GetDebrief{m_session.attemptId()},
                          [this](const Result<Debrief>& debrief) { leaveWith(debrief); });
    } else if (!attempt->exercise.guide.isEmpty() &&
               std::ranges::any_of(attempt->moves, [](const Move& move) { return move.deliveredAt.has_value(); })) {
        emit m_session.notice(
            Tone::Good,
            Tr::tr(
                "Baken played the decider and the sender: your alert went to the simulator. The page Phone shows it."));
        finish();
    } else {
        m_session.attempt(this, AdvanceExercise{attempt->id}, [this](const Result<>& advanced) {
            m_busy = false;
            // A seat that is cut off says so by itself.
            if (advanced || advanced.error().kind == Error::Kind::Failed)
                return;
            if (std::exchange(m_complaint, advanced.error().message) != advanced.error().message)
                emit m_session.notice(Tone::Bad, m_complaint);
        });
    }
}

void ExerciseBar::askToFinish()
{
    const Attempt* attempt = m_session.exercise();
    if (attempt && attempt->hasMoreEvents())
        confirm(this, Tr::tr("End the exercise now?"),
                Tr::tr("There are more events to come. An exercise that is ended early is not passed."),
                Tr::tr("End and debrief"), [this] { finish(); });
    else
        finish();
}

void ExerciseBar::finish()
{
    m_busy = true;
    m_session.attempt(this, FinishExercise{m_session.attemptId()}, [this](const Result<Debrief>& debrief) {
        if (!debrief)
            emit m_session.notice(Tone::Bad, debrief.error().message);
        leaveWith(debrief);
    });
}

void ExerciseBar::leaveWith(const Result<Debrief>& debrief)
{
    const bool isOver = debrief ? debrief->attempt.finished : debrief.error().kind == Error::Kind::BadInput;
    if (isOver && !m_session.attemptId().isEmpty()) {
        m_session.enterExercise({});
        m_session.testLinks();
        if (debrief)
            emit finished(*debrief);
    }
    m_busy = false;
}

void ExerciseBar::showKnown()
{
    const Attempt* attempt = m_session.exercise();
    if (!attempt || attempt->eventsArrived == 0)
        return;
    auto* dialog = new FormDialog(this, "effectDialog", Tr::tr("What is known so far"), Tr::tr("Close"));
    dialog->setMinimumWidth(820);
    dialog->hideCancel();
    QVBoxLayout* lines = column({}, 6);
    Area effect;
    for (int index = 0; index < attempt->eventsArrived; ++index) {
        const ExerciseEvent& event = attempt->exercise.events.at(index);
        lines->insertWidget(0, makeParagraph(formatClock(event.second) + " · " + event.text.shown()));
        if (event.answer.kind)
            effect = event.showsEffect ? event.effect : Area();
    }
    QWidget* history = makeScrolling(column({lines, Stretch{}}));
    history->setFixedHeight(effect.isEmpty() ? 220 : 120);
    dialog->addWide(history);
    if (!effect.isEmpty()) {
        auto* map = new MapCanvas(m_session);
        map->setMinimumHeight(380);
        map->setOverlay({.items = {{effect, AreaStyle::Left}}, .legend = {{AreaStyle::Left, Tr::tr("In danger")}}});
        dialog->addWide(map);
        map->frame(effect);
    }
    dialog->ask([dialog] { dialog->accept(); });
}

QString ExerciseBar::guidance(const Attempt& attempt) const
{
    Draft latest;
    for (const Alert& alert : m_session.situation().alerts)
        if (!alert.broadcast)
            latest = alert.draft;
    if (latest.area.isEmpty())
        return attempt.exercise.guide.value("area").shown();
    return attempt.exercise.guide.value(latest.message.parts.isEmpty() ? "text" : "submit").shown();
}

QString ExerciseBar::news(const Attempt& attempt) const
{
    const bool steers = attempt.trainer.isEmpty() || m_session.leadsExercise();
    if (attempt.eventsArrived == 0)
        return attempt.exercise.title.shown() + ". " + attempt.exercise.briefing.shown() + '\n' +
               (attempt.isPaused() && !steers ? Tr::tr("Wait for %1 to start the clock.").arg(attempt.trainer)
                                              : attempt.team());
    const ExerciseEvent& event = attempt.exercise.events.at(attempt.eventsArrived - 1);
    if (!attempt.exercise.guide.isEmpty())
        return event.text.shown() + '\n' + guidance(attempt);
    const QString text =
        QString("%1/%2 · ").arg(attempt.eventsArrived).arg(attempt.exercise.events.size()) + event.text.shown();
    if (!steers)
        return attempt.isPaused() ? text + '\n' + Tr::tr("%1 has paused the clock.").arg(attempt.trainer) : text;
    return text + '\n' +
           (attempt.hasMoreEvents() ? Tr::tr("When you are done, wait for the next event or skip to it.")
                                    : Tr::tr("This is the last event. When you are done, ask for the debrief."));
}

void ExerciseBar::refresh()
{
    const Attempt* attempt = m_session.exercise();
    const bool offers = !attempt && m_session.situation().attempts.empty() && !m_session.situation().hasBeenUsed() &&
                        !m_session.preferences().value(guideOffered).toBool();
    const bool steers = attempt && (attempt->trainer.isEmpty() || m_session.leadsExercise());
    const bool hasBegun = attempt && attempt->eventsArrived > 0;
    m_clock->setVisible(attempt != nullptr);
    const bool showsEffect = hasBegun && attempt->exercise.events.at(attempt->eventsArrived - 1).showsEffect;
    m_effect->setVisible(showsEffect || (attempt && attempt->eventsArrived > 1));
    m_effect->setText(showsEffect ? Tr::tr("Show the area") : Tr::tr("Earlier…"));
    m_pause->setVisible(steers);
    m_finish->setVisible(steers);
    m_skip->setVisible(steers && attempt->hasMoreEvents() && (hasBegun || !attempt->isPaused()));
    m_guide->setVisible(offers);
    m_decline->setVisible(offers);
    setVisible(attempt || offers);
    if (!attempt) {
        m_banner->tell(Tone::Neutral, Tr::tr("New here? Send your first exercise alert in two minutes."));
        m_eventsSeen = 0;
        return;
    }
    m_banner->tell(attempt->isPaused() ? Tone::Neutral : Tone::Warning, news(*attempt));
    m_clock->setText(formatClock(attempt->elapsed(m_session.now())));
    const QString go = hasBegun ? Tr::tr("Resume") : Tr::tr("Start the clock");
    m_pause->setText(attempt->isPaused() ? go : Tr::tr("Pause"));
    if (std::exchange(m_eventsSeen, attempt->eventsArrived) != attempt->eventsArrived)
        QApplication::beep();
}

} // namespace baken::ui
