// bakenctl exercise: a trainer's exercises as files, and the training record.
#include "core/desk/training/exercises.h"
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/files.h"
#include "core/desk/training/library.h"
#include "core/exercise/exercise_json.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace baken::ctl {

namespace {

Result<> asTrainer(Shell& shell)
{
    if (shell.mode() == Mode::Live)
        return refused(Tr::tr("Exercises belong to training mode. Leave out --live."));
    TRY(shell.signIn(Role::Administrator));
    return {};
}

Result<> listExercises(Shell& shell)
{
    TRY(asTrainer(shell));
    QJsonArray json;
    QStringList lines;
    for (const Exercise& exercise : TRY(shell.ask(ListExercises{}))) {
        json.append(QJsonObject{{"id", exercise.id},
                                {"title", exercise.title.shown()},
                                {"meldkamer", exercise.meldkamer},
                                {"events", static_cast<qint64>(exercise.events.size())},
                                {"own", !findExercise(exercise.id)}});
        lines << exercise.id.leftJustified(20) + ' ' + exercise.title.shown() + " · " +
                     meldkamerName(exercise.meldkamer);
    }
    shell.show(json, lines.join('\n'));
    return {};
}

Result<> saveAs(const Shell& shell, const QString& file, const QByteArray& content)
{
    TRY(writeFile(file, content));
    shell.show(QJsonObject{{"file", file}}, Tr::tr("Saved as %1.").arg(file));
    return {};
}

} // namespace

void addExercises(Shell& shell)
{
    CLI::App& group = shell.group("exercise", "The exercises of training mode");
    shell.add("list", "List Baken's exercises and the site's own", [&shell] { return listExercises(shell); }, &group);
    const auto arguments = std::make_shared<std::array<std::string, 2>>();
    CLI::App& exporting = shell.add(
        "export", "Write an exercise to a file",
        [&shell, arguments]() -> Result<> {
            TRY(asTrainer(shell));
            const Exercise exercise = TRY(shell.ask(GetExercise{qt(arguments->front())}));
            return saveAs(shell, qt(arguments->back()), QJsonDocument(exerciseToJson(exercise)).toJson());
        },
        &group);
    exporting.add_option("ID", arguments->front(), "As the list gives it")->required();
    exporting.add_option("FILE", arguments->back(), "The file to write")->required();
    shell.addOnFile(
        "import", "Add or replace exercises from a file", "A JSON file",
        [&shell](const QString& file) -> Result<> {
            TRY(asTrainer(shell));
            const QStringList ids = withRemarksTold(TRY(shell.ask(ImportExercises{file})));
            shell.show(QJsonObject{{"imported", QJsonArray::fromStringList(ids)}},
                       Tr::tr("Imported: %1.").arg(ids.join(", ")));
            return {};
        },
        &group);
    shell.addOnFile(
        "record", "Write the training record as CSV", "The file to write",
        [&shell](const QString& file) -> Result<> {
            TRY(asTrainer(shell));
            return saveAs(shell, file, recordAsCsv(TRY(shell.ask(ListAttempts{}))));
        },
        &group);
}

} // namespace baken::ctl
