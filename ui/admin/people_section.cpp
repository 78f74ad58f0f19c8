#include "ui/admin/people_section.h"

#include "core/desk/people/accounts.h"
#include "core/desk/people/sign_in.h"
#include "ui/account/login_fields.h"

#include <QCheckBox>

namespace baken::ui {

namespace {

/// Gives a function that reads the fields.
std::function<Account()> addAccountFields(FormDialog& dialog, const Account& account)
{
    auto* name = dialog.addField("fullName", Tr::tr("Full name"), new QLineEdit(account.name));
    auto* id = dialog.addField("userName", Tr::tr("User name"), new QLineEdit(account.id));
    id->setEnabled(account.id.isEmpty());
    QComboBox* meldkamer =
        dialog.addField("accountMeldkamer", Tr::tr("Control room"), makeMeldkamerChoice(account.meldkamer));
    const Names<Role> tasks{{Role::Drafter, Tr::tr("draws and writes")},
                            {Role::Decider, Tr::tr("approves, under a mandate")},
                            {Role::Sender, Tr::tr("checks, sends and stops")},
                            {Role::Administrator, Tr::tr("manages the site")},
                            {Role::Head, Tr::tr("hands over and takes over in an outage")}};
    QMap<Role, QCheckBox*> roles;
    for (const auto& [role, roleName] : roleNames()) {
        roles[role] = named(new QCheckBox(roleLabel(role) + ": " + tasks[role]), "role:" + roleName, {});
        roles[role]->setChecked(account.roles.contains(role) || (role == Role::Sender && account.asksToSend));
        dialog.addWide(roles[role]);
    }
    auto* active = named(new QCheckBox(Tr::tr("May sign in")), "accountActive", {});
    active->setChecked(account.active);
    dialog.addWide(active);
    active->setVisible(!account.id.isEmpty());
    return [=] {
        Account typed{id->text(), name->text(), meldkamer->currentData().toString(), {}, active->isChecked()};
        for (const Role role : roles.keys())
            if (roles[role]->isChecked())
                typed.roles << role;
        return typed;
    };
}

} // namespace

PeopleSection::PeopleSection(Session& session)
    : TableSection(session,
                   makeTable("people", Tr::tr("Users"),
                             {{Tr::tr("Name"), 240},
                              {Tr::tr("User name"), 160},
                              {Tr::tr("Control room"), 180},
                              {Tr::tr("Roles"), 320},
                              {Tr::tr("Status"), 0}}),
                   Tr::tr("An alert takes a drafter, a sender, and a decider who did not write it. One person can hold "
                          "several roles."))
{
    addButton("addUser", Tr::tr("Add a user…"), Needs::Keeper,
              [this, &session] { edit({.meldkamer = session.site()->settings.meldkamer}); });
    addButton("editUser", Tr::tr("Change…"), Needs::KeeperAndRow, [this] { edit(chosen()); });
    addButton("resetPassword", Tr::tr("Reset password…"), Needs::KeeperAndRow, [this] { resetChosenPassword(); });
    addButton("consent", Tr::tr("Consent to sending"), Needs::KeeperAndRow, [this] { consent(); });
}

std::vector<TableSection::Line> PeopleSection::lines() const
{
    std::vector<Line> lines;
    for (const Account& account : session().situation().accounts) {
        QStringList roles;
        for (const auto& entry : roleNames())
            if (account.roles.contains(entry.first))
                roles << roleLabel(entry.first);
        const Tone active = account.asksToSend ? Tone::Warning : Tone::Good;
        lines.push_back(
            {account.id,
             {account.name, account.id, meldkamerName(account.meldkamer), roles.join(", "), accountStatus(account)},
             account.active ? active : Tone::Neutral});
    }
    return lines;
}

Account PeopleSection::chosen() const
{
    const std::vector<Account>& accounts = session().situation().accounts;
    const auto found = std::ranges::find(accounts, chosenId(), &Account::id);
    return found == accounts.end() ? Account() : *found;
}

void PeopleSection::edit(const Account& account)
{
    const bool isNew = account.id.isEmpty();
    auto* dialog = new FormDialog(this, "userDialog", isNew ? Tr::tr("New user") : account.name, Tr::tr("Save"));
    const std::function<Account()> typed = addAccountFields(*dialog, account);
    const auto password = isNew ? addNewPassword(*dialog) : [] { return std::optional(QString()); };
    dialog->ask([=, this] {
        if (const std::optional<QString> secret = password())
            session().attempt(
                dialog,
                [isNew, changed = typed(), given = *secret](DeskClient& desk) {
                    return isNew ? desk.ask(AddAccount{changed, given}) : desk.ask(ChangeAccount{changed});
                },
                closing(dialog, [this](const Account& saved) {
                    if (saved.asksToSend)
                        emit session().notice(Tone::Warning,
                                              Tr::tr("You get the right to send once another administrator consents."));
                }));
    });
}

void PeopleSection::resetChosenPassword()
{
    auto* dialog =
        new FormDialog(this, "resetDialog", Tr::tr("New password for %1").arg(chosen().name), Tr::tr("Save"));
    dialog->addText(
        Tr::tr("This also removes their one-time code. Ask them to change the password once they have signed in."),
        "muted");
    dialog->ask([this, dialog, id = chosenId(), password = addNewPassword(*dialog)] {
        if (const std::optional<QString> secret = password())
            session().attempt(dialog, ResetPassword{id, *secret}, closing(dialog, [this] {
                                  emit session().notice(Tone::Good, Tr::tr("Password changed"));
                              }));
    });
}

void PeopleSection::consent()
{
    session().act(this, ConsentToSend{chosenId()}, [] {});
}

} // namespace baken::ui
