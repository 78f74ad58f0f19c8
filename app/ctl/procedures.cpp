// bakenctl procedure and book: recording a procedure's steps, and a site's own templates.

#include "app/ctl/command.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/desk/alerts/book.h"
#include "core/desk/alerts/steps.h"
#include "core/desk/people/accounts.h"
#include "core/desk/procedures/runs.h"

#include "app/ctl/terminal.h"
#include <QJsonArray>

namespace baken::ctl {

namespace {

struct ProcedureOptions {
    std::string subject;
    std::string step;
    std::string choice;
    std::string note;
    std::string alert;
    std::string reported;
    std::string viewer;
};

Result<> showRuns(Shell& shell, const ProcedureRuns& runs, const QString& viewer = {})
{
    const SitePtr site = TRY(shell.site());
    QJsonArray json;
    QStringList lines;
    for (const ProcedureRun& run : runs) {
        lines << QStringList{run.id.left(8), run.procedure->title.shown(), meldkamerName(run.meldkamer), run.subject}
                     .join(" · ");
        QJsonArray steps;
        for (const StepState& state : stepsOf(run, viewer)) {
            const Mark mark = state.mark.value_or(Mark());
            steps.append(QJsonObject{{"id", state.step.id},
                                     {"title", state.step.title.shown()},
                                     {"done", timeToJson(mark.at)},
                                     {"by", mark.by},
                                     {"choice", mark.choice},
                                     {"note", mark.note},
                                     {"deadline", timeToJson(state.deadline)}});
            lines << QString("  [%1] %2: %3 %4")
                         .arg(state.mark ? "x" : " ", state.step.id, state.step.title.shown(),
                              state.mark || state.step.ring.isEmpty()
                                  ? state.answer()
                                  : ringAdvice(site->settings.policy.contacts, state.step.ring));
        }
        QJsonObject acknowledged;
        QStringList silent;
        const QMap<QString, QDateTime> times = acknowledgementsOf(run);
        for (const QString& meldkamer : times.keys()) {
            acknowledged[meldkamer] = timeToJson(times[meldkamer]);
            if (!times[meldkamer].isValid())
                silent << meldkamerName(meldkamer);
        }
        if (!silent.isEmpty() && (viewer.isEmpty() || isNational(viewer)))
            lines << "  " + Tr::tr("Not yet acknowledged: %1.").arg(silent.join(", "));
        const TextChoice* text = textFor(run);
        json.append(QJsonObject{{"id", run.id},
                                {"procedure", run.procedure->id},
                                {"meldkamer", run.meldkamer},
                                {"incident", run.incident},
                                {"closed", run.closed},
                                {"template", text ? text->templateId : QString()},
                                {"acknowledged", acknowledged},
                                {"steps", steps}});
    }
    shell.show(json, lines.isEmpty() ? Tr::tr("No procedure is under way.") : lines.join('\n'));
    return {};
}

Result<> listRuns(Shell& shell, const QString& viewer)
{
    const Meldkamer* user = findMeldkamer(viewer);
    if (!viewer.isEmpty() && !user)
        return badInput(Tr::tr("“%1” is not one of %2.").arg(viewer, meldkamerIds().join(", ")));
    ProcedureRuns runs = TRY(shell.ask(GetSituation{})).runs;
    std::erase_if(runs, [user](const ProcedureRun& run) { return run.closed || (user && !concerns(run, *user)); });
    return showRuns(shell, runs, viewer);
}

Result<> markStep(Shell& shell, const ProcedureOptions& options)
{
    const QDateTime reported =
        options.reported.empty() ? QDateTime() : TRY(within("--at", parseIsoTime(qt(options.reported))));
    TRY(shell.signIn(Role::Sender));
    const ProcedureRun run =
        TRY(shell.ask(MarkStep{qt(options.subject), qt(options.step), qt(options.choice), qt(options.note), reported}));
    const QString viewer = TRY(shell.ask(GetOwnAccount{})).meldkamer;
    return showRuns(shell, {run}, viewer);
}

} // namespace

void addProcedures(Shell& shell)
{
    const auto options = std::make_shared<ProcedureOptions>();
    CLI::App& group = shell.group("procedure", "Procedures and their steps");
    shell
        .add(
            "list", "List the open procedures", [&shell, options] { return listRuns(shell, qt(options->viewer)); },
            &group)
        .add_option("--as", options->viewer, "Only the part of this meldkamer");

    CLI::App& starting = shell.add(
        "start", "Start a procedure",
        [&shell, options]() -> Result<> {
            TRY(shell.signIn(Role::Sender));
            const QString alert = options->alert.empty() ? QString() : TRY(shell.ask(GetAlert{qt(options->alert)})).id;
            return showRuns(shell, {TRY(shell.ask(StartProcedure{qt(options->subject), alert}))});
        },
        &group);
    starting.add_option("PROCEDURE", options->subject, "112, national, violence or test")->required();
    starting.add_option("--alert", options->alert, "The alert that it concerns");

    CLI::App& marking =
        shell.add("mark", "Record a step", [&shell, options] { return markStep(shell, *options); }, &group);
    marking.add_option("ID", options->subject, "The id from the list, or its first characters")->required();
    marking.add_option("STEP", options->step, "The step's id")->required();
    marking.add_option("--choice", options->choice, "The answer to a question");
    marking.add_option("--at", options->reported, "For the report of a 112 outage: when it came, in ISO 8601");
    marking.add_option("--note", options->note, "What the step records");

    shell
        .add(
            "close", "Close a procedure",
            [&shell, options]() -> Result<> {
                TRY(shell.signIn(Role::Sender));
                return showRuns(shell, {TRY(shell.ask(CloseProcedure{qt(options->subject)}))});
            },
            &group)
        .add_option("ID", options->subject, "The id from the list, or its first characters")
        ->required();
}

void addBook(Shell& shell)
{
    CLI::App& group = shell.group("book", "The site's own templates in the message book");
    shell.addOnFile(
        "import", "Add and change templates from a file", "A JSON file",
        [&shell](const QString& file) -> Result<> {
            TRY(shell.signIn(Role::Administrator));
            const int changed = withRemarksTold(TRY(shell.ask(ImportTemplates{file})));
            shell.show(QJsonObject{{"changed", changed}}, Tr::tr("Templates added or changed: %1.").arg(changed));
            return {};
        },
        &group);
    shell.addOnFile(
        "export", "Write the templates to a file", "A JSON file",
        [&shell](const QString& file) -> Result<> {
            TRY(shell.signIn(Role::Administrator));
            return writeFile(file, TRY(shell.ask(ExportTemplates{TRY(shell.ask(GetOwnAccount{})).meldkamer})));
        },
        &group);
}

} // namespace baken::ctl
