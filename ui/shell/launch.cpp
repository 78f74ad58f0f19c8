#include "ui/shell/launch.h"

#include "core/base/diagnostics.h"
#include "core/site/seat_copy.h"
#include "ui/map/scene.h"
#include "ui/shell/main_menu.h"
#include "ui/shell/main_window.h"
#include "ui/shell/mode_chooser.h"

#include <QApplication>
#include <QDBusConnection>

#include <thread>

namespace baken::ui {

namespace {

/// A new seat does not know yet which meldkamer to show. Later changes come while it runs.
SitePtr withFirstCopy(const SitePtr& site, const Clock& clock)
{
    if (site->version != SiteDescription().version())
        return site;
    const Result<std::unique_ptr<DeskClient>> desk = DeskClient::open(site, clock);
    return desk ? (*desk)->followSite().value_or(site) : site;
}

/// Runs one mode until the window closes. Gives the mode to go on in, if the user asked for the other.
std::optional<Mode> runConsole(const SitePtr& stored)
{
    const SystemClock clock;
    const SitePtr site = withFirstCopy(stored, clock);
    if (const QString warning = ignoredKeysWarning(*site); !warning.isEmpty())
        qCWarning(serverLog).noquote() << warning;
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
