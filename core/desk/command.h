// A command is a value: a name, fields, and a run() that a desk carries out. Changes and queries are both commands.
//
// run() takes the desk, then the actor if it matters who asks, then a Progress if it can take long. BAKEN_COMMAND, in
// command_json.h, gives it its name, its access and its JSON form. If fields name files to read, files() gives those
// fields, and a seat then uploads the files to its server.
#pragma once

#include "core/base/progress.h"
#include "core/desk/situation.h"
#include "core/site/site.h"

#include <QJsonObject>

namespace baken {

class Desk;

/// What a server asks of a request before the command's own checks begin.
enum class Access {
    Seat,     ///< only a seat's certificate, like a locked screen
    Query,    ///< a sign-in
    Change,   ///< a sign-in; the answer is kept for a seat that asks again
    Opening,  ///< the same, and a dispatch system may ask it too
    Training, ///< that it serves a training site
    Local,    ///< it never runs this: it is for the machine that holds the store
};

template <typename T>
concept Command = requires { &T::run; };

template <Command C>
auto carryOut(Desk& desk, const C& command, [[maybe_unused]] const QString& actor,
              [[maybe_unused]] const Progress& progress)
{
    if constexpr (requires { command.run(desk, actor, progress); })
        return command.run(desk, actor, progress);
    else if constexpr (requires { command.run(desk, actor); })
        return command.run(desk, actor);
    else if constexpr (requires { command.run(desk, progress); })
        return command.run(desk, progress);
    else
        return command.run(desk);
}

template <Command C>
using AnswerOf = typename decltype(carryOut(std::declval<Desk&>(), std::declval<C>(), {}, {}))::value_type;

/// {"command": its name, "with": its fields}. That includes any password, so it is not for a log as it is.
template <Command C>
QJsonObject commandToJson(const C& command);

template <Command C>
Result<AnswerOf<C>> answerFromJson(const QJsonValue& json);

/// A command of any kind, as it comes from JSON.
struct AnyCommand {
    /// With every field, also those that were left out.
    std::function<QJsonObject()> json;
    std::function<Result<QJsonValue>(Desk& desk, const QString& actor, const Progress& progress)> run;
};

struct CommandKind {
    QString name;
    Access access = Access::Local;
    /// Whether it reports progress.
    bool isLong = false;
    /// A field that is left out has its default. One that is unknown or of the wrong type is an error that names it.
    /// The files that it names can only be in `uploads`.
    Result<AnyCommand> (*read)(const QJsonValue& fields, const QString& uploads) = nullptr;
    /// Of the fields and of the answer. It adds the structs that they refer to.
    std::pair<QJsonObject, QJsonObject> (*schemas)(QJsonObject& known) = nullptr;

    bool keepsAnswer() const { return access == Access::Change || access == Access::Opening; }
};

/// By name.
const QMap<QString, CommandKind>& commandKinds();
Result<CommandKind> commandKind(const QString& name);

/// Refuses a name that would lead out of the folder.
Result<QString> uploadedPath(const QString& uploads, const QString& name);

} // namespace baken
