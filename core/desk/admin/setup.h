// The use cases of setting a site up: its settings, its links, and the steps to going live.
#pragma once

#include "core/desk/desk.h"

namespace baken {

/// Refuses settings with a mistake, and else gives the site with them.
Result<SitePtr> saveSettings(Desk& desk, const QString& actor, const QString& text);
Result<SitePtr> changeSettings(Desk& desk, const QString& actor, const QVariantMap& valuesByKey);
/// `table` is "backend" or "pager".
Result<SitePtr> addBackend(Desk& desk, const QString& actor, const QString& table,
                           const QList<std::pair<QString, QVariant>>& values);
/// What the settings file says of a back end for alerts or pages.
Result<QVariantMap> backendValues(const Folders& folders, const QString& name);
/// Leaves the keys that are not given as they are.
Result<SitePtr> changeBackend(Desk& desk, const QString& actor, const QString& name,
                              const QList<std::pair<QString, QVariant>>& values);
Result<SitePtr> removeBackend(Desk& desk, const QString& actor, const QString& name);

/// Tests every link now, and waits for the results.
Result<std::vector<Link>> testLinks(Desk& desk, const Progress& progress = {});

/// Makes the addresses in this seat's settings those of the whole shared store.
Result<> adoptAddresses(Desk& desk, const QString& actor);

/// For the two steps that only an administrator's word can settle: the meldkamer, and the approved lists.
Result<> confirmSetupStep(Desk& desk, const QString& actor, SetupStep step);
/// Refuses while a step is open. Afterwards a failing link no longer keeps anyone from sending.
Result<> goLive(Desk& desk, const QString& actor);

} // namespace baken
