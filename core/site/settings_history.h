// The versions of a site's settings. They are in the store, which is also how two servers come to agree.
#pragma once

#include "core/site/site.h"

namespace baken {

struct SettingsVersion {
    int version = 0;
    QDateTime at;
    /// A name; empty for a change that was made in the file.
    QString by;
    /// The keys that differ from the version before.
    QString changes;
    QString text;

    /// One line for people.
    QString summary() const;
};

/// The latest hundred, newest first.
Result<std::vector<SettingsVersion>> settingsVersions(Database& store);

/// 0 if there is none.
Result<int> latestSettingsVersion(Database& store);

/// Makes the text the latest version, unless it sets the same. Call it inside a transaction. A seat with a database
/// role of its own keeps its settings to itself.
Result<> noteSettings(Database& store, const Folders& folders, const QString& text, const QString& by,
                      const QDateTime& now);

/// For a server. A change that was made in its file becomes a version, and a version that another server has made goes
/// into its file, whose tables [server] and [store] stay its own.
Result<> keepSettingsInStep(Database& store, const Folders& folders, const QDateTime& now);

/// Whether the key is about one machine, and not about the site.
bool isMachineKey(const QString& key);
Result<QString> withMachineKeysOf(const QString& text, const QString& own);
/// For the log. A plug-in's options or an address can hold a secret, so it has the keys and the approved lists only.
QString describeChanges(const QString& before, const QString& after);

} // namespace baken
