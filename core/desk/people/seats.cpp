#include "core/desk/people/seats.h"

#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/desk/people/accounts.h"
#include "core/store/people_store.h"
#include "core/store/seat_store.h"

#include <QRegularExpression>

namespace baken {

BAKEN_COMMAND(WithdrawSeat, "seat.withdraw", Change, seat, withdrawn, name)
Result<KnownSeat> WithdrawSeat::run(Desk& desk, const QString& actor) const
{
    static const QRegularExpression wholeFingerprint(R"(\A[0-9a-f]{64}\z)");
    const QString digits = seat.toLower().remove(':');
    return desk.store().transaction([&]() -> Result<KnownSeat> {
        const Account account = TRY(desk.siteAdministrator(actor));
        std::vector<KnownSeat> seats = TRY(allSeats(desk.store()));
        std::erase_if(seats, [&](const KnownSeat& each) {
            return each.name != seat && (digits.size() < 6 || !each.fingerprint.startsWith(digits));
        });
        if (seats.empty() && digits.contains(wholeFingerprint))
            seats.push_back({.fingerprint = digits, .name = name, .firstSeen = desk.clock().now()});
        if (seats.empty())
            return badInput(Tr::tr("The server has seen no seat “%1”.").arg(seat));
        if (seats.size() > 1)
            return badInput(Tr::tr("Several certificates answer to “%1”. Give the fingerprint.").arg(seat));
        KnownSeat changed = seats.front();
        changed.withdrawn = withdrawn;
        TRY(saveSeat(desk.store(), changed));
        if (withdrawn)
            TRY(endSignIns(desk.store(), changed.fingerprint));
        TRY(desk.log(account, withdrawn ? "seat-withdrawn" : "seat-admitted", changed.name, changed.fingerprint));
        return changed;
    });
}

BAKEN_COMMAND(EndSignIns, "account.end-sign-ins", Change, account)
Result<> EndSignIns::run(Desk& desk, const QString& actor) const
{
    return desk.store().transaction([&]() -> Result<> {
        const Account self = TRY(desk.accountOf(ownAccountOf(actor)));
        if (self.id != account) {
            TRY(checkRole(self, Role::Administrator));
            TRY(checkMayManage(self, TRY(loadAccount(desk.store(), account))));
        }
        TRY(endSignIns(desk.store(), account));
        return desk.log(self, "sign-in-ended", account);
    });
}

} // namespace baken
