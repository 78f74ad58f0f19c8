// Passwords, one-time codes and key files.
#pragma once

#include "core/base/result.h"

#include <QDateTime>

#include <optional>

namespace baken {

/// Argon2id, with its salt and costs in the text.
Result<QString> hashPassword(const QString& password);
/// Takes as long for an empty hash as for a real one, so that timing does not tell which accounts exist.
bool verifyPassword(const QString& hash, const QString& password);

/// 160 random bits in base32, as authenticator apps take them.
QString newTotpSecret();
/// RFC 6238 with SHA-1, six digits and steps of 30 seconds.
QString totpCode(const QString& secret, qint64 step);
/// The step that the code belongs to, if that is now, the one before or the one after.
std::optional<qint64> matchTotp(const QString& secret, const QString& code, const QDateTime& now);

/// 256 random bits, in hex.
QString newToken();

/// Ed25519. Keys and signatures are in hex, and any token is a secret key.
QString publicKeyOf(const QString& secretKey);
QString signatureOf(const QByteArray& message, const QString& secretKey);
bool isSignedBy(const QByteArray& message, const QString& signature, const QString& publicKey);

/// Refuses a file that others than its owner can read.
Result<QByteArray> readPrivateFile(const QString& path);

} // namespace baken
