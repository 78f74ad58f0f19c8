// bakenctl user: accounts and their roles. Passwords come from standard input, never from arguments.
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/secrets.h"
#include "core/desk/people/accounts.h"
#include "core/desk/people/sign_in.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

struct UserOptions {
    std::string id;
    std::string name;
    std::string meldkamer;
    std::vector<std::string> roles;
    bool on = false;
    bool off = false;
    bool wholeSite = false;
    bool ownMeldkamer = false;
    bool dispatchSystem = false;

    /// Only what was given changes.
    Account applyTo(Account account) const
    {
        account.name = name.empty() ? account.name : qt(name);
        account.meldkamer = meldkamer.empty() ? account.meldkamer : qt(meldkamer);
        account.active = (account.active || on) && !off;
        account.wholeSite = (account.wholeSite || wholeSite) && !ownMeldkamer;
        account.dispatchSystem = account.dispatchSystem || dispatchSystem;
        if (!roles.empty())
            account.roles.clear();
        for (const std::string& role : roles)
            if (const std::optional<Role> known = roleNames().find(qt(role)))
                account.roles << *known;
        return account;
    }
};

QString describeRoles(const Account& account)
{
    if (account.dispatchSystem)
        return Tr::tr("Dispatch system");
    return roleList(account).join(' ') + (account.wholeSite ? " (" + Tr::tr("whole site") + ')' : QString());
}

Result<> showAccounts(const Shell& shell, const std::vector<Account>& accounts)
{
    QJsonArray json;
    QStringList lines;
    for (const Account& account : accounts) {
        json.append(QJsonObject{{"id", account.id},
                                {"name", account.name},
                                {"meldkamer", account.meldkamer},
                                {"roles", QJsonArray::fromStringList(roleList(account))},
                                {"active", account.active},
                                {"asks_to_send", account.asksToSend},
                                {"whole_site", account.wholeSite},
                                {"dispatch_system", account.dispatchSystem},
                                {"awaits_consent", account.asksToSend || account.awaited}});
        lines << QStringList{account.id, account.name, account.meldkamer, describeRoles(account),
                             accountStatus(account)}
                     .join(" · ");
    }
    shell.show(json, lines.join('\n'));
    return {};
}

Result<> addUser(Shell& shell, const UserOptions& options)
{
    TRY(shell.signIn(Role::Administrator));
    const Account account = options.applyTo({.id = qt(options.id), .meldkamer = TRY(shell.usualMeldkamer())});
    return showAccounts(shell, {TRY(shell.ask(AddAccount{account, TRY(readNewPassword())}))});
}

Result<> changeUser(Shell& shell, const UserOptions& options)
{
    TRY(shell.signIn(Role::Administrator));
    const Account present = asAskedFor(TRY(shell.ask(GetAccount{qt(options.id)})));
    return showAccounts(shell, {TRY(shell.ask(ChangeAccount{options.applyTo(present)}))});
}

Result<> setPassword(Shell& shell, const QString& id)
{
    const QString actor = TRY(shell.signIn(Role::Administrator));
    const QString next = TRY(readNewPassword());
    return id.isEmpty() || id == actor ? shell.ask(ChangePassword{shell.password(), next})
                                       : shell.ask(ResetPassword{id, next});
}

Result<> setTotp(Shell& shell)
{
    const QString actor = TRY(shell.signIn(Role::Administrator));
    const QString secret = newTotpSecret();
    shell.showLine({{"address", totpAddress(actor, secret)}}, totpAddress(actor, secret));
    return shell.ask(EnableTotp{secret, TRY(readSecret(Tr::tr("Code from the app")))});
}

Result<> consent(Shell& shell, const QString& id)
{
    TRY(shell.signIn(Role::Administrator));
    return showAccounts(shell, {TRY(shell.ask(ConsentToRights{id}))});
}

} // namespace

void addUsers(Shell& shell)
{
    CLI::App& user = shell.group("user", "Accounts and their roles");
    const auto options = std::make_shared<UserOptions>();
    CLI::App& adding = shell.add(
        "add", "Add an account; its password is read from standard input",
        [&shell, options] { return addUser(shell, *options); }, &user);
    CLI::App& changing =
        shell.add("change", "Change an account", [&shell, options] { return changeUser(shell, *options); }, &user);
    for (CLI::App* command : {&adding, &changing}) {
        command->add_option("ID", options->id, "The user name")->required();
        command->add_option("--name", options->name, "The full name");
        command->add_option("--meldkamer", options->meldkamer, "The meldkamer's id");
        command->add_option("--roles", options->roles, "All its roles, with commas between them")
            ->delimiter(',')
            ->allow_extra_args(false)
            ->check(CLI::IsMember({"opsteller", "beslisser", "uitzender", "beheerder", "hoofd"}));
        command->add_flag("--whole-site", options->wholeSite,
                          "As an administrator, it manages more than its own meldkamer");
    }
    adding.add_flag("--dispatch-system", options->dispatchSystem,
                    "It is for a dispatch system, and can only open drafts");
    changing.add_flag("--own-meldkamer", options->ownMeldkamer,
                      "As an administrator, it manages only its own meldkamer");
    changing.add_flag("--on", options->on, "Let it sign in again");
    changing.add_flag("--off", options->off, "Keep it from signing in");
    shell
        .add(
            "password", "Change your own password, or reset another's",
            [&shell, options] { return setPassword(shell, qt(options->id)); }, &user)
        .add_option("ID", options->id, "The user name; your own by default");
    shell.add("totp", "Set up one-time codes for your own account", [&shell] { return setTotp(shell); }, &user);
    shell
        .add(
            "consent", "Consent to national rights, or to another administrator's wish to send",
            [&shell, options] { return consent(shell, qt(options->id)); }, &user)
        .add_option("ID", options->id, "The user name")
        ->required();
    shell.add(
        "list", "List the accounts",
        [&shell]() -> Result<> { return showAccounts(shell, TRY(shell.ask(ListAccounts{}))); }, &user);
}

} // namespace baken::ctl
