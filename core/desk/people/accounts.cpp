#include "core/desk/people/accounts.h"

#include "core/base/ids.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/people/sign_in.h"
#include "core/store/credentials.h"
#include "core/store/people_store.h"
#include "core/store/seat_store.h"

#include <QRegularExpression>

namespace baken {

namespace {

constexpr const char* hadSecondAdministrator = "had-second-administrator";

Result<> checkMeldkamerId(const QString& id)
{
    if (!findMeldkamer(id))
        return badInput(Tr::tr("“%1” is not one of %2.").arg(id, meldkamerIds().join(", ")));
    return {};
}

/// Whether it takes two administrators to give rights there.
Result<bool> takesTwo(Desk& desk, const QString& meldkamer)
{
    return isNational(meldkamer) && desk.site()->mode == Mode::Live &&
           !TRY(desk.store().meta(hadSecondAdministrator)).isEmpty();
}

/// What an administrator's wish comes to now: rights that take a second one are left waiting.
Result<Account> granted(Desk& desk, const Account& administrator, const Account& before, Account next)
{
    TRY(checkMayManage(administrator, next));
    if (next.dispatchSystem && !next.roles.isEmpty())
        return refused(Tr::tr("The account of a dispatch system can have no role."));
    next.wholeSite = next.wholeSite && next.roles.contains(Role::Administrator);
    next.home.clear();
    next.awaited.reset();
    next.asksToSend = false;
    const QSet<Role> held = before.active && before.meldkamer == next.meldkamer ? before.roles : QSet<Role>();
    if (next.active && !held.contains(next.roles) && TRY(takesTwo(desk, next.meldkamer))) {
        next.awaited = {.askedBy = administrator.id, .meldkamer = next.meldkamer, .roles = next.roles};
        next.meldkamer = before.meldkamer;
        next.roles &= before.active ? before.roles : QSet<Role>();
    } else if (next.id == administrator.id && next.roles.contains(Role::Sender) && !held.contains(Role::Sender) &&
               !TRY(desk.store().meta(hadSecondAdministrator)).isEmpty()) {
        next.asksToSend = true;
        next.roles.remove(Role::Sender);
    }
    return next;
}

QString describeRights(const Account& account)
{
    return account.meldkamer + ": " + roleList(account).join(' ') + (account.wholeSite ? " [whole site]" : "") +
           (account.dispatchSystem ? " [dispatch system]" : "") + (account.active ? "" : " [off]");
}

Result<Account> keep(Desk& desk, const Account& actor, Account account)
{
    account.name = account.name.simplified();
    if (account.name.isEmpty())
        return badInput(Tr::tr("An account needs a full name."));
    TRY(checkMeldkamerId(asAskedFor(account).meldkamer));
    TRY(saveAccount(desk.store(), account));
    std::vector<Account> administrators = TRY(allAccounts(desk.store()));
    std::erase_if(administrators, [](const Account& each) { return !each.has(Role::Administrator); });
    if (std::ranges::none_of(administrators, &Account::wholeSite))
        return refused(Tr::tr("The site must keep at least one administrator of the whole site."));
    // Remembered, so that switching the second one off does not switch the rule off.
    if (administrators.size() > 1)
        TRY(desk.store().setMeta(hadSecondAdministrator, "yes"));
    if (!account.active)
        TRY(endSignIns(desk.store(), account.id));
    TRY(desk.log(actor, account.asksToSend || account.awaited ? "consent-asked" : "account",
                 QString("%1 (%2), %3").arg(account.id, account.name, describeRights(asAskedFor(account)))));
    return account;
}

Result<Mandate> mandateWithId(Desk& desk, const QString& id)
{
    for (const Mandate& mandate : TRY(allMandates(desk.store())))
        if (mandate.id == id)
            return mandate;
    return badInput(Tr::tr("There is no mandate “%1”.").arg(id));
}

Failure noConsent()
{
    return refused(Tr::tr("Only another administrator can consent, and only to what was asked."));
}

Result<Account> create(Desk& desk, const Account& actor, const Account& account, const QString& passwordHash)
{
    static const QRegularExpression wellFormed(R"(\A[a-z0-9][a-z0-9._-]{1,39}\z)");
    if (!account.id.contains(wellFormed))
        return badInput(Tr::tr("A user name has 2 to 40 letters, digits, full stops or dashes."));
    if (loadAccount(desk.store(), account.id))
        return refused(Tr::tr("There is already an account “%1”.").arg(account.id));
    Account kept = TRY(keep(desk, actor, TRY(granted(desk, actor, {.meldkamer = account.meldkamer}, account))));
    TRY(saveCredentials(desk.store(), kept.id, {.passwordHash = passwordHash}));
    return kept;
}

} // namespace

Result<> checkMayManage(const Account& administrator, const Account& account)
{
    TRY(checkAdministers(administrator, asAskedFor(account).meldkamer));
    return account.wholeSite ? checkKeepsSite(administrator) : checkAdministers(administrator, account.meldkamer);
}

BAKEN_COMMAND(AddFirstAdministrator, "account.add-first", Seat, account, password)
Result<Account> AddFirstAdministrator::run(Desk& desk) const
{
    const Account first{.id = account.id.trimmed().toLower(),
                        .name = account.name,
                        .meldkamer = account.meldkamer,
                        .roles = {Role::Administrator},
                        .wholeSite = true};
    const QString hash = TRY(hashNewPassword(first.id, password));
    return desk.store().transaction([&]() -> Result<Account> {
        if (!TRY(allAccounts(desk.store())).empty())
            return refused(Tr::tr("This site has an administrator already."));
        return create(desk, first, first, hash);
    });
}

BAKEN_COMMAND(AddAccount, "account.add", Change, account, password)
Result<Account> AddAccount::run(Desk& desk, const QString& actor) const
{
    Account added = account;
    added.id = added.id.trimmed().toLower();
    const QString hash = TRY(hashNewPassword(added.id, password));
    return desk.store().transaction(
        [&]() -> Result<Account> { return create(desk, TRY(desk.holderOf(Role::Administrator, actor)), added, hash); });
}

BAKEN_COMMAND(ChangeAccount, "account.change", Change, changed)
Result<Account> ChangeAccount::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<Account> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        const Account before = TRY(loadAccount(desk.store(), changed.id));
        TRY(checkMayManage(self, before));
        return keep(desk, self, TRY(granted(desk, self, before, changed)));
    });
}

