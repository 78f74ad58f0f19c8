#include "core/desk/alerts/handover.h"

#include "core/alert/airing.h"
#include "core/desk/command_json.h"
#include "core/desk/desk.h"
#include "core/geo/position_text.h"
#include "core/store/alert_store.h"
#include "core/store/log_search.h"
#include "core/store/paging_store.h"
#include "core/store/procedure_store.h"

#include <QLocale>

namespace baken {

BAKEN_FIELDS(Dossier, mode, alerts, runs, timeline)

BAKEN_COMMAND(GetTimeline, "incident.timeline", Seat, incident)
Result<LogEntries> GetTimeline::run(Desk& desk) const
{
    QSet<QString> subjects{incident};
    for (const Callout& callout : TRY(calloutsOfIncident(desk.store(), incident)))
        subjects << callout.id << (callout.alert.isEmpty() ? callout.id : callout.alert);
    for (const QString& subject : subjects.values())
        for (const Alert& alert : TRY(alertsOfIncident(desk.store(), subject)))
            subjects << alert.id;
    LogEntries timeline;
    for (const QString& subject : subjects)
        for (const LogEntry& entry : TRY(wholeLog(desk.store(), {.alert = subject})))
            if (entry.event != "edit")
                timeline.push_back(entry);
    std::ranges::sort(timeline, {}, &LogEntry::sequence);
    return timeline;
}

BAKEN_COMMAND(GetDossier, "incident.dossier", Seat, alert)
Result<Dossier> GetDossier::run(Desk& desk) const
{
    return desk.store().reading([&]() -> Result<Dossier> {
        const QString incident = TRY(loadAlert(desk.store(), alert)).incident();
        Dossier dossier{desk.site()->mode, TRY(alertsOfIncident(desk.store(), incident))};
        dossier.runs = TRY(runsOfIncident(desk.store(), incident));
        dossier.timeline = TRY(GetTimeline{incident}.run(desk));
        return dossier;
    });
}

QString lcmsText(const Alert& alert, const Facilities& facilities, const QDateTime& now)
{
    if (!alert.broadcast)
        return {};
    const Broadcast& sent = *alert.broadcast;
    const QLocale dutch("nl_NL");
    const auto written = [](const QDateTime& time) { return dutchTime(time).toString("dd-MM-yyyy HH:mm"); };
    const bool endedEarly = alert.state == State::Stopped || alert.state == State::Replaced;

    QStringList lines{
        QString(sent.mode == Mode::Training ? "OEFENING: " : "") + "NL-Alert van " + meldkamerName(alert.meldkamer) +
            (alert.viaNcc ? ", uitgezonden via het NCC" : ""),
        "Tekst: " + sent.text, "Verzonden: " + written(sent.sent),
        endedEarly ? (alert.state == State::Stopped ? "Gestopt: " : "Vervangen: ") + written(endOf(alert))
                   : "Tot: " + written(sent.expires),
        QString("Gebied: %1 (%2 km², circa %3 inwoners)")
            .arg(sent.areaName, dutch.toString(sent.squareMetres / 1e6, 'f', 1), dutch.toString(sent.inhabitants))};
    const auto accepted = std::ranges::count_if(alert.deliveries, [](const Delivery& delivery) {
        return delivery.action == Action::Broadcast && delivery.state == DeliveryState::Accepted;
    });
    lines << QString("Aangenomen door %1 van %2 koppelingen")
                 .arg(accepted)
                 .arg(std::ranges::count(alert.deliveries, Action::Broadcast, &Delivery::action));
    if (endedEarly && isLive(alert, now))
        lines << "Let op: het einde is niet bevestigd; het bericht kan nog in de lucht zijn.";
    lines << describeFacilities(facilities, 100, Language::Dutch);
    for (const LonLatRing& ring : sent.fence) {
        QStringList points;
        for (const LonLat position : ring)
            points << formatLatLon(position).remove(' ');
        lines << "Omtrek (breedte,lengte): " + points.join(' ');
    }
    return lines.join('\n');
}

} // namespace baken
