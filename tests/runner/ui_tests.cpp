// The tests that drive the real window. They need no display.
#include "tests/runner/runner.h"

#include <QApplication>
#include <QTemporaryDir>

int main(int argc, char** argv)
{
    const QTemporaryDir home;
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    qputenv("XDG_CACHE_HOME", home.path().toUtf8());
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("BAKEN_TEST_PLATFORM", "offscreen").toUtf8());
    qputenv("DBUS_SESSION_BUS_ADDRESS", qEnvironmentVariable("BAKEN_TEST_BUS", "disabled:").toUtf8());
    qputenv("PULSE_SERVER", "unix:" + home.filePath("no-sound").toUtf8());
    qputenv("QT_QUICK_BACKEND", "software");
    qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString& message) {
        if (!message.startsWith("This plugin does not support"))
            std::fprintf(stderr, "%s\n", qPrintable(message));
    });
    const QApplication application(argc, argv);
    return baken::test::runTests(argc, argv);
}
