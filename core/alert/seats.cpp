#include "core/alert/seats.h"

#include "core/base/language.h"

namespace baken {

QStringList signedInAt(const KnownSeat& seat, const std::vector<SignIn>& signIns)
{
    QStringList accounts;
    for (const SignIn& signIn : signIns)
        if (signIn.seat == seat.fingerprint && !accounts.contains(signIn.account))
            accounts << signIn.account;
    return accounts;
}

QString seatStatus(const KnownSeat& seat)
{
    return seat.withdrawn ? Tr::tr("certificate withdrawn") : Tr::tr("admitted");
}

} // namespace baken
