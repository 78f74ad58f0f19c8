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
    int hours = 4;
};

Result<> showOutages(Shell& shell)
{
    const Outages outages = TRY(shell.ask(ListOutages{}));
    QJsonArray json;
    QStringList lines{scenarioOf(outages)};
    for (const Outage& outage : outages) {
        json.append(outageToJson(outage));
        lines << QStringList{meldkamerName(outage.meldkamer) + " → " +
                                 meldkamerName(outage.carrierAt(shell.clock().now())),
                             causeLabel(outage.cause), isoTime(outage.until)}
                     .join(" · ");
    }
    shell.show(QJsonObject{{"scenario", lines.first()}, {"outages", json}}, lines.join('\n'));
    return {};
}

Result<> record(Shell& shell, const OutageOptions& options)
{
    TRY(shell.signIn(Role::Head));
    Outage outage{{},
                  qt(options.meldkamer),
                  causeNames().find(qt(options.cause)).value(),
                  qt(options.reason),
                  {},
                  shell.clock().now().addSecs(options.hours * qint64{3600})};
    for (const auto& entry : processNames())
        outage.division[entry.first] = {qt(options.carrier)};
    TRY(shell.ask(RecordOutage{outage}));
    return showOutages(shell);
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
    recording.add_option("--hours", options->hours, "How long the takeover lasts")->capture_default_str();
    recording.add_option("--reason", options->reason, "Needed if the meldkamer is not your own");
    CLI::App& ending = shell.add(
        "end", "Hand a meldkamer back",
        [&shell, options]() -> Result<> {
            TRY(shell.signIn(Role::Head));
            TRY(shell.ask(HandBack{qt(options->meldkamer)}));
            return showOutages(shell);
        },
        &group);
    for (CLI::App* command : {&recording, &ending})
        command->add_option("MELDKAMER", options->meldkamer, "The id of the one that is down")->required();
}

} // namespace baken::ctl
