// How far a live site is with its set-up.
#pragma once

#include "core/site/site.h"

namespace baken {

enum class SetupStep { Administrator, Meldkamer, Map, Approved, Backends };
const Names<SetupStep>& setupStepNames();
QString setupStepLabel(SetupStep step);

struct Readiness {
    QList<SetupStep> open;
    /// The set-up was finished once, and the site still has its map and a back end. Training always may.
    bool maySend = false;
    bool operator==(const Readiness&) const = default;
};

Result<Readiness> readinessOf(Database& store, const Site& site, const QDateTime& now);
Result<bool> maySend(Database& store, const Site& site);

/// What an administrator vouches for in confirming a step.
QString confirmedValue(SetupStep step, const Settings& settings);

} // namespace baken
