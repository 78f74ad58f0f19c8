// What a reader left out of a file, or assumed about it.
#pragma once

#include "core/base/reading.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

/// Adds nothing if there are none.
void addRemarks(FormDialog& dialog, const Remarks& remarks);
/// For a file that is taken in already. It stays until it is closed.
void showRemarks(QWidget* parent, const QString& outcome, const Remarks& remarks);

} // namespace baken::ui
