#include "core/store/seat_store.h"

namespace baken {

namespace {

Result<std::vector<KnownSeat>> seatsWhere(Database& store, const QString& condition, const QVariantList& values)
{
    std::vector<KnownSeat> seats;
    for (const Row& row : TRY(store.query("SELECT * FROM seats " + condition + " ORDER BY name, first_seen", values)))
        seats.push_back({.fingerprint = row.value("fingerprint").toString(),
                         .name = row.value("name").toString(),
                         .firstSeen = timeOf(row.value("first_seen")),
                         .withdrawn = row.value("withdrawn").toBool()});
    return seats;
}

Result<std::vector<SignIn>> signInsWhere(Database& store, const QString& condition, const QVariantList& values)
{
    std::vector<SignIn> signIns;
    for (const Row& row : TRY(store.query("SELECT * FROM sign_ins " + condition + " ORDER BY started, id", values)))
        signIns.push_back({.id = row.value("id").toString(),
                           .account = row.value("account").toString(),
                           .seat = row.value("seat").toString(),
                           .started = timeOf(row.value("started"))});
    return signIns;
}

} // namespace

Result<> saveSeat(Database& store, const KnownSeat& seat)
{
    return store.write(Topic::People,
                       "INSERT INTO seats VALUES (?, ?, ?, ?) ON CONFLICT (fingerprint) DO UPDATE SET "
                       "withdrawn = excluded.withdrawn",
                       {seat.fingerprint, seat.name, seat.firstSeen, seat.withdrawn});
}

Result<std::optional<KnownSeat>> loadSeat(Database& store, const QString& fingerprint)
{
    const std::vector<KnownSeat> found = TRY(seatsWhere(store, "WHERE fingerprint = ?", {fingerprint}));
    return found.empty() ? std::nullopt : std::optional(found.front());
}

Result<std::vector<KnownSeat>> allSeats(Database& store)
{
    return seatsWhere(store, {}, {});
}

Result<> addSignIn(Database& store, const SignIn& signIn)
{
    return store.write(Topic::People, "INSERT INTO sign_ins VALUES (?, ?, ?, ?, ?)",
                       {signIn.id, signIn.account, signIn.seat, signIn.started, signIn.started});
}

Result<std::optional<SignIn>> loadSignIn(Database& store, const QString& id)
{
    const std::vector<SignIn> found = TRY(signInsWhere(store, "WHERE id = ?", {id}));
    return found.empty() ? std::nullopt : std::optional(found.front());
}

Result<std::vector<SignIn>> allSignIns(Database& store)
{
    return signInsWhere(store, {}, {});
}

Result<> renewSignIns(Database& store, const QSet<QString>& ids, const QDateTime& now)
{
    for (const QString& id : ids)
        TRY(store.execute("UPDATE sign_ins SET heard = ? WHERE id = ?", {now, id}));
    return {};
}

Result<std::vector<SignIn>> signInsOutOfTime(Database& store, const QDateTime& heardBefore,
                                             const QDateTime& startedBefore)
{
    return signInsWhere(store, "WHERE heard < ? OR started < ?", {heardBefore, startedBefore});
}

Result<> endSignIns(Database& store, const QString& subject)
{
    return store.write(Topic::People, "DELETE FROM sign_ins WHERE id = ? OR account = ? OR seat = ?",
                       {subject, subject, subject});
}

} // namespace baken
