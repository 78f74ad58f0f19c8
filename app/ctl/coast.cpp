// bakenctl coast: the text and capcodes for a brigade, and the site's list of posts.

#include "core/desk/paging/coast.h"
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/paging/page.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

struct CoastOptions {
    std::string brigade;
    std::string team;
    std::string incident;
    int priority = 0;
    std::string pole;
    int offshore = 0;
};

Result<CoastUnits> unitsOffPole(Shell& shell, const Coast& coast, const CoastOptions& options)
{
    CoastCall call{TRY(within("--pole", findPole(coast.poles, qt(options.pole)))).position,
                   {static_cast<double>(options.offshore)},
                   Casualty::Small,
                   qt(options.incident),
                   options.priority};
    for (const FixedText& fixed : fixedTexts())
        if (folded(fixed.text) == folded(call.text))
            call.casualty = fixed.casualty;
    const CoastProposal proposal = TRY(shell.ask(ProposeCoast{call}));
    if (proposal.units.empty())
        return refused(proposal.notes.join(' '));
    for (const QString& note : proposal.notes)
        warn(note);
    return proposal.units;
}

Result<CoastUnits> unitsAsked(Shell& shell, const Coast& coast, const CoastOptions& options)
{
    if (!options.pole.empty())
        return unitsOffPole(shell, coast, options);
    if (options.brigade.empty())
        return badInput("--brigade, --pole: " + Tr::tr("this is required."));
    return within("--brigade", unitsForTeam(coast, qt(options.brigade),
                                            options.team == "alarm" ? Team::Alarm : Team::Beach, options.priority));
}

Result<> proposeForTeam(Shell& shell, const CoastOptions& options)
{
    if (pagerText(qt(options.incident)).isEmpty())
        return badInput("--incident: " + Tr::tr("this is required."));
    const Coast coast = TRY(shell.ask(GetCoast{}));
    const CoastUnits units = TRY(unitsAsked(shell, coast, options));
    const Recipients recipients = TRY(coastRecipients(coast, units));
    QStringList lines{coastText(qt(options.incident), options.priority, units)};
    TRY(checkPage(lines.first(), recipients));
    QJsonArray capcodes;
    for (const Recipient& recipient : recipients) {
        capcodes.append(recipient.capcode.text());
        lines << recipient.capcode.text() + "  " + recipient.name;
    }
    if (coast.practice)
        lines << Tr::tr(
            "Practice list: the capcodes date from 2011; positions, strandpalen and KNRM crews are invented.");
    shell.show(QJsonObject{{"text", lines.first()}, {"capcodes", capcodes}, {"practice", coast.practice}},
               lines.join('\n'));
    return {};
}

} // namespace

void addCoast(Shell& shell)
{
    const auto options = std::make_shared<CoastOptions>();
    CLI::App& group = shell.group("coast", "Reddingsbrigades and the KNRM");
    CLI::App& proposing = shell.add(
        "propose", "The text and capcodes for a team; sends nothing",
        [&shell, options] { return proposeForTeam(shell, *options); }, &group);
    CLI::Option* team =
        proposing.add_option("--team", options->team, "Which team")->check(CLI::IsMember({"strand", "alarm"}));
    CLI::Option* brigade =
        proposing.add_option("--brigade", options->brigade, "Its abbreviation, such as BLD")->needs(team);
    CLI::Option* pole =
        proposing.add_option("--pole", options->pole, "Instead of a team, the strandpaal: 62,5 or 'Texel 20'")
            ->excludes(brigade, team);
    proposing.add_option("--offshore", options->offshore, "Metres out from that")
        ->needs(pole)
        ->check(CLI::NonNegativeNumber);
    proposing.add_option("--incident", options->incident, "One of the fixed texts, or other words")->required();
    proposing.add_option("--prio", options->priority, "At 1 the KNRM station is alarmed too")
        ->required()
        ->check(CLI::Range(1, 3));

    shell.addOnFile(
        "import", "Replace the list of brigades and stations", "A CSV, XLSX or ODS file",
        [&shell](const QString& file) -> Result<> {
            TRY(shell.signIn(Role::Administrator));
            const Coast coast = withRemarksTold(TRY(shell.ask(ImportCoast{file})));
            shell.show(
                QJsonObject{{"brigades", static_cast<qint64>(coast.brigades.size())},
                            {"stations", static_cast<qint64>(coast.stations.size())}},
                Tr::tr("Brigades: %1. KNRM stations: %2.").arg(coast.brigades.size()).arg(coast.stations.size()));
            return {};
        },
        &group);
    shell.addOnFile(
        "export", "Write that list as CSV", "The file to write",
        [&shell](const QString& file) -> Result<> {
            return writeFile(file, csvFile(coastAsCsv(TRY(shell.ask(GetCoast{})))));
        },
        &group);
}

} // namespace baken::ctl
