// The commands of setting a site up: its settings, its links, and the steps to going live.
#pragma once

#include "core/desk/command.h"
#include "core/site/settings_history.h"

#include <QVariant>

namespace baken {

/// Refuses settings with a mistake, and else gives the site with them.
struct SaveSettings {
    QString text;
    /// The text that was edited, if it is to be refused when someone else has changed that since.
    QString edited;
    Result<SitePtr> run(Desk& desk, const QString& actor) const;
};

/// Newest first, each as it could be saved on this machine now.
struct ListSettingsVersions {
    Result<std::vector<SettingsVersion>> run(Desk& desk, const QString& actor) const;
};

struct ChangeSettings {
    QVariantMap valuesByKey;
    Result<SitePtr> run(Desk& desk, const QString& actor) const;
};

struct Setting {
    QString key;
    QVariant value;
};

/// `table` is "backend" or "pager".
struct AddBackend {
    QString table;
    std::vector<Setting> values;
    Result<SitePtr> run(Desk& desk, const QString& actor) const;
};

/// Leaves the keys that are not given as they are.
struct ChangeBackend {
    QString name;
    std::vector<Setting> values;
    Result<SitePtr> run(Desk& desk, const QString& actor) const;
};

struct RemoveBackend {
    QString name;
    Result<SitePtr> run(Desk& desk, const QString& actor) const;
};

/// Tests every link now, and waits for the results.
struct TestLinks {
    Result<std::vector<Link>> run(Desk& desk, const Progress& progress = {}) const;
};

/// Makes the addresses in this seat's settings those of the whole shared store.
struct AdoptAddresses {
    Result<> run(Desk& desk, const QString& actor) const;
};

/// For the two steps that only an administrator's word can settle: the meldkamer, and the approved lists.
struct ConfirmSetupStep {
    SetupStep step{};
    Result<> run(Desk& desk, const QString& actor) const;
};

/// Refuses while a step is open. Afterwards a failing link no longer keeps anyone from sending.
struct GoLive {
    Result<> run(Desk& desk, const QString& actor) const;
};

/// The settings file, or the documented example if there is none yet.
struct GetSettings {
    Result<QString> run(Desk& desk, const QString& actor) const;
};

/// What the settings file says of a back end for alerts or pages.
struct GetBackend {
    QString name;
    Result<QVariantMap> run(Desk& desk, const QString& actor) const;
};

} // namespace baken
