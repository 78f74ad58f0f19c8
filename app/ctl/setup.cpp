// bakenctl setup and links: going live without a window.
#include "core/desk/admin/setup.h"
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/files.h"
#include "core/desk/alerts/steps.h"
#include "core/desk/people/accounts.h"
#include "core/logbook/log_events.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

Result<> showSetup(Shell& shell)
{
    const Readiness readiness = TRY(shell.ask(GetSituation{})).readiness;
    QJsonArray open;
    QStringList lines;
    for (const auto& [step, name] : setupStepNames()) {
        if (readiness.open.contains(step))
            open.append(name);
        lines << (readiness.open.contains(step) ? "[ ] " : "[x] ") + setupStepLabel(step);
    }
    lines << (readiness.maySend ? Tr::tr("This site is live.")
                                : Tr::tr("Live mode cannot send until an administrator has finished its set-up."));
    shell.show(QJsonObject{{"open", open}, {"may_send", readiness.maySend}}, lines.join('\n'));
    return {};
}

Result<> firstAdministrator(Shell& shell, const QString& id, const QString& name)
{
    TRY(shell.ask(AddFirstAdministrator{{id, name, TRY(shell.site())->settings.meldkamer}, TRY(readNewPassword())}));
    return showSetup(shell);
}

Result<> checkLinks(const std::vector<Link>& links)
{
    QStringList failing;
    for (const Link& link : links)
        if (!link.works)
            failing << link.backend + ": " + link.detail;
    if (!failing.isEmpty())
        return refused(Tr::tr("Link failed") + ". " + failing.join("; "));
    return {};
}

Result<> finish(Shell& shell, const QString& meldkamer)
{
    TRY(shell.signIn(Role::Administrator));
    TRY(shell.ask(ChangeSettings{{{"site.meldkamer", meldkamer}}}));
    for (const SetupStep step : {SetupStep::Meldkamer, SetupStep::Approved})
        TRY(shell.ask(ConfirmSetupStep{step}));
    TRY(checkLinks(TRY(shell.ask(TestLinks{}))));
    TRY(shell.ask(GoLive{}));
    if (TRY(shell.site())->settings.buddy.isEmpty())
        warn(Tr::tr("No buddy control room is set. Name one under “site.buddy”, so that users know whom to call."));
    if (TRY(shell.site())->settings.policy.ruralRule)
        warn(Tr::tr("Does the rule for small areas still apply?") + ' ' +
             Tr::tr("If the MMC says that it has lapsed, set “rural_rule.enabled” to false."));
    return showSetup(shell);
}

Result<> links(Shell& shell, bool adopts)
{
    if (adopts) {
        TRY(shell.signIn(Role::Administrator));
        TRY(shell.ask(AdoptAddresses{}));
    }
    const std::vector<Link> tested = TRY(shell.ask(TestLinks{}));
    QJsonArray json;
    QStringList lines;
    for (const Link& link : tested) {
        json.append(QJsonObject{{"backend", link.backend}, {"works", link.works}, {"detail", link.detail}});
        lines << (link.backend + ": " + eventLabel(link.works ? "link-up" : "link-down") + ' ' + link.detail).trimmed();
    }
    shell.show(json, lines.join('\n'));
    if (tested.empty())
        return badInput(Tr::tr("The settings name no back end."));
    return checkLinks(tested);
}

Result<> settingsHistory(Shell& shell)
{
    TRY(shell.signIn(Role::Administrator));
    QJsonArray json;
    QStringList lines;
    for (const SettingsVersion& version : TRY(shell.ask(ListSettingsVersions{}))) {
        json.append(QJsonObject{{"version", version.version},
                                {"at", isoTime(version.at)},
                                {"by", version.by},
                                {"changes", version.changes},
                                {"text", version.text}});
        lines << version.summary();
    }
    shell.show(json, lines.isEmpty() ? Tr::tr("Nothing has happened yet.") : lines.join('\n'));
    return {};
}

} // namespace

void addSetup(Shell& shell)
{
    CLI::App& setup = shell.group("setup", "Going live; these always work on the live store");
    const auto given = std::make_shared<std::array<std::string, 3>>();
    auto& [id, name, meldkamer] = *given;
    setup.preparse_callback([&shell](size_t) { shell.goLive(); });
    shell.add("status", "Show which steps are open", [&shell] { return showSetup(shell); }, &setup);
    CLI::App& admin = shell.add(
        "admin", "Add the first administrator; the password is read from standard input",
        [&shell, given] { return firstAdministrator(shell, qt((*given)[0]), qt((*given)[1])); }, &setup);
    admin.add_option("ID", id, "The user name")->required();
    admin.add_option("--name", name, "The full name")->required();
    shell
        .add(
            "finish", "Vouch for the meldkamer and the approved lists, test the links, and go live",
            [&shell, given] { return finish(shell, qt((*given)[2])); }, &setup)
        .add_option("--meldkamer", meldkamer, "The site's meldkamer")
        ->required();

    const auto adopts = std::make_shared<bool>(false);
    shell.add("links", "Test the link to every back end", [&shell, adopts] { return links(shell, *adopts); })
        .add_flag("--adopt", *adopts, "First make this seat's addresses those of the whole shared store");
    const auto hasHistory = std::make_shared<bool>(false);
    const auto settings = [&shell, hasHistory]() -> Result<> {
        if (*hasHistory)
            return settingsHistory(shell);
        Shell::print(resource("settings.toml"));
        return {};
    };
    shell.add("settings", "Print a settings file that documents every key", settings)
        .add_flag("--history", *hasHistory, "List the versions of this site's settings instead");
}

} // namespace baken::ctl
