// bakenctl dispatch: runs the outbox and the link tests without a window.
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/diagnostics.h"
#include "core/base/signals.h"
#include "core/outbox/dispatcher.h"

#include <QTimer>

namespace baken::ctl {

namespace {

QString linkLine(const Link& link, const Settings& settings)
{
    if (link.works)
        return (link.backend + ": " + Tr::tr("Link works") + ' ' + link.detail).trimmed();
    return link.backend + ": " + Tr::tr("Link failed") + ". " + link.detail + ' ' + failureAdvice(settings);
}

Result<> dispatch(Shell& shell)
{
    if (shell.isSeat(shell.mode()))
        return refused(Tr::tr("This is a seat. Its server runs the outbox."));
    DeskClient& desk = *TRY(shell.desk());
    if (desk.site()->linkNames().isEmpty())
        return badInput(Tr::tr("The settings name no back end."));
    if (!shell.isVerbose())
        showDiagnostics(Verbosity::Faults);
    QObject home;
    QMap<QString, QString> said;
    const auto say = [&said](const QString& about, const QString& line) {
        if (std::exchange(said[about], line) != line && !line.isEmpty())
            warn(line);
    };
    const Dispatcher dispatcher(desk.site(), desk.clock(), [&](const QString& backend, const Result<>& round) {
        QMetaObject::invokeMethod(&home, [=] { say("store " + backend, round ? QString() : round.error().message); });
    });
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, &home, [&] {
        const Result<bool> looked = desk.look(true);
        say("store", looked ? QString() : looked.error().message);
        say("clock", clockWarning(desk.clock()));
        for (const Link& link : desk.situation().links)
            say(link.backend, link.tested.isValid() ? linkLine(link, desk.site()->settings) : QString());
    });
    watch.start(2000);
    runUntilSignalled();
    return {};
}

} // namespace

void addDispatch(Shell& shell)
{
    shell.add("dispatch", "Run the outbox and the link tests until stopped", [&shell] { return dispatch(shell); });
}

} // namespace baken::ctl
