// The use cases of signing in: passwords and one-time codes.
#pragma once

#include "core/desk/desk.h"

namespace baken {

struct Login {
    QString account;
    QString password;
    QString code; ///< from an authenticator app, for accounts that have one
};

constexpr qsizetype shortestPassword = 12;

/// After three failures each attempt must wait, twice as long each time, up to a minute. Nobody is ever locked out:
/// that would let anyone keep a meldkamer from warning.
Result<Account> signIn(Desk& desk, const Login& login);
Result<> signOut(Desk& desk, const QString& actor);

/// Checks a new password and gives its hash.
Result<QString> hashNewPassword(const QString& account, const QString& password);
Result<> changePassword(Desk& desk, const QString& actor, const QString& current, const QString& next);
/// By an administrator, for someone else. Also removes the one-time code, for whoever lost their telephone.
Result<> resetPassword(Desk& desk, const QString& actor, const QString& account, const QString& next);

/// `code` proves that the app has the secret.
Result<> enableTotp(Desk& desk, const QString& actor, const QString& secret, const QString& code);
QString totpAddress(const QString& account, const QString& secret);

} // namespace baken
