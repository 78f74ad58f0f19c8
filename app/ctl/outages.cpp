// bakenctl outage: meldkamers that are down, and who carries them.

#include "core/desk/procedures/outages.h"
#include "app/ctl/command.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

struct OutageOptions {
    std::string meldkamer;
    std::string cause = "technology";
    std::string carrier;
    std::string reason;
    std::string by;
    std::optional<int> hours;
};

Result<> showOutages(Shell& shell)
{
    const Outages outages = TRY(shell.ask(ListOutages{}));
    QJsonArray down;
    QJsonArray returning;
    QStringList lines{scenarioOf(outages)};
    for (const Outage& outage : outages) {
        (outage.isReturning() ? returning : down).append(outageToJson(outage));
        lines << QStringList{meldkamerName(outage.meldkamer) + " → " +
                                 meldkamerName(outage.carrierAt(shell.clock().now())),
                             causeLabel(outage.cause), isoTime(outage.until)}
                     .join(" · ");
        if (!outage.awaits.isEmpty())
            lines << "  " + Tr::tr("%1 has yet to acknowledge the briefing.").arg(meldkamerName(outage.awaits));
    }
    shell.show(QJsonObject{{"scenario", lines.first()}, {"outages", down}, {"returning", returning}}, lines.join('\n'));
    return {};
}

Result<> showBriefing(Shell& shell, const QString& meldkamer)
{
    const Briefing briefing = TRY(shell.ask(GetBriefing{meldkamer}));
    shell.show(QJsonObject{{"live", QJsonArray::fromStringList(briefing.live)},
                           {"waiting", QJsonArray::fromStringList(briefing.waiting)},
                           {"incidents", QJsonArray::fromStringList(briefing.incidents)},
                           {"units", QJsonArray::fromStringList(briefing.units)}},
               briefing.text());
    return {};
}

template <typename Change>
Result<> change(Shell& shell, const Change& command)
{
    TRY(shell.signIn(Role::Head));
    TRY(shell.ask(command));
    return showOutages(shell);
}

Result<> record(Shell& shell, const OutageOptions& options)
{
    const Cause cause = causeNames().find(qt(options.cause)).value();
    Outage outage{.meldkamer = qt(options.meldkamer),
                  .cause = cause,
                  .reason = qt(options.reason),
                  .until = shell.clock().now().addSecs(options.hours.value_or(usualHours(cause)) * qint64{3600})};
    for (const auto& entry : processNames())
        outage.division[entry.first] = {qt(options.carrier)};
    return change(shell, RecordOutage{outage});
}

} // namespace

void addOutages(Shell& shell)
{
    const auto options = std::make_shared<OutageOptions>();
    CLI::App& group = shell.group("outage", "Meldkamers that are down");
    shell.add("list", "Show the scenario, and who carries whom", [&shell] { return showOutages(shell); }, &group);
    CLI::App& recording = shell.add(
        "record", "Hand a meldkamer's processes to another", [&shell, options] { return record(shell, *options); },
        &group);
    recording.add_option("--to", options->carrier, "The meldkamer that takes them")->required();
    recording.add_option("--cause", options->cause, "Why it is down")
        ->check(CLI::IsMember({"technology", "staff", "location"}))
        ->capture_default_str();
    recording.add_option("--hours", options->hours,
                         "How long it lasts; 4 for technology, 72 for a location and 168 for staff");
    recording.add_option("--reason", options->reason, "Needed if the meldkamer is not your own");
    CLI::App& ending = shell.add(
        "end", "Take a meldkamer back, or offer it back to its own people",
        [&shell, options] { return change(shell, HandBack{qt(options->meldkamer)}); }, &group);
    CLI::App& briefing = shell.add(
        "briefing", "List its live alerts, waiting drafts, open incidents and committed units",
        [&shell, options] { return showBriefing(shell, qt(options->meldkamer)); }, &group);
    CLI::App& acknowledging = shell.add(
        "acknowledge", "Confirm that you have had that briefing",
        [&shell, options] { return change(shell, AcknowledgeBriefing{qt(options->meldkamer)}); }, &group);
    shell
        .add(
            "declare", "Record that the SMB has declared T+2",
            [&shell, options] { return change(shell, DeclareScenario{qt(options->by)}); }, &group)
        .add_option("--by", options->by, "Who declared it")
        ->required();
    for (CLI::App* command : {&recording, &ending, &briefing, &acknowledging})
        command->add_option("MELDKAMER", options->meldkamer, "The id of the one that is down")->required();
}

} // namespace baken::ctl
