#include "ui/procedure/run_view.h"

#include "core/desk/procedures/runs.h"
#include "ui/session/long_job.h"
#include "ui/theme/icons.h"
#include "ui/widgets/build.h"

#include <QApplication>
#include <QLineEdit>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimeEdit>
#include <QTimer>
#include <QToolButton>

namespace baken::ui {

namespace {

constexpr qint64 nearDeadlineSeconds = qint64{3} * 60 * 60;

QString countdown(qint64 seconds)
{
    return seconds < 3600 ? formatClock(seconds) : formatSpan(seconds);
}

} // namespace

std::pair<QString, Tone> runStatus(const ProcedureRun& run, const QString& viewer, const QDateTime& now)
{
    const auto [done, needed] = progressOf(run, viewer);
    const QString count = QString("%1/%2").arg(done).arg(needed);
    const QDateTime deadline = nextDeadline(run, viewer);
    if (!deadline.isValid() || now.secsTo(deadline) > nearDeadlineSeconds)
        return {count, done == needed ? Tone::Good : Tone::Neutral};
    if (deadline < now)
        return {count + " · " + Tr::tr("overdue"), Tone::Bad};
    return {count + " · " + countdown(now.secsTo(deadline)), Tone::Warning};
}

RunView::RunView(Session& session)
    : m_session(session),
      m_clock(named(new Banner, "runClock", {})),
      m_text(named(new Banner, "runText", {})),
      m_regions(named(new Banner, "runRegions", {})),
      m_write(makeButton("runWrite", Tr::tr("Write the alert"), "fix")),
      m_steps(column({}, 0)),
      m_scrolling(makeScrolling(padded(column({m_steps, Stretch{}}), 4, 0)))
{
    setObjectName("runView");
    m_text->addControl(m_write);
    setLayout(column({m_clock, m_text, m_regions, Growing{m_scrolling}}, 6));
    connect(m_write, &QPushButton::clicked, this, [this] {
        m_session.act(this, DraftFromProcedure{m_run.id},
                      [this](const Alert& alert) { emit m_session.alertAsked(alert); });
    });
    connect(&session, &Session::ticked, this, &RunView::showClock);
}

void RunView::showRun(const ProcedureRun& run)
{
    if (run == m_run && m_account == onBehalfOf(m_session.account().id, viewer()))
        return;
    const bool isAnother = run.id != m_run.id;
    if (isAnother) {
        m_notes.clear();
        m_reported = {};
    }
    m_run = run;
    m_account = onBehalfOf(m_session.account().id, viewer());
    rebuild();
    if (isAnother) // once the steps have their places
        QTimer::singleShot(30, this, &RunView::scrollToOpenStep);
}

void RunView::scrollToOpenStep()
{
    const std::vector<StepState> steps = stepsOf(m_run, viewer());
    const auto open =
        std::ranges::find_if(steps, [](const StepState& state) { return !state.mark && !state.step.optional; });
    const QWidget* line =
        open == steps.end() || open == steps.begin() ? nullptr : findChildren<QWidget*>("step:" + open->step.id).last();
    static_cast<QScrollArea*>(m_scrolling)->verticalScrollBar()->setValue(line ? line->y() - 60 : 0);
}

void RunView::rebuild()
{
    const QWidget* focused = QApplication::focusWidget();
    const QString hadFocus = focused && m_scrolling->isAncestorOf(focused) ? focused->objectName() : QString();
    if (!hadFocus.isEmpty())
        setFocus(); // else the focus jumps to another part of the window
    clearLayout(m_steps);
    QWidgetList controls;
    for (const StepState& state : stepsOf(m_run, viewer())) {
        if (!state.step.heading.dutch.isEmpty())
            m_steps->addLayout(padded(row({makeParagraph(state.step.heading.shown(), "strong")}), 0, 8));
        QWidget* line = makeStep(state);
        m_steps->addWidget(line);
        line->show();
        for (QWidget* control : state.mark ? QWidgetList() : line->findChildren<QWidget*>())
            if (control->focusPolicy() & Qt::TabFocus)
                controls << control;
    }
    if (!hadFocus.isEmpty() && !controls.isEmpty()) {
        const auto same = std::ranges::find(controls, hadFocus, &QWidget::objectName);
        (same == controls.end() ? controls.first() : *same)->setFocus();
    }
    showClock();
    showText();
    showRegions();
}

void RunView::showClock()
{
    const QDateTime deadline = m_run.procedure ? nextDeadline(m_run, viewer()) : QDateTime();
    const qint64 left = m_session.now().secsTo(deadline);
    if (!deadline.isValid() || left > nearDeadlineSeconds) {
        m_clock->tell(Tone::Neutral, {});
        return;
    }
    QString due;
    for (const StepState& state : stepsOf(m_run, viewer()))
        if (!state.mark && state.deadline == deadline && (due.isEmpty() || state.step.doneBy == "send"))
            due = ' ' + state.step.title.shown();
    const QString time = shortTime(deadline, m_session.now());
    if (left < 0)
        m_clock->tell(Tone::Bad, Tr::tr("The deadline of %1 has passed.").arg(time) + due);
    else
        m_clock->tell(Tone::Warning, Tr::tr("%1 left, until %2.").arg(countdown(left), time) + due);
}

void RunView::showText()
{
    const TextChoice* text =
        m_run.closed || m_run.attached || !m_session.meldkamer().national ? nullptr : textFor(m_run);
    const Template* entry = text ? m_session.site()->book.find(text->templateId) : nullptr;
    const bool isDue = entry && !m_run.sent.endsWith(entry->id);
    m_write->setVisible(isDue);
    m_write->setEnabled(m_session.account().has(Role::Drafter));
    if (entry)
        m_text->tell(isDue ? Tone::Neutral : Tone::Good,
                     (isDue ? Tr::tr("Text to send: %1") : Tr::tr("Sent: %1")).arg(entry->title.shown()));
    else
        m_text->tell(Tone::Neutral, text ? text->advice.shown() : QString());
}

// The NCC sees who has yet to acknowledge, and a region what has been decided and sent.
void RunView::showRegions()
{
    const QMap<QString, QDateTime> times = acknowledgementsOf(m_run);
    if (times.isEmpty() || m_run.closed) {
        m_regions->tell(Tone::Neutral, {});
        return;
    }
    if (!m_session.meldkamer().national) {
        QStringList lines = rulingsOf({m_run}, m_session.now());
        for (const Alert& alert : m_session.situation().alerts)
            if (alert.broadcast && alert.incident() == m_run.incident && alert.state == State::Sent)
                lines << alert.broadcast->text.section(" *** ", 0, 0);
        m_regions->tell(Tone::Neutral, lines.isEmpty() ? Tr::tr("The NCTV has not decided yet.") : lines.join('\n'));
        return;
    }
    QStringList silent;
    for (const QString& meldkamer : times.keys())
        if (const QString number = m_session.site()->settings.policy.contacts.value(meldkamer);
            !times[meldkamer].isValid())
            silent << meldkamerName(meldkamer) + (number.isEmpty() ? "" : " (" + number + ')');
    const QString count =
        Tr::tr("%1 of %2 control rooms have acknowledged.").arg(times.size() - silent.size()).arg(times.size());
    m_regions->tell(silent.isEmpty() ? Tone::Good : Tone::Neutral,
                    silent.isEmpty() ? count
                                     : count + ' ' + Tr::tr("Not yet acknowledged: %1.").arg(silent.join(", ")));
}

QWidget* RunView::makeStep(const StepState& state)
{
    const QDateTime now = m_session.now();
    QStringList facts{state.mark ? shortTime(state.mark->at, now) : state.step.who.shown()};
    if (state.mark)
        facts << state.mark->by;
    else if (state.deadline.isValid())
        facts << Tr::tr("by %1").arg(shortTime(state.deadline, now));
    else if (state.step.optional)
        facts << Tr::tr("if needed");
    if (state.mark && state.step.setsClock)
        facts << Tr::tr("reported at %1").arg(shortTime(m_run.zero, now));
    if (!state.mark && !state.step.ring.isEmpty() && state.step.ring != m_session.meldkamer().id)
        facts << ringAdvice(m_session.site()->settings.policy.contacts, state.step.ring);
    const bool late = state.mark && state.deadline.isValid() && state.mark->at > state.deadline;
    if (late)
        facts << Tr::tr("after the deadline");

    QVBoxLayout* text = column({makeParagraph(state.step.title.shown()), makeParagraph(facts.join(" · "), "small")}, 1);
    for (const auto& [words, look] : {std::pair{state.mark ? QString() : state.step.hint.shown(), "muted"},
                                      {state.answer(), "strong"},
                                      {state.advice(), "muted"}})
        if (!words.isEmpty())
            text->addWidget(makeParagraph(words, look));
    QWidget* sign =
        new IconLabel(state.mark ? toneIcon(late ? Tone::Warning : Tone::Good) : icon("todo", Tone::Neutral));
    QHBoxLayout* line = row({sign});
    line->setAlignment(sign, Qt::AlignTop);
    line->addLayout(text, 1);

    if (checkRight(m_session.account(), m_run, &state.step)) {
        QLayout* controls = makeControls(state);
        if (state.mark || (state.step.asks.dutch.isEmpty() && state.step.choices.size() <= 1)) {
            line->addLayout(controls);
            line->setAlignment(controls, Qt::AlignTop);
        } else {
            text->addLayout(padded(controls, 0, 3));
        }
    }
    return makeFrame("step:" + state.step.id, column({padded(line, 0, 7), makeRule(Qt::Horizontal)}, 0));
}

QLayout* RunView::makeControls(const StepState& state)
{
    const ProcedureStep& step = state.step;
    QHBoxLayout* controls = row({}, 6);
    if (QPushButton* action = state.mark && step.action != "link-test" ? nullptr : makeAction(step))
        controls->addWidget(action);
    if (step.automatic)
        return controls;
    if (state.mark) {
        QToolButton* undo =
            makeIconButton("unmark:" + step.id, "undo", Tr::tr("Open again: %1").arg(step.title.shown()));
        connect(undo, &QToolButton::clicked, this,
                [this, id = step.id] { m_session.act(this, UnmarkStep{m_run.id, id}, [] {}); });
        controls->addWidget(undo);
        return controls;
    }

    if (!step.asks.dutch.isEmpty()) {
        auto* note = named(new QLineEdit(m_notes.value(step.id)), "note:" + step.id, step.asks.shown());
        note->setPlaceholderText(step.asks.shown());
        connect(note, &QLineEdit::textChanged, this, [this, id = step.id](const QString& text) { m_notes[id] = text; });
        connect(note, &QLineEdit::returnPressed, this, [this, step] {
            if (step.choices.empty())
                mark(step.id, {});
        });
        controls->addWidget(note, 1);
    }
    if (step.setsClock) {
        auto* time = named(new QTimeEdit(dutchTime(m_reported.isValid() ? m_reported : m_run.zero).time()),
                           "reportedAt", Tr::tr("Reported at"));
        time->setDisplayFormat("HH:mm");
        connect(time, &QTimeEdit::timeChanged, this, [this](QTime typed) {
            m_reported = dutchTime(m_session.now());
            m_reported.setTime({typed.hour(), typed.minute()});
            // Just after midnight, a later hour is yesterday's.
            if (m_session.now().secsTo(m_reported) > qint64{12} * 3'600)
                m_reported = m_reported.addDays(-1);
        });
        controls->addWidget(makeLabel(time->accessibleName(), "muted"));
        controls->addWidget(time);
    }
    const QString done = step.asks.dutch.isEmpty() ? Tr::tr("Done") : Tr::tr("Record");
    for (const Choice& choice : step.choices.empty() ? std::vector{Choice{{}, {done, done}}} : step.choices) {
        QPushButton* button =
            makeButton("mark:" + step.id + (choice.id.isEmpty() ? "" : ':' + choice.id), choice.label.shown(), "fix");
        button->setAccessibleName(choice.label.shown() + ": " + step.title.shown());
        connect(button, &QPushButton::clicked, this, [this, id = step.id, chosen = choice.id] { mark(id, chosen); });
        controls->addWidget(button);
    }
    if (step.choices.size() > 1 && step.asks.dutch.isEmpty())
        controls->addStretch();
    return controls;
}

QPushButton* RunView::makeAction(const ProcedureStep& step)
{
    QPushButton* button = nullptr;
    if (step.action == "link-test") {
        button = makeButton("runLinkTest", Tr::tr("Test now"), "fix");
        connect(button, &QPushButton::clicked, this,
                [this] { runLongJob(m_session, this, Tr::tr("Test the links now"), MarkLinkTest{m_run.id}, [] {}); });
    } else if (step.action == "rehearse") {
        button = makeButton("runRehearse",
                            m_session.isTraining() ? Tr::tr("To the exercise") : Tr::tr("Open training mode"), "fix");
        connect(button, &QPushButton::clicked, this, [this] {
            m_session.isTraining() ? emit m_session.pageAsked("exercise", "test")
                                   : emit m_session.modeAsked(Mode::Training);
        });
    }
    return button;
}

void RunView::mark(const QString& step, const QString& choice)
{
    const auto marked = std::ranges::find(m_run.procedure->steps, step, &ProcedureStep::id);
    const bool setsClock = marked != m_run.procedure->steps.end() && marked->setsClock;
    m_session.act(this, MarkStep{m_run.id, step, choice, m_notes.value(step), setsClock ? m_reported : QDateTime()},
                  [] {});
}

} // namespace baken::ui
