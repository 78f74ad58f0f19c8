// The seats that reach a server, and who is signed in at them.
#pragma once

#include <QDateTime>

namespace baken {

struct KnownSeat {
    /// Of its certificate: SHA-256, in hex.
    QString fingerprint;
    QString name;
    QDateTime firstSeen;
    bool withdrawn = false;
    bool operator==(const KnownSeat&) const = default;
};

struct SignIn {
    /// A digest of the token that the seat holds.
    QString id;
    QString account;
    /// A fingerprint.
    QString seat;
    QDateTime started;
    bool operator==(const SignIn&) const = default;
};

/// The accounts, each once.
QStringList signedInAt(const KnownSeat& seat, const std::vector<SignIn>& signIns);
QString seatStatus(const KnownSeat& seat);

} // namespace baken
