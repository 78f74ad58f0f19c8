// A decision that came by telephone. It rests on the word of whoever took the call, until its decider answers for it.
#pragma once

#include "core/alert/people.h"
#include "core/alert/ruling.h"

namespace baken {

enum class Standing { Open, Countersigned, Disputed };
const Names<Standing>& standingNames();
const Names<Verdict>& verdictNames();

struct PhoneDecision {
    QString id;
    QString alert;
    QString meldkamer;
    Verdict verdict = Verdict::Approve;
    QDateTime at;
    /// The alert as it was then.
    QString title;
    QString text;
    QString decider;
    /// Empty for a decider without an account.
    QString deciderAccount;
    QString recorder;
    QString recorderAccount;
    Standing standing = Standing::Open;
    /// Given with the countersignature or the dispute.
    QString comment;

    /// Who recorded what, in a sentence.
    QString summary() const;
    bool operator==(const PhoneDecision&) const = default;
};
using PhoneDecisions = std::vector<PhoneDecision>;

/// The decider answers. For one who cannot sign in, a head or an administrator of the meldkamer passes their answer
/// on, though never whoever took the call.
Result<> checkMayAnswer(const Account& account, const PhoneDecision& decision, const std::vector<Account>& accounts);

} // namespace baken
