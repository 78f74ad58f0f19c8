// Writing an exercise: its story, and its events in order.
#pragma once

#include "ui/session/session.h"

namespace baken::ui {

/// `saved` gets its id.
void editExercise(Session& session, QWidget* parent, const Exercise& exercise,
                  const std::function<void(const QString&)>& saved);

} // namespace baken::ui
