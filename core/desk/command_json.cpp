#include "core/desk/command_json.h"

namespace baken {

namespace {

QMap<QString, CommandKind>& registeredCommands()
{
    static QMap<QString, CommandKind> kinds;
    return kinds;
}

} // namespace

QString registerCommand(const CommandKind& kind)
{
    if (registeredCommands().contains(kind.name))
        qFatal("Two commands have the name %s", qPrintable(kind.name));
    registeredCommands()[kind.name] = kind;
    return kind.name;
}

const QMap<QString, CommandKind>& commandKinds()
{
    return registeredCommands();
}

Result<CommandKind> commandKind(const QString& name)
{
    if (!commandKinds().contains(name))
        return badInput(Tr::tr("There is no command “%1”.").arg(name));
    return commandKinds()[name];
}

Result<QString> uploadedPath(const QString& uploads, const QString& name)
{
    if (name.isEmpty() || name == "." || name == ".." || name.contains('/') || name.contains(QChar::Null))
        return badInput(Tr::tr("“%1” is not the name of a file that was uploaded.").arg(name));
    return uploads + '/' + name;
}

} // namespace baken
