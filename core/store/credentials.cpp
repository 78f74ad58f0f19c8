#include "core/store/credentials.h"

#include "core/base/ids.h"

namespace baken {

namespace {

// Few enough bits that many passwords share one, and enough that accounts do not.
QString attemptKey(const QString& typedName)
{
    return digestOf(typedName.toUtf8()).left(7);
}

} // namespace

Result<Credentials> loadCredentials(Database& store, const QString& account)
{
    const Rows rows =
        TRY(store.query("SELECT password_hash, totp_secret, totp_step FROM credentials WHERE account = ?", {account}));
    if (rows.empty())
        return Credentials();
    return Credentials{rows[0].value(0).toString(), rows[0].value(1).toString(), rows[0].value(2).toLongLong()};
}

Result<> saveCredentials(Database& store, const QString& account, const Credentials& credentials)
{
    return store.write(
        Topic::Other,
        "INSERT INTO credentials VALUES (?, ?, ?, ?) ON CONFLICT (account) DO UPDATE SET "
        "password_hash = excluded.password_hash, totp_secret = excluded.totp_secret, totp_step = excluded.totp_step",
        {account, credentials.passwordHash, credentials.totpSecret, credentials.totpStep});
}

Result<FailedAttempts> loadFailedAttempts(Database& store, const QString& typedName)
{
    const Rows rows =
        TRY(store.query("SELECT attempts, last FROM failed_attempts WHERE name = ?", {attemptKey(typedName)}));
    return rows.empty() ? FailedAttempts() : FailedAttempts{rows[0].value(0).toInt(), timeOf(rows[0].value(1))};
}

Result<> saveFailedAttempts(Database& store, const QString& typedName, const FailedAttempts& attempts)
{
    TRY(store.write(Topic::Other, "DELETE FROM failed_attempts WHERE name = ?", {attemptKey(typedName)}));
    if (attempts.count == 0)
        return {};
    return store.write(Topic::Other, "INSERT INTO failed_attempts VALUES (?, ?, ?)",
                       {attemptKey(typedName), attempts.count, attempts.last});
}

Result<> saveTotpStep(Database& store, const QString& account, qint64 step)
{
    return store.write(Topic::Other, "UPDATE credentials SET totp_step = ? WHERE account = ?", {step, account});
}

} // namespace baken
