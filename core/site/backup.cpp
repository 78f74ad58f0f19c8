#include "core/site/backup.h"

#include "core/base/file_lock.h"
#include "core/base/files.h"
#include "core/site/log_seals.h"
#include "core/site/recovery.h"
#include "core/site/sent_notes.h"
#include "core/site/site_store.h"
#include "core/store/audit_log.h"
#include "core/store/paging_store.h"
#include "core/store/seat_store.h"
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

/// From a copy, so that the store that is set aside stays as it is.
Result<Aftermath> sentByReplacedStore(const Folders& folders, Mode mode, Database& backup, const QString& scratch,
                                      const QDateTime& now)
{
    if (!QFile::copy(folders.store(mode), scratch))
        return failed(scratch);
    QFile::copy(folders.store(mode) + "-wal", scratch + "-wal");
    const std::unique_ptr<Database> store = TRY(openStore({scratch}, mode));
    TRY(checkIntegrity(*store));
    // A store that did not grow out of this backup knows less than it seems to.
    const Rows last = TRY(backup.query("SELECT sequence, hash FROM log ORDER BY sequence DESC LIMIT 1"));
    if (!last.empty() &&
        TRY(store->value("SELECT hash FROM log WHERE sequence = ?", {last[0].value(0)})) != last[0].value(1))
        return failed(scratch);
    constexpr int recentPages = 100;
    return Aftermath{.reported = TRY(recentlySent(*store, now)),
                     .reportedPages = TRY(currentPages(*store, recentPages)),
                     .reportedSeats = TRY(allSeats(*store))};
}

Aftermath aftermathOf(const Folders& folders, Mode mode, Database& backup, const QString& scratch, const QDateTime& now)
{
    Aftermath aftermath = sentByReplacedStore(folders, mode, backup, scratch, now).value_or(Aftermath());
    aftermath.noted = readSentNotes(folders, mode);
    // A server that still answers has the other seats' alerts too, but goes on changing.
    const StoreAddress address = storeAddress(folders, loadSettings(folders.settings()).value_or(Settings()), mode);
    if (const auto server = address.isShared() ? Database::open(address, mode) : nullptr; server && *server)
        if (const Result<Alerts> sent = recentlySent(**server, now); sent && !sent->empty())
            aftermath.noted = *sent;
    return aftermath;
}

/// Turns a copy of a backup into a store, with the site's files beside it.
Result<> unpack(const QString& copy, const Folders& folders, Mode mode, const QString& source, const Clock& clock)
{
    const std::unique_ptr<Database> store = TRY(Database::open({copy}, mode));
    TRY(checkIntegrity(*store));
    if (TRY(store->value("SELECT name FROM sqlite_master WHERE name = 'backup_files'")).isNull())
        return badInput(Tr::tr("this is not a backup of Baken."));
    for (const Row& row : TRY(store->query("SELECT name, content FROM backup_files WHERE name IN ('settings', 'map')")))
        TRY(writeFile(copy + '.' + row.value(0).toString(), row.value(1).toByteArray()));
    const Aftermath aftermath = aftermathOf(folders, mode, *store, copy + ".replaced", clock.now());
    return store->transaction([&]() -> Result<> {
        TRY(store->execute("DROP TABLE backup_files"));
        TRY(appendToLog(*store, {.at = clock.now(), .event = "restore", .detail = source}));
        return recoverAfterRestore(*store, aftermath, clock);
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
    TRY(checkHoldsStore(folders, mode));
    const Result<Settings> settings = loadSettings(folders.settings());
    if (mode == Mode::Training && settings && !(settings->postgresql.isEmpty() && settings->seat.urls.isEmpty()))
        return refused(Tr::tr("This is a seat of a live site. Restore a training backup in a data folder of its own."));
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
    if (const Result<> unpacked = unpack(copy, folders, mode, source, clock); !unpacked)
        return badInput(
            source + ": " +
            QString(unpacked.error().message).remove(copy + ": ").replace(copy, QFileInfo(source).fileName()));

    QTemporaryDir before(folders.of(mode) + "/before-restore-" + dutchTime(clock.now()).toString("yyyyMMdd-HHmm") +
                         "-XXXXXX");
    before.setAutoRemove(false);
    for (const char* ending : {"", "-wal", "-shm"})
        TRY(moveFile(folders.store(mode) + ending, before.filePath("store.sqlite") + ending));
    for (const QString& file : sealFiles(folders, mode))
        TRY(moveFile(file, before.filePath(QFileInfo(file).fileName())));
    TRY(moveFile(copy, folders.store(mode)));
    // A training backup never changes what a live site works with.
    const QMap<QString, QString> files =
        mode == Mode::Live || !QFile::exists(folders.of(Mode::Live)) ? siteFiles(folders) : QMap<QString, QString>();
    for (const QString& name : files.keys()) {
        TRY(moveFile(files[name], before.filePath(QFileInfo(files[name]).fileName())));
        TRY(moveFile(copy + '.' + name, files[name]));
    }
    return before.path();
}

} // namespace baken
