#include "core/alert/people.h"

#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/geo/meldkamers.h"

namespace baken {

const Names<Role>& roleNames()
{
    static const Names<Role> names{{Role::Drafter, "opsteller"},
                                   {Role::Decider, "beslisser"},
                                   {Role::Sender, "uitzender"},
                                   {Role::Administrator, "beheerder"},
                                   {Role::Head, "hoofd"}};
    return names;
}

QString roleLabel(Role role)
{
    const Names<Role> labels{{Role::Drafter, Tr::tr("Drafter")},
                             {Role::Head, Tr::tr("Head")},
                             {Role::Decider, Tr::tr("Decider")},
                             {Role::Sender, Tr::tr("Sender")},
                             {Role::Administrator, Tr::tr("Administrator")}};
    return labels[role];
}

QStringList roleList(const Account& account)
{
    QStringList names;
    for (const auto& [role, name] : roleNames())
        if (account.roles.contains(role))
            names << name;
    return names;
}

QString accountStatus(const Account& account)
{
    if (!account.active)
        return Tr::tr("switched off");
    if (account.awaited)
        return Tr::tr("awaits consent to national rights");
    return account.asksToSend ? Tr::tr("asks consent to send") : Tr::tr("active");
}

Result<> checkRole(const Account& account, Role role)
{
    if (!account.has(role))
        return refused(Tr::tr("This takes the role “%1”, which %2 does not have.").arg(roleLabel(role), account.name));
    return {};
}

Result<> checkKeepsSite(const Account& account)
{
    TRY(checkRole(account, Role::Administrator));
    if (!account.wholeSite)
        return refused(Tr::tr("This takes an administrator of the whole site. %1 manages only %2.")
                           .arg(account.name, meldkamerName(account.meldkamer)));
    return {};
}

Result<> checkAdministers(const Account& account, const QString& meldkamer)
{
    return account.meldkamer == meldkamer ? checkRole(account, Role::Administrator) : checkKeepsSite(account);
}

bool awaitsConsentOf(const Account& administrator, const Account& account)
{
    const QString asker = account.awaited ? account.awaited->askedBy : account.id;
    return (account.awaited || account.asksToSend) && administrator.has(Role::Administrator) &&
           administrator.id != asker;
}

Account asAskedFor(Account account)
{
    if (account.awaited) {
        account.meldkamer = account.awaited->meldkamer;
        account.roles = account.awaited->roles;
    }
    if (account.asksToSend)
        account.roles << Role::Sender;
    account.awaited.reset();
    account.asksToSend = false;
    return account;
}

bool Mandate::holdsAt(const QDateTime& now) const
{
    const QDate today = dutchTime(now).date();
    return askedBy.isEmpty() && from <= today && (!until.isValid() || today <= until);
}

QString demoAccountId(Role role, const QString& meldkamer)
{
    return roleNames()[role] + '.' + meldkamer;
}

Result<> checkActsFor(const Account& account, const QString& meldkamer)
{
    if (account.meldkamer != meldkamer)
        return refused(Tr::tr("This belongs to %1.").arg(meldkamerName(meldkamer)));
    return {};
}

QString onBehalfOf(const QString& account, const QString& meldkamer)
{
    return meldkamer.isEmpty() ? account : account + '@' + meldkamer;
}

QString scopeOf(const QString& meldkamer, const QString& attempt)
{
    return attempt.isEmpty() ? meldkamer : meldkamer + '@' + attempt;
}

QString ownAccountOf(const QString& actor)
{
    return actor.section('@', 0, 0);
}

Account actingFor(Account account, const QString& meldkamer)
{
    account.home = std::exchange(account.meldkamer, meldkamer);
    account.name = Tr::tr("%1, on behalf of %2").arg(account.name, meldkamerName(meldkamer));
    account.roles.remove(Role::Administrator);
    return account;
}

} // namespace baken
