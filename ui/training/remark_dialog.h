// A trainer's remark on one event, perhaps with a verdict of their own.
#pragma once

#include "core/exercise/debrief.h"
#include "ui/session/session.h"

namespace baken::ui {

void askRemark(Session& session, QWidget* parent, const Attempt& attempt, int event,
               const std::function<void(const Debrief&)>& added);

} // namespace baken::ui
