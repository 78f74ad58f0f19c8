#include "ui/widgets/remarks.h"

#include <QPlainTextEdit>

namespace baken::ui {

void addRemarks(FormDialog& dialog, const Remarks& remarks)
{
    if (remarks.isEmpty())
        return;
    const QString heading = Tr::tr("Left out or assumed");
    auto* list = named(new QPlainTextEdit("• " + remarks.join("\n• ")), "fileRemarks", heading);
    list->setReadOnly(true);
    list->setTabChangesFocus(true);
    list->setFixedHeight(
        list->fontMetrics().lineSpacing() * static_cast<int>(std::min<qsizetype>(remarks.size() + 1, 5)) + 20);
    auto* title = new QWidget;
    title->setLayout(row({new IconLabel(toneIcon(Tone::Warning)), makeLabel(heading, "strong"), Stretch{}}));
    dialog.addWide(title);
    dialog.addWide(list);
}

void showRemarks(QWidget* parent, const QString& outcome, const Remarks& remarks)
{
    if (remarks.isEmpty())
        return;
    auto* dialog = new FormDialog(parent, "remarksDialog", outcome, Tr::tr("Close"));
    dialog->setMinimumWidth(720);
    dialog->hideCancel();
    addRemarks(*dialog, remarks);
    dialog->ask([dialog] { dialog->accept(); });
}

} // namespace baken::ui
