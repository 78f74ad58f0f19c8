#include "core/site/readiness.h"

#include "core/store/delivery_store.h"
#include "core/store/people_store.h"

namespace baken {

const Names<SetupStep>& setupStepNames()
{
    using enum SetupStep;
    static const Names<SetupStep> names{{Administrator, "administrator"},
                                        {Meldkamer, "meldkamer"},
                                        {Map, "map"},
                                        {Approved, "approved"},
                                        {Backends, "backends"}};
    return names;
}

QString setupStepLabel(SetupStep step)
{
    return std::array{Tr::tr("First administrator"), Tr::tr("Control room"), Tr::tr("Official map"),
                      Tr::tr("Approved numbers and links"), Tr::tr("Back ends and link test")}
        .at(static_cast<size_t>(step));
}

QString confirmedValue(SetupStep step, const Settings& settings)
{
    return step == SetupStep::Meldkamer
               ? settings.meldkamer
               : '[' + (settings.policy.approvedPhones + settings.policy.approvedLinks).join(", ") + ']';
}

Result<bool> maySend(Database& store, const Site& site)
{
    return site.mode == Mode::Training || (!TRY(store.meta("live-since")).isEmpty() &&
                                           site.atlas->hasOfficialBorders() && !site.settings.backends.empty());
}

Result<Readiness> readinessOf(Database& store, const Site& site, const QDateTime& now)
{
    Readiness readiness{.maySend = TRY(maySend(store, site))};
    if (readiness.maySend)
        return readiness;
    QSet<SetupStep> done;
    if (!TRY(allAccounts(store)).empty())
        done << SetupStep::Administrator;
    for (const SetupStep step : {SetupStep::Meldkamer, SetupStep::Approved})
        if (TRY(store.meta("setup-" + setupStepNames()[step])) == confirmedValue(step, site.settings))
            done << step;
    if (site.atlas->hasOfficialBorders())
        done << SetupStep::Map;
    bool linksWork = !site.settings.backends.empty();
    for (const QString& backend : site.backendNames())
        linksWork = linksWork &&
                    healthOf(TRY(loadLink(store, backend)), now, site.settings.linkTestSeconds) == LinkHealth::Working;
    if (linksWork)
        done << SetupStep::Backends;
    for (const auto& entry : setupStepNames())
        if (!done.contains(entry.first))
            readiness.open << entry.first;
    return readiness;
}

} // namespace baken
