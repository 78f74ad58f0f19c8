// Keeps a draft on this machine while the store cannot take it. For the desk's thread.
#pragma once

#include "core/site/site.h"

namespace baken::ui {

/// No draft removes the one that was kept.
Result<> keepDraftLocally(const Site& site, const std::optional<Draft>& draft);
std::optional<Draft> draftKeptLocally(const Site& site);

} // namespace baken::ui
