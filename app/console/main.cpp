// baken, the console.
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QCommandLineParser>
#include <QMessageBox>

#include <iostream>

namespace {

using namespace baken;

int runConsole(const SitePtr& site)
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
    return QApplication::exec();
}

} // namespace

int main(int argc, char** argv)
try {
    const QApplication application(argc, argv);
    QApplication::setApplicationName("baken");
    QApplication::setApplicationVersion(BAKEN_VERSION);
    QCommandLineParser options;
    options.setApplicationDescription("The alerting console.");
    options.addHelpOption();
    options.addVersionOption();
    options.addOption(
        {"data", "The data folder; an empty one starts as a training site.", "DIR", Folders::standardRoot()});
    options.process(application);

    useLanguage(Language::Dutch);
    const Result<SitePtr> site = openSite({options.value("data")}, Mode::Training);
    if (site)
        return runConsole(*site);
    std::cerr << "baken: " << site.error().message.toStdString() << '\n';
    QMessageBox box(QMessageBox::Critical, "Baken", site.error().message);
    box.setTextFormat(Qt::PlainText);
    box.exec();
    return 2;
} catch (const std::exception& error) {
    std::cerr << "baken: " << error.what() << '\n';
    return 2;
}
