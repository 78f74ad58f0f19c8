#include "core/desk/admin/setup.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/outbox/links.h"
#include "core/site/addresses.h"
#include "core/site/site_store.h"
#include "core/site/toml_editor.h"
#include "core/store/delivery_store.h"
#include "core/store/people_store.h"

namespace baken {

namespace {

Result<TomlEntry> backendEntry(const Folders& folders, const QString& text, const QString& name)
{
    for (const char* list : {"backend", "pager"})
        for (const TomlEntry& entry : TRY(within(folders.settings(), tomlEntries(text, list))))
            if (entry.values.value("name") == name)
                return entry;
    return badInput(Tr::tr("%1 no longer has a back end “%2”.").arg(folders.settings(), name));
}

} // namespace

Result<SitePtr> saveSettings(Desk& desk, const QString& actor, const QString& text)
{
    const Folders folders = desk.site()->folders;
    const Settings settings = TRY(within(folders.settings(), parseSettings(text)));
    // With a store that does not open, nobody could sign in to put the setting right.
    if (const StoreAddress next = storeAddress(folders, settings, desk.site()->mode); next != desk.site()->store()) {
        TRY(desk.siteKeeper(actor));
        TRY(openStore(next, desk.site()->mode));
    }
    TRY(desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.siteKeeper(actor));
        // A plug-in's options or an address can hold a secret, so the log gets the keys, the lists, and a digest of the
        // rest.
        QString changes = changedTomlKeys(settingsText(folders).value_or(QString()), text).join(", ");
        if (changes.contains("approved."))
            changes += ": " + (settings.policy.approvedPhones + settings.policy.approvedLinks).join(", ");
        TRY(desk.log(account, "settings", changes, digestOf(text.toUtf8())));
        return writeFile(folders.settings(), text.toUtf8());
    }));
    desk.setSite(TRY(openSite(folders, desk.site()->mode)));
    return desk.site();
}

Result<SitePtr> changeSettings(Desk& desk, const QString& actor, const QVariantMap& valuesByKey)
{
    QString text = TRY(settingsText(desk.site()->folders));
    for (const QString& key : valuesByKey.keys())
        text = TRY(within(desk.site()->folders.settings(), withTomlValue(text, key, valuesByKey[key])));
    return saveSettings(desk, actor, text);
}

Result<SitePtr> addBackend(Desk& desk, const QString& actor, const QString& table,
                           const QList<std::pair<QString, QVariant>>& values)
{
    QString text = TRY(settingsText(desk.site()->folders)) + "\n[[" + table + "]]\n";
    for (const auto& [key, value] : values)
        text += key + " = " + tomlValue(value) + '\n';
    return saveSettings(desk, actor, text);
}

Result<QVariantMap> backendValues(const Folders& folders, const QString& name)
{
    return TRY(backendEntry(folders, TRY(settingsText(folders)), name)).values;
}

Result<SitePtr> changeBackend(Desk& desk, const QString& actor, const QString& name,
                              const QList<std::pair<QString, QVariant>>& values)
{
    QString text = TRY(settingsText(desk.site()->folders));
    const TomlEntry entry = TRY(backendEntry(desk.site()->folders, text, name));
    for (const auto& [key, value] : values)
        text = TRY(withTomlValue(text, entry.key + '.' + key, value));
    return saveSettings(desk, actor, text);
}

Result<SitePtr> removeBackend(Desk& desk, const QString& actor, const QString& name)
{
    const QString text = TRY(settingsText(desk.site()->folders));
    const TomlEntry entry = TRY(backendEntry(desk.site()->folders, text, name));
    return saveSettings(desk, actor, TRY(within(desk.site()->folders.settings(), withoutTomlEntry(text, entry.key))));
}

Result<std::vector<Link>> testLinks(Desk& desk, const Progress& progress)
{
    std::vector<Link> links;
    for (const Endpoint& endpoint : endpointsOf(*desk.site(), desk.clock())) {
        const QString step = Tr::tr("Checking: %1").arg(endpoint.name);
        TRY(progress.report(step));
        // A test of another address says nothing about the site's link.
        if (const Result<> agreed = checkAddress(desk.store(), desk.site()->folders, endpoint, desk.clock()); !agreed) {
            links.push_back({.backend = endpoint.name, .tested = desk.clock().now(), .detail = agreed.error().message});
            continue;
        }
        const Result<QString> result =
            endpoint.connect()->testLink([&](bool) { return progress.report(step).has_value(); });
        TRY(progress.report(step));
        TRY(desk.store().transaction(
            [&] { return recordLinkTest(desk.store(), endpoint.name, result, desk.clock().now()); }));
        links.push_back(TRY(loadLink(desk.store(), endpoint.name)));
    }
    return links;
}

Result<> adoptAddresses(Desk& desk, const QString& actor)
{
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.siteKeeper(actor));
        for (const Endpoint& endpoint : endpointsOf(*desk.site(), desk.clock()))
            TRY(adoptAddress(desk.store(), desk.site()->folders, endpoint, desk.clock()));
        return desk.log(account, "settings", "addresses: " + desk.site()->linkNames().join(", "));
    });
}

Result<> confirmSetupStep(Desk& desk, const QString& actor, SetupStep step)
{
    return desk.store().transaction([&]() -> Result<> {
        Account account = TRY(desk.siteKeeper(actor));
        // The first administrator was made before the meldkamer was known.
        if (step == SetupStep::Meldkamer && TRY(allAccounts(desk.store())).size() == 1) {
            account.meldkamer = desk.site()->settings.meldkamer;
            TRY(saveAccount(desk.store(), account));
        }
        TRY(desk.store().setMeta("setup-" + setupStepNames()[step], confirmedValue(step, desk.site()->settings)));
        return desk.log(account, "setup", setupStepNames()[step] + ": " + confirmedValue(step, desk.site()->settings));
    });
}

Result<> goLive(Desk& desk, const QString& actor)
{
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.siteKeeper(actor));
        QStringList open;
        for (const SetupStep step : TRY(readinessOf(desk.store(), *desk.site(), desk.clock().now())).open)
            open << setupStepLabel(step);
        if (!open.isEmpty())
            return refused(Tr::tr("These steps of the set-up are still open: %1.").arg(formatList(open)));
        TRY(desk.store().setMeta("live-since", isoTime(desk.clock().now())));
        return desk.log(account, "live", {});
    });
}

} // namespace baken
