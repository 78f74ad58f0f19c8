// The JSON forms of the values that commands and answers of more than one subject hold. The names of these fields are
// the server's API, so a field can be added but not renamed.
#pragma once

#include "core/base/json_fields.h"
#include "core/desk/situation.h"
#include "core/logbook/log_entry.h"
#include "core/paging/capcode_list.h"
#include "core/site/site.h"

namespace baken {

const Names<Route>& namesOf(Route any);
const Names<Team>& namesOf(Team any);

// NOLINTNEXTLINE(bugprone-macro-parentheses)
#define BAKEN_NAMED(Enum, names)                                                                                       \
    inline const Names<Enum>& namesOf(Enum /*any*/)                                                                    \
    {                                                                                                                  \
        return names();                                                                                                \
    }
BAKEN_NAMED(Action, actionNames)
BAKEN_NAMED(Casualty, casualtyNames)
BAKEN_NAMED(Cause, causeNames)
BAKEN_NAMED(DeliveryState, deliveryStateNames)
BAKEN_NAMED(Level, levelNames)
BAKEN_NAMED(Milestone, milestoneNames)
BAKEN_NAMED(Mode, modeNames)
BAKEN_NAMED(Process, processNames)
BAKEN_NAMED(Role, roleNames)
BAKEN_NAMED(Scale, scaleNames)
BAKEN_NAMED(SetupStep, setupStepNames)
BAKEN_NAMED(Standing, standingNames)
BAKEN_NAMED(State, stateNames)
BAKEN_NAMED(Verdict, verdictNames)

using AnyCall = std::variant<CoastCall, FireCall>;
using ProcedurePtr = const Procedure*;

BAKEN_JSON_FORM(AnyCall)
BAKEN_JSON_FORM(Area)
/// Without the fixes and the footprint, which only the rules on a seat's own draft need.
BAKEN_JSON_FORM(Assessment)
BAKEN_JSON_FORM(Broadcast)
BAKEN_JSON_FORM(Capcode)
BAKEN_JSON_FORM(Draft)
BAKEN_JSON_FORM(Exercise)
BAKEN_JSON_FORM(ExerciseEvent)
BAKEN_JSON_FORM(Metres)
BAKEN_JSON_FORM(ProcedurePtr)
/// Holds nothing: a seat fetches the site by itself.
BAKEN_JSON_FORM(SitePtr)

template <typename T>
struct JsonForm<Reading<T>> {
    static QJsonValue write(const Reading<T>& reading)
    {
        return QJsonObject{{"value", toJson(reading.value)}, {"remarks", toJson(reading.remarks)}};
    }
    static QJsonObject schema(Schemas& known)
    {
        const QJsonObject properties{{"value", schemaOf<T>(known)}, {"remarks", schemaOf<Remarks>(known)}};
        return {{"type", "object"}, {"properties", properties}};
    }
    static Result<Reading<T>> read(const QJsonValue& json)
    {
        T value = TRY(within("value", fromJson<T>(json["value"])));
        return Reading<T>{std::move(value), TRY(within("remarks", fromJson<Remarks>(json["remarks"])))};
    }
};

// Alerts
BAKEN_FIELDS(LonLat, lon, lat)
BAKEN_FIELDS(Uptime, boot, milliseconds)
BAKEN_FIELDS(Delivery, alert, backend, action, identifier, issued, state, since, attempts, detail, held, wasEnded,
             isFromBackup, triesAgain, earliestEnd, latestEnd, endByUptime, refers, ends, recipients)
BAKEN_FIELDS(Decision, decider, recordedBy, at, comment, digest)
BAKEN_FIELDS(Alert, id, meldkamer, state, revision, draft, authors, reasons, since, by, decision, broadcast, deliveries,
             viaNcc, goesWith, mayRunOut, attempt)
BAKEN_FIELDS(Ruling, verdict, digest, comment, mandate, reasons)
BAKEN_FIELDS(PhoneDecision, id, alert, meldkamer, verdict, at, title, text, decider, deciderAccount, recorder,
             recorderAccount, standing, comment)
BAKEN_FIELDS(TemplateVersion, meldkamer, id, version, at, by, record)

// People and the site
BAKEN_FIELDS(AwaitedRights, askedBy, meldkamer, roles)
BAKEN_FIELDS(Account, id, name, meldkamer, roles, active, asksToSend, home, wholeSite, dispatchSystem, awaited, attempt)
BAKEN_FIELDS(Mandate, id, holder, account, function, authority, meldkamer, from, until, signatory, region, chapter,
             askedBy)
BAKEN_FIELDS(KnownSeat, fingerprint, name, firstSeen, withdrawn)
BAKEN_FIELDS(SignIn, id, account, seat, started)
BAKEN_FIELDS(Link, backend, works, tested, detail)
BAKEN_FIELDS(Readiness, open, maySend)
BAKEN_FIELDS(LogEntry, sequence, at, account, name, event, alert, detail, payload, hash)

// Paging
BAKEN_FIELDS(Recipient, capcode, name)
BAKEN_FIELDS(Page, id, incident, meldkamer, mode, sent, expires, by, text, recipients, withdrawal, withdrawn, settled,
             deliveries, withdraws)
BAKEN_FIELDS(CoastCall, spot, offshore, casualty, text, priority)
BAKEN_FIELDS(FireCall, classification, feature, scale, injured, object, spot, street, place, talkGroup, priority,
             byHand)
BAKEN_FIELDS(Deployment, unit, name, page, alarmed, answerSeconds, reached)
BAKEN_FIELDS(Callout, id, meldkamer, started, call, deployments, passedOver, alert, closed)
BAKEN_FIELDS(Pole, series, number, position)
BAKEN_FIELDS(Beat, series, from, to, area)
BAKEN_FIELDS(Post, code, name, position, capcode, monitor, alarmTeam, station, beat, skipper)
BAKEN_FIELDS(Coast, brigades, stations, watch, practice, poles)
BAKEN_FIELDS(Shift, brigade, started, ended)

// Procedures and exercises
BAKEN_FIELDS(Mark, at, by, choice, note)
BAKEN_FIELDS(ProcedureRun, id, procedure, meldkamer, incident, subject, started, zero, attached, closed, neighbours,
             sent, marks, partner, attempt)
BAKEN_FIELDS(Outage, id, meldkamer, cause, reason, division, until, started, by, imposed, ended, awaits, declaredBy)
BAKEN_FIELDS(Move, alert, event, prepared, faulty, turnedDown, sentAt, deliveredAt, stoppedIn)
BAKEN_FIELDS(Player, role, name)
BAKEN_FIELDS(TrainerRemark, event, by, text, accepts)
BAKEN_FIELDS(Attempt, id, exercise, players, trainer, started, banked, resumed, eventsArrived, link, moves, marks,
             remarks, finished, grade, pausedAt, secondsPaused)

BAKEN_FIELDS(Situation, alerts, links, accounts, mandates, phoneDecisions, seats, signIns, keepsAccounts, readiness,
             runs, templates, attempts, pages, callouts, shifts, coast, directoryVersion, outages, restoredBlindly,
             serverProblems)

} // namespace baken
