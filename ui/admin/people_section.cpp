#include "ui/admin/people_section.h"

#include "core/desk/people/accounts.h"
#include "core/desk/people/sign_in.h"
#include "ui/account/login_fields.h"

#include <QCheckBox>

namespace baken::ui {

namespace {

/// Gives a function that reads the fields.
std::function<Account()> addAccountFields(FormDialog& dialog, const Account& account, bool byWholeSite)
{
    auto* name = dialog.addField("fullName", Tr::tr("Full name"), new QLineEdit(account.name));
    auto* id = dialog.addField("userName", Tr::tr("User name"), new QLineEdit(account.id));
    id->setEnabled(account.id.isEmpty());
    QComboBox* meldkamer =
        dialog.addField("accountMeldkamer", Tr::tr("Control room"), makeMeldkamerChoice(account.meldkamer));
    const Names<Role> tasks{{Role::Drafter, Tr::tr("draws and writes")},
                            {Role::Decider, Tr::tr("approves, under a mandate")},
                            {Role::Sender, Tr::tr("checks, sends and stops")},
                            {Role::Administrator, Tr::tr("manages the users and lists of this control room")},
                            {Role::Head, Tr::tr("hands over and takes over in an outage")}};
    QMap<Role, QCheckBox*> roles;
    for (const auto& [role, roleName] : roleNames()) {
        roles[role] = named(new QCheckBox(roleLabel(role) + ": " + tasks[role]), "role:" + roleName, {});
        roles[role]->setChecked(account.roles.contains(role));
        dialog.addWide(roles[role]);
    }
    const auto addBox = [&dialog](const char* boxName, const QString& text, bool isChecked, bool isShown) {
        auto* box = named(new QCheckBox(text), boxName, {});
        box->setChecked(isChecked);
        dialog.addWide(box);
        dialog.setFieldVisible(box, isShown);
        return box;
    };
    QCheckBox* wholeSite = addBox("wholeSite", Tr::tr("Manages the whole site: all control rooms, settings and seats"),
                                  account.wholeSite, byWholeSite && account.roles.contains(Role::Administrator));
    QObject::connect(roles[Role::Administrator], &QCheckBox::toggled, &dialog,
                     [=, &dialog](bool isOn) { dialog.setFieldVisible(wholeSite, byWholeSite && isOn); });
    QCheckBox* system = addBox("dispatchSystem", Tr::tr("Not a person but a dispatch system, which only opens drafts"),
                               account.dispatchSystem, account.id.isEmpty() || account.dispatchSystem);
    QCheckBox* active = addBox("accountActive", Tr::tr("May sign in"), account.active, !account.id.isEmpty());
    meldkamer->setEnabled(byWholeSite);
    return [=] {
        Account typed{.id = id->text(),
                      .name = name->text(),
                      .meldkamer = meldkamer->currentData().toString(),
                      .active = active->isChecked(),
                      .wholeSite = wholeSite->isChecked(),
                      .dispatchSystem = system->isChecked()};
        for (const Role role : roles.keys())
            if (roles[role]->isChecked())
                typed.roles << role;
        return typed;
    };
}

QString describeRoles(const Account& account)
{
    QStringList roles;
    for (const auto& entry : roleNames())
        if (account.roles.contains(entry.first))
            roles << roleLabel(entry.first);
    if (account.dispatchSystem)
        roles << Tr::tr("Dispatch system");
    return roles.join(", ") + (account.wholeSite ? " (" + Tr::tr("whole site") + ')' : QString());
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
              [this, &session] { edit({.meldkamer = usualMeldkamer(session)}); });
    addButton("editUser", Tr::tr("Change…"), Needs::KeeperAndRow, [this] { edit(asAskedFor(chosen())); });
    addButton("resetPassword", Tr::tr("Reset password…"), Needs::KeeperAndRow, [this] { resetChosenPassword(); });
    addButton("consent", Tr::tr("Give consent…"), Needs::KeeperAndRow, [this] { consent(); });
}

std::vector<TableSection::Line> PeopleSection::lines() const
{
    std::vector<Line> lines;
    for (const Account& account : session().situation().accounts) {
        const Tone active = account.asksToSend || account.awaited ? Tone::Warning : Tone::Good;
        lines.push_back({account.id,
                         {account.name, account.id, meldkamerName(account.meldkamer), describeRoles(account),
                          accountStatus(account)},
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
    const std::function<Account()> typed = addAccountFields(*dialog, account, session().account().wholeSite);
    const auto password = isNew ? addNewPassword(*dialog) : [] { return std::optional(QString()); };
    dialog->ask([=, this] {
        if (const std::optional<QString> secret = password())
            session().attempt(
                dialog,
                [isNew, changed = typed(), given = *secret](DeskClient& desk) {
                    return isNew ? desk.ask(AddAccount{changed, given}) : desk.ask(ChangeAccount{changed});
                },
                closing(dialog, [this](const Account& saved) {
                    if (saved.awaited)
                        emit session().notice(Tone::Warning,
                                              Tr::tr("National rights hold once another administrator consents."));
                    else if (saved.asksToSend)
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
    const Account asked = asAskedFor(chosen());
    confirm(this, Tr::tr("Consent to the rights of %1?").arg(asked.name),
            meldkamerName(asked.meldkamer) + ": " + describeRoles(asked), Tr::tr("Give consent"),
            [this, id = asked.id] { session().act(this, ConsentToRights{id}, [] {}); });
}

} // namespace baken::ui
