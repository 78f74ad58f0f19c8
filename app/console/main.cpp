// baken, the console.
#include "ui/shell/main_menu.h"
#include "ui/shell/main_window.h"
#include "ui/shell/mode_chooser.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <iostream>

namespace {

using namespace baken;

/// Runs one mode until the window closes. Gives the mode to go on in, if the user asked for the other.
std::optional<Mode> runConsole(const SitePtr& site)
{
    const SystemClock clock;
    ui::Session session(site, clock);
    std::unique_ptr<ui::MainWindow> window;
    const std::function<void()> build = [&] {
        ui::applyPreferences(session.preferences());
        auto next = std::make_unique<ui::MainWindow>(session);
        QObject::connect(next.get(), &ui::MainWindow::languageChosen, &session, build, Qt::QueuedConnection);
        if (window && next->restoreGeometry(window->saveGeometry()))
            next->show();
        else
            next->showMaximized();
        window = std::move(next);
    };
    build();
    QApplication::exec();
    return window->nextMode();
}

Result<> runModes(const Folders& folders, std::optional<Mode> mode)
{
    QSettings preferences(folders.preferences(), QSettings::IniFormat);
    ui::applyPreferences(preferences);
    // A live store that cannot be read must not quietly turn into an exercise.
    if (!mode)
        mode = hasLiveSite(folders).value_or(true) ? ui::askMode() : Mode::Training;
    while (mode)
        mode = runConsole(TRY(openSite(folders, *mode)));
    return {};
}

} // namespace

int main(int argc, char** argv)
try {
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
         {"live", "Open in live mode."}});
    options.process(application);

    std::optional<Mode> mode;
    if (options.isSet("training") != options.isSet("live"))
        mode = options.isSet("live") ? Mode::Live : Mode::Training;
    const Result<> ran = runModes({options.value("data")}, mode);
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
