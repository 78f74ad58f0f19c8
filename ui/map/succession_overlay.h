// Who is new, who stays and who drops out, on the map of a follow-up.
#pragma once

#include "core/rules/warned.h"
#include "ui/map/overlay.h"

namespace baken::ui {

/// Adds them and their legend. The follow-up's own area goes on top.
void addSuccession(Overlay& overlay, const Succession& succession, Kind kind, AreaStyle own = AreaStyle::Draft);

/// What to have in view.
Area withWarned(Area area, const Succession& succession);

} // namespace baken::ui
