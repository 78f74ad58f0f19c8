#include "ui/training/remark_dialog.h"

#include "core/desk/training/exercises.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>

namespace baken::ui {

void askRemark(Session& session, QWidget* parent, const Attempt& attempt, int event,
               const std::function<void(const Debrief&)>& added)
{
    auto* dialog = new FormDialog(parent, "remarkDialog", Tr::tr("The trainer's remark"), Tr::tr("Add"));
    dialog->setMinimumWidth(640);
    dialog->addText(attempt.exercise.events.at(event).text.shown(), "muted");
    auto* text = dialog->addField("remarkText", Tr::tr("Remark"), new QLineEdit);
    auto* verdict = dialog->addField("remarkVerdict", Tr::tr("This event"), new QComboBox);
    verdict->addItems({Tr::tr("as Baken judges it"), gradeLabel(Grade::Passed), gradeLabel(Grade::Failed)});
    auto* name = dialog->addField("remarkBy", Tr::tr("Trainer"),
                                  new QLineEdit(session.preferences().value("training/trainer").toString()));
    dialog->require(text, Tr::tr("Fill in: %1.").arg(Tr::tr("Remark")));
    dialog->require(name, Tr::tr("Fill in: %1.").arg(Tr::tr("Trainer")));
    dialog->ask([=, &session, id = attempt.id] {
        session.preferences().setValue("training/trainer", name->text());
        const std::optional<bool> accepts =
            verdict->currentIndex() == 0 ? std::nullopt : std::optional(verdict->currentIndex() == 1);
        session.attempt(dialog, AddTrainerRemark{id, {event, name->text(), text->text(), accepts}},
                        closing(dialog, added));
    });
}

} // namespace baken::ui
