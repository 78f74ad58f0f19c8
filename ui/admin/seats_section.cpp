#include "ui/admin/seats_section.h"

#include "core/desk/people/seats.h"

namespace baken::ui {

SeatsSection::SeatsSection(Session& session)
    : TableSection(
          session,
          makeTable("seats", Tr::tr("Seats"),
                    {{Tr::tr("Name"), 260},
                     {Tr::tr("Fingerprint"), 160},
                     {Tr::tr("First seen"), 160},
                     {Tr::tr("Status"), 220},
                     {Tr::tr("Signed in"), 0}}),
          Tr::tr("A seat is listed once it has connected. Withdraw the certificate of one that is lost or out of use."))
{
    addButton("signOutSeat", Tr::tr("Sign a user out…"), Needs::Administrator, [this] { signOut(); });
    addButton("withdrawSeat", Tr::tr("Withdraw…"), Needs::SiteAndRow, [this] { withdraw(); });
    addButton("admitSeat", Tr::tr("Admit again"), Needs::SiteAndRow,
              [this, &session] { session.act(this, WithdrawSeat{.seat = chosenId(), .withdrawn = false}, [] {}); });
}

std::vector<TableSection::Line> SeatsSection::lines() const
{
    std::vector<Line> lines;
    for (const KnownSeat& seat : session().situation().seats)
        lines.push_back({seat.fingerprint,
                         {seat.name, seat.fingerprint.left(12), dutchTime(seat.firstSeen).toString("dd-MM-yyyy HH:mm"),
                          seatStatus(seat), signedInAt(seat, session().situation().signIns).join(", ")},
                         seat.withdrawn ? Tone::Neutral : Tone::Good});
    return lines;
}

KnownSeat SeatsSection::chosen() const
{
    const std::vector<KnownSeat>& seats = session().situation().seats;
    const auto found = std::ranges::find(seats, chosenId(), &KnownSeat::fingerprint);
    return found == seats.end() ? KnownSeat() : *found;
}

void SeatsSection::withdraw()
{
    confirm(this, Tr::tr("Withdraw the certificate of “%1”?").arg(chosen().name),
            Tr::tr("That seat can then see and send nothing, until it is admitted again from another."),
            Tr::tr("Withdraw certificate"),
            [this, seat = chosenId()] { session().act(this, WithdrawSeat{seat}, [] {}); });
}

void SeatsSection::signOut()
{
    const Situation& situation = session().situation();
    auto* dialog = new FormDialog(this, "signOutDialog", Tr::tr("Sign a user out at every seat"), Tr::tr("Sign out"));
    dialog->addText(Tr::tr("Their screens lock and their drafts are kept. They can sign in again."), "muted");
    auto* user = dialog->addField("signedIn", Tr::tr("Who"), new QComboBox);
    for (const Account& account : situation.accounts)
        if (std::ranges::count(situation.signIns, account.id, &SignIn::account) > 0)
            user->addItem(account.name, account.id);
    user->setCurrentIndex(std::max(user->findData(signedInAt(chosen(), situation.signIns).value(0)), 0));
    dialog->ask(
        [=, this] { session().attempt(dialog, EndSignIns{user->currentData().toString()}, closing(dialog, [] {})); });
}

} // namespace baken::ui
