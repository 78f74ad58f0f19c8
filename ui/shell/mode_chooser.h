// The question at start, on a site that is used live.
#pragma once

#include "core/message/message.h"

namespace baken::ui {

/// Nothing if the user closes it.
std::optional<Mode> askMode();

} // namespace baken::ui
