// The form for a smoke plume. The map shows the plume while its numbers change.
#pragma once

#include "ui/compose/draft_document.h"

#include <QWidget>

namespace baken::ui {

/// The draft's area becomes `rest` with a new plume.
void askPlume(Session& session, QWidget* parent, DraftDocument& document, LonLat source, const Area& rest,
              const std::function<void()>& done = {});
/// For the plume that is shape `index` of the area.
void editPlume(Session& session, QWidget* parent, DraftDocument& document, size_t index);

} // namespace baken::ui
