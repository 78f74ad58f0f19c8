// bakend, the server.
#include "core/base/diagnostics.h"
#include "core/base/language.h"
#include "core/base/signals.h"
#include "core/remote/server/openapi.h"
#include "core/remote/server/server.h"

#include <QCommandLineParser>
#include <QJsonDocument>

#include <csignal>
#include <iostream>
#include <sys/resource.h>

namespace {

using namespace baken;

Result<> serve(const Folders& folders, Mode mode)
{
    std::ignore = std::signal(SIGPIPE, SIG_IGN);
    // Each connection is an open file.
    if (rlimit files{}; getrlimit(RLIMIT_NOFILE, &files) == 0) {
        files.rlim_cur = files.rlim_max;
        setrlimit(RLIMIT_NOFILE, &files);
    }
    const SystemClock clock;
    const std::unique_ptr<Server> server = TRY(Server::start(TRY(openSite(folders, mode)), clock));
    std::cout << Tr::tr("Listening on %1").arg(server->origin()).toStdString() << '\n' << std::flush;
    runUntilSignalled();
    return {};
}

} // namespace

int main(int argc, char** argv)
try {
    qputenv("LC_ALL", "C.UTF-8");
    const QCoreApplication application(argc, argv);
    QCoreApplication::setApplicationName("bakend");
    QCoreApplication::setApplicationVersion(BAKEN_VERSION);
    QCommandLineParser options;
    options.setApplicationDescription("Serves a site to its seats, and runs its outbox.");
    options.addHelpOption();
    options.addVersionOption();
    options.addOptions(
        {{"data", "The data folder, whose settings have a table [server].", "DIR", Folders::standardRoot()},
         {"training", "Serve the folder's training site, not the live one."},
         {"verbose", "Tell every command and every exchange with a back end on standard error."},
         {"openapi", "Print the description of the API, and stop."}});
    if (!options.parse(QCoreApplication::arguments()) || !options.positionalArguments().isEmpty()) {
        std::cerr << options.errorText().toStdString() << '\n';
        options.showHelp(2);
    }
    options.process(application);
    if (options.isSet("openapi")) {
        std::cout << QJsonDocument(openApiDocument()).toJson().constData();
        return 0;
    }
    useLanguage(Language::Dutch);
    showDiagnostics(options.isSet("verbose") ? Verbosity::Everything : Verbosity::Faults);
    const Result<> served = serve({options.value("data")}, options.isSet("training") ? Mode::Training : Mode::Live);
    if (!served)
        std::cerr << "bakend: " << served.error().message.toStdString() << '\n';
    return served ? 0 : 2;
} catch (const std::exception& error) {
    std::cerr << "bakend: " << error.what() << '\n';
    return 2;
}
