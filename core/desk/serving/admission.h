// Which seats a server lets in, and the sign-ins that it hands out to them.
#pragma once

#include "core/base/json_fields.h"
#include "core/desk/people/sign_in.h"

namespace baken {

/// A dispatch system's certificate has this organisational unit. It shows nothing, and only such a system signs in with
/// it.
constexpr const char* dispatchSystemUnit = "dispatch-system";

/// Lists and logs a certificate that is new. Gives what is known of it.
Result<KnownSeat> meetSeat(Desk& desk, const CertificateHolder& seat);

struct SignedIn {
    QString account;
    /// Holds only with the certificate that it was given to.
    QString token;
};

BAKEN_FIELDS(Login, account, password, code)
BAKEN_FIELDS(SignedIn, account, token)

Result<SignedIn> signInAtSeat(Desk& desk, const Login& login, const CertificateHolder& seat);
/// Nothing if the token is unknown, has ended, or is another seat's.
Result<std::optional<QString>> accountOfToken(Desk& desk, const QString& token, const CertificateHolder& seat);
Result<> endSignIn(Desk& desk, const QString& token);
QString signInIdOf(const QString& token);

/// Renews those with these ids. Then ends those whose seat has been silent too long, or that have outlasted any shift.
Result<> timeOutSignIns(Desk& desk, const QSet<QString>& heard);

} // namespace baken
