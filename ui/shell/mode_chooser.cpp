#include "ui/shell/mode_chooser.h"

#include "ui/theme/theme.h"
#include "ui/widgets/build.h"

#include <QDialog>

namespace baken::ui {

std::optional<Mode> askMode()
{
    QDialog dialog;
    dialog.setWindowTitle("Baken");
    dialog.setMinimumWidth(560);
    std::optional<Mode> chosen;
    const auto option = [&](Mode mode, const QString& name, const QString& meaning) -> QLayout* {
        QPushButton* button = makeButton("mode:" + modeNames()[mode], name, mode == Mode::Live ? "danger" : "primary");
        button->setMinimumSize(160, 56);
        QObject::connect(button, &QPushButton::clicked, &dialog, [&, mode] {
            chosen = mode;
            dialog.accept();
        });
        return row({button, Growing{makeParagraph(meaning)}}, 16);
    };
    dialog.setLayout(padded(
        column({makeLabel(Tr::tr("What are you going to do?"), "title"),
                option(Mode::Live, Tr::tr("LIVE"), Tr::tr("Warn the public. Alerts go to the real back ends.")),
                option(Mode::Training, Tr::tr("EXERCISE"), Tr::tr("Practise. Alerts go to the simulator only."))},
               16),
        24, 20));
    applyTheme(dialog);
    dialog.resize(dialog.minimumWidth(), dialog.heightForWidth(dialog.minimumWidth()));
    dialog.exec();
    return chosen;
}

} // namespace baken::ui
