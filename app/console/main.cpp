// baken, the console.
#include "core/base/diagnostics.h"
#include "ui/shell/launch.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <iostream>

int main(int argc, char** argv)
try {
    using namespace baken;
    const QApplication application(argc, argv);
    QApplication::setApplicationName("baken");
    QApplication::setApplicationVersion(BAKEN_VERSION);
    QCommandLineParser options;
    options.setApplicationDescription(
        "The alerting console. On a site that is used live, it asks for the mode unless one is given.");
    options.addHelpOption();
    options.addVersionOption();
    options.addOptions(
        {{"data", "The data folder; an empty one starts as a training site.", "DIR", Folders::standardRoot()},
         {"training", "Open in training mode."},
         {"live", "Open in live mode."},
         {"verbose", "Tell every exchange with a back end on standard error."}});
    options.process(application);
    showDiagnostics(options.isSet("verbose") ? Verbosity::Everything : Verbosity::Faults);

    std::optional<Mode> mode;
    if (options.isSet("training") != options.isSet("live"))
        mode = options.isSet("live") ? Mode::Live : Mode::Training;
    const Result<> ran = ui::launch({options.value("data")}, mode);
    if (ran)
        return 0;
    std::cerr << "baken: " << ran.error().message.toStdString() << '\n';
    QMessageBox box(QMessageBox::Critical, "Baken", ran.error().message);
    box.setTextFormat(Qt::PlainText);
    box.exec();
    return 2;
} catch (const std::exception& error) {
    std::cerr << "baken: " << error.what() << '\n';
    return 2;
}
