#include "core/site/backup.h"

#include "core/base/file_lock.h"
#include "core/base/files.h"
#include "core/site/serials.h"
#include "core/site/site_store.h"
#include "core/store/alert_store.h"
#include "core/store/audit_log.h"
#include "core/store/transfer.h"

#include <QDir>
#include <QTemporaryDir>

namespace baken {

namespace {

constexpr qint64 largestSiteFile = 900 * mebibyte;

QMap<QString, QString> siteFiles(const Folders& folders)
{
    return {{"settings", folders.settings()}, {"map", folders.map()}};
}

Result<> checkIntegrity(Database& store)
{
    if (const QString verdict = TRY(store.value("PRAGMA integrity_check(1)")).toString(); verdict != "ok")
        return store.damaged(verdict.simplified());
    return {};
}

Result<> moveFile(const QString& from, const QString& to)
{
    if (QFile::exists(from) && !QFile::rename(from, to))
        return failed(Tr::tr("%1: cannot be written: %2").arg(to, from));
    return {};
}

/// Turns a copy of a backup into a store, with the site's files beside it.
Result<> unpack(const QString& copy, Mode mode, const QString& source, const Clock& clock)
{
    const std::unique_ptr<Database> store = TRY(Database::open({copy}, mode));
    TRY(checkIntegrity(*store));
    if (TRY(store->value("SELECT name FROM sqlite_master WHERE name = 'backup_files'")).isNull())
        return badInput(Tr::tr("this is not a backup of Baken."));
    for (const Row& row : TRY(store->query("SELECT name, content FROM backup_files WHERE name IN ('settings', 'map')")))
        TRY(writeFile(copy + '.' + row.value(0).toString(), row.value(1).toByteArray()));
    return store->transaction([&]() -> Result<> {
        TRY(store->execute("DROP TABLE backup_files"));
        TRY(useReserveSerials(*store, clock.now()));
        return appendToLog(*store, {0, clock.now(), {}, {}, "restore", {}, source});
    });
}

} // namespace

Result<> makeBackup(const Folders& folders, Mode mode, const QString& target)
{
    const std::unique_ptr<Database> store = TRY(existingStore(folders, mode));
    if (!store)
        return badInput(Tr::tr("%1: there is no such file.").arg(folders.store(mode)));
    if (QFile::exists(target))
        return badInput(Tr::tr("%1 exists already. Choose another name.").arg(target));
    const QTemporaryDir scratch(QFileInfo(target).absoluteFilePath() + ".XXXXXX");
    if (!scratch.isValid())
        return failed(Tr::tr("%1: cannot be written: %2").arg(target, scratch.errorString()));
    const QString copy = scratch.filePath("backup");
    {
        const bool isFile = store->name() == folders.store(mode);
        if (isFile) {
            TRY(checkIntegrity(*store));
            TRY(store->execute("VACUUM INTO ?", {copy}));
        }
        const std::unique_ptr<Database> backup = TRY(Database::open({copy}, mode));
        if (!isFile)
            TRY(store->reading([&] { return backup->transaction([&] { return copyStore(*store, *backup); }); }));
        TRY(backup->execute("CREATE TABLE backup_files (name TEXT PRIMARY KEY, content BLOB NOT NULL)"));
        const QMap<QString, QString> files = siteFiles(folders);
        for (const QString& name : files.keys())
            if (QFileInfo(files[name]).size() > 0)
                TRY(backup->execute("INSERT INTO backup_files VALUES (?, ?)",
                                    {name, TRY(readFile(files[name], largestSiteFile))}));
        TRY(backup->execute("PRAGMA journal_mode = DELETE"));
    }
    QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner);
    return moveFile(copy, target);
}

Result<QString> restoreBackup(const Folders& folders, Mode mode, const QString& source, const Clock& clock)
{
    if (!QFileInfo(source).isFile())
        return badInput(Tr::tr("%1: there is no such file.").arg(source));
    TRY(makePrivateFolder(folders.of(mode)));
    const FileLock lock = TRY(tryLockFile(sqliteLockPath(folders.store(mode)), LockUse::Alone));
    if (!lock)
        return refused(
            Tr::tr("%1 is in use. Close the console and stop the dispatcher first.").arg(folders.store(mode)));
    const QTemporaryDir scratch(folders.of(mode) + "/restoring-XXXXXX");
    const QString copy = scratch.filePath("backup");
    if (!scratch.isValid() || !QFile::copy(source, copy) ||
        !QFile::setPermissions(copy, QFile::ReadOwner | QFile::WriteOwner))
        return failed(Tr::tr("%1: cannot be written: %2").arg(folders.of(mode), scratch.errorString()));
    if (const Result<> unpacked = unpack(copy, mode, source, clock); !unpacked)
        return badInput(
            source + ": " +
            QString(unpacked.error().message).remove(copy + ": ").replace(copy, QFileInfo(source).fileName()));

    QTemporaryDir before(folders.of(mode) + "/before-restore-" + dutchTime(clock.now()).toString("yyyyMMdd-HHmm") +
                         "-XXXXXX");
    before.setAutoRemove(false);
    for (const char* ending : {"", "-wal", "-shm"})
        TRY(moveFile(folders.store(mode) + ending, before.filePath("store.sqlite") + ending));
    TRY(moveFile(copy, folders.store(mode)));
    // A training backup never changes what a live site works with.
    const QMap<QString, QString> files =
        mode == Mode::Live || !QFile::exists(folders.store(Mode::Live)) ? siteFiles(folders) : QMap<QString, QString>();
    for (const QString& name : files.keys()) {
        TRY(moveFile(files[name], before.filePath(QFileInfo(files[name]).fileName())));
        TRY(moveFile(copy + '.' + name, files[name]));
    }
    return before.path();
}

} // namespace baken
