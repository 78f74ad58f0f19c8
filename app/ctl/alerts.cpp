// bakenctl submit, approve, return, reject, send, stop, retry and list: an alert's life under the same rules as the
// window.
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/alert/airing.h"
#include "core/alert/records.h"
#include "core/desk/alerts/handover.h"
#include "core/desk/alerts/steps.h"
#include "core/message/draft_json.h"
#include "core/outbox/dispatcher.h"

#include <QDeadlineTimer>
#include <QJsonArray>

namespace baken::ctl {

namespace {

struct AlertOptions {
    std::string subject; ///< an id
    DraftArgument draft;
    std::string incident;
    std::string comment;
    std::string mandate;
    std::string digest;
    std::vector<std::string> reasons;
    bool confirmed = false;
    bool viaNcc = false;
    int waitSeconds = 15;

    Result<Reasons> givenReasons() const
    {
        Reasons given;
        for (const std::string& reason : reasons) {
            if (!qt(reason).contains('='))
                return badInput("--reason: " + Tr::tr("expected CODE=TEXT."));
            given[qt(reason).section('=', 0, 0)] = qt(reason).section('=', 1);
        }
        return given;
    }
};

QJsonObject alertToJson(const Alert& alert, const QDateTime& now)
{
    QJsonArray deliveries;
    for (const Delivery& delivery : alert.deliveries)
        deliveries.append(QJsonObject{{"backend", delivery.backend},
                                      {"action", delivery.action == Action::Stop ? "stop" : "broadcast"},
                                      {"state", deliveryStateNames()[delivery.state]},
                                      {"since", isoTime(delivery.since)},
                                      {"attempts", delivery.attempts},
                                      {"detail", delivery.detail}});
    return {{"id", alert.id},
            {"incident", alert.incident()},
            {"meldkamer", alert.meldkamer},
            {"state", stateNames()[alert.state]},
            {"on_air", airingNames()[airingOf(alert, now)]},
            {"since", isoTime(alert.since)},
            {"kind", kindNames()[alert.draft.kind]},
            {"text", alert.draft.message.body()},
            {"digest", digestOf(alert.draft)},
            {"via_ncc", alert.viaNcc},
            {"broadcast", alert.broadcast ? QJsonValue(broadcastToJson(*alert.broadcast)) : QJsonValue()},
            {"deliveries", deliveries}};
}

QString describeAlert(const Alert& alert, const QDateTime& now)
{
    QStringList lines{
        QStringList{alert.id.left(8), standingLabel(alert, now), alert.draft.label(), alert.draft.title()}.join(" · ")};
    for (const Delivery& delivery : alert.deliveries)
        lines << "  " + QString("%1%2: %3 %4")
                            .arg(delivery.backend, delivery.action == Action::Stop ? " (stop)" : "",
                                 deliveryLabel(delivery), delivery.detail)
                            .trimmed();
    return lines.join('\n');
}

Result<> showAlert(const Shell& shell, const Alert& alert)
{
    shell.show(alertToJson(alert, shell.clock().now()), describeAlert(alert, shell.clock().now()));
    return {};
}

Result<bool> hasOrdersPending(Shell& shell, const QString& incident)
{
    return std::ranges::any_of(TRY(shell.ask(ListSentAlerts{incident})), [](const Alert& alert) {
        return std::ranges::any_of(alert.deliveries, &Delivery::isPending);
    });
}

/// Runs the outbox for a while, unless another process does, and then says what became of the alert.
Result<> awaitDelivery(Shell& shell, const Alert& asked, int seconds)
{
    if (seconds > 0) {
        const std::unique_ptr<Dispatcher> outbox = TRY(shell.outbox());
        for (const QDeadlineTimer deadline(seconds * qint64{1000});
             TRY(hasOrdersPending(shell, asked.incident())) && !deadline.hasExpired();)
            QThread::msleep(20);
    }
    const Alert alert = TRY(shell.ask(GetAlert{asked.id}));
    const QDateTime now = shell.clock().now();
    TRY(showAlert(shell, alert));
    for (const Alert& other : TRY(shell.ask(ListSentAlerts{alert.incident()}))) {
        if (other.id != alert.id && retryStops(other) && isLive(other, now))
            warn(Tr::tr("An earlier alert may still be on air: %1").arg(describeAlert(other, now)));
        if (other.goesWith == alert.id && troubleOf(other, now) != Trouble::None)
            warn(Tr::tr("Its all-clear needs attention: %1").arg(describeAlert(other, now)));
    }

    const Deliveries orders = latestOrders(alert);
    const auto count = [&](DeliveryState state) { return std::ranges::count(orders, state, &Delivery::state); };
    if (!isLive(alert, now) || count(DeliveryState::Accepted) == std::ssize(orders))
        return {};
    const QString advice = failureAdvice(TRY(shell.site())->settings);
    if (count(DeliveryState::Refused) == std::ssize(orders))
        return refused(Tr::tr("Every back end refused it. “bakenctl retry %1” offers it again.").arg(alert.id.left(8)) +
                       ' ' + advice);
    const bool isNowhere = count(DeliveryState::Accepted) + count(DeliveryState::Partial) == 0;
    warn((isNowhere ? Tr::tr("No back end has accepted it.") : Tr::tr("Not every back end has accepted it.")) + ' ' +
         (shell.isSeat(shell.mode())
              ? Tr::tr("The server goes on trying.")
              : Tr::tr("What waits goes out only while a console or “bakenctl dispatch” runs.")) +
         (seconds > 0 ? ' ' + advice : QString()));
    return {};
}

Result<> submit(Shell& shell, const AlertOptions& options)
{
    Draft draft = TRY(options.draft.read(shell.clock().now()));
    const Reasons reasons = TRY(options.givenReasons());
    TRY(shell.signIn(Role::Drafter));
    if (!options.incident.empty())
        draft.incident = TRY(shell.ask(GetAlert{qt(options.incident)})).incident();
    const QString id = TRY(shell.ask(CreateAlert{draft})).id;
    const Result<Alert> submitted = shell.ask(SubmitAlert{id, reasons, options.viaNcc ? Route::ViaNcc : Route::Own});
    // The file is the draft; a refused copy would only clutter the console.
    if (!submitted) {
        TRY(shell.ask(DiscardAlert{id}));
        return Failure(submitted.error());
    }
    if (options.viaNcc)
        warn(requestAdvice(TRY(shell.ask(GetSituation{})), *TRY(shell.site())));
    return showAlert(shell, *submitted);
}

/// On standard error, so that what programs read stays as it is.
Result<> tellRulings(Shell& shell, const Alert& alert)
{
    for (const QString& line : rulingsOf(TRY(shell.ask(GetSituation{})).runs, alert.incident(), shell.clock().now()))
        warn(line);
    return {};
}

Result<> decide(Shell& shell, const AlertOptions& options, Verdict verdict)
{
    TRY(shell.signIn(options.mandate.empty() ? Role::Decider : Role::Sender));
    const Alert alert = TRY(shell.ask(GetAlert{qt(options.subject)}));
    TRY(tellRulings(shell, alert));
    const QString digest = options.digest.empty() ? digestOf(alert.draft) : qt(options.digest);
    return showAlert(shell, TRY(shell.ask(DecideOnAlert{alert.id,
                                                        {verdict, digest, qt(options.comment), qt(options.mandate),
                                                         TRY(options.givenReasons())}})));
}

Result<> send(Shell& shell, const AlertOptions& options)
{
    TRY(shell.signIn(Role::Sender));
    const Alert alert = TRY(shell.ask(GetAlert{qt(options.subject)}));
    const QString id = alert.id;
    TRY(tellRulings(shell, alert));
    const Broadcast broadcast = TRY(shell.ask(PrepareBroadcast{id}));
    if (options.confirmed)
        return awaitDelivery(shell, TRY(shell.ask(SendAlert{id, broadcast, TRY(options.givenReasons())})),
                             options.waitSeconds);
    QStringList lines{modeNames()[broadcast.mode].toUpper()};
    for (const Broadcast& each :
         QList{broadcast} + QList<Broadcast>(broadcast.together.begin(), broadcast.together.end()))
        lines << each.text << (each.places.isEmpty() ? each.areaName : formatList(each.places))
              << formatInhabitants(each.inhabitants) << formatSpan(each.sent.secsTo(each.expires));
    shell.show(broadcastToJson(broadcast), lines.join('\n'));
    return refused(Tr::tr("Nothing was sent. Add --yes to send this."));
}

Result<> stop(Shell& shell, const AlertOptions& options)
{
    TRY(shell.signIn(Role::Sender));
    return awaitDelivery(
        shell, TRY(shell.ask(StopAlert{TRY(shell.ask(GetAlert{qt(options.subject)})).id, qt(options.comment)})),
        options.waitSeconds);
}

Result<> retry(Shell& shell, const AlertOptions& options)
{
    TRY(shell.signIn(Role::Sender));
    return awaitDelivery(shell, TRY(shell.ask(RetryAlert{TRY(shell.ask(GetAlert{qt(options.subject)})).id})),
                         options.waitSeconds);
}

Result<> list(Shell& shell)
{
    QJsonArray json;
    QStringList lines;
    for (const Alert& alert : TRY(shell.ask(GetSituation{})).alerts) {
        json.append(alertToJson(alert, shell.clock().now()));
        lines << describeAlert(alert, shell.clock().now());
    }
    shell.show(json, lines.isEmpty() ? Tr::tr("Nothing has happened yet.") : lines.join('\n'));
    return {};
}

} // namespace

void addAlerts(Shell& shell)
{
    const auto options = std::make_shared<AlertOptions>();
    const auto withId = [&](CLI::App& command) -> CLI::App& {
        command.add_option("ID", options->subject, "The alert's id, or its first characters")->required();
        return command;
    };
    CLI::App& submitting =
        shell.add("submit", "Submit a draft file for approval", [&shell, options] { return submit(shell, *options); });
    options->draft.addTo(submitting);
    submitting.add_option("--incident", options->incident, "For an update or all-clear: the id of an earlier alert");
    submitting.add_flag("--via-ncc", options->viaNcc, "Ask the NCC to send it, for an area beyond the meldkamer's own");
    for (const auto& [name, purpose, verdict] : {std::tuple{"approve", "Approve a submitted alert", Verdict::Approve},
                                                 {"return", "Return an alert to its drafter", Verdict::Return},
                                                 {"reject", "Reject a submitted alert", Verdict::Reject}}) {
        CLI::App& deciding = withId(
            shell.add(name, purpose, [&shell, options, chosen = verdict] { return decide(shell, *options, chosen); }));
        deciding.add_option("--comment", options->comment, "Why");
        deciding.add_option("--digest", options->digest, "Refuse unless the draft still has this digest");
        deciding.add_option("--by-phone", options->mandate, "Record the decision of the holder of this mandate");
    }
    CLI::App& sending = withId(shell.add("send", "Send an approved alert; without --yes, only show it",
                                         [&shell, options] { return send(shell, *options); }));
    sending.add_flag("--yes", options->confirmed, "Really send it");
    CLI::App& stopping = withId(shell.add("stop", "Stop an alert that is or may be on air",
                                          [&shell, options] { return stop(shell, *options); }));
    stopping.add_option("--comment", options->comment, "Why");
    CLI::App& retrying = withId(shell.add("retry", "Offer a refused broadcast or stop again",
                                          [&shell, options] { return retry(shell, *options); }));
    for (CLI::App* command : {&submitting, &sending, shell.command("approve")})
        command->add_option("--reason", options->reasons, "Why a finding is set aside")
            ->type_name("CODE=TEXT")
            ->allow_extra_args(false);
    for (CLI::App* command : {&sending, &stopping, &retrying})
        command->add_option("--wait", options->waitSeconds, "Seconds to wait for the back ends")->capture_default_str();
    withId(
        shell.add("handover", "Print a sent alert's text, times and area, for LCMS", [&shell, options]() -> Result<> {
            const Alert alert = TRY(shell.ask(GetAlert{qt(options->subject)}));
            if (!alert.broadcast)
                return refused(
                    Tr::tr("That is not possible for an alert in the state “%1”.").arg(stateLabel(alert.state)));
            const Facilities facilities = facilitiesIn(alert.draft.area, *TRY(shell.siteWithStreets())->atlas);
            QJsonObject json = alertToJson(alert, shell.clock().now());
            json["facilities"] = facilitiesToJson(facilities);
            shell.show(json, lcmsText(alert, facilities, shell.clock().now()));
            return {};
        }));
    shell.add("list", "List open, live and recent alerts with their deliveries", [&shell] { return list(shell); });
}

} // namespace baken::ctl
