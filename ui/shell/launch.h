// Opens the console on a data folder, and keeps it open through changes of mode and language.
#pragma once

#include "core/site/site.h"

namespace baken::ui {

/// Returns when the user quits. Without a mode, a site that is used live asks for one.
Result<> launch(const Folders& folders, std::optional<Mode> mode);

} // namespace baken::ui
