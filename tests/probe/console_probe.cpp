// The console in a process of its own, for the benchmarks of start and memory. It leaves as soon as it has reported.
#include "core/desk/alerts/steps.h"
#include "core/mapdata/draft_file.h"
#include "core/message/draft_json.h"
#include "ui/map/map_canvas.h"
#include "ui/shell/launch.h"
#include "ui/shell/main_menu.h"
#include "ui/shell/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QFile>
#include <QTimer>
#include <QWindow>

#include <cstdio>

namespace {

using namespace baken;

[[noreturn]] void leave()
{
    std::fflush(stdout);
    std::quick_exit(0);
}

bool showsMap(const QWidget* window)
{
    static const auto* map = window->findChild<ui::MapCanvas*>();
    return map->isVisible() && map->isSettled();
}

void leaveWhenDrawn(const std::function<bool(const QWidget*)>& isReady)
{
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, [isReady] {
        for (QWidget* window : QApplication::topLevelWidgets()) {
            if (!window->isVisible() || !window->windowHandle()->isExposed() || !isReady(window))
                continue;
            QApplication::processEvents();
            leave();
        }
    });
    watch->start(2);
}

void handleEvents(int milliseconds)
{
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

void printResidentKilobytes()
{
    if (QFile status("/proc/self/status"); status.open(QIODevice::ReadOnly))
        std::printf("%s\n", qPrintable(QString(status.readAll()).section("VmRSS:", 1).simplified().section(' ', 0, 0)));
}

Result<> replaceAlert(DeskClient& desk, const Draft& draft)
{
    const auto as = [&](const char* account) -> DeskClient& { return desk.actAs(Pass::forTraining(account)), desk; };
    for (const Alert& alert : TRY(desk.ask(GetSituation{})).alerts)
        if (alert.state == State::Sent)
            TRY(as("uitzender.limburg").ask(StopAlert{alert.id}));
    const QString id = TRY(as("opsteller.limburg").ask(CreateAlert{draft})).id;
    TRY(desk.ask(SubmitAlert{id}));
    TRY(as("beslisser.limburg").ask(DecideOnAlert{id, {.digest = digestOf(draft)}}));
    const Broadcast confirmed = TRY(as("uitzender.limburg").ask(PrepareBroadcast{id}));
    TRY(desk.ask(SendAlert{id, confirmed}));
    return {};
}

/// Sends 1,000 alerts while going from page to page, and prints the memory in use after every 100.
Result<> keepSending(const Folders& folders, const Draft& draft)
{
    const SystemClock clock;
    ui::Session session(TRY(openSite(folders, Mode::Training)), clock);
    ui::applyPreferences(session.preferences());
    ui::MainWindow window(session);
    window.resize(1920, 1080);
    window.show();
    const QList<QAbstractButton*> pages = window.findChild<QWidget*>("rail")->findChildren<QAbstractButton*>();
    for (int count = 1; count <= 1'000; ++count) {
        QEventLoop loop;
        Result<> sent;
        session.attempt(
            &loop, [&](DeskClient& desk) { return replaceAlert(desk, draft); },
            [&](const Result<>& outcome) {
                sent = outcome;
                loop.quit();
            });
        loop.exec();
        TRY(sent);
        if (count % 10 == 0) {
            pages[count / 10 % pages.size()]->click();
            handleEvents(100);
        }
        if (count % 100 == 0)
            printResidentKilobytes();
    }
    leave();
}

/// Looks at the street map from end to end, at every scale, and searches in it.
Result<> roam(const Folders& folders)
{
    const SystemClock clock;
    ui::Session session(TRY(openSite(folders, Mode::Training)), clock);
    ui::applyPreferences(session.preferences());
    ui::MainWindow window(session);
    window.resize(1920, 1080);
    window.show();
    auto* map = window.findChild<ui::MapCanvas*>();
    const Box box = (*session.site()->atlas)[LayerKind::Extracts].features().at(0).geometry.box();
    for (int step = 0; step < 100; ++step) {
        const RdPoint at{std::lerp(box.west, box.east, step / 100.0),
                         std::lerp(box.south, box.north, step * 37 % 100 / 100.0)};
        map->setViewport({ui::toWorld(toLonLat(at)), 9.0 + step % 10, map->size()});
        session.site()->gazetteer.search("Oudestraat " + QString::number(step), 6, at);
        for (handleEvents(20); !map->isSettled();)
            handleEvents(20);
    }
    leave();
}

Result<> probe(const QStringList& arguments)
{
    if (arguments.value(2) == "roam")
        return roam({arguments[1]});
    if (arguments.size() == 3)
        return keepSending({arguments[1]}, TRY(readDraftFile(arguments[2], {})).value);
    if (arguments.size() == 2) {
        leaveWhenDrawn(showsMap);
        return ui::launch({arguments[1]}, Mode::Training);
    }
    leaveWhenDrawn([](const QWidget*) { return true; });
    QMainWindow empty;
    empty.resize(1366, 768);
    empty.showMaximized();
    QApplication::exec();
    return {};
}

} // namespace

/// Without arguments: an empty window. With a data folder: the console until its map is drawn. With a draft too, or
/// "roam": memory.
int main(int argc, char** argv)
try {
    const QApplication application(argc, argv);
    const Result<> probed = probe(QApplication::arguments());
    std::fprintf(stderr, "%s\n", probed ? "closed early" : qPrintable(probed.error().message));
    return 1;
} catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return 1;
}
