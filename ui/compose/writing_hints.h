// Notes for the writer that no rule asks for. They are shown while writing only.
#pragma once

#include "core/alert/alert.h"
#include "core/rules/finding.h"

namespace baken::ui {

/// The alert of this incident that went out last; null if none did.
const Alert* latestSent(const std::vector<Alert>& alerts, const QString& incident);
/// `earlier` is what the draft follows up, if anything.
Findings writingHints(const Draft& draft, const std::optional<Draft>& earlier);

} // namespace baken::ui
