#include "core/desk/command_json.h"

#include "core/alert/records.h"
#include "core/geo/area_json.h"
#include "core/message/draft_json.h"

namespace baken {

namespace {

QMap<QString, CommandReader>& commandReaders()
{
    static QMap<QString, CommandReader> readers;
    return readers;
}

} // namespace

QString registerCommand(const QString& name, CommandReader read)
{
    if (commandReaders().contains(name))
        qFatal("Two commands have the name %s", qPrintable(name));
    commandReaders()[name] = read;
    return name;
}

QStringList commandNames()
{
    return commandReaders().keys();
}

Result<AnyCommand> commandFromJson(const QJsonObject& json)
{
    const QString name = json["command"].toString();
    const CommandReader read = commandReaders().value(name);
    if (!read)
        return badInput(Tr::tr("There is no command “%1”.").arg(name));
    return within(name, read(json.contains("with") ? json["with"] : QJsonObject()));
}

QJsonValue JsonForm<Area>::write(const Area& value)
{
    return areaToJson(value);
}

Result<Area> JsonForm<Area>::read(const QJsonValue& json)
{
    return areaFromJson(json);
}

QJsonValue JsonForm<Broadcast>::write(const Broadcast& value)
{
    return broadcastToJson(value);
}

Result<Broadcast> JsonForm<Broadcast>::read(const QJsonValue& json)
{
    return broadcastFromJson(TRY(fromJson<QJsonObject>(json)));
}

QJsonValue JsonForm<Capcode>::write(const Capcode& value)
{
    return value.text();
}

Result<Capcode> JsonForm<Capcode>::read(const QJsonValue& json)
{
    return parseCapcode(TRY(fromJson<QString>(json)));
}

QJsonValue JsonForm<Draft>::write(const Draft& value)
{
    return draftToJson(value);
}

Result<Draft> JsonForm<Draft>::read(const QJsonValue& json)
{
    return draftFromJson(TRY(fromJson<QJsonObject>(json)));
}

QJsonValue JsonForm<Metres>::write(const Metres& value)
{
    return value.value;
}

Result<Metres> JsonForm<Metres>::read(const QJsonValue& json)
{
    return Metres{TRY(fromJson<double>(json))};
}

const Names<Casualty>& namesOf(Casualty /*any*/)
{
    return casualtyNames();
}

const Names<Cause>& namesOf(Cause /*any*/)
{
    return causeNames();
}

const Names<Milestone>& namesOf(Milestone /*any*/)
{
    return milestoneNames();
}

const Names<Process>& namesOf(Process /*any*/)
{
    return processNames();
}

const Names<Role>& namesOf(Role /*any*/)
{
    return roleNames();
}

const Names<Route>& namesOf(Route /*any*/)
{
    static const Names<Route> names{{Route::Own, "own"}, {Route::ViaNcc, "via-ncc"}};
    return names;
}

const Names<Scale>& namesOf(Scale /*any*/)
{
    return scaleNames();
}

const Names<SetupStep>& namesOf(SetupStep /*any*/)
{
    return setupStepNames();
}

const Names<Team>& namesOf(Team /*any*/)
{
    static const Names<Team> names{{Team::Beach, "strand"}, {Team::Alarm, "alarm"}, {Team::Lifeboat, "knrm"}};
    return names;
}

const Names<Verdict>& namesOf(Verdict /*any*/)
{
    return verdictNames();
}

} // namespace baken
