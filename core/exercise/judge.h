// Holds a message against what a good answer holds.
#pragma once

#include "core/exercise/attempt.h"
#include "core/rules/context.h"

namespace baken {

/// One thing that was looked at.
struct Check {
    /// Such as "advice", "area" or "late". docs/exercises.md lists them.
    QString cause;
    Grade grade = Grade::Passed;
    QString text;
};
using Checks = std::vector<Check>;

/// What nobody may be told, even if a correction follows.
Checks judgeHarm(const Draft& sent, const Answer& answer, const MessageBook& book);
/// All else about the words.
Checks judgeText(const Draft& sent, const ExerciseEvent& event, const RuleContext& context);

struct Coverage {
    /// Of the people in danger, from 0 to 1.
    double covered = 0;
    qint64 needless = 0;
    Checks checks;
};

/// By people. `reached` is where phones show it, and `earlier` where they showed the warnings before it.
Coverage judgeArea(const Area& reached, const Area& earlier, const ExerciseEvent& event, const RuleContext& context);

} // namespace baken
