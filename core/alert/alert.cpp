#include "core/alert/alert.h"

#include "core/base/language.h"
#include "core/geo/meldkamers.h"

namespace baken {

namespace {

QList<Role> rolesFor(Step step)
{
    switch (step) {
    case Step::Edit:
    case Step::Submit:
    case Step::Discard:
        return {Role::Drafter};
    case Step::Approve:
    case Step::Reject:
        return {Role::Decider};
    case Step::Return:
    case Step::Stop:
        return {Role::Sender, Role::Decider};
    case Step::Send:
    case Step::Replace:
        return {Role::Sender};
    case Step::Expire:
        break;
    }
    return {};
}

Result<> checkRoles(const Account& account, const QList<Role>& roles, const Alert& alert, Step step)
{
    if (std::ranges::none_of(roles, [&](Role role) { return account.has(role); }))
        return roles.isEmpty() ? refused(Tr::tr("A broadcast expires by itself.")) : checkRole(account, roles.first());
    const Meldkamer* own = findMeldkamer(account.meldkamer);
    const bool overrules = own && own->national && (step == Step::Stop || step == Step::Replace);
    if (account.meldkamer != alert.meldkamer && !overrules)
        return refused(Tr::tr("This alert belongs to %1.").arg(meldkamerName(alert.meldkamer)));
    TRY(advance(alert.state, step));
    return {};
}

} // namespace

Result<> checkRight(const Account& account, const Alert& alert, Step step)
{
    return checkRoles(account, rolesFor(step), alert, step);
}

Result<> checkRightToRecord(const Account& account, const Alert& alert, Step step)
{
    return checkRoles(account, {Role::Sender}, alert, step);
}

} // namespace baken
