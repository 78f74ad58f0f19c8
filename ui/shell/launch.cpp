#include "ui/shell/launch.h"

#include "ui/map/scene.h"
#include "ui/shell/main_menu.h"
#include "ui/shell/main_window.h"
#include "ui/shell/mode_chooser.h"

#include <QApplication>
#include <QDBusConnection>

#include <thread>

namespace baken::ui {

namespace {

/// Runs one mode until the window closes. Gives the mode to go on in, if the user asked for the other.
std::optional<Mode> runConsole(const SitePtr& site)
{
    const SystemClock clock;
    const std::jthread projecting([&site] { prepareScene(site->atlas, *findMeldkamer(site->settings.meldkamer)); });
    Session session(site, clock);
    std::unique_ptr<MainWindow> window;
    const std::function<void()> build = [&] {
        applyPreferences(session.preferences());
        auto next = std::make_unique<MainWindow>(session);
        QObject::connect(next.get(), &MainWindow::languageChosen, &session, build, Qt::QueuedConnection);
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

} // namespace

Result<> launch(const Folders& folders, std::optional<Mode> mode)
{
    // Without a session bus libdbus forks, and that hangs if another thread is inside PROJ. So connect before there are
    // any.
    QDBusConnection::sessionBus();
    QSettings preferences(folders.preferences(), QSettings::IniFormat);
    applyPreferences(preferences);
    // A live store that cannot be read must not quietly turn into an exercise.
    if (!mode)
        mode = hasLiveSite(folders).value_or(true) ? askMode() : Mode::Training;
    while (mode)
        mode = runConsole(TRY(openSite(folders, *mode)));
    return {};
}

} // namespace baken::ui
