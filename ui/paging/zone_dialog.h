// Draws or opens the area of a location set, and says what it asks for and when.
#pragma once

#include "core/paging/mar.h"
#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

/// A zone without a name is a new one.
void askZone(Session& session, QWidget* parent, const Zone& zone);

} // namespace baken::ui
