// bakenctl mandate: the register of who may decide.
#include "app/ctl/command.h"
#include "core/desk/people/accounts.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

using MandateOptions = std::map<std::string, std::string>;

Result<> showMandates(const Shell& shell, const std::vector<Mandate>& mandates)
{
    QJsonArray json;
    QStringList lines;
    for (const Mandate& mandate : mandates) {
        const QString from = mandate.from.toString(Qt::ISODate);
        const QString until = mandate.until.toString(Qt::ISODate);
        json.append(QJsonObject{{"id", mandate.id},
                                {"holder", mandate.holder},
                                {"account", mandate.account},
                                {"function", mandate.function},
                                {"authority", mandate.authority},
                                {"meldkamer", mandate.meldkamer},
                                {"from", from},
                                {"until", until.isEmpty() ? QJsonValue() : until},
                                {"awaits_consent", !mandate.askedBy.isEmpty()},
                                {"holds", mandate.holdsAt(shell.clock().now())}});
        lines << QStringList{mandate.id,        mandate.holder,    mandate.function,
                             mandate.authority, mandate.meldkamer, from + " – " + until}
                     .join(" · ");
        if (!mandate.askedBy.isEmpty())
            lines.last() += " · " + Tr::tr("awaits consent to national rights");
    }
    shell.show(json, lines.join('\n'));
    return {};
}

Result<QDate> dateOption(const MandateOptions& options, const std::string& name, QDate otherwise)
{
    const QDate date = QDate::fromString(qt(options.at(name)), "yyyy-MM-dd");
    if (!options.at(name).empty() && !date.isValid())
        return badInput("--" + qt(name) + ": " + Tr::tr("expected a date such as 2026-12-31."));
    return date.isValid() ? date : otherwise;
}

Result<> registerMandate(Shell& shell, const MandateOptions& options)
{
    const QDate from = TRY(dateOption(options, "from", dutchTime(shell.clock().now()).date()));
    const QDate until = TRY(dateOption(options, "until", {}));
    TRY(shell.signIn(Role::Administrator));
    const auto given = [&](const char* name) { return qt(options.at(name)); };
    const Mandate mandate{{},
                          given("holder"),
                          given("account"),
                          given("function"),
                          given("authority"),
                          given("meldkamer").isEmpty() ? TRY(shell.usualMeldkamer()) : given("meldkamer"),
                          from,
                          until,
                          given("signatory"),
                          given("region"),
                          given("chapter")};
    return showMandates(shell, {TRY(shell.ask(AddMandate{mandate}))});
}

} // namespace

void addMandates(Shell& shell)
{
    CLI::App& group = shell.group("mandate", "The mandate register");
    const auto options = std::make_shared<MandateOptions>();
    CLI::App& adding =
        shell.add("add", "Register a mandate", [&shell, options] { return registerMandate(shell, *options); }, &group);
    for (const auto& [name, purpose] :
         MandateOptions{{"account", "The holder's user name"},
                        {"holder", "The name of a holder without an account"},
                        {"function", "The holder's function"},
                        {"authority", "Who gives it, such as \"De burgemeester van Weert\""},
                        {"meldkamer", "The meldkamer's id"},
                        {"from", "The first day; today by default"},
                        {"until", "The last day"},
                        {"signatory", "The name of who signs the decision"},
                        {"region", "The veiligheidsregio"},
                        {"chapter", "The chapter of its crisis plan"}})
        adding.add_option("--" + name, (*options)[name], purpose);
    const auto end = [&shell, options]() -> Result<> {
        TRY(shell.signIn(Role::Administrator));
        return shell.ask(EndMandate{qt(options->at("id"))});
    };
    shell.add("end", "End a mandate now", end, &group)
        .add_option("ID", (*options)["id"], "The mandate's id")
        ->required();
    const auto consent = [&shell, options]() -> Result<> {
        TRY(shell.signIn(Role::Administrator));
        return showMandates(shell, {TRY(shell.ask(ConsentToMandate{qt(options->at("id"))}))});
    };
    shell.add("consent", "Consent to a national mandate that another administrator has added", consent, &group)
        .add_option("ID", (*options)["id"], "The mandate's id")
        ->required();
    shell.add(
        "list", "List the register",
        [&shell]() -> Result<> { return showMandates(shell, TRY(shell.ask(ListMandates{}))); }, &group);
}

} // namespace baken::ctl
