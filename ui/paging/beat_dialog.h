// A brigade's inzetgebied, by strandpaal or drawn.
#pragma once

#include "ui/session/session.h"

#include <QWidget>

namespace baken::ui {

void askBeat(Session& session, QWidget* parent, const Post& brigade);

} // namespace baken::ui
