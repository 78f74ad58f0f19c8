#include "core/site/site.h"

#include "core/backend/pagers.h"
#include "core/backend/simulator.h"
#include "core/base/files.h"
#include "core/geo/atlas_file.h"
#include "core/store/people_store.h"

#include <QStandardPaths>

namespace baken {

QString Folders::standardRoot()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/baken";
}

namespace {

RuleContext contextOf(const Site& site, const Meldkamer& user, const QDateTime& now, Airwaves airwaves)
{
    static const Dictionary dictionary;
    return {site.settings.policy, *site.atlas, site.gazetteer, dictionary, site.book, user, now, std::move(airwaves)};
}

} // namespace

Assessment Site::assess(const Draft& draft, const Meldkamer& user, const QDateTime& now, Airwaves airwaves) const
{
    return baken::assess(draft, contextOf(*this, user, now, std::move(airwaves)));
}

Findings Site::checkProcedures(const Draft& draft, const Meldkamer& user, const QDateTime& now,
                               PoliceAdvice advice) const
{
    Findings findings;
    baken::checkProcedures(draft, contextOf(*this, user, now, {.policeAdvice = advice}), findings);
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
    if (!loadSettings(folders.settings()).value_or(Settings()).postgresql.isEmpty())
        return true;
    return QFile::exists(folders.store(Mode::Live)) &&
           !TRY(allAccounts(*TRY(Database::open({folders.store(Mode::Live)}, Mode::Live)))).empty();
}

Result<SitePtr> openSite(const Folders& folders, Mode mode)
{
    Settings settings = TRY(loadSettings(folders.settings()));
    if (mode == Mode::Training) {
        settings.backends.clear();
        settings.pagers.clear();
    }
    const AtlasPtr atlas = TRY(loadAtlas(folders.map()));
    return std::make_shared<const Site>(
        Site{folders, mode, settings, atlas, Gazetteer(atlas), MessageBook(settings.numbers)});
}

} // namespace baken
