// Seats and their sign-ins in the store.
#pragma once

#include "core/alert/seats.h"
#include "core/store/database.h"

namespace baken {

Result<> saveSeat(Database& store, const KnownSeat& seat);
Result<std::optional<KnownSeat>> loadSeat(Database& store, const QString& fingerprint);
/// By name.
Result<std::vector<KnownSeat>> allSeats(Database& store);

Result<> addSignIn(Database& store, const SignIn& signIn);
Result<std::optional<SignIn>> loadSignIn(Database& store, const QString& id);
/// Oldest first.
Result<std::vector<SignIn>> allSignIns(Database& store);
/// Notes that their seats still hold these.
Result<> renewSignIns(Database& store, const QSet<QString>& ids, const QDateTime& now);
Result<std::vector<SignIn>> signInsOutOfTime(Database& store, const QDateTime& heardBefore,
                                             const QDateTime& startedBefore);

/// Ends those with this id, of this account, or at the seat with this fingerprint; the three cannot be confused.
Result<> endSignIns(Database& store, const QString& subject);

} // namespace baken
