// What the commands of bakenctl share: the global options, the way to a desk, and output.
#pragma once

#include "core/geo/streets/facilities.h"
#include "core/outbox/dispatcher.h"
#include "core/remote/desk_client.h"

#include <QJsonObject>
#include <QJsonValue>

#include <CLI/CLI.hpp>

namespace baken::ctl {

/// Text from the command line.
QString qt(const std::string& argument);

class Shell {
public:
    explicit Shell(CLI::App& program);

    /// Adds a command that takes --json. A refusal gives exit status 1, and any other error 2.
    CLI::App& add(const std::string& name, const std::string& purpose, std::function<Result<>()> run,
                  CLI::App* parent = nullptr);
    /// Adds a command whose one argument is a file, which `file` describes.
    void addOnFile(const std::string& name, const std::string& purpose, const std::string& file,
                   std::function<Result<>(const QString&)> run, CLI::App* parent = nullptr);
    /// Adds a command that only holds other commands.
    CLI::App& group(const std::string& name, const std::string& purpose);
    int run();

    CLI::App* command(const std::string& name) { return m_program.get_subcommand(name); }
    const CLI::App& program() const { return m_program; }
    Folders folders() const { return {qt(m_data)}; }
    Mode mode() const { return m_live ? Mode::Live : Mode::Training; }
    void goLive() { m_live = true; }
    bool wantsJson() const { return m_json; }
    bool isVerbose() const { return m_verbose; }
    const Clock& clock() const { return m_clock; }
    Result<DeskClient*> desk();
    Result<SitePtr> site();
    /// At a seat this can take minutes, once.
    Result<SitePtr> siteWithStreets();
    /// Whether this mode's store is a server's.
    bool isSeat(Mode mode) const;
    /// Runs the outbox for as long as it is held, unless another process does. At a seat it is empty.
    Result<std::unique_ptr<Dispatcher>> outbox();
    template <Command C>
    auto ask(const C& command, const Progress& progress = {}) -> decltype(std::declval<DeskClient&>().ask(command))
    {
        return TRY(desk())->ask(command, progress);
    }
    /// Says who acts from here on, and gives the account's id. Live, --user signs in with secrets from standard input.
    /// In training it is --user, or else the site's demo account with this role.
    Result<QString> signIn(Role role);
    /// For what a signed-in administrator adds without naming one: the site's, unless they manage only their own.
    Result<QString> usualMeldkamer();
    /// What the actor signed in with.
    const QString& password() const { return m_password; }
    /// Shows on a terminal only.
    static Progress progress();

    /// Prints the one or the other, as --json asks.
    void show(const QJsonValue& json, const QString& forPeople) const;
    /// The same for a stream of events, with each JSON object on one line.
    void showLine(const QJsonObject& json, const QString& forPeople) const;
    static void print(const QByteArray& bytes);

private:
    CLI::App& m_program;
    std::string m_data = Folders::standardRoot().toStdString();
    std::string m_language = "nl";
    std::string m_user;
    std::string m_behalf;
    QString m_password;
    bool m_live = false;
    bool m_json = false;
    bool m_verbose = false;
    std::function<Result<>()> m_chosen;
    SystemClock m_clock;
    std::unique_ptr<DeskClient> m_desk;
};

/// The draft file that a command takes, and which of its texts.
struct DraftArgument {
    std::string file;
    size_t text = 0;

    void addTo(CLI::App& command);
    /// Warns of what it leaves out.
    Result<Draft> read(const QDateTime& now) const;
};

/// The findings as lines for people.
QString describe(const Findings& findings);

/// Null where there is no street map.
QJsonValue facilitiesToJson(const Facilities& facilities);

void addCheck(Shell& shell);
void addEncode(Shell& shell);

void addFit(Shell& shell);
void addMap(Shell& shell);
void addSearch(Shell& shell);

void addAlerts(Shell& shell);
void addDecisions(Shell& shell);
void addDispatch(Shell& shell);
void addReceive(Shell& shell);
void addUsers(Shell& shell);
void addMandates(Shell& shell);
void addSeats(Shell& shell);
void addSetup(Shell& shell);
void addAudit(Shell& shell);
void addTestDates(Shell& shell);
void addProcedures(Shell& shell);
void addBook(Shell& shell);
void addCapcodes(Shell& shell);
void addPages(Shell& shell);
void addCoast(Shell& shell);
void addFire(Shell& shell);
void addStore(Shell& shell);
void addOutages(Shell& shell);
void addExercises(Shell& shell);
void addDescribe(Shell& shell);

} // namespace baken::ctl
