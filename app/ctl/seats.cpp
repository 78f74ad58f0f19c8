// bakenctl seat: the seats that a server has seen, and who is signed in at them.
#include "core/desk/people/seats.h"
#include "app/ctl/command.h"
#include "core/desk/alerts/steps.h"

#include <QFileInfo>
#include <QJsonArray>

namespace baken::ctl {

namespace {

Result<> showSeats(const Shell& shell, const std::vector<KnownSeat>& seats, const std::vector<SignIn>& signIns)
{
    QJsonArray json;
    QStringList lines;
    for (const KnownSeat& seat : seats) {
        const QStringList users = signedInAt(seat, signIns);
        json.append(QJsonObject{{"fingerprint", seat.fingerprint},
                                {"name", seat.name},
                                {"first_seen", isoTime(seat.firstSeen)},
                                {"withdrawn", seat.withdrawn},
                                {"signed_in", QJsonArray::fromStringList(users)}});
        lines << (QStringList{seat.fingerprint.left(12), seat.name, seatStatus(seat)} + users).join(" · ");
    }
    shell.show(json, lines.isEmpty() ? Tr::tr("Nothing found.") : lines.join('\n'));
    return {};
}

Result<> withdraw(Shell& shell, const QString& seat, bool withdrawn)
{
    const CertificateHolder holder =
        QFileInfo(seat).isFile() ? TRY(readCertificateHolder(seat)) : CertificateHolder{seat};
    TRY(shell.signIn(Role::Administrator));
    return showSeats(shell, {TRY(shell.ask(WithdrawSeat{holder.fingerprint, withdrawn, holder.name}))}, {});
}

} // namespace

void addSeats(Shell& shell)
{
    CLI::App& group = shell.group("seat", "The seats of a server");
    const auto subject = std::make_shared<std::string>();
    shell.add(
        "list", "List the seats that the server has seen, with who is signed in",
        [&shell]() -> Result<> {
            const Situation situation = TRY(shell.ask(GetSituation{}));
            return showSeats(shell, situation.seats, situation.signIns);
        },
        &group);
    for (const bool withdrawn : {true, false})
        shell
            .add(
                withdrawn ? "withdraw" : "admit",
                withdrawn ? "Refuse a seat's certificate from now on" : "Accept a withdrawn certificate again",
                [&shell, subject, withdrawn] { return withdraw(shell, qt(*subject), withdrawn); }, &group)
            .add_option("SEAT", *subject,
                        "Its name, the first characters of its fingerprint, or its certificate's file")
            ->required();
    shell
        .add(
            "sign-out", "End a user's sign-ins at every seat",
            [&shell, subject]() -> Result<> {
                TRY(shell.signIn(Role::Administrator));
                return shell.ask(EndSignIns{qt(*subject)});
            },
            &group)
        .add_option("USER", *subject, "The user name")
        ->required();
}

} // namespace baken::ctl
