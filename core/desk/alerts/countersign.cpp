#include "core/desk/alerts/countersign.h"

#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/store/people_store.h"
#include "core/store/phone_store.h"

namespace baken {

BAKEN_COMMAND(AnswerPhoneDecision, "decision.answer", Change, id, disputes, comment)
Result<PhoneDecision> AnswerPhoneDecision::run(Desk& desk, const QString& actor) const
{
    Database& store = desk.store();
    return store.transaction([&]() -> Result<PhoneDecision> {
        const QDateTime now = desk.clock().now();
        const Account account = TRY(desk.accountOf(ownAccountOf(actor)));
        const PhoneDecisions current = TRY(currentPhoneDecisions(store, now));
        const auto found = std::ranges::find(current, id, &PhoneDecision::id);
        if (found == current.end())
            return badInput(Tr::tr("There is no open decision “%1”.").arg(id));
        PhoneDecision decision = *found;
        TRY(checkMayAnswer(account, decision, TRY(allAccounts(store))));
        decision.standing = disputes ? Standing::Disputed : Standing::Countersigned;
        decision.comment = comment.trimmed();
        if (decision.comment.isEmpty() && disputes)
            return refused(Tr::tr("Say what is wrong with this record."));
        if (decision.comment.isEmpty() && account.id != decision.deciderAccount)
            return refused(Tr::tr("Say how %1 confirmed it.").arg(decision.decider));
        TRY(savePhoneDecision(store, decision, now));
        TRY(appendToLog(store, {.at = now,
                                .account = account.id,
                                .name = account.name,
                                .event = standingNames()[decision.standing],
                                .alert = decision.alert,
                                .detail = (decision.summary() + ' ' + decision.comment).trimmed()}));
        if (disputes && decision.verdict == Verdict::Approve)
            TRY(desk.withdrawApproval(account, decision.alert));
        return decision;
    });
}

} // namespace baken
