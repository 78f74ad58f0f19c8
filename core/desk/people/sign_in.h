// The commands of signing in: passwords and one-time codes.
#pragma once

#include "core/desk/command.h"

namespace baken {

struct Login {
    QString account;
    QString password;
    QString code; ///< from an authenticator app, for accounts that have one
};

constexpr qsizetype shortestPassword = 12;

/// After three failures each attempt must wait, twice as long each time, up to a minute. Nobody is ever locked out:
/// that would let anyone keep a meldkamer from warning.
Result<Account> signIn(Desk& desk, const Login& login, const QString& seatName = {});

struct SignOut {
    Result<> run(Desk& desk, const QString& actor) const;
};

/// Checks a new password and gives its hash.
Result<QString> hashNewPassword(const QString& account, const QString& password);
struct ChangePassword {
    QString current;
    QString next;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// By an administrator, for someone else. Also removes the one-time code, for whoever lost their telephone.
struct ResetPassword {
    QString account;
    QString next;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// `code` proves that the app has the secret.
struct EnableTotp {
    QString secret;
    QString code;
    Result<> run(Desk& desk, const QString& actor) const;
};

QString totpAddress(const QString& account, const QString& secret);

/// Whether signing in takes a one-time code.
struct NeedsCode {
    QString account;
    Result<bool> run(Desk& desk) const;
};

} // namespace baken
