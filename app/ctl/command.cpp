#include "app/ctl/command.h"

#include "app/ctl/terminal.h"
#include "core/base/diagnostics.h"
#include "core/base/json.h"
#include "core/desk/people/accounts.h"
#include "core/desk/people/sign_in.h"
#include "core/site/seat_copy.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include "core/mapdata/draft_file.h"
#include <iostream>
#include <unistd.h>

namespace baken::ctl {

QString qt(const std::string& argument)
{
    return QString::fromStdString(argument);
}

Shell::Shell(CLI::App& program) : m_program(program)
{
    program.require_subcommand(1)->fallthrough();
    program.set_version_flag("--version", "bakenctl " BAKEN_VERSION);
    program.add_option("--data", m_data, "The data folder; an empty one starts as a training site")->type_name("DIR");
    program.add_flag("--live", m_live, "Work on the live store; without this, everything is training");
    program.add_option("--user", m_user, "The account that acts; live, its password is read from standard input");
    program.add_option("--for", m_behalf, "Act on behalf of a meldkamer that yours has taken over")
        ->type_name("MELDKAMER");
    program.add_flag("--verbose", m_verbose, "Tell every exchange with a back end on standard error");
    program.add_option("--language", m_language, "The language of findings and errors")
        ->check(CLI::IsMember({"nl", "en"}));
}

CLI::App& Shell::add(const std::string& name, const std::string& purpose, std::function<Result<>()> run,
                     CLI::App* parent)
{
    CLI::App* command = (parent ? parent : &m_program)->add_subcommand(name, purpose);
    command->add_flag("--json", m_json, "Print JSON");
    command->callback([this, run = std::move(run)] { m_chosen = run; });
    return *command;
}

void Shell::addOnFile(const std::string& name, const std::string& purpose, const std::string& file,
                      std::function<Result<>(const QString&)> run, CLI::App* parent)
{
    const auto path = std::make_shared<std::string>();
    add(
        name, purpose, [path, run = std::move(run)] { return run(qt(*path)); }, parent)
        .add_option("FILE", *path, file)
        ->required();
}

CLI::App& Shell::group(const std::string& name, const std::string& purpose)
{
    return *m_program.add_subcommand(name, purpose)->require_subcommand(1);
}

int Shell::run()
{
    useLanguage(m_language == "en" ? Language::English : Language::Dutch);
    showDiagnostics(m_verbose ? Verbosity::Everything : Verbosity::Silent);
    Result<> result = m_chosen();
    if (m_desk)
        m_desk->dropPass();
    if (result && !std::cout.flush())
        result = failed(Tr::tr("The output cannot be written."));
    if (result)
        return 0;
    if (!result.error().message.isEmpty())
        warn(result.error().message);
    return result.error().kind == Error::Kind::Refused ? 1 : 2;
}

Result<DeskClient*> Shell::desk()
{
    if (!m_desk) {
        m_desk = TRY(DeskClient::open(TRY(openSite(folders(), mode())), m_clock));
        const Result<SitePtr> current = m_desk->followSite();
        for (const QString& warning : {ignoredKeysWarning(*m_desk->site()), clockWarning(m_clock)})
            if (!warning.isEmpty())
                warn(warning);
        TRY(current);
    }
    return m_desk.get();
}

Result<SitePtr> Shell::site()
{
    return TRY(desk())->site();
}

Result<SitePtr> Shell::siteWithStreets()
{
    return TRY(desk())->followStreets();
}

bool Shell::isSeat(Mode mode) const
{
    return !loadSettings(folders().settings()).value_or(Settings()).seat.urlsFor(mode).isEmpty();
}

Result<std::unique_ptr<Dispatcher>> Shell::outbox()
{
    const SitePtr opened = TRY(site());
    return opened->isSeat() ? nullptr : std::make_unique<Dispatcher>(opened, m_clock, warnOfProblems());
}

Result<QString> Shell::signIn(Role role)
{
    DeskClient& opened = *TRY(desk());
    Pass pass = Pass::forTraining(m_user.empty() ? demoAccountId(role, opened.site()->settings.meldkamer) : qt(m_user));
    if (m_live && m_user.empty())
        return badInput(Tr::tr("In live mode this needs --user."));
    if (m_live) {
        m_password = TRY(readSecret(Tr::tr("Password")));
        const bool needsCode = TRY(opened.ask(NeedsCode{qt(m_user)}));
        pass = TRY(opened.signIn(
            {qt(m_user), m_password, needsCode ? TRY(readSecret(Tr::tr("Code from the app"))) : QString()}));
    }
    opened.actAs(pass.workingFor(qt(m_behalf)));
    return pass.account();
}

Result<QString> Shell::usualMeldkamer()
{
    const Account own = TRY(ask(GetOwnAccount{}));
    return own.wholeSite ? TRY(site())->settings.meldkamer : own.meldkamer;
}

Progress Shell::progress()
{
    return Progress([last = QString()](const QString& step, double) mutable {
        if (std::exchange(last, step) != step && isatty(STDERR_FILENO) != 0)
            std::cerr << step.toStdString() << '\n';
        return true;
    });
}

void Shell::show(const QJsonValue& json, const QString& forPeople) const
{
    if (m_json)
        print((json.isArray() ? QJsonDocument(json.toArray()) : QJsonDocument(json.toObject())).toJson());
    else if (!forPeople.isEmpty())
        print(forPeople.toUtf8() + '\n');
}

void Shell::showLine(const QJsonObject& json, const QString& forPeople) const
{
    print((m_json ? compactJson(json) : forPeople.toUtf8()) + '\n');
}

void Shell::print(const QByteArray& bytes)
{
    std::cout.write(bytes.constData(), bytes.size()).flush();
}

void DraftArgument::addTo(CLI::App& command)
{
    command.add_option("DRAFT", file, "A draft file or a CAP 1.2 file")->required();
    command.add_option("--text", text, "Which text of a CAP file that has several, from 1");
}

Result<Draft> DraftArgument::read(const QDateTime& now) const
{
    return withRemarksTold(TRY(readDraftFile(qt(file), now, text)));
}

QString describe(const Findings& findings)
{
    QStringList lines;
    for (const Finding& finding : findings)
        lines << QString("%1 %2: %3").arg(levelNames()[finding.level].leftJustified(6), finding.code, finding.message);
    return lines.join('\n');
}

} // namespace baken::ctl
