#include "ui/training/exercise_page.h"

#include "core/desk/training/exercises.h"
#include "ui/theme/icons.h"
#include "ui/training/exercise_bar.h"
#include "ui/widgets/build.h"

#include <QRadioButton>
#include <QTabWidget>

#include <ranges>

namespace baken::ui {

ExercisePage::ExercisePage(Session& session)
    : m_session(session),
      m_list(named(new CardList, "exerciseList", Tr::tr("Exercises"))),
      m_title(makeParagraph({}, "title")),
      m_briefing(makeParagraph()),
      m_roles(new QButtonGroup(this)),
      m_name(named(new QLineEdit(session.preferences().value("training/name").toString()), "trainee",
                   Tr::tr("Your name"))),
      m_start(makeButton("startExercise", Tr::tr("Start the exercise"), "primary")),
      m_trainees(makeTable("trainees", Tr::tr("Training record"),
                           {{Tr::tr("Name"), 240},
                            {Tr::tr("This year"), 90},
                            {Tr::tr("Last year"), 90},
                            {Tr::tr("Latest"), 120},
                            {Tr::tr("Twice a year"), 0}})),
      m_history(
          makeTable("attempts", Tr::tr("Earlier exercises"),
                    {{Tr::tr("Time"), 150}, {Tr::tr("Name"), 200}, {Tr::tr("Role"), 120}, {Tr::tr("Exercise"), 0}})),
      m_none(makeLabel(Tr::tr("Nobody has practised here yet. An exercise counts once it is played to its last event."),
                       "muted")),
      m_debrief(new DebriefView(session))
{
    std::vector<Card> cards;
    for (const Exercise& exercise : exercises())
        cards.push_back(
            {exercise.id, exercise.title.shown(), meldkamerName(exercise.meldkamer),
             exercise.guide.isEmpty() ? formatSpan(exercise.events.back().second + 240) : Tr::tr("guided")});
    m_list->setCards(cards);
    QWidget* side =
        makeFrame("panel", column({padded(row({makeLabel(Tr::tr("Practise"), "title")}), 14, 12), Growing{m_list}}, 0));
    side->setFixedWidth(380);
    QWidget* main = makeFrame(
        "panel", padded(column({makeBriefing(), makeRule(Qt::Horizontal), Growing{makeRecord()}}, 12), 18, 12));
    addWidget(makeFrame({}, row({side, makeRule(Qt::Vertical), Growing{main}}, 0)));
    addWidget(m_debrief);
    setFocusProxy(m_list);

    connect(m_list, &QListWidget::currentRowChanged, this, &ExercisePage::showBriefing);
    connect(&session, &Session::changed, this, &ExercisePage::showBriefing);
    connect(m_debrief, &DebriefView::closed, this, [this] { choose(m_list->currentId()); });
    showBriefing();
}

QWidget* ExercisePage::makeBriefing()
{
    QVBoxLayout* roles = column({}, 4);
    for (const auto& [role, task] : {std::pair{Role::Drafter, Tr::tr("you draw the area and write the text")},
                                     {Role::Decider, Tr::tr("you decide on prepared drafts; some hold a fault")},
                                     {Role::Sender, Tr::tr("you check approved alerts, and send or return them")}}) {
        auto* button =
            named(new QRadioButton(roleLabel(role) + ": " + task), "play:" + roleNames()[role], roleLabel(role));
        button->setChecked(role == Role::Drafter);
        m_roles->addButton(button, static_cast<int>(role));
        roles->addWidget(button);
    }
    m_name->setFixedWidth(260);
    m_name->setPlaceholderText(Tr::tr("For the training record"));
    connect(m_name, &QLineEdit::returnPressed, m_start, &QPushButton::click);
    connect(m_start, &QPushButton::clicked, this, [this] {
        const Exercise& exercise = *findExercise(m_list->currentId());
        m_session.preferences().setValue("training/name", m_name->text());
        if (m_name->text().trimmed().isEmpty())
            m_name->setFocus();
        beginExercise(m_session, this, exercise,
                      exercise.guide.isEmpty() ? static_cast<Role>(m_roles->checkedId()) : Role::Drafter,
                      m_name->text());
    });
    return makeFrame(
        {}, column({column({m_title, m_briefing}, 4),
                    makeFrame(
                        "roleChoice",
                        column({makeParagraph(Tr::tr("Choose your role. Baken plays the other two."), "muted"), roles},
                               10)),
                    row({makeLabel(Tr::tr("Your name")), m_name, m_start, Stretch{}}, 10)},
                   10));
}

QWidget* ExercisePage::makeRecord()
{
    auto* tabs = named(new QTabWidget, "recordTabs", Tr::tr("Training record"));
    tabs->addTab(makeFrame({}, padded(column({m_none, Growing{m_trainees}}), 0, 6)), Tr::tr("Training record"));
    tabs->addTab(
        makeFrame({},
                  padded(column({makeLabel(Tr::tr("Double-click a line, or press Enter, for its debrief."), "muted"),
                                 Growing{m_history}}),
                         0, 6)),
        Tr::tr("Earlier exercises"));
    connect(m_history, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) {
        m_session.act(this, GetDebrief{m_attempts.at(m_attempts.size() - 1 - m_history->indexOfTopLevelItem(item)).id},
                      [this](const Debrief& debrief) { showDebrief(debrief); });
    });
    return tabs;
}

void ExercisePage::choose(const QString& exercise)
{
    setCurrentIndex(0);
    m_list->choose(exercise);
    loadRecord();
}

void ExercisePage::showDebrief(const Debrief& debrief)
{
    setCurrentWidget(m_debrief);
    m_debrief->showDebrief(debrief);
    m_debrief->setFocus();
}

void ExercisePage::showBriefing()
{
    const Exercise* exercise = findExercise(m_list->currentId());
    if (!exercise)
        return;
    m_title->setText(exercise->title.shown());
    m_briefing->setText(exercise->briefing.shown());
    m_roles->buttons().first()->parentWidget()->setVisible(exercise->guide.isEmpty());
    m_start->setEnabled(!m_session.situation().exercise);
}

void ExercisePage::loadRecord()
{
    m_session.act(this, ListAttempts{}, [this](const std::vector<Attempt>& attempts) { showRecord(attempts); });
}

void ExercisePage::showRecord(const std::vector<Attempt>& attempts)
{
    m_attempts = attempts;
    m_trainees->clear();
    for (const Trainee& trainee : traineesOf(attempts, dutchTime(m_session.now()).date().year())) {
        const int missing = exercisesPerYear - trainee.thisYear;
        auto* item = new QTreeWidgetItem(
            m_trainees, {trainee.name, QString::number(trainee.thisYear), QString::number(trainee.lastYear),
                         trainee.latest.isValid() ? dutchTime(trainee.latest).toString("dd-MM-yyyy") : QString(),
                         missing > 0 ? Tr::tr("%1 more to go").arg(missing) : Tr::tr("met")});
        item->setIcon(4, toneIcon(missing > 0 ? Tone::Warning : Tone::Good));
    }
    m_none->setVisible(m_trainees->topLevelItemCount() == 0);
    m_history->clear();
    for (const Attempt& attempt : attempts | std::views::reverse)
        new QTreeWidgetItem(m_history, {dutchTime(attempt.started).toString("dd-MM-yyyy HH:mm"), attempt.trainee,
                                        roleLabel(attempt.role), attempt.exercise->title.shown()});
}

void ExercisePage::showEvent(QShowEvent* /*event*/)
{
    loadRecord();
}

} // namespace baken::ui
