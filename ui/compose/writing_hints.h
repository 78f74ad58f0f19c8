// Notes for the writer that no rule asks for. They are shown while writing only.
#pragma once

#include "core/site/site.h"

namespace baken::ui {

Findings writingHints(const Draft& draft, const Assessment& assessment, const SitePtr& site);

} // namespace baken::ui
