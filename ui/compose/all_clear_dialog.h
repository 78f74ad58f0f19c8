// Changes the text of the all-clear that goes with an update.
#pragma once

#include "ui/compose/draft_document.h"

#include <QWidget>

namespace baken::ui {

void editAllClear(QWidget* parent, DraftDocument& document);

} // namespace baken::ui
