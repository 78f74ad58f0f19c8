#include "ui/widgets/file_chooser.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <QFileDialog>

namespace baken::ui {

namespace {

QFileDialog* makeFileDialog(QWidget* parent, const QString& title, const QStringList& filters)
{
    auto* dialog = new QFileDialog(parent, title);
    dialog->setObjectName("fileDialog");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters(filters);
    return dialog;
}

} // namespace

void chooseFiles(QWidget* parent, const QString& title, const QString& filter, bool several,
                 const std::function<void(const QStringList&)>& chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, {filter, Tr::tr("All files") + " (*)"});
    dialog->setFileMode(several ? QFileDialog::ExistingFiles : QFileDialog::ExistingFile);
    QObject::connect(dialog, &QDialog::accepted, parent, [dialog, chosen] { chosen(dialog->selectedFiles()); });
    dialog->open();
}

void chooseTarget(QWidget* parent, const QString& title, const QStringList& filters,
                  const std::function<void(const QString&)>& chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, filters);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    const auto useEnding = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    useEnding(filters.first());
    dialog->selectFile(folded(title).replace(' ', '-'));
    QObject::connect(dialog, &QFileDialog::filterSelected, dialog, useEnding);
    QObject::connect(dialog, &QDialog::accepted, parent,
                     [dialog, chosen] { chosen(dialog->selectedFiles().value(0)); });
    dialog->open();
}

} // namespace baken::ui
