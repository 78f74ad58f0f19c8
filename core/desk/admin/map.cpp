#include "core/desk/admin/map.h"

#include "core/base/file_lock.h"
#include "core/base/json.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/geo/area_json.h"
#include "core/geo/atlas_file.h"
#include "core/store/people_store.h"

#include <QJsonDocument>

namespace baken {

namespace {

Result<Account> keeperOfAreas(Desk& desk, const QString& actor)
{
    Account account = TRY(desk.accountOf(actor));
    if (!account.has(Role::Administrator))
        TRY(checkRole(account, Role::Drafter));
    return account;
}

} // namespace

Result<SitePtr> installMap(Desk& desk, const QString& actor, const IncomingLayers& incoming, const Progress& progress)
{
    const Folders& folders = desk.site()->folders;
    const Account account = TRY(desk.siteKeeper(actor));
    const FileLock turn = TRY(tryLockFile(folders.map() + ".lock", LockUse::Alone));
    if (!turn)
        return refused(Tr::tr("Another import is under way."));
    TRY(writeLayers(folders.map(), TRY(mergeLayers(TRY(readLayers(folders.map())), incoming, progress)), progress));

    QStringList summary;
    for (const IncomingLayer& layer : incoming)
        summary
            << QString("%1 %2 (%3)").arg(layerNames()[layer.kind], QString::number(layer.features.size()), layer.file);
    TRY(desk.store().transaction([&] { return desk.log(account, "map", summary.join(", ")); }));
    desk.setSite(TRY(openSite(folders, desk.site()->mode)));
    return desk.site();
}

BAKEN_FIELDS(SavedArea, name, area)
BAKEN_FIELDS(InstalledMap, site, warnings)

BAKEN_COMMAND(ListSavedAreas, "area.list", Seat, meldkamer)
Result<std::vector<SavedArea>> ListSavedAreas::run(Desk& desk) const
{
    std::vector<SavedArea> areas;
    for (const Row& row : TRY(desk.store().query(
             "SELECT name, record FROM saved_areas WHERE meldkamer = ? ORDER BY lower(name)", {meldkamer})))
        areas.push_back(
            {row.value(0).toString(), TRY(areaFromJson(QJsonDocument::fromJson(row.value(1).toByteArray())["area"]))});
    return areas;
}

BAKEN_COMMAND(SaveArea, "area.save", Change, saved)
Result<> SaveArea::run(Desk& desk, const QString& actor) const
{
    const QString name = saved.name.simplified();
    if (name.isEmpty() || saved.area.shapes.empty())
        return refused(Tr::tr("A saved area needs a name and a shape."));
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(keeperOfAreas(desk, actor));
        if (std::ranges::count(TRY(ListSavedAreas{account.meldkamer}.run(desk)), name, &SavedArea::name) > 0)
            return refused(Tr::tr("There is already an area called “%1”.").arg(name));
        const QString record = compactJson({{"area", areaToJson(saved.area)}});
        TRY(desk.store().write(Topic::Other, "INSERT INTO saved_areas VALUES (?, ?, ?)",
                               {account.meldkamer, name, record}));
        return desk.log(account, "area-saved", name, record);
    });
}

BAKEN_COMMAND(RemoveSavedArea, "area.remove", Change, name)
Result<> RemoveSavedArea::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(keeperOfAreas(desk, actor));
        TRY(desk.store().write(Topic::Other, "DELETE FROM saved_areas WHERE meldkamer = ? AND name = ?",
                               {account.meldkamer, name}));
        return desk.log(account, "area-removed", name);
    });
}

BAKEN_COMMAND(ImportMap, "map.import", Change, paths)
std::vector<QString*> ImportMap::files()
{
    std::vector<QString*> all;
    for (QString& path : paths)
        all.push_back(&path);
    return all;
}

Result<InstalledMap> ImportMap::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    TRY(desk.siteKeeper(actor));
    return InstalledMap{.site = TRY(installMap(desk, actor, TRY(readMapFiles(paths, progress)), progress))};
}

BAKEN_COMMAND(DownloadMap, "map.download", Change)
Result<InstalledMap> DownloadMap::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    TRY(desk.siteKeeper(actor));
    const Download download = TRY(downloadMap(desk.site()->settings.pdok, progress));
    return InstalledMap{.site = TRY(installMap(desk, actor, download.layers, progress)), .warnings = download.warnings};
}

} // namespace baken
