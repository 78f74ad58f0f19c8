#include "core/desk/people/sign_in.h"

#include "core/base/secrets.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/people/accounts.h"
#include "core/store/credentials.h"
#include "core/store/people_store.h"
#include "core/store/seat_store.h"

#include <QUrl>

namespace baken {

namespace {

constexpr int freeAttempts = 3;
constexpr qint64 longestWaitSeconds = 60;

qint64 secondsToWait(const FailedAttempts& attempts, const QDateTime& now)
{
    // A failure that lies in the future means that the clock was put back.
    if (attempts.count < freeAttempts || now < attempts.last)
        return 0;
    return std::min(qint64{2} << std::min(attempts.count - freeAttempts, 10), longestWaitSeconds) -
           attempts.last.secsTo(now);
}

/// The attempt counts as failed until it has succeeded, so that trying several at once gains nothing.
Result<> beginAttempt(Desk& desk, const QString& name)
{
    return desk.store().transaction([&]() -> Result<> {
        const FailedAttempts attempts = TRY(loadFailedAttempts(desk.store(), name));
        if (const qint64 wait = secondsToWait(attempts, desk.clock().now()); wait > 0)
            return refused(Tr::tr("Too many failed attempts. Try again in %1.").arg(formatSpan(wait)));
        return saveFailedAttempts(desk.store(), name, {attempts.count + 1, desk.clock().now()});
    });
}

Result<> storePassword(Desk& desk, const Account& actor, const QString& account, const Credentials& credentials)
{
    TRY(saveCredentials(desk.store(), account, credentials));
    TRY(saveFailedAttempts(desk.store(), account, {}));
    return desk.log(actor, "password", account);
}

} // namespace

Result<Account> signIn(Desk& desk, const Login& login, const QString& seatName)
{
    Database& store = desk.store();
    const QString name = login.account.trimmed().toLower();
    TRY(beginAttempt(desk, name));
    const bool passwordIsRight = verifyPassword(TRY(loadCredentials(store, name)).passwordHash, login.password);
    const std::optional<Account> account = TRY(store.transaction([&]() -> Result<std::optional<Account>> {
        const Account named = loadAccount(store, name).value_or(Account{.active = false});
        const Credentials credentials = TRY(loadCredentials(store, name));
        const qint64 step = matchTotp(credentials.totpSecret, login.code, desk.clock().now()).value_or(0);
        if (!passwordIsRight || !named.active || (!credentials.totpSecret.isEmpty() && step <= credentials.totpStep)) {
            TRY(desk.log(named, "sign-in-failed", seatName));
            return std::optional<Account>();
        }
        TRY(saveTotpStep(store, name, step));
        TRY(saveFailedAttempts(store, name, {}));
        TRY(desk.log(named, "sign-in", seatName));
        return std::optional(named);
    }));
    if (!account)
        return refused(Tr::tr("The user name, password or code is not right."));
    return *account;
}

BAKEN_COMMAND(SignOut, "account.sign-out", Change)
Result<> SignOut::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction(
        [&]() -> Result<> { return desk.log(TRY(desk.accountOf(ownAccountOf(actor))), "sign-out", {}); });
}

Result<QString> hashNewPassword(const QString& account, const QString& password)
{
    if (password.size() < shortestPassword || password.compare(account, Qt::CaseInsensitive) == 0 ||
        password.count(password.front()) == password.size())
        return refused(
            Tr::tr("Choose a password of at least %1 characters that is hard to guess.").arg(shortestPassword));
    return hashPassword(password);
}

BAKEN_COMMAND(ChangePassword, "password.change", Change, current, next)
Result<> ChangePassword::run(Desk& desk, const QString& actor) const
{
    const QString own = ownAccountOf(actor);
    const QString hash = TRY(hashNewPassword(own, next));
    TRY(beginAttempt(desk, own));
    if (!verifyPassword(TRY(loadCredentials(desk.store(), own)).passwordHash, current))
        return refused(Tr::tr("The current password is not right."));
    return desk.store().transaction([&]() -> Result<> {
        Credentials credentials = TRY(loadCredentials(desk.store(), own));
        credentials.passwordHash = hash;
        return storePassword(desk, TRY(desk.accountOf(own)), own, credentials);
    });
}

BAKEN_COMMAND(ResetPassword, "password.reset", Change, account, next)
Result<> ResetPassword::run(Desk& desk, const QString& actor) const
{
    if (account == actor)
        return refused(Tr::tr("To change your own password you need the current one."));
    const QString hash = TRY(hashNewPassword(account, next));
    return desk.store().transaction([&]() -> Result<> {
        const Account administrator = TRY(desk.holderOf(Role::Administrator, actor));
        TRY(checkMayManage(administrator, TRY(loadAccount(desk.store(), account))));
        TRY(endSignIns(desk.store(), account));
        return storePassword(desk, administrator, account, {.passwordHash = hash});
    });
}

BAKEN_COMMAND(EnableTotp, "totp.enable", Change, secret, code)
Result<> EnableTotp::run(Desk& desk, const QString& actor) const
{
    const QString own = ownAccountOf(actor);
    const std::optional<qint64> step = matchTotp(secret, code, desk.clock().now());
    if (!step || secret.size() < 26)
        return refused(Tr::tr("That code is not right. Check the time on your telephone."));
    return desk.store().transaction([&]() -> Result<> {
        const Account account = TRY(desk.accountOf(own));
        const Credentials current = TRY(loadCredentials(desk.store(), own));
        if (!current.totpSecret.isEmpty())
            return refused(
                Tr::tr("You have a one-time code already. An administrator can remove it by resetting your password."));
        TRY(saveCredentials(desk.store(), own, {current.passwordHash, secret, *step}));
        return desk.log(account, "totp", own);
    });
}

QString totpAddress(const QString& account, const QString& secret)
{
    return "otpauth://totp/Baken:" + QUrl::toPercentEncoding(account) + "?issuer=Baken&secret=" + secret;
}

BAKEN_COMMAND(NeedsCode, "totp.needed", Seat, account)
Result<bool> NeedsCode::run(Desk& desk) const
{
    return !TRY(loadCredentials(desk.store(), account.toLower())).totpSecret.isEmpty();
}

} // namespace baken
