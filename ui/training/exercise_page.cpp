#include "ui/training/exercise_page.h"

#include "core/desk/training/exercises.h"
#include "ui/training/exercise_bar.h"
#include "ui/widgets/form_dialog.h"

#include <QCheckBox>
#include <QRadioButton>

#include <ranges>

namespace baken::ui {

ExercisePage::ExercisePage(Session& session)
    : m_session(session),
      m_list(new ExerciseList(session)),
      m_title(makeParagraph({}, "title")),
      m_briefing(makeParagraph()),
      m_roles(new QButtonGroup(this)),
      m_name(named(new QLineEdit(session.preferences().value("training/name").toString()), "trainee",
                   Tr::tr("Your name"))),
      m_start(makeButton("startExercise", Tr::tr("Start the exercise"), "primary")),
      m_try(makeButton("tryExercise", Tr::tr("Try it out"), "large")),
      m_team(makeButton("teamExercise", Tr::tr("Lead a team…"), "large")),
      m_underWay(column({}, 6)),
      m_record(new RecordView(session, [this](const Debrief& debrief) { showDebrief(debrief); })),
      m_debrief(new DebriefView(session)),
      m_trainer(new TrainerView(session))
{
    m_list->setFixedWidth(380);
    QWidget* main = makeFrame(
        "panel", padded(column({m_underWay, makeBriefing(), makeRule(Qt::Horizontal), Growing{m_record}}, 12), 18, 12));
    addWidget(makeFrame({}, row({m_list, makeRule(Qt::Vertical), Growing{main}}, 0)));
    addWidget(m_debrief);
    addWidget(m_trainer);
    setFocusProxy(m_list);

    connect(m_list, &ExerciseList::chosenChanged, this, &ExercisePage::refresh);
    connect(&session, &Session::changed, this, &ExercisePage::refresh);
    connect(m_debrief, &DebriefView::closed, this, [this] { choose({}); });
    refresh();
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
    m_name->setFixedWidth(220);
    m_name->setPlaceholderText(Tr::tr("For the training record"));
    m_try->setToolTip(Tr::tr("It does not go into anyone's record."));
    connect(m_name, &QLineEdit::returnPressed, m_start, &QPushButton::click);
    connect(m_start, &QPushButton::clicked, this, [this] { start(false); });
    connect(m_try, &QPushButton::clicked, this, [this] { start(true); });
    connect(m_team, &QPushButton::clicked, this, &ExercisePage::askForTeam);
    return makeFrame(
        {}, column({column({m_title, m_briefing}, 4),
                    makeFrame(
                        "roleChoice",
                        column({makeParagraph(Tr::tr("Choose your role. Baken plays the other two."), "muted"), roles},
                               10)),
                    row({makeLabel(Tr::tr("Your name")), m_name, m_start, Stretch{}, m_try, m_team}, 10)},
                   10));
}

std::optional<QString> ExercisePage::traineeName()
{
    m_session.preferences().setValue("training/name", m_name->text());
    if (!m_name->text().trimmed().isEmpty())
        return m_name->text();
    m_name->setFocus();
    emit m_session.notice(Tone::Warning, Tr::tr("Fill in your name, for the training record."));
    return std::nullopt;
}

void ExercisePage::start(bool isTrial)
{
    const Exercise& exercise = *m_list->chosen();
    const Role role = exercise.guide.isEmpty() ? static_cast<Role>(m_roles->checkedId()) : Role::Drafter;
    if (const std::optional<QString> name = isTrial || !exercise.guide.isEmpty() ? QString() : traineeName())
        beginExercise(m_session, this, exercise.id, {role, *name});
}

void ExercisePage::askForTeam()
{
    auto* dialog = new FormDialog(this, "teamDialog", m_list->chosen()->title.shown(), Tr::tr("Open the seats"));
    dialog->addText(
        Tr::tr("Trainees take their seat under Practise, at any console of this training site. Baken plays the other "
               "roles. The clock waits until you start it."));
    auto* name = dialog->addField("trainerName", Tr::tr("Trainer"),
                                  new QLineEdit(m_session.preferences().value("training/trainer").toString()));
    QMap<Role, QCheckBox*> seats;
    for (const Role role : {Role::Drafter, Role::Decider, Role::Sender}) {
        dialog->addWide(seats[role] =
                            named(new QCheckBox(roleLabel(role)), "seat:" + roleNames()[role], roleLabel(role)));
        seats[role]->setChecked(role != Role::Sender);
    }
    dialog->require(name, Tr::tr("Fill in: %1.").arg(Tr::tr("Trainer")));
    dialog->ask([=, this, id = m_list->chosen()->id] {
        StartExercise starting{id, {}, name->text()};
        for (const Role role : seats.keys())
            if (seats[role]->isChecked())
                starting.players.push_back({role});
        m_session.preferences().setValue("training/trainer", name->text());
        m_session.attempt(dialog, starting, closing(dialog, [this](const Attempt& attempt) {
                              takeExerciseSeat(m_session, attempt, std::nullopt);
                          }));
    });
}

void ExercisePage::askToJoin(const Attempt& attempt, Role role)
{
    auto* dialog = new FormDialog(this, "joinDialog", attempt.exercise.title.shown() + " · " + roleLabel(role),
                                  Tr::tr("Take this seat"));
    dialog->addText(attempt.exercise.briefing.shown());
    auto* name = dialog->addField("joinName", Tr::tr("Your name"), new QLineEdit(m_name->text()));
    dialog->ask([=, this, id = attempt.id] {
        m_name->setText(name->text());
        m_session.attempt(
            dialog, JoinExercise{id, {role, name->text()}},
            closing(dialog, [this, role](const Attempt& joined) { takeExerciseSeat(m_session, joined, role); }));
    });
}

void ExercisePage::listUnderWay()
{
    constexpr int mostListed = 3;
    Attempts others = m_session.situation().attempts;
    std::erase_if(others, [this](const Attempt& attempt) { return attempt.trainer.isEmpty() || m_session.exercise(); });
    QStringList listed;
    for (const Attempt& attempt : others)
        listed << attempt.id + attempt.team();
    if (std::exchange(m_listed, listed) == listed)
        return;
    clearLayout(m_underWay);
    for (const Attempt& attempt : others | std::views::reverse | std::views::take(mostListed)) {
        auto* banner = named(new Banner, "underWay", {});
        m_underWay->addWidget(banner);
        banner->tell(Tone::Neutral,
                     Tr::tr("%1 leads “%2”. Join as:").arg(attempt.trainer, attempt.exercise.title.shown()));
        for (const Player& player : attempt.players) {
            QPushButton* join =
                makeButton("join:" + roleNames()[player.role], literal(Attempt{.players = {player}}.team()),
                           player.name.isEmpty() ? "fix" : "");
            banner->addControl(join);
            connect(join, &QPushButton::clicked, this,
                    [this, attempt, role = player.role] { askToJoin(attempt, role); });
        }
        QPushButton* lead = makeButton("join:trainer", Tr::tr("Trainer"));
        banner->addControl(lead);
        connect(lead, &QPushButton::clicked, this,
                [this, attempt] { takeExerciseSeat(m_session, attempt, std::nullopt); });
    }
}

void ExercisePage::choose(const QString& exercise)
{
    setCurrentIndex(0);
    m_list->load(exercise);
    m_record->load();
    refresh();
}

void ExercisePage::showDebrief(const Debrief& debrief)
{
    setCurrentWidget(m_debrief);
    m_debrief->showDebrief(debrief);
    m_debrief->setFocus();
}

void ExercisePage::refresh()
{
    const Exercise& exercise = *m_list->chosen();
    const bool isFree = m_session.attemptId().isEmpty();
    m_title->setText(exercise.title.shown());
    m_briefing->setText(exercise.briefing.shown());
    m_roles->buttons().first()->parentWidget()->setVisible(exercise.guide.isEmpty());
    for (QPushButton* button : {m_start, m_try, m_team})
        button->setEnabled(isFree);
    m_try->setVisible(!findExercise(exercise.id));
    m_team->setVisible(exercise.guide.isEmpty());
    listUnderWay();
    if (m_session.exercise() && m_session.leadsExercise())
        setCurrentWidget(m_trainer);
    else if (currentWidget() == m_trainer || (m_session.exercise() && currentWidget() == m_debrief))
        setCurrentIndex(0);
}

void ExercisePage::showEvent(QShowEvent* /*event*/)
{
    m_list->load();
    m_record->load();
}

} // namespace baken::ui
