#include "core/desk/admin/store.h"

#include "core/base/files.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/site/backup.h"
#include "core/site/log_seals.h"
#include "core/site/site_store.h"
#include "core/store/log_search.h"
#include "core/store/transfer.h"

#include <QFileInfo>

namespace baken {

BAKEN_FIELDS(LogFilter, words, alert, before, most)
BAKEN_FIELDS(Verification, entries, head, firstBad, sealKey, sealedUpTo)
BAKEN_FIELDS(StoreStatus, name, seatRole)

BAKEN_COMMAND(ReadLog, "log.read", Seat, filter)
Result<LogEntries> ReadLog::run(Desk& desk) const
{
    return readLog(desk.store(), filter);
}

BAKEN_COMMAND(ReadWholeLog, "log.read-all", Seat, words)
Result<LogEntries> ReadWholeLog::run(Desk& desk, const Progress& progress) const
{
    return wholeLog(desk.store(), {.words = words}, progress);
}

BAKEN_COMMAND(VerifyLog, "log.verify", Seat)
Result<Verification> VerifyLog::run(Desk& desk, const Progress& progress) const
{
    return verifySealedLog(desk.store(), desk.site()->folders, desk.site()->mode, progress);
}

BAKEN_COMMAND(GetStoreStatus, "store.status", Seat)
Result<StoreStatus> GetStoreStatus::run(Desk& desk) const
{
    return StoreStatus{.name = desk.store().name(), .seatRole = TRY(desk.store().meta("seat-role"))};
}

BAKEN_COMMAND(MoveStore, "store.move", Local, conninfo, seatRole)
Result<SitePtr> MoveStore::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    TRY(desk.siteKeeper(actor));
    const Site& site = *desk.site();
    TRY(moveStore(site.folders, site.mode, conninfo, seatRole, desk.clock(), progress));
    return openSite(site.folders, site.mode);
}

BAKEN_COMMAND(GrantSeatRole, "store.grant", Local, role)
Result<> GrantSeatRole::run(Desk& desk) const
{
    if (!desk.site()->store().isShared())
        return refused(Tr::tr("Only a store on PostgreSQL has roles."));
    return desk.store().transaction([&] { return grantSeatRole(desk.store(), role); });
}

BAKEN_COMMAND(MakeBackup, "store.back-up", Local, path)
Result<> MakeBackup::run(Desk& desk) const
{
    return makeBackup(desk.site()->folders, desk.site()->mode, path);
}

BAKEN_COMMAND(MakeBackupAtServer, "store.back-up-here", Change, name)
Result<QString> MakeBackupAtServer::run(Desk& desk, const QString& actor, const Progress& /*progress*/) const
{
    const Account account = TRY(desk.siteAdministrator(actor));
    const Folders& folders = desk.site()->folders;
    const QString folder = QFileInfo(folders.root + "/backups").absoluteFilePath();
    QString path = TRY(uploadedPath(folder, name));
    TRY(makePrivateFolder(folder));
    TRY(makeBackup(folders, desk.site()->mode, path));
    TRY(desk.store().transaction([&] { return desk.log(account, "backup", name); }));
    return path;
}

} // namespace baken
