#include "ui/training/exercise_editor.h"

#include "core/desk/training/library.h"
#include "ui/training/event_dialog.h"

namespace baken::ui {

namespace {

class ExerciseEditor : public FormDialog {
public:
    ExerciseEditor(Session& session, QWidget* parent, const Exercise& exercise,
                   const std::function<void(const QString&)>& saved)
        : FormDialog(parent, "exerciseEditor", Tr::tr("Write an exercise"), Tr::tr("Save")),
          m_session(session),
          m_before(exercise),
          m_events(exercise.events),
          m_title(addField("exerciseTitle", Tr::tr("Title"), new QLineEdit(exercise.title.shown()))),
          m_meldkamer(addField("exerciseMeldkamer", Tr::tr("Control room"), new QComboBox)),
          m_briefing(
              addField("exerciseBriefing", Tr::tr("Briefing beforehand"), new QLineEdit(exercise.briefing.shown()))),
          m_lesson(
              addField("exerciseLesson", Tr::tr("To remember afterwards"), new QLineEdit(exercise.lesson.shown()))),
          m_table(makeTable("exerciseEvents", Tr::tr("Events"),
                            {{Tr::tr("Time"), 70},
                             {Tr::tr("Right answer"), 150},
                             {Tr::tr("Planted fault"), 130},
                             {Tr::tr("Event"), 0}}))
    {
        setMinimumWidth(940);
        ignoreEnter();
        for (const Meldkamer& meldkamer : meldkamers())
            m_meldkamer->addItem(meldkamer.name, meldkamer.id);
        m_meldkamer->setCurrentIndex(m_meldkamer->findData(exercise.meldkamer));
        QPushButton* add = makeButton("addEvent", Tr::tr("Add an event…"));
        QPushButton* change = makeButton("changeEvent", Tr::tr("Change…"));
        QPushButton* remove = makeButton("removeEvent", Tr::tr("Remove"));
        addWide(m_table);
        addWide(makeFrame({}, row({add, change, remove, Stretch{}})));
        connect(add, &QPushButton::clicked, this, [this] { editEvent(-1); });
        connect(change, &QPushButton::clicked, this, [this] { editEvent(chosen()); });
        connect(m_table, &QTreeWidget::itemActivated, this, [this] { editEvent(chosen()); });
        connect(remove, &QPushButton::clicked, this, [this] {
            m_events.erase(m_events.begin() + chosen());
            list();
        });
        const auto follow = [=, this] {
            change->setEnabled(chosen() >= 0);
            remove->setEnabled(chosen() >= 0);
        };
        connect(m_table, &QTreeWidget::currentItemChanged, this, follow);
        list();
        follow();
        require(m_title, Tr::tr("Fill in: %1.").arg(Tr::tr("Title")));
        ask([this, saved] {
            m_session.attempt(this, SaveExercise{edited()}, closing(this, [saved, id = m_before.id] { saved(id); }));
        });
    }

private:
    int chosen() const { return m_table->indexOfTopLevelItem(m_table->currentItem()); }

    Exercise edited() const
    {
        return {m_before.id,
                asEdited(m_before.title, m_title->text()),
                asEdited(m_before.briefing, m_briefing->text()),
                asEdited(m_before.lesson, m_lesson->text()),
                m_meldkamer->currentData().toString(),
                m_events};
    }

    void reject() override
    {
        if (m_events == m_before.events)
            QDialog::reject();
        else
            confirm(this, Tr::tr("Close without saving?"), Tr::tr("Your changes to the events are lost."),
                    Tr::tr("Discard"), [this] { QDialog::reject(); });
    }

    void list()
    {
        m_table->setCurrentItem(nullptr);
        m_table->clear();
        for (const ExerciseEvent& event : m_events)
            new QTreeWidgetItem(m_table, {formatClock(event.second),
                                          event.answer.kind ? kindLabel(*event.answer.kind) : Tr::tr("Send nothing"),
                                          event.fault.isEmpty() ? QString() : "✓", event.text.shown().simplified()});
    }

    /// A new one, for -1. It is only kept if it can be played, so that the trainer hears what is amiss while it is
    /// open.
    void editEvent(int index)
    {
        const ExerciseEvent before =
            index < 0 ? nextEventOf(edited(), static_cast<int>(m_events.size())) : m_events.at(index);
        auto* dialog = new EventDialog(m_session, this, edited().meldkamer, before, false);
        dialog->ask([this, dialog, index] {
            std::vector<ExerciseEvent> events = m_events;
            (index < 0 ? events.emplace_back() : events.at(index)) = dialog->edited();
            std::ranges::stable_sort(events, {}, &ExerciseEvent::second);
            m_session.background().run(
                dialog,
                [event = dialog->edited(), meldkamer = edited().meldkamer, site = m_session.site(),
                 now = m_session.now()] {
                    return guarded(
                        [&] { return checkEvent(event, site->ruleContext(*findMeldkamer(meldkamer), now, {})); });
                },
                closing(dialog, [this, events] {
                    m_events = events;
                    list();
                }));
        });
    }

    Session& m_session;
    Exercise m_before;
    std::vector<ExerciseEvent> m_events;
    QLineEdit* m_title;
    QComboBox* m_meldkamer;
    QLineEdit* m_briefing;
    QLineEdit* m_lesson;
    QTreeWidget* m_table;
};

} // namespace

void editExercise(Session& session, QWidget* parent, const Exercise& exercise,
                  const std::function<void(const QString&)>& saved)
{
    new ExerciseEditor(session, parent, exercise, saved);
}

} // namespace baken::ui
