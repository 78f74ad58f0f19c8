// bakenctl procedure and book: recording a procedure's steps, and a site's own templates.

#include "app/ctl/command.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/desk/alerts/book.h"
#include "core/desk/alerts/steps.h"
#include "core/desk/people/accounts.h"
#include "core/desk/procedures/runs.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

struct ProcedureOptions {
    std::string subject;
    std::string step;
    std::string choice;
    std::string note;
    std::string alert;
};

Result<> showRuns(const Shell& shell, const ProcedureRuns& runs)
{
    QJsonArray json;
    QStringList lines;
    for (const ProcedureRun& run : runs) {
        lines << QStringList{run.id.left(8), run.procedure->title.shown(), meldkamerName(run.meldkamer), run.subject}
                     .join(" · ");
        QJsonArray steps;
        for (const StepState& state : stepsOf(run)) {
            const Mark mark = state.mark.value_or(Mark());
            steps.append(QJsonObject{{"id", state.step.id},
                                     {"title", state.step.title.shown()},
                                     {"done", timeToJson(mark.at)},
                                     {"by", mark.by},
                                     {"choice", mark.choice},
                                     {"note", mark.note},
                                     {"deadline", timeToJson(state.deadline)}});
            lines << QString("  [%1] %2: %3 %4")
                         .arg(state.mark ? "x" : " ", state.step.id, state.step.title.shown(), state.answer());
        }
        const TextChoice* text = textFor(run);
        json.append(QJsonObject{{"id", run.id},
                                {"procedure", run.procedure->id},
                                {"meldkamer", run.meldkamer},
                                {"incident", run.incident},
                                {"closed", run.closed},
                                {"template", text ? text->templateId : QString()},
                                {"steps", steps}});
    }
    shell.show(json, lines.isEmpty() ? Tr::tr("No procedure is under way.") : lines.join('\n'));
    return {};
}

} // namespace

void addProcedures(Shell& shell)
{
    const auto options = std::make_shared<ProcedureOptions>();
    CLI::App& group = shell.group("procedure", "Procedures and their steps");
    shell.add(
        "list", "List the open procedures",
        [&shell]() -> Result<> {
            ProcedureRuns runs = TRY(shell.ask(GetSituation{})).runs;
            std::erase_if(runs, [](const ProcedureRun& run) { return run.closed; });
            return showRuns(shell, runs);
        },
        &group);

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

    CLI::App& marking = shell.add(
        "mark", "Record a step",
        [&shell, options]() -> Result<> {
            TRY(shell.signIn(Role::Sender));
            return showRuns(shell, {TRY(shell.ask(MarkStep{qt(options->subject), qt(options->step), qt(options->choice),
                                                           qt(options->note)}))});
        },
        &group);
    marking.add_option("ID", options->subject, "The id from the list, or its first characters")->required();
    marking.add_option("STEP", options->step, "The step's id")->required();
    marking.add_option("--choice", options->choice, "The answer to a question");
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
            const int changed = TRY(shell.ask(ImportTemplates{file}));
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
