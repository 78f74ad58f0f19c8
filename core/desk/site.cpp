#include "core/desk/site.h"

#include "core/backend/simulator.h"
#include "core/geo/atlas_file.h"

#include <QStandardPaths>

namespace baken {

QString Folders::standardRoot()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/baken";
}

Assessment Site::assess(const Draft& draft, const Meldkamer& user, const QDateTime& now, Airwaves airwaves) const
{
    static const Dictionary dictionary;
    return baken::assess(draft, {settings.policy, *atlas, gazetteer, dictionary, user, now, std::move(airwaves)});
}

QStringList Site::backendNames() const
{
    return {Simulator::backendName};
}

Result<SitePtr> openSite(const Folders& folders, Mode mode)
{
    const Settings settings = TRY(loadSettings(folders.settings()));
    const AtlasPtr atlas = TRY(loadAtlas(folders.map()));
    return std::make_shared<const Site>(
        Site{folders, mode, settings, atlas, Gazetteer(atlas), MessageBook(settings.numbers)});
}

} // namespace baken
