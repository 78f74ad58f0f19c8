// What gives a command its name, its access and its JSON form. Only the files that define commands include it.
#pragma once

#include "core/desk/command.h"
#include "core/desk/value_json.h"

namespace baken {

/// Put it beside the command's run(), with all its fields in order.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define BAKEN_COMMAND(Type, name, access, ...)                                                                         \
    BAKEN_FIELDS(Type, __VA_ARGS__)                                                                                    \
    template <>                                                                                                        \
    const QString commandName<Type> =                                                                                  \
        registerCommand({name, Access::access, isLongCommand<Type>, readCommand<Type>, schemasOf<Type>});              \
    template QJsonObject commandToJson(const Type&);                                                                   \
    template Result<AnswerOf<Type>> answerFromJson<Type>(const QJsonValue&);
// NOLINTEND(bugprone-macro-parentheses)

template <typename C>
extern const QString commandName;

/// Gives the name back.
QString registerCommand(const CommandKind& kind);

template <Command C>
constexpr bool isLongCommand = requires(C command, Desk& desk) { command.run(desk, Progress()); } ||
                               requires(C command, Desk& desk) { command.run(desk, QString(), Progress()); };

template <Command C>
QJsonObject commandToJson(const C& command)
{
    return {{"command", commandName<C>}, {"with", toJson(command)}};
}

template <Command C>
Result<AnswerOf<C>> answerFromJson([[maybe_unused]] const QJsonValue& json)
{
    const IgnoringNewFields ignoring;
    if constexpr (std::is_void_v<AnswerOf<C>>)
        return {};
    else
        return fromJson<AnswerOf<C>>(json);
}

template <typename T>
Result<QJsonValue> answerToJson(const Result<T>& answer)
{
    if (!answer)
        return Failure(answer.error());
    if constexpr (std::is_void_v<T>)
        return QJsonValue(QJsonObject());
    else
        return toJson(*answer);
}

template <Command C>
Result<AnyCommand> readCommand(const QJsonValue& fields, [[maybe_unused]] const QString& uploads)
{
    const auto command = std::make_shared<C>(TRY(fromJson<C>(fields)));
    if constexpr (requires { command->files(); })
        for (QString* path : command->files())
            *path = TRY(uploadedPath(uploads, *path));
    return AnyCommand{
        .json = [command] { return commandToJson(*command); },
        .run = [command](Desk& desk, const QString& actor,
                         const Progress& progress) { return answerToJson(carryOut(desk, *command, actor, progress)); }};
}

template <Command C>
std::pair<QJsonObject, QJsonObject> schemasOf(Schemas& known)
{
    using Answer = std::conditional_t<std::is_void_v<AnswerOf<C>>, QJsonObject, AnswerOf<C>>;
    return {schemaOf<C>(known), schemaOf<Answer>(known)};
}

} // namespace baken
