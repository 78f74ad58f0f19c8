#include "core/desk/alerts/steps.h"

#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/store/alert_store.h"

namespace baken {

BAKEN_COMMAND(CreateAlert, "alert.create", Change, draft)
Result<Alert> CreateAlert::run(Desk& desk, const QString& actor) const
{
    return desk.create(actor, draft);
}

BAKEN_COMMAND(EditAlert, "alert.edit", Change, id, revision, draft)
Result<Alert> EditAlert::run(Desk& desk, const QString& actor) const
{
    return desk.edit(actor, id, revision, draft);
}

BAKEN_COMMAND(DiscardAlert, "alert.discard", Change, id)
Result<Alert> DiscardAlert::run(Desk& desk, const QString& actor) const
{
    return desk.discard(actor, id);
}

BAKEN_COMMAND(SubmitAlert, "alert.submit", Change, id, reasons, route)
Result<Alert> SubmitAlert::run(Desk& desk, const QString& actor) const
{
    return desk.submit(actor, id, reasons, route);
}

BAKEN_COMMAND(DecideOnAlert, "alert.decide", Change, id, ruling)
Result<Alert> DecideOnAlert::run(Desk& desk, const QString& actor) const
{
    return desk.decide(actor, id, ruling);
}

BAKEN_COMMAND(PrepareBroadcast, "alert.prepare", Query, id)
Result<Broadcast> PrepareBroadcast::run(Desk& desk, const QString& actor) const
{
    return desk.prepare(actor, id);
}

BAKEN_COMMAND(SendAlert, "alert.send", Change, id, confirmed, reasons)
Result<Alert> SendAlert::run(Desk& desk, const QString& actor) const
{
    return desk.send(actor, id, confirmed, reasons);
}

BAKEN_COMMAND(StopAlert, "alert.stop", Change, id, comment)
Result<Alert> StopAlert::run(Desk& desk, const QString& actor) const
{
    return desk.stop(actor, id, comment);
}

BAKEN_COMMAND(RetryAlert, "alert.retry", Change, id)
Result<Alert> RetryAlert::run(Desk& desk, const QString& actor) const
{
    return desk.retry(actor, id);
}

BAKEN_COMMAND(LetAlertEnd, "alert.let-end", Change, id)
Result<Alert> LetAlertEnd::run(Desk& desk, const QString& actor) const
{
    return desk.letEnd(actor, id);
}

BAKEN_COMMAND(GetAlert, "alert.get", Seat, id)
Result<Alert> GetAlert::run(Desk& desk) const
{
    return loadAlert(desk.store(), TRY(completeAlertId(desk.store(), id)));
}

BAKEN_COMMAND(ListSentAlerts, "incident.sent", Seat, incident)
Result<Alerts> ListSentAlerts::run(Desk& desk) const
{
    return sentAlertsOfIncident(desk.store(), incident);
}

BAKEN_COMMAND(CheckDraft, "draft.check", Seat, draft, meldkamer)
Result<Assessment> CheckDraft::run(Desk& desk) const
{
    return desk.check(draft, meldkamer);
}

BAKEN_COMMAND(CheckAlert, "alert.check", Seat, id, route)
Result<Assessment> CheckAlert::run(Desk& desk) const
{
    Alert alert = TRY(loadAlert(desk.store(), id));
    alert.viaNcc = route == Route::ViaNcc;
    return desk.check(alert);
}

BAKEN_COMMAND(GetSituation, "situation.get", Seat)
Result<Situation> GetSituation::run(Desk& desk) const
{
    return desk.situation();
}

} // namespace baken
