// What an account signs in with, and the failed attempts that slow the next.
#pragma once

#include "core/store/database.h"

namespace baken {

struct Credentials {
    QString passwordHash;
    QString totpSecret;
    qint64 totpStep = 0; ///< the last one used: a code works once
};

/// Empty for an unknown account.
Result<Credentials> loadCredentials(Database& store, const QString& account);
Result<> saveCredentials(Database& store, const QString& account, const Credentials& credentials);

/// All that signing in changes, and all that a seat's database role may.
Result<> saveTotpStep(Database& store, const QString& account, qint64 step);

struct FailedAttempts {
    int count = 0;
    QDateTime last;
};

/// By the name that was typed, whether or not it is an account. Only a digest of it is kept: it may be a password.
Result<FailedAttempts> loadFailedAttempts(Database& store, const QString& typedName);
Result<> saveFailedAttempts(Database& store, const QString& typedName, const FailedAttempts& attempts);

} // namespace baken
