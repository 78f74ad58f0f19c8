#include "core/desk/admin/map.h"

#include "core/base/file_lock.h"
#include "core/base/json.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/geo/area_json.h"
#include "core/geo/atlas_file.h"
#include "core/geo/population.h"
#include "core/geo/streets/streets.h"
#include "core/store/people_store.h"

#include <QDir>
#include <QJsonDocument>
#include <QScopeGuard>

namespace baken {

namespace {

Result<Account> keeperOfAreas(Desk& desk, const QString& actor)
{
    Account account = TRY(desk.accountOf(actor));
    if (!account.has(Role::Administrator))
        TRY(checkRole(account, Role::Drafter));
    return account;
}

struct ChangedMap {
    Layers layers;
    /// For the log.
    QString summary;
};

Result<ChangedMap> mapWith(const IncomingLayers& incoming, Layers current, const Progress& progress)
{
    QStringList summary;
    for (const IncomingLayer& layer : incoming)
        summary << QString("%1 %2 (%3)").arg(layerNames()[layer.kind], QString::number(layer.size()), layer.file);
    return ChangedMap{TRY(mergeLayers(std::move(current), incoming, progress)), summary.join(", ")};
}

/// Writing the map file is the one step that changes anything: street files count only once it lists them.
Result<SitePtr> changeMap(Desk& desk, const QString& actor, const Progress& progress,
                          const std::function<Result<ChangedMap>(Layers)>& change)
{
    const Folders folders = desk.site()->folders;
    const Account account = TRY(desk.siteKeeper(actor));
    const FileLock turn = TRY(tryLockFile(folders.map() + ".lock", LockUse::Alone));
    if (!turn)
        return refused(Tr::tr("Another import is under way."));
    Layers installed = TRY(readLayers(folders.map()));
    const auto tidy = qScopeGuard([&] {
        const std::shared_ptr<const Layer> listed = installed[LayerKind::Extracts];
        dropUnlistedStreets(folders.streets(), listed ? *listed : Layer());
    });
    const ChangedMap changed = TRY(change(installed));
    TRY(writeLayers(folders.map(), changed.layers, progress));
    installed = changed.layers;
    TRY(desk.store().transaction([&] { return desk.log(account, "map", changed.summary); }));
    desk.setSite(TRY(openSite(folders, desk.site()->mode)));
    return desk.site();
}

DownloadOrder downloadOrderOf(Desk& desk)
{
    const Site& site = *desk.site();
    return {site.settings.pdok, *findMeldkamer(site.settings.meldkamer), site.folders.root + "/downloads",
            site.folders.streets(), desk.clock().now()};
}

/// Squares that count for nothing would leave the user believing in them.
QStringList warningsAbout(const Site& site, bool hasNewSquares)
{
    const Atlas& atlas = *site.atlas;
    if (!hasNewSquares)
        return {};
    if (!atlas.isOfficial(LayerKind::Wijken))
        return {Tr::tr("The squares are used once the districts with their inhabitants are installed too.")};
    QSet<QString> all;
    for (const Feature& wijk : atlas[LayerKind::Wijken].features())
        all << wijk.parent;
    const auto used = std::ranges::count_if(all, [&](auto& code) { return atlas.population().usesSquares(code); });
    if (used == all.size())
        return {};
    return {Tr::tr("The squares add up to the inhabitants in %1 of the %2 municipalities, and are used only there.")
                .arg(used)
                .arg(all.size())};
}

bool bringsSquares(const IncomingLayers& incoming)
{
    return std::ranges::any_of(incoming, [](const IncomingLayer& layer) { return !layer.squares.empty(); });
}

} // namespace

BAKEN_FIELDS(SavedArea, name, area)
BAKEN_FIELDS(InstalledMap, site, warnings, remarks)
BAKEN_FIELDS(DownloadPart, name, bytes, bytesHere)
BAKEN_FIELDS(DownloadPlan, parts, freeBytes)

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
    bool hasNewSquares = false;
    Remarks remarks;
    const SitePtr site = TRY(changeMap(desk, actor, progress, [&](Layers current) -> Result<ChangedMap> {
        const auto [incoming, leftOut] = TRY(readMapFiles(paths, desk.site()->folders.streets(), progress));
        remarks = leftOut;
        hasNewSquares = bringsSquares(incoming);
        return mapWith(incoming, std::move(current), progress);
    }));
    return InstalledMap{site, warningsAbout(*site, hasNewSquares), remarks};
}

BAKEN_COMMAND(RemoveStreets, "map.remove-streets", Change, digest)
Result<InstalledMap> RemoveStreets::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    return InstalledMap{TRY(changeMap(desk, actor, progress, [&](Layers current) -> Result<ChangedMap> {
        const std::shared_ptr<const Layer> listed = current[LayerKind::Extracts];
        current.erase(LayerKind::Extracts);
        const Feature* removed = listed ? listed->find(digest) : nullptr;
        if (!removed)
            return refused(Tr::tr("The map has no such streets."));
        std::vector<Feature> others = listed->features();
        std::erase_if(others, [this](const Feature& extract) { return extract.code == digest; });
        if (!others.empty())
            current[LayerKind::Extracts] = std::make_shared<Layer>(others, listed->source());
        return ChangedMap{current, "streets removed: " + removed->name};
    }))};
}

BAKEN_COMMAND(PlanMapDownload, "map.plan", Query)
Result<DownloadPlan> PlanMapDownload::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    TRY(desk.siteKeeper(actor));
    return planDownload(downloadOrderOf(desk), progress);
}

BAKEN_COMMAND(DownloadMap, "map.download", Change)
Result<InstalledMap> DownloadMap::run(Desk& desk, const QString& actor, const Progress& progress) const
{
    const DownloadOrder order = downloadOrderOf(desk);
    Download download;
    const SitePtr site = TRY(changeMap(desk, actor, progress, [&](Layers current) -> Result<ChangedMap> {
        download = TRY(downloadMap(order, progress));
        Result<ChangedMap> changed = mapWith(download.layers, std::move(current), progress);
        if (!changed && changed.error().kind == Error::Kind::BadInput)
            dropPages(order.folder);
        return changed;
    }));
    if (download.warnings.isEmpty())
        QDir(order.folder).removeRecursively();
    return InstalledMap{site, download.warnings + warningsAbout(*site, bringsSquares(download.layers))};
}

} // namespace baken
