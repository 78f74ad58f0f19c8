#include "core/desk/people/accounts.h"

#include "core/base/ids.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/people/sign_in.h"
#include "core/store/credentials.h"
#include "core/store/people_store.h"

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

Result<Account> keep(Desk& desk, const Account& actor, Account account)
{
    account.name = account.name.simplified();
    if (account.name.isEmpty())
        return badInput(Tr::tr("An account needs a full name."));
    TRY(checkMeldkamerId(account.meldkamer));
    TRY(saveAccount(desk.store(), account));
    const auto administrators = std::ranges::count_if(
        TRY(allAccounts(desk.store())), [](const Account& each) { return each.has(Role::Administrator); });
    if (administrators == 0)
        return refused(Tr::tr("The site must keep at least one administrator."));
    // Remembered, so that switching the second one off does not switch the rule off.
    if (administrators > 1)
        TRY(desk.store().setMeta(hadSecondAdministrator, "yes"));
    TRY(desk.log(actor, account.asksToSend ? "consent-asked" : "account",
                 QString("%1 (%2), %3: %4%5")
                     .arg(account.id, account.name, account.meldkamer, roleList(account).join(' '),
                          account.active ? "" : " [off]")));
    return account;
}

Result<Account> create(Desk& desk, const Account& actor, Account account, const QString& passwordHash)
{
    static const QRegularExpression wellFormed(R"(\A[a-z0-9][a-z0-9._-]{1,39}\z)");
    if (!account.id.contains(wellFormed))
        return badInput(Tr::tr("A user name has 2 to 40 letters, digits, full stops or dashes."));
    if (loadAccount(desk.store(), account.id))
        return refused(Tr::tr("There is already an account “%1”.").arg(account.id));
    account.asksToSend = false;
    Account kept = TRY(keep(desk, actor, account));
    TRY(saveCredentials(desk.store(), kept.id, {.passwordHash = passwordHash}));
    return kept;
}

} // namespace

BAKEN_COMMAND(AddFirstAdministrator, "account.add-first", account, password)
Result<Account> AddFirstAdministrator::run(Desk& desk) const
{
    const Account first{account.id.trimmed().toLower(), account.name, account.meldkamer, {Role::Administrator}};
    const QString hash = TRY(hashNewPassword(first.id, password));
    return desk.store().transaction([&]() -> Result<Account> {
        if (!TRY(allAccounts(desk.store())).empty())
            return refused(Tr::tr("This site has an administrator already."));
        return create(desk, first, first, hash);
    });
}

BAKEN_COMMAND(AddAccount, "account.add", account, password)
Result<Account> AddAccount::run(Desk& desk, const QString& actor) const
{
    Account added = account;
    added.id = added.id.trimmed().toLower();
    const QString hash = TRY(hashNewPassword(added.id, password));
    return desk.store().transaction(
        [&]() -> Result<Account> { return create(desk, TRY(desk.holderOf(Role::Administrator, actor)), added, hash); });
}

BAKEN_COMMAND(ChangeAccount, "account.change", changed)
Result<Account> ChangeAccount::run(Desk& desk, const QString& actor) const
{
    Account next = changed;
    return desk.store().transaction([&]() -> Result<Account> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        const Account before = TRY(loadAccount(desk.store(), next.id));
        const bool gainsSending =
            next.roles.contains(Role::Sender) && (!before.has(Role::Sender) || before.meldkamer != next.meldkamer);
        next.asksToSend = next.id == actor && gainsSending && !TRY(desk.store().meta(hadSecondAdministrator)).isEmpty();
        if (next.asksToSend)
            next.roles.remove(Role::Sender);
        return keep(desk, self, next);
    });
}

BAKEN_COMMAND(ConsentToSend, "account.consent", account)
Result<Account> ConsentToSend::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<Account> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        Account asker = TRY(loadAccount(desk.store(), account));
        if (account == actor || !asker.asksToSend)
            return refused(Tr::tr("Only another administrator can consent, and only to what was asked."));
        asker.asksToSend = false;
        asker.roles << Role::Sender;
        return keep(desk, self, asker);
    });
}

BAKEN_COMMAND(AddMandate, "mandate.add", mandate)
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
        added.id = newId().left(8);
        TRY(saveMandate(desk.store(), added));
        TRY(desk.log(self, "mandate",
                     QStringList{added.id, added.holder, added.function, added.authority, added.meldkamer,
                                 added.from.toString(Qt::ISODate), added.until.toString(Qt::ISODate)}
                         .join(", ")));
        return added;
    });
}

BAKEN_COMMAND(EndMandate, "mandate.end", id)
Result<> EndMandate::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        for (Mandate& mandate : TRY(allMandates(desk.store()))) {
            if (mandate.id != id)
                continue;
            const QDate yesterday = dutchTime(desk.clock().now()).date().addDays(-1);
            mandate.until = mandate.until.isValid() ? std::min(mandate.until, yesterday) : yesterday;
            TRY(saveMandate(desk.store(), mandate));
            return desk.log(self, "mandate-ended", id + ", " + mandate.holder);
        }
        return badInput(Tr::tr("There is no mandate “%1”.").arg(id));
    });
}

BAKEN_COMMAND(GetOwnAccount, "account.own")
Result<Account> GetOwnAccount::run(Desk& desk, const QString& actor) const
{
    return desk.accountOf(actor);
}

BAKEN_COMMAND(GetAccount, "account.get", id)
Result<Account> GetAccount::run(Desk& desk) const
{
    return loadAccount(desk.store(), id);
}

BAKEN_COMMAND(ListAccounts, "account.list")
Result<std::vector<Account>> ListAccounts::run(Desk& desk) const
{
    return allAccounts(desk.store());
}

BAKEN_COMMAND(ListMandates, "mandate.list")
Result<std::vector<Mandate>> ListMandates::run(Desk& desk) const
{
    return allMandates(desk.store());
}

} // namespace baken
