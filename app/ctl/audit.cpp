// bakenctl audit, backup and restore. They need no account: whoever can read the data folder can read the store.
#include "app/ctl/command.h"
#include "core/desk/backup.h"

namespace baken::ctl {

namespace {

Result<std::unique_ptr<Database>> existingStore(const Folders& folders, Mode mode)
{
    if (!QFile::exists(folders.store(mode)))
        return badInput(Tr::tr("%1: there is no such file.").arg(folders.store(mode)));
    return Database::open(folders.store(mode), mode);
}

// Both modes, so that leaving out --live cannot make an altered live log look sound.
Result<> verify(const Shell& shell)
{
    QJsonObject json;
    QStringList lines;
    QStringList altered;
    for (const auto& [mode, name] : modeNames()) {
        const bool wasAskedFor = mode == Mode::Live && shell.mode() == Mode::Live;
        if (!wasAskedFor && !QFile::exists(shell.folders().store(mode)))
            continue;
        const Verification result = TRY(verifyLog(*TRY(existingStore(shell.folders(), mode))));
        json[name] = QJsonObject{{"entries", result.entries},
                                 {"head", result.head},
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

Result<> exportLog(const Shell& shell, const QString& words)
{
    Shell::print(logAsCsv(TRY(wholeLog(*TRY(existingStore(shell.folders(), shell.mode())), {.words = words}))));
    return {};
}

Result<> backup(const Shell& shell, const QString& file)
{
    TRY(makeBackup(shell.folders(), shell.mode(), file));
    shell.show(QJsonObject{{"file", file}, {"mode", modeNames()[shell.mode()]}},
               modeNames()[shell.mode()] + ": " + Tr::tr("Saved as %1.").arg(file));
    return {};
}

Result<> restore(const Shell& shell, const QString& file)
{
    const QString before = TRY(restoreBackup(shell.folders(), shell.mode(), file, shell.clock()));
    shell.show(QJsonObject{{"previous", before}}, Tr::tr("Restored. What was there before is in %1.").arg(before));
    return {};
}

} // namespace

void addAudit(Shell& shell)
{
    const auto argument = std::make_shared<std::string>();
    CLI::App& audit = shell.group("audit", "The log");
    shell.add("verify", "Check the hash chain of both modes' logs", [&shell] { return verify(shell); }, &audit);
    shell.add(
             "export", "Print the log as CSV", [&shell, argument] { return exportLog(shell, qt(*argument)); }, &audit)
        .add_option("--search", *argument, "Only entries with these words");
    shell
        .add("backup", "Copy the store, settings and map into one file",
             [&shell, argument] { return backup(shell, qt(*argument)); })
        .add_option("FILE", *argument, "A new file")
        ->required();
    shell.add("restore", "Put a backup back", [&shell, argument] { return restore(shell, qt(*argument)); })
        .add_option("FILE", *argument, "A backup")
        ->required();
}

} // namespace baken::ctl
