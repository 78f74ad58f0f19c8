#include "ui/print/incident_report.h"

#include "core/alert/airing.h"
#include "core/logbook/log_events.h"
#include "ui/print/report.h"

namespace baken::ui {

namespace {

QString fullTime(const QDateTime& time)
{
    return dutchTime(time).toString("dd-MM-yyyy HH:mm:ss");
}

/// Its number and kind, such as "2. Update".
QString messageName(const Alerts& alerts, const QString& id)
{
    const auto found = std::ranges::find(alerts, id, &Alert::id);
    return found == alerts.end() ? QString()
                                 : QString("%1. %2").arg(found - alerts.begin() + 1).arg(found->draft.label());
}

QString timeOnAir(const Alert& alert, const QDateTime& now)
{
    const Broadcast& sent = *alert.broadcast;
    const QString start = Tr::tr("Sent at %1.").arg(fullTime(sent.sent)) + ' ';
    if (!reachesPhones(alert))
        return start + Tr::tr("It never went on air.");
    if (isLive(alert, now))
        return start + Tr::tr("%1, until %2 at the latest.").arg(standingLabel(alert, now), fullTime(sent.expires));
    const QDateTime end = retryStops(alert) ? std::min(endOf(alert), sent.expires) : sent.expires;
    return start + Tr::tr("Ended at %1, after %2.").arg(fullTime(end), formatSpan(sent.sent.secsTo(end)));
}

void addAlert(Report& report, const Alert& alert, const QString& name, const Atlas& atlas, const QDateTime& now)
{
    report.addHeading(name + " · " + standingLabel(alert, now));
    report.addQuote(alert.broadcast ? alert.broadcast->text : alert.draft.message.body());
    QStringList facts;
    if (const std::optional<Broadcast>& sent = alert.broadcast)
        facts << timeOnAir(alert, now)
              << describeSurvey({.squareMetres = sent->squareMetres,
                                 .inhabitants = sent->inhabitants,
                                 .places = sent->places.isEmpty() ? sent->areaName.split(", ") : sent->places});
    if (alert.broadcast && alert.draft.kind != Kind::AllClear)
        facts << describeFacilities(facilitiesIn(alert.draft.area, atlas), 8);
    if (alert.viaNcc)
        facts << Tr::tr("The NCC sends it at the request of %1.").arg(meldkamerName(alert.meldkamer));
    if (const std::optional<Decision>& decision = alert.decision)
        facts << (Tr::tr("Decision by %1 at %2.").arg(decision->decider, fullTime(decision->at)) + ' ' +
                  decision->comment)
                     .trimmed();
    for (const QString& key : alert.reasons.keys())
        facts << key.section(':', 0, 0) + " · " + Tr::tr("Reason: %1").arg(alert.reasons[key]);
    report.addText(facts.join('\n'));

    QList<QStringList> rows;
    rows.reserve(std::ssize(alert.deliveries));
    for (const Delivery& delivery : alert.deliveries)
        rows.push_back({delivery.backend + (delivery.action == Action::Stop ? " (stop)" : ""), deliveryLabel(delivery),
                        fullTime(delivery.since), QString::number(delivery.attempts), delivery.detail});
    if (!rows.isEmpty())
        report.addTable({{Tr::tr("Back end"), 20},
                         {Tr::tr("Delivery"), 20},
                         {Tr::tr("Time"), 22},
                         {Tr::tr("Attempts"), 12},
                         {Tr::tr("Details"), 26}},
                        rows);
    if (alert.broadcast && alert.draft.kind == Kind::Test)
        report.addText(Tr::tr(
            "A back end that accepts a message does not prove that phones received it. The reach is measured apart."));
}

void addRun(Report& report, const ProcedureRun& run)
{
    report.addHeading(Tr::tr("Procedure") + ": " + run.procedure->title.shown());
    QList<QStringList> rows;
    for (const StepState& state : stepsOf(run)) {
        const bool late = state.mark && state.deadline.isValid() && state.mark->at > state.deadline;
        // What has not been recorded gets room to be written in.
        const QString blank = state.step.asks.dutch.isEmpty() ? QString() : '\n' + QString(48, '.');
        if (state.mark)
            rows.push_back({state.step.title.shown(),
                            fullTime(state.mark->at) + (late ? '\n' + Tr::tr("after the deadline") : QString()),
                            state.mark->by, state.answer()});
        else if (!state.step.optional)
            rows.push_back({state.step.title.shown(), Tr::tr("not done"), state.step.who.shown(), blank});
    }
    report.addTable({{Tr::tr("Step"), 32}, {Tr::tr("Time"), 21}, {Tr::tr("Who"), 19}, {Tr::tr("Recorded"), 28}}, rows);
}

} // namespace

Result<> writeIncidentReport(const QString& path, const Dossier& dossier, const Site& site, const QDateTime& now)
{
    const Alert* first = dossier.alerts.empty() ? nullptr : &dossier.alerts.front();
    const QString meldkamer = first ? first->meldkamer : dossier.runs.at(0).meldkamer;
    const QString subject = first ? first->draft.title() : dossier.runs.at(0).procedure->title.shown();
    Report report(first && first->draft.kind == Kind::Test ? Tr::tr("Report of the national test")
                                                           : Tr::tr("Incident report"),
                  QStringList{subject, meldkamerName(meldkamer), Tr::tr("made on %1").arg(fullTime(now))}.join(" · "),
                  dossier.mode);

    Overlay overlay;
    for (const Alert& alert : dossier.alerts) {
        if (!overlay.items.empty() && alert.broadcast)
            overlay.items.back().style = AreaStyle::Ended;
        if (alert.broadcast)
            overlay.items.push_back({alert.broadcast->area(), AreaStyle::OnAir});
    }
    report.addMap(site, meldkamer, overlay, Tr::tr("Red: the area of the latest alert. Grey: those of earlier ones."));
    for (const Alert& alert : dossier.alerts)
        addAlert(report, alert, messageName(dossier.alerts, alert.id), *site.atlas, now);
    for (const ProcedureRun& run : dossier.runs)
        addRun(report, run);

    QList<QStringList> rows;
    rows.reserve(std::ssize(dossier.timeline));
    for (const LogEntry& entry : dossier.timeline) {
        const bool repeatsText = QStringList{"create", "submit", "send", "expire", "replace"}.contains(entry.event);
        rows.push_back({fullTime(entry.at), messageName(dossier.alerts, entry.alert),
                        entry.name.isEmpty() ? "Baken" : entry.name, eventLabel(entry.event),
                        repeatsText ? QString() : entry.detail.left(400)});
    }
    if (!rows.isEmpty()) {
        report.addHeading(Tr::tr("Timeline"));
        report.addTable({{Tr::tr("Time"), 20},
                         {Tr::tr("Message"), 17},
                         {Tr::tr("Who"), 19},
                         {Tr::tr("What"), 19},
                         {Tr::tr("Details"), 25}},
                        rows);
    }
    return report.write(path);
}

} // namespace baken::ui
