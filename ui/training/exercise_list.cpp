#include "ui/training/exercise_list.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/desk/alerts/handover.h"
#include "core/desk/training/library.h"
#include "core/exercise/exercise_json.h"
#include "core/exercise/replay.h"
#include "ui/session/long_job.h"
#include "ui/training/exercise_editor.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/remarks.h"

#include <QJsonDocument>
#include <QMenu>

namespace baken::ui {

ExerciseList::ExerciseList(Session& session)
    : m_session(session), m_list(named(new CardList, "exerciseList", Tr::tr("Exercises")))
{
    setObjectName("panel");
    setFocusProxy(m_list);
    setLayout(column(
        {padded(row({makeLabel(Tr::tr("Practise"), "title"), Stretch{}, makeMenuButton()}), 14, 8), Growing{m_list}},
        0));
    list(exercises());
    connect(m_list, &QListWidget::currentRowChanged, this, &ExerciseList::chosenChanged);
}

QToolButton* ExerciseList::makeMenuButton()
{
    QToolButton* button = named(new QToolButton, "trainerMenu", Tr::tr("For trainers"));
    button->setText(Tr::tr("For trainers"));
    button->setProperty("look", "menu");
    button->setPopupMode(QToolButton::InstantPopup);
    auto* menu = new QMenu(button);
    const auto add = [&](const QString& name, const QString& text, const std::function<void()>& run) {
        QAction* action = menu->addAction(text, this, run);
        action->setObjectName(name);
        return action;
    };
    add("newExercise", Tr::tr("Write a new exercise…"),
        [this] { edit({.meldkamer = m_session.meldkamer().id}, true); });
    QAction* change = add("changeExercise", Tr::tr("Change this one…"), [this] { edit(*chosen(), false); });
    add("copyExercise", Tr::tr("Make a copy of this one…"), [this] { edit(*chosen(), true); });
    QAction* removal = add("removeExercise", Tr::tr("Remove this one…"), [this] { remove(); });
    menu->addSeparator();
    add("importExercise", Tr::tr("Import…"), [this] { importFile(); });
    add("exportExercise", Tr::tr("Export…"), [this] { exportFile(); });
    connect(menu, &QMenu::aboutToShow, this, [=, this] {
        change->setEnabled(!findExercise(chosen()->id));
        removal->setEnabled(change->isEnabled());
    });
    button->setMenu(menu);
    return button;
}

const Exercise* ExerciseList::chosen() const
{
    const auto found = std::ranges::find(m_exercises, m_list->currentId(), &Exercise::id);
    return found == m_exercises.end() ? &exercises().front() : &*found;
}

void ExerciseList::load(const QString& choice)
{
    m_list->choose(choice);
    m_session.act(this, ListExercises{}, [this, choice](const Exercises& all) {
        const bool isThere = m_list->currentId() == choice;
        if (all != m_exercises)
            list(all);
        if (!isThere && !choice.isEmpty())
            m_list->choose(choice);
        emit chosenChanged();
    });
}

void ExerciseList::list(const Exercises& all)
{
    m_exercises = all;
    std::vector<Card> cards;
    for (const Exercise& exercise : all) {
        if (cards.size() == exercises().size())
            cards.push_back({{}, Tr::tr("Made here")});
        const ExerciseEvent& last = exercise.events.back();
        cards.push_back({exercise.id, exercise.title.shown(), meldkamerName(exercise.meldkamer),
                         exercise.guide.isEmpty() ? formatSpan(last.second + last.answer.seconds) : Tr::tr("guided")});
    }
    m_list->setCards(cards);
}

void ExerciseList::edit(Exercise exercise, bool asNew)
{
    if (asNew && !exercise.id.isEmpty())
        exercise.title.dutch = exercise.title.english = Tr::tr("Copy of %1").arg(exercise.title.shown());
    if (asNew)
        exercise.id = "own-" + newId().left(8);
    editExercise(m_session, this, exercise, [this](const QString& id) { load(id); });
}

void ExerciseList::remove()
{
    confirm(this, Tr::tr("Remove this exercise?"), chosen()->title.shown(), Tr::tr("Remove"),
            [this, id = chosen()->id] { m_session.act(this, RemoveExercise{id}, [this] { load(); }); });
}

void ExerciseList::importFile()
{
    chooseFiles(this, Tr::tr("Exercises"), "JSON (*.json *.zip)", false, [this](const QStringList& paths) {
        runLongJob(m_session, this, Tr::tr("Exercises"), ImportExercises{paths.first()},
                   [this](const Reading<QStringList>& read) {
                       load(read.value.first());
                       emit m_session.notice(Tone::Good, Tr::tr("The file is imported") + '.');
                       showRemarks(this, Tr::tr("The file is imported"), read.remarks);
                   });
    });
}

void ExerciseList::exportFile()
{
    chooseTarget(this, chosen()->title.shown(), {"JSON (*.json)"}, [this, exercise = *chosen()](const QString& path) {
        runExport(m_session, this, path, [path, exercise](DeskClient&, const Progress&) {
            return writeFile(path, QJsonDocument(exerciseToJson(exercise)).toJson());
        });
    });
}

void makeExerciseOf(Session& session, QWidget* parent, const QString& alert)
{
    runLongJob(
        session, parent, Tr::tr("Make an exercise of it"),
        [alert](DeskClient& desk, const Progress&) -> Result<Exercise> {
            Exercise exercise = TRY(exerciseFromIncident(TRY(desk.ask(GetDossier{alert})).alerts));
            const SitePtr site =
                desk.site()->mode == Mode::Training ? desk.site() : TRY(openSite(desk.site()->folders, Mode::Training));
            const Pass trainer = Pass::forTraining(demoAccountId(Role::Administrator, exercise.meldkamer));
            TRY(TRY(DeskClient::open(site, desk.clock(), trainer))->ask(SaveExercise{exercise}));
            return exercise;
        },
        [&session](const Exercise& exercise) {
            if (session.isTraining())
                emit session.pageAsked("exercise", exercise.id);
            emit session.notice(
                Tone::Good,
                Tr::tr("“%1” is now an exercise, under Practise in training mode.").arg(exercise.title.shown()));
        });
}

} // namespace baken::ui
