// What gives a command its name and its JSON form. Only the files that define commands include it.
#pragma once

#include "core/alert/ruling.h"
#include "core/base/json_fields.h"
#include "core/desk/desk_client.h"
#include "core/logbook/log_entry.h"
#include "core/paging/capcode_list.h"

namespace baken {

/// Put it beside the command's run(), with all its fields in order.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define BAKEN_COMMAND(Type, name, ...)                                                                                 \
    BAKEN_FIELDS(Type, __VA_ARGS__)                                                                                    \
    template <>                                                                                                        \
    const QString commandName<Type> = registerCommand(name, readCommand<Type>);                                        \
    template QJsonObject commandToJson(const Type&);
// NOLINTEND(bugprone-macro-parentheses)

template <typename C>
extern const QString commandName;

using CommandReader = Result<AnyCommand> (*)(const QJsonValue& fields);
/// Gives the name back.
QString registerCommand(const QString& name, CommandReader read);

template <Command C>
QJsonObject commandToJson(const C& command)
{
    return {{"command", commandName<C>}, {"with", toJson(command)}};
}

template <Command C>
Result<AnyCommand> readCommand(const QJsonValue& fields)
{
    const C command = TRY(fromJson<C>(fields));
    return AnyCommand{.json = commandToJson(command), .ask = [command](DeskClient& desk) -> Result<> {
                          TRY(desk.ask(command));
                          return {};
                      }};
}

// The values that commands hold.

BAKEN_JSON_FORM(Area)
BAKEN_JSON_FORM(Broadcast)
BAKEN_JSON_FORM(Capcode)
BAKEN_JSON_FORM(Draft)
BAKEN_JSON_FORM(Metres)

BAKEN_FIELDS(AwaitedRights, askedBy, meldkamer, roles)
BAKEN_FIELDS(Account, id, name, meldkamer, roles, active, asksToSend, home, wholeSite, dispatchSystem, awaited)
BAKEN_FIELDS(CapcodeEntry, capcode, discipline, region, place, description, abbreviation)
BAKEN_FIELDS(CapcodeGroup, name, members)
BAKEN_FIELDS(CoastCall, spot, offshore, casualty, text, priority)
BAKEN_FIELDS(CoastUnit, code, team, why)
BAKEN_FIELDS(FireCall, classification, feature, scale, injured, object, spot, street, place, talkGroup, priority)
BAKEN_FIELDS(LogFilter, words, alert, before, most)
BAKEN_FIELDS(LonLat, lon, lat)
BAKEN_FIELDS(Mandate, id, holder, account, function, authority, meldkamer, from, until, signatory, region, chapter,
             askedBy)
BAKEN_FIELDS(Outage, id, meldkamer, cause, reason, division, until, started, by, imposed, ended)
BAKEN_FIELDS(Recipient, capcode, name)
BAKEN_FIELDS(Ruling, verdict, digest, comment, mandate)
BAKEN_FIELDS(Zone, name, standard, need, onlyFor, from, until, area)

const Names<Casualty>& namesOf(Casualty any);
const Names<Cause>& namesOf(Cause any);
const Names<Milestone>& namesOf(Milestone any);
const Names<Process>& namesOf(Process any);
const Names<Role>& namesOf(Role any);
const Names<Route>& namesOf(Route any);
const Names<Scale>& namesOf(Scale any);
const Names<SetupStep>& namesOf(SetupStep any);
const Names<Team>& namesOf(Team any);
const Names<Verdict>& namesOf(Verdict any);

} // namespace baken
