#include "core/site/settings_history.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/site/toml_editor.h"
#include "core/store/audit_log.h"

namespace baken {

namespace {

const QStringList& machineTables()
{
    static const QStringList tables{"server", "store", "seat"};
    return tables;
}

bool setSame(const QString& one, const QString& other)
{
    return std::ranges::all_of(changedTomlKeys(one, other), isMachineKey);
}

Result<std::vector<SettingsVersion>> versionsUpTo(Database& store, int last, int most)
{
    std::vector<SettingsVersion> versions;
    for (const Row& row : TRY(store.query(
             "SELECT * FROM settings_versions WHERE version <= ? ORDER BY version DESC LIMIT ?", {last, most})))
        versions.push_back({.version = row.value("version").toInt(),
                            .at = timeOf(row.value("at")),
                            .by = row.value("author").toString(),
                            .changes = row.value("changes").toString(),
                            .text = row.value("content").toString()});
    return versions;
}

/// Version 0 if there is none.
Result<SettingsVersion> versionUpTo(Database& store, int last = std::numeric_limits<int>::max())
{
    const std::vector<SettingsVersion> found = TRY(versionsUpTo(store, last, 1));
    return found.empty() ? SettingsVersion() : found.front();
}

/// The name under which the store remembers the version that this folder's file last agreed with.
QString agreedName(const Folders& folders)
{
    return "settings-at " + folders.place();
}

} // namespace

QString SettingsVersion::summary() const
{
    QStringList parts{QString::number(version), dutchTime(at).toString("dd-MM-yyyy HH:mm"),
                      by.isEmpty() ? Tr::tr("in the file") : by, changes};
    parts.removeAll(QString());
    return parts.join(" · ");
}

Result<std::vector<SettingsVersion>> settingsVersions(Database& store)
{
    return versionsUpTo(store, std::numeric_limits<int>::max(), 100);
}

Result<int> latestSettingsVersion(Database& store)
{
    return TRY(store.value("SELECT MAX(version) FROM settings_versions")).toInt();
}

Result<> noteSettings(Database& store, const Folders& folders, const QString& text, const QString& by,
                      const QDateTime& now)
{
    if (!TRY(store.engine().mayAddTo("settings_versions")))
        return {};
    const SettingsVersion latest = TRY(versionUpTo(store));
    int version = latest.version;
    if (version == 0 || !setSame(latest.text, text))
        TRY(store.write(Topic::Other, "INSERT INTO settings_versions VALUES (?, ?, ?, ?, ?)",
                        {++version, now, by,
                         latest.version == 0 ? QString() : changedTomlKeys(latest.text, text).join(", "), text}));
    return store.setMeta(agreedName(folders), QString::number(version));
}

Result<> keepSettingsInStep(Database& store, const Folders& folders, const QDateTime& now)
{
    return store.transaction([&]() -> Result<> {
        const QString own = TRY(settingsText(folders));
        TRY(within(folders.settings(), parseSettings(own)));
        const SettingsVersion latest = TRY(versionUpTo(store));
        const SettingsVersion agreed = TRY(versionUpTo(store, TRY(store.meta(agreedName(folders))).toInt()));
        const bool differs = latest.version > 0 && !setSame(own, latest.text);
        // A server that is new to a shared store must not put its file in the place of the site's settings.
        const bool isBehind =
            store.engine().dialect() == Dialect::Postgresql && (agreed.version == 0 || setSame(own, agreed.text));
        if (differs && isBehind) {
            const QString adopted = TRY(withMachineKeysOf(latest.text, own));
            TRY(writeFile(folders.settings() + ".before", own.toUtf8()));
            TRY(writeFile(folders.settings(), adopted.toUtf8()));
            return noteSettings(store, folders, adopted, {}, now);
        }
        if (differs)
            TRY(appendToLog(store, {.at = now,
                                    .name = folders.place(),
                                    .event = "settings",
                                    .detail = describeChanges(latest.text, own),
                                    .payload = digestOf(own.toUtf8())}));
        const bool isKnown = !differs && latest.version > 0 && agreed.version == latest.version;
        return isKnown ? Result<>() : noteSettings(store, folders, own, {}, now);
    });
}

bool isMachineKey(const QString& key)
{
    return machineTables().contains(key.section('.', 0, 0));
}

Result<QString> withMachineKeysOf(const QString& text, const QString& own)
{
    return withTomlTablesOf(text, own, machineTables());
}

QString describeChanges(const QString& before, const QString& after)
{
    QString changes = changedTomlKeys(before, after).join(", ");
    if (changes.contains("approved.")) {
        const Policy policy = parseSettings(after).value_or(Settings()).policy;
        changes += ": " + (policy.approvedPhones + policy.approvedLinks).join(", ");
    }
    return changes;
}

} // namespace baken
