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
    case Step::Retry:
        return {Role::Sender};
    case Step::Expire:
    case Step::Resume:
    case Step::Reopen:
        break;
    }
    return {};
}

// NCC and MMC send what a region asks of them, and stand in for each other.
bool sendsFor(const QString& meldkamer, const Alert& alert)
{
    return isNational(meldkamer) && alert.state == State::Approved && (alert.viaNcc || isNational(alert.meldkamer));
}

Result<> checkRoles(const Account& account, const QList<Role>& roles, const Alert& alert, Step step)
{
    if (std::ranges::none_of(roles, [&](Role role) { return account.has(role); }))
        return roles.isEmpty() ? refused(Tr::tr("A broadcast expires by itself.")) : checkRole(account, roles.first());
    if (account.attempt != alert.attempt)
        return refused(Tr::tr("This alert belongs to another exercise."));
    const bool overrules =
        isNational(account.meldkamer) && (step == Step::Stop || step == Step::Replace || step == Step::Retry);
    const bool standsIn = sendsFor(account.meldkamer, alert) && (step == Step::Send || step == Step::Return);
    if (step == Step::Send && alert.viaNcc && !isNational(account.meldkamer))
        return refused(Tr::tr("This is for the NCC or the MMC to do."));
    if (account.meldkamer != alert.meldkamer && !overrules && !standsIn)
        return refused(Tr::tr("This alert belongs to %1.").arg(meldkamerName(alert.meldkamer)));
    TRY(advance(alert.state, step));
    return {};
}

} // namespace

bool hasSuccessor(const Alerts& alerts, const Alert& alert)
{
    return std::any_of(std::ranges::find(alerts, alert.id, &Alert::id), alerts.end(), [&](const Alert& later) {
        return later.id != alert.id && later.incident() == alert.incident() && later.replaces(alert);
    });
}

Result<> checkRight(const Account& account, const Alert& alert, Step step)
{
    return checkRoles(account, rolesFor(step), alert, step);
}

Result<> checkRightToRecord(const Account& account, const Alert& alert, Step step)
{
    return checkRoles(account, {Role::Sender}, alert, step);
}

Result<> checkRightToLetEnd(const Account& account, const Alert& alert)
{
    return checkRoles(account, {Role::Sender, Role::Decider, Role::Drafter}, alert, Step::Stop);
}

Meldkamer authorityFor(const Alert& alert)
{
    const Meldkamer* own = findMeldkamer(alert.meldkamer);
    Meldkamer authority = own ? *own : Meldkamer{alert.meldkamer, alert.meldkamer};
    if (alert.viaNcc)
        authority.adjacent = meldkamerIds();
    return authority;
}

bool waitsAt(const Alert& alert, const QString& meldkamer)
{
    return sendsFor(meldkamer, alert) ||
           (alert.meldkamer == meldkamer && (alert.state == State::Submitted || alert.state == State::Approved));
}

} // namespace baken
