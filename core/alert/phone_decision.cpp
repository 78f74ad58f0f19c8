#include "core/alert/phone_decision.h"

#include "core/base/clock.h"
#include "core/base/language.h"

namespace baken {

const Names<Standing>& standingNames()
{
    static const Names<Standing> names{
        {Standing::Open, "open"}, {Standing::Countersigned, "countersigned"}, {Standing::Disputed, "disputed"}};
    return names;
}

const Names<Verdict>& verdictNames()
{
    static const Names<Verdict> names{
        {Verdict::Approve, "approve"}, {Verdict::Return, "return"}, {Verdict::Reject, "reject"}};
    return names;
}

QString PhoneDecision::summary() const
{
    const Names<Verdict> sentences{{Verdict::Approve, Tr::tr("%1 recorded on %2 that %3 approved “%4” by telephone.")},
                                   {Verdict::Return, Tr::tr("%1 recorded on %2 that %3 returned “%4” by telephone.")},
                                   {Verdict::Reject, Tr::tr("%1 recorded on %2 that %3 rejected “%4” by telephone.")}};
    return sentences[verdict].arg(recorder, dutchTime(at).toString("dd-MM HH:mm"), decider, title);
}

Result<> checkMayAnswer(const Account& account, const PhoneDecision& decision, const std::vector<Account>& accounts)
{
    if (decision.standing != Standing::Open)
        return refused(Tr::tr("This decision has been answered for already."));
    if (account.active && !account.id.isEmpty() && account.id == decision.deciderAccount)
        return {};
    const auto own = std::ranges::find(accounts, decision.deciderAccount, &Account::id);
    if (own != accounts.end() && own->active)
        return refused(Tr::tr("Only %1 can countersign or dispute this.").arg(decision.decider));
    const bool leads = (account.has(Role::Head) && account.meldkamer == decision.meldkamer) ||
                       checkAdministers(account, decision.meldkamer);
    if (!leads || account.id == decision.recorderAccount)
        return refused(
            Tr::tr("%1 cannot sign in. A head or administrator who did not take the call records their answer.")
                .arg(decision.decider));
    return {};
}

} // namespace baken
