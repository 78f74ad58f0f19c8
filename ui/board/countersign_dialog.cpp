#include "ui/board/countersign_dialog.h"

#include "core/desk/alerts/countersign.h"
#include "ui/widgets/form_dialog.h"

#include <QRadioButton>

namespace baken::ui {

void askCountersignature(Session& session, QWidget* parent, const QString& decisionId)
{
    const PhoneDecisions& decisions = session.situation().phoneDecisions;
    const auto decision = std::ranges::find(decisions, decisionId, &PhoneDecision::id);
    if (decision == decisions.end())
        return;
    auto* dialog = new FormDialog(parent, "countersignDialog", Tr::tr("Decision by telephone"), Tr::tr("Record"));
    dialog->addText(decision->summary());
    dialog->addWide(makeFrame("card", padded(column({makeParagraph(decision->text)}), 12, 10)));
    auto* agrees = named(new QRadioButton(Tr::tr("That is right: countersign")), "countersign", {});
    auto* disputes = named(new QRadioButton(Tr::tr("That is not what was decided: dispute")), "dispute", {});
    dialog->addWide(agrees);
    dialog->addWide(disputes);
    auto* comment = dialog->addField("comment", Tr::tr("Comment"), new QLineEdit);
    dialog->ask([=, &session] {
        if (!agrees->isChecked() && !disputes->isChecked())
            dialog->complain(Tr::tr("Choose one of the two."));
        else
            session.attempt(dialog, AnswerPhoneDecision{decisionId, disputes->isChecked(), comment->text()},
                            closing(dialog, [] {}));
    });
}

} // namespace baken::ui
