#include "core/desk/people/accounts.h"

#include "core/base/ids.h"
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

Result<Account> addFirstAdministrator(Desk& desk, Account account, const QString& password)
{
    account = {account.id.trimmed().toLower(), account.name, account.meldkamer, {Role::Administrator}};
    const QString hash = TRY(hashNewPassword(account.id, password));
    return desk.store().transaction([&]() -> Result<Account> {
        if (!TRY(allAccounts(desk.store())).empty())
            return refused(Tr::tr("This site has an administrator already."));
        return create(desk, account, account, hash);
    });
}

Result<Account> addAccount(Desk& desk, const QString& actor, Account account, const QString& password)
{
    account.id = account.id.trimmed().toLower();
    const QString hash = TRY(hashNewPassword(account.id, password));
    return desk.store().transaction([&]() -> Result<Account> {
        return create(desk, TRY(desk.holderOf(Role::Administrator, actor)), account, hash);
    });
}

Result<Account> changeAccount(Desk& desk, const QString& actor, Account changed)
{
    return desk.store().transaction([&]() -> Result<Account> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        const Account before = TRY(loadAccount(desk.store(), changed.id));
        const bool gainsSending = changed.roles.contains(Role::Sender) &&
                                  (!before.has(Role::Sender) || before.meldkamer != changed.meldkamer);
        changed.asksToSend =
            changed.id == actor && gainsSending && !TRY(desk.store().meta(hadSecondAdministrator)).isEmpty();
        if (changed.asksToSend)
            changed.roles.remove(Role::Sender);
        return keep(desk, self, changed);
    });
}

Result<Account> consentToSend(Desk& desk, const QString& actor, const QString& account)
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

Result<Mandate> addMandate(Desk& desk, const QString& actor, Mandate mandate)
{
    return desk.store().transaction([&]() -> Result<Mandate> {
        const Account self = TRY(desk.holderOf(Role::Administrator, actor));
        // A holder who has an account is tied to it, or they could approve their own draft by telephone.
        for (const Account& account : TRY(allAccounts(desk.store())))
            if (mandate.account.isEmpty() &&
                account.name.compare(mandate.holder.simplified(), Qt::CaseInsensitive) == 0)
                mandate.account = account.id;
        if (!mandate.account.isEmpty())
            mandate.holder = TRY(loadAccount(desk.store(), mandate.account)).name;
        if (mandate.holder.trimmed().isEmpty() || mandate.function.trimmed().isEmpty() ||
            mandate.authority.trimmed().isEmpty())
            return badInput(Tr::tr("A mandate needs its holder, their function, and the authority that gives it."));
        if (!mandate.from.isValid() || (mandate.until.isValid() && mandate.until < mandate.from))
            return badInput(Tr::tr("A mandate needs a first day, and cannot end before it."));
        TRY(checkMeldkamerId(mandate.meldkamer));
        mandate.id = newId().left(8);
        TRY(saveMandate(desk.store(), mandate));
        TRY(desk.log(self, "mandate",
                     QStringList{mandate.id, mandate.holder, mandate.function, mandate.authority, mandate.meldkamer,
                                 mandate.from.toString(Qt::ISODate), mandate.until.toString(Qt::ISODate)}
                         .join(", ")));
        return mandate;
    });
}

Result<> endMandate(Desk& desk, const QString& actor, const QString& id)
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

} // namespace baken
