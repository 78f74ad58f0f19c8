#include "core/desk/admin/setup.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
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

BAKEN_COMMAND(SaveSettings, "settings.save", Change, text, edited)
Result<SitePtr> SaveSettings::run(Desk& desk, const QString& actor) const
{
    const Folders folders = desk.site()->folders;
    TRY(desk.siteKeeper(actor));
    const Settings settings = TRY(within(folders.settings(), parseSettings(text)));
    const QString before = settingsText(folders).value_or(QString());
    if (const QStringList others = changedTomlKeys(edited, before); !edited.isEmpty() && !others.isEmpty())
        return refused(
            Tr::tr("Someone has changed %1 in the meantime. Saving again undoes that.").arg(formatList(others)));
    for (const QString& key : changedTomlKeys(before, text))
        if (key.startsWith("seat.") || (desk.servesSeats() && isMachineKey(key)))
            return refused(Tr::tr("%1 can only be changed in the file itself, on its own machine.").arg(key));
    // With a store that does not open, nobody could sign in to put the setting right.
    if (const StoreAddress next = storeAddress(folders, settings, desk.site()->mode); next != desk.site()->store())
        TRY(openStore(next, desk.site()->mode));
    TRY(desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.siteKeeper(actor));
        TRY(desk.log(account, "settings", describeChanges(before, text), digestOf(text.toUtf8())));
        TRY(noteSettings(desk.store(), folders, before, {}, desk.clock().now()));
        TRY(noteSettings(desk.store(), folders, text, account.name, desk.clock().now()));
        return writeFile(folders.settings(), text.toUtf8());
    }));
    desk.setSite(TRY(reopenSite(*desk.site())));
    return desk.site();
}

BAKEN_FIELDS(SettingsVersion, version, at, by, changes, text)
BAKEN_COMMAND(ListSettingsVersions, "settings.history", Query)
Result<std::vector<SettingsVersion>> ListSettingsVersions::run(Desk& desk, const QString& actor) const
{
    TRY(desk.siteKeeper(actor));
    const QString present = TRY(settingsText(desk.site()->folders));
    std::vector<SettingsVersion> versions = TRY(settingsVersions(desk.store()));
    for (SettingsVersion& version : versions)
        version.text = withMachineKeysOf(version.text, present).value_or(version.text);
    return versions;
}

BAKEN_COMMAND(ChangeSettings, "settings.change", Change, valuesByKey)
Result<SitePtr> ChangeSettings::run(Desk& desk, const QString& actor) const
{
    TRY(desk.siteKeeper(actor));
    QString text = TRY(settingsText(desk.site()->folders));
    for (const QString& key : valuesByKey.keys())
        text = TRY(within(desk.site()->folders.settings(), withTomlValue(text, key, valuesByKey[key])));
    return SaveSettings{text}.run(desk, actor);
}

BAKEN_FIELDS(Setting, key, value)
BAKEN_COMMAND(AddBackend, "backend.add", Change, table, values)
Result<SitePtr> AddBackend::run(Desk& desk, const QString& actor) const
{
    TRY(desk.siteKeeper(actor));
    QString text = TRY(settingsText(desk.site()->folders)) + "\n[[" + table + "]]\n";
    for (const auto& [key, value] : values)
        text += key + " = " + tomlValue(value) + '\n';
    return SaveSettings{text}.run(desk, actor);
}

BAKEN_COMMAND(ChangeBackend, "backend.change", Change, name, values)
Result<SitePtr> ChangeBackend::run(Desk& desk, const QString& actor) const
{
    TRY(desk.siteKeeper(actor));
    QString text = TRY(settingsText(desk.site()->folders));
    const TomlEntry entry = TRY(backendEntry(desk.site()->folders, text, name));
    for (const auto& [key, value] : values)
        text = TRY(withTomlValue(text, entry.key + '.' + key, value));
    return SaveSettings{text}.run(desk, actor);
}

BAKEN_COMMAND(RemoveBackend, "backend.remove", Change, name)
Result<SitePtr> RemoveBackend::run(Desk& desk, const QString& actor) const
{
    TRY(desk.siteKeeper(actor));
    const QString text = TRY(settingsText(desk.site()->folders));
    const TomlEntry entry = TRY(backendEntry(desk.site()->folders, text, name));
    return SaveSettings{TRY(within(desk.site()->folders.settings(), withoutTomlEntry(text, entry.key)))}.run(desk,
                                                                                                             actor);
}

BAKEN_COMMAND(TestLinks, "links.test", Seat)
Result<std::vector<Link>> TestLinks::run(Desk& desk, const Progress& progress) const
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

BAKEN_COMMAND(AdoptAddresses, "links.adopt", Change)
Result<> AdoptAddresses::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.siteKeeper(actor));
        for (const Endpoint& endpoint : endpointsOf(*desk.site(), desk.clock()))
            TRY(adoptAddress(desk.store(), desk.site()->folders, endpoint, desk.clock()));
        return desk.log(account, "settings", "addresses: " + desk.site()->linkNames().join(", "));
    });
}

BAKEN_COMMAND(ConfirmSetupStep, "setup.confirm", Change, step)
Result<> ConfirmSetupStep::run(Desk& desk, const QString& actor) const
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

BAKEN_COMMAND(GoLive, "setup.finish", Change)
Result<> GoLive::run(Desk& desk, const QString& actor) const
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

BAKEN_COMMAND(GetSettings, "settings.get", Query)
Result<QString> GetSettings::run(Desk& desk, const QString& actor) const
{
    TRY(desk.siteKeeper(actor));
    return settingsText(desk.site()->folders);
}

BAKEN_COMMAND(GetBackend, "backend.get", Query, name)
Result<QVariantMap> GetBackend::run(Desk& desk, const QString& actor) const
{
    TRY(desk.siteKeeper(actor));
    const Folders& folders = desk.site()->folders;
    return TRY(backendEntry(folders, TRY(settingsText(folders)), name)).values;
}

} // namespace baken
