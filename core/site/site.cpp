#include "core/site/site.h"

#include "core/backend/pagers.h"
#include "core/backend/simulator.h"
#include "core/base/files.h"
#include "core/geo/atlas_file.h"
#include "core/procedure/demands.h"
#include "core/site/seat_copy.h"
#include "core/store/people_store.h"

#include <QFileInfo>
#include <QStandardPaths>
#include <QSysInfo>

namespace baken {

QString Folders::standardRoot()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/baken";
}

QString Folders::place() const
{
    return QSysInfo::machineHostName() + ':' + QFileInfo(root).canonicalFilePath();
}

namespace {

QString mapPathOf(const Folders& folders, const Settings& settings, Mode mode)
{
    return settings.seat.urls.isEmpty() ? folders.map() : copiedMapPath(folders, settings.seat, mode);
}

Result<SitePtr> siteIn(const Folders& folders, Mode mode, const Site* before)
{
    const Settings settings = TRY(settingsInForce(folders, mode));
    const QString map = mapPathOf(folders, settings, mode);
    const QByteArray mapStamp = stampOfMap(map);
    const bool keepsMap = before && before->mapStamp == mapStamp;
    const AtlasPtr atlas = keepsMap ? before->atlas : TRY(loadAtlas(map));
    Site site{
        folders, mode, settings, atlas, keepsMap ? before->gazetteer : Gazetteer(atlas), MessageBook(settings.numbers),
        mapStamp};
    if (site.isSeat())
        site.version = loadSeatCopy(folders, settings.seat, mode).version();
    return std::make_shared<const Site>(std::move(site));
}

} // namespace

QString Site::mapPath() const
{
    return mapPathOf(folders, settings, mode);
}

RuleContext Site::ruleContext(const Meldkamer& user, const QDateTime& now, Airwaves airwaves) const
{
    static const Dictionary dictionary;
    if (!airwaves.demands)
        airwaves.demands = demandsOf({}, {});
    return {settings.policy, *atlas, gazetteer, dictionary, book, user, now, std::move(airwaves), settings.geofence};
}

Assessment Site::assess(const Draft& draft, const Meldkamer& user, const QDateTime& now, Airwaves airwaves,
                        const std::optional<SearchHit>& pin) const
{
    RuleContext context = ruleContext(user, now, std::move(airwaves));
    context.pin = pin;
    return baken::assess(draft, context);
}

Findings Site::checkProcedures(const Draft& draft, const Meldkamer& user, const QDateTime& now, Demands demands) const
{
    Findings findings;
    baken::checkProcedures(draft, ruleContext(user, now, {.demands = std::move(demands)}), findings);
    return findings;
}

QStringList Site::backendNames() const
{
    if (mode == Mode::Training)
        return {Simulator::backendName};
    QStringList names;
    for (const BackendSettings& backend : settings.backends)
        names << backend.name;
    return names;
}

QStringList Site::pagerNames() const
{
    if (mode == Mode::Training)
        return {PagerSimulator::backendName};
    QStringList names;
    std::ranges::transform(settings.pagers, std::back_inserter(names), &PagerSettings::name);
    return names;
}

Result<QString> settingsText(const Folders& folders)
{
    if (!QFile::exists(folders.settings()))
        return QString(resource("settings.toml"));
    return readText(folders.settings(), mebibyte);
}

StoreAddress storeAddress(const Folders& folders, const Settings& settings, Mode mode)
{
    return {folders.store(mode), mode == Mode::Live ? settings.postgresql : settings.trainingPostgresql, folders.root};
}

Result<bool> hasLiveSite(const Folders& folders)
{
    const Settings settings = loadSettings(folders.settings()).value_or(Settings());
    if (!settings.postgresql.isEmpty() || !settings.seat.urls.isEmpty())
        return true;
    return QFile::exists(folders.store(Mode::Live)) &&
           !TRY(allAccounts(*TRY(Database::open({folders.store(Mode::Live)}, Mode::Live)))).empty();
}

Result<Settings> settingsInForce(const Folders& folders, Mode mode)
{
    Settings settings = TRY(loadSettings(folders.settings()));
    if (!settings.seat.urls.isEmpty())
        settings = TRY(settingsOfSeat(settings, loadSeatCopy(folders, settings.seat, mode)));
    if (mode == Mode::Training) {
        settings.backends.clear();
        settings.pagers.clear();
    }
    return settings;
}

Result<SitePtr> openSite(const Folders& folders, Mode mode)
{
    return siteIn(folders, mode, nullptr);
}

Result<SitePtr> reopenSite(const Site& site)
{
    return siteIn(site.folders, site.mode, &site);
}

} // namespace baken
