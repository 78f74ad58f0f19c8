// The areas that a meldkamer keeps ready for its known risk sites.
#pragma once

#include "ui/compose/draft_document.h"

#include <QWidget>

namespace baken::ui {

void askSavedArea(Session& session, QWidget* parent, DraftDocument& document);
void askToSaveArea(Session& session, QWidget* parent, const Area& area);

} // namespace baken::ui
