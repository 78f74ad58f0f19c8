#include "ui/compose/all_clear_dialog.h"

#include "core/base/text.h"
#include "ui/compose/part_editor.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

void editAllClear(QWidget* parent, DraftDocument& document)
{
    if (!document.draft().allClear)
        return;
    const auto message = std::make_shared<Message>(document.draft().allClear->message);
    auto* dialog =
        new FormDialog(parent, "allClearDialog", Tr::tr("The all-clear for those who drop out"), Tr::tr("Change"));
    dialog->setMinimumWidth(640);
    QLabel* counter = makeLabel({}, "small");
    const auto count = [message, counter] {
        const qsizetype characters = readerCharacters(message->dutch()).size();
        counter->setText(Tr::tr("%1 / %2 characters").arg(characters).arg(mostCharacters));
        setTone(counter, characters > mostCharacters ? Tone::Bad : Tone::Neutral);
    };
    for (const Part part : allParts) {
        if (!message->parts.contains(part) && part != Part::Translation)
            continue;
        PartEditor* editor =
            dialog->addField("allClear:" + (part == Part::Translation ? "translation" : componentNames()[part]),
                             partLabel(part), new PartEditor(part == Part::Translation ? 4 : 2));
        editor->showText(message->text(part));
        QObject::connect(editor, &PartEditor::edited, dialog, [=](const QString& text) {
            message->setText(part, text);
            count();
        });
    }
    dialog->addWide(counter);
    count();
    dialog->ask([dialog, message, &document] {
        if (message->hasStaleTranslation()) {
            message->confirmTranslation();
            dialog->complain(Tr::tr("The Dutch has been changed, and the translation has not.") + ' ' +
                             Tr::tr("Change it too, or choose Change again if it is still right."));
            return;
        }
        document.change([&](Draft& draft) {
            if (draft.allClear)
                draft.allClear->message = *message;
        });
        dialog->accept();
    });
}

} // namespace baken::ui