BAKEN_COMMAND(ConsentToRights, "account.consent", Change, account)
Result<Account> ConsentToRights::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<Account> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        const Account asking = TRY(loadAccount(desk.store(), account));
        if (!awaitsConsentOf(self, asking))
            return noConsent();
        return keep(desk, self, asAskedFor(asking));
    });
}

BAKEN_COMMAND(AddMandate, "mandate.add", Change, mandate)
Result<Mandate> AddMandate::run(Desk& desk, const QString& actor) const
{
    Mandate added = mandate;
    return desk.store().transaction([&]() -> Result<Mandate> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        // A holder who has an account is tied to it, or they could approve their own draft by telephone.
        for (const Account& account : TRY(allAccounts(desk.store())))
            if (added.account.isEmpty() && account.name.compare(added.holder.simplified(), Qt::CaseInsensitive) == 0)
                added.account = account.id;
        if (!added.account.isEmpty())
            added.holder = TRY(loadAccount(desk.store(), added.account)).name;
        if (added.holder.trimmed().isEmpty() || added.function.trimmed().isEmpty() ||
            added.authority.trimmed().isEmpty())
            return badInput(Tr::tr("A mandate needs its holder, their function, and the authority that gives it."));
        if (!added.from.isValid() || (added.until.isValid() && added.until < added.from))
            return badInput(Tr::tr("A mandate needs a first day, and cannot end before it."));
        TRY(checkMeldkamerId(added.meldkamer));
        TRY(checkAdministers(self, added.meldkamer));
        added.askedBy = TRY(takesTwo(desk, added.meldkamer)) ? self.id : QString();
        added.id = newId().left(8);
        TRY(saveMandate(desk.store(), added));
        TRY(desk.log(self, added.askedBy.isEmpty() ? "mandate" : "consent-asked",
                     QStringList{added.id, added.holder, added.function, added.authority, added.meldkamer,
                                 added.from.toString(Qt::ISODate), added.until.toString(Qt::ISODate)}
                         .join(", ")));
        return added;
    });
}

BAKEN_COMMAND(EndMandate, "mandate.end", Change, id)
Result<> EndMandate::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        Mandate mandate = TRY(mandateWithId(desk, id));
        TRY(checkAdministers(self, mandate.meldkamer));
        const QDate yesterday = dutchTime(desk.clock().now()).date().addDays(-1);
        mandate.until = mandate.until.isValid() ? std::min(mandate.until, yesterday) : yesterday;
        mandate.askedBy.clear();
        TRY(saveMandate(desk.store(), mandate));
        return desk.log(self, "mandate-ended", id + ", " + mandate.holder);
    });
}

BAKEN_COMMAND(ConsentToMandate, "mandate.consent", Change, id)
Result<Mandate> ConsentToMandate::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<Mandate> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        Mandate mandate = TRY(mandateWithId(desk, id));
        if (mandate.askedBy.isEmpty() || mandate.askedBy == self.id)
            return noConsent();
        mandate.askedBy.clear();
        TRY(saveMandate(desk.store(), mandate));
        TRY(desk.log(self, "mandate", QStringList{id, mandate.holder, mandate.meldkamer}.join(", ")));
        return mandate;
    });
}

BAKEN_COMMAND(GetOwnAccount, "account.own", Query)
Result<Account> GetOwnAccount::run(Desk& desk, const QString& actor) const
{
    return desk.accountOf(actor);
}

BAKEN_COMMAND(GetAccount, "account.get", Seat, id)
Result<Account> GetAccount::run(Desk& desk) const
{
    return loadAccount(desk.store(), id);
}

BAKEN_COMMAND(ListAccounts, "account.list", Seat)
Result<std::vector<Account>> ListAccounts::run(Desk& desk) const
{
    return allAccounts(desk.store());
}

BAKEN_COMMAND(ListMandates, "mandate.list", Seat)
Result<std::vector<Mandate>> ListMandates::run(Desk& desk) const
{
    return allMandates(desk.store());
}

} // namespace baken
