// Asks why the user departs from the policy, one field for each finding.
#pragma once

#include "core/rules/finding.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

/// Gives a function that reads the fields.
std::function<Reasons()> addReasonFields(FormDialog& dialog, const Findings& findings);

} // namespace baken::ui
