// The commands with which a decider answers for a decision that they gave by telephone.
#pragma once

#include "core/desk/command.h"

namespace baken {

/// A dispute takes back an approval that has not been sent. What is on air stays there: a person must stop it.
struct AnswerPhoneDecision {
    QString id;
    bool disputes = false;
    /// Needed for a dispute, and from whoever passes another's answer on.
    QString comment;
    Result<PhoneDecision> run(Desk& desk, const QString& actor) const;
};

} // namespace baken
