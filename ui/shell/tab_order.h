// Tab follows the layout. Qt's own order is that in which widgets were made, which puts late ones, such as fixes, last.
#pragma once

#include <QWidget>

namespace baken::ui {

/// Moves the focus to the next control of the window, or the one before.
bool tabWithin(QWidget& window, bool forwards);

} // namespace baken::ui
