// The all-clears that Baken proposes: for all who are still warned, or for those beside a warning that goes on.
#pragma once

#include "core/rules/context.h"

namespace baken {

/// For the warned outside `warning`, which stays in force, and outside other incidents' warnings. Nothing if there is
/// no room to send one.
std::optional<Draft::AllClear> allClearBeside(const QString& incident, const Geometry& warning,
                                              const Message& lastWarning, const RuleContext& context);

/// Gives a new all-clear the area of all who are still warned. If it starts from a warning that a later one has
/// replaced, it leaves out where that later one is on air. It always leaves out other incidents' warnings.
Draft aimedAllClear(Draft allClear, const QString& earlierId, const RuleContext& context);

} // namespace baken
