// The commands of an administrator about a server's seats, and who is signed in at them.
#pragma once

#include "core/desk/command.h"

namespace baken {

/// Refuses the certificate from now on, and ends the sign-ins at it; or takes that back.
struct WithdrawSeat {
    /// A name, or the first characters of a fingerprint. A whole fingerprint need not have been seen.
    QString seat;
    bool withdrawn = true;
    /// For one that has not been seen.
    QString name;
    Result<KnownSeat> run(Desk& desk, const QString& actor) const;
};

/// At every seat. Users can do this to themselves.
struct EndSignIns {
    QString account;
    Result<> run(Desk& desk, const QString& actor) const;
};

} // namespace baken
