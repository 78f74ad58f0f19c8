#include "core/desk/serving/admission.h"

#include "core/base/ids.h"
#include "core/base/secrets.h"
#include "core/desk/desk.h"
#include "core/store/seat_store.h"

namespace baken {

Result<KnownSeat> meetSeat(Desk& desk, const CertificateHolder& seat)
{
    return desk.store().transaction([&]() -> Result<KnownSeat> {
        if (const std::optional<KnownSeat> known = TRY(loadSeat(desk.store(), seat.fingerprint)))
            return *known;
        KnownSeat added{.fingerprint = seat.fingerprint, .name = seat.name, .firstSeen = desk.clock().now()};
        TRY(saveSeat(desk.store(), added));
        TRY(desk.log({}, "seat-admitted", seat.name, seat.fingerprint));
        return added;
    });
}

Result<SignedIn> signInAtSeat(Desk& desk, const Login& login, const CertificateHolder& seat)
{
    const Account account = TRY(signIn(desk, login, seat.name));
    if (account.dispatchSystem != (seat.unit == dispatchSystemUnit))
        return refused(Tr::tr("A dispatch system needs both an account and a certificate that are made for one."));
    SignedIn signedIn{.account = account.id, .token = newToken()};
    TRY(desk.store().transaction([&] {
        return addSignIn(desk.store(), {.id = signInIdOf(signedIn.token),
                                        .account = account.id,
                                        .seat = seat.fingerprint,
                                        .started = desk.clock().now()});
    }));
    return signedIn;
}

Result<std::optional<QString>> accountOfToken(Desk& desk, const QString& token, const CertificateHolder& seat)
{
    const std::optional<SignIn> found = TRY(loadSignIn(desk.store(), signInIdOf(token)));
    return found && found->seat == seat.fingerprint ? std::optional(found->account) : std::nullopt;
}

Result<> endSignIn(Desk& desk, const QString& token)
{
    return desk.store().transaction([&] { return endSignIns(desk.store(), signInIdOf(token)); });
}

// The prefix keeps a token from naming a seat: a fingerprint is the digest of a certificate.
QString signInIdOf(const QString& token)
{
    return digestOf("sign-in " + token.toUtf8());
}

Result<> timeOutSignIns(Desk& desk, const QSet<QString>& heard)
{
    constexpr qint64 longestShiftSeconds = qint64{16} * 60 * 60;
    const QDateTime now = desk.clock().now();
    const auto outOfTime = [&] {
        return signInsOutOfTime(desk.store(), now.addSecs(qint64{-60} * desk.site()->settings.server.signInMinutes),
                                now.addSecs(-longestShiftSeconds));
    };
    if (heard.isEmpty() && TRY(outOfTime()).empty())
        return {};
    return desk.store().transaction([&]() -> Result<> {
        TRY(renewSignIns(desk.store(), heard, now));
        for (const SignIn& signIn : TRY(outOfTime())) {
            TRY(endSignIns(desk.store(), signIn.id));
            TRY(desk.log({}, "sign-in-ended", signIn.account));
        }
        return {};
    });
}

} // namespace baken
