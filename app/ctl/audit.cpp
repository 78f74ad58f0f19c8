// bakenctl audit, backup and restore. Beside a store they need no account: whoever can read the data folder can read
// it.
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/desk/admin/store.h"
#include "core/site/backup.h"
#include "core/site/site_store.h"
#include <QJsonArray>

namespace baken::ctl {

namespace {

Failure noStore(const Shell& shell, Mode mode)
{
    return badInput(Tr::tr("%1: there is no such file.").arg(shell.folders().store(mode)));
}

Result<std::optional<Verification>> verificationOf(const Shell& shell, Mode mode)
{
    if (!shell.isSeat(mode))
        return verifyLogOf(shell.folders(), mode);
    return std::optional(
        TRY(TRY(DeskClient::open(TRY(openSite(shell.folders(), mode)), shell.clock()))->ask(VerifyLog{})));
}

// Both modes, so that leaving out --live cannot make an altered live log look sound.
Result<> verify(const Shell& shell)
{
    QJsonObject json;
    QStringList lines;
    QStringList altered;
    for (const auto& [mode, name] : modeNames()) {
        const std::optional<Verification> verified = TRY(verificationOf(shell, mode));
        if (!verified && mode == Mode::Live && shell.mode() == Mode::Live)
            return noStore(shell, mode);
        if (!verified)
            continue;
        const Verification& result = *verified;
        json[name] = QJsonObject{{"entries", result.entries},
                                 {"head", result.head},
                                 {"signed_up_to", result.sealedUpTo},
                                 {"signing_key", result.sealKey},
                                 {"first_bad", result.firstBad > 0 ? QJsonValue(result.firstBad) : QJsonValue()}};
        lines << name + ": " + result.summary();
        if (result.firstBad > 0)
            altered << lines.last();
    }
    json["intact"] = altered.isEmpty();
    shell.show(json, lines.isEmpty() ? Tr::tr("Nothing has happened yet.") : lines.join('\n'));
    if (!altered.isEmpty())
        return refused(altered.join('\n'));
    return {};
}

Result<> exportLog(Shell& shell, const QString& words)
{
    const std::optional<LogEntries> entries = shell.isSeat(shell.mode())
                                                  ? TRY(shell.ask(ReadWholeLog{words}))
                                                  : TRY(wholeLogOf(shell.folders(), shell.mode(), words));
    if (!entries)
        return noStore(shell, shell.mode());
    if (!shell.wantsJson()) {
        Shell::print(logAsCsv(*entries));
        return {};
    }
    QJsonArray json;
    for (const LogEntry& entry : *entries)
        json.append(QJsonObject{{"sequence", entry.sequence},
                                {"time", isoTime(entry.at)},
                                {"account", entry.account},
                                {"name", entry.name},
                                {"event", entry.event},
                                {"alert", entry.alert},
                                {"detail", entry.detail},
                                {"payload", entry.payload},
                                {"hash", entry.hash}});
    shell.show(json, {});
    return {};
}

Result<> backUpAtServer(Shell& shell, const QString& name)
{
    TRY(shell.signIn(Role::Administrator));
    const QString path = TRY(shell.ask(MakeBackupAtServer{name}));
    shell.show(QJsonObject{{"file", path}, {"mode", modeNames()[shell.mode()]}, {"on_server", true}},
               Tr::tr("A backup holds every secret, so it stays on the server: %1").arg(path));
    return {};
}

Result<> backup(Shell& shell, const QString& file)
{
    if (shell.isSeat(shell.mode()))
        return backUpAtServer(shell, file.section('/', -1));
    TRY(makeBackup(shell.folders(), shell.mode(), file));
    shell.show(QJsonObject{{"file", file}, {"mode", modeNames()[shell.mode()]}},
               modeNames()[shell.mode()] + ": " + Tr::tr("Saved as %1.").arg(file));
    return {};
}

Result<> restore(const Shell& shell, const QString& file)
{
    const QString before = TRY(restoreBackup(shell.folders(), shell.mode(), file, shell.clock()));
    if (storeAddress(shell.folders(), loadSettings(shell.folders().settings()).value_or(Settings()), shell.mode())
            .isShared())
        warn(Tr::tr("The backup is now in a file, and the server is as it was. Carry it to an empty database with "
                    "“bakenctl store move”."));
    if (shell.mode() == Mode::Live)
        warn(Tr::tr(
            "The settings are those of the backup. Check the back ends' addresses with “bakenctl --live links”."));
    warn(Tr::tr("Approved alerts need a new decision. “bakenctl list” shows what may still be on air."));
    shell.show(QJsonObject{{"previous", before}}, Tr::tr("Restored. What was there before is in %1.").arg(before));
    return {};
}

} // namespace

void addAudit(Shell& shell)
{
    const auto argument = std::make_shared<std::string>();
    CLI::App& audit = shell.group("audit", "The log");
    shell.add(
        "verify", "Check the hash chain of both modes' logs, and the server's signatures",
        [&shell] { return verify(shell); }, &audit);
    shell
        .add(
            "export", "Print the log as CSV or JSON", [&shell, argument] { return exportLog(shell, qt(*argument)); },
            &audit)
        .add_option("--search", *argument, "Only entries with these words");
    shell.addOnFile("backup", "Copy the store, settings and map into one file", "A new file",
                    [&shell](const QString& file) { return backup(shell, file); });
    shell.addOnFile("restore", "Put a backup back", "A backup",
                    [&shell](const QString& file) { return restore(shell, file); });
}

} // namespace baken::ctl
