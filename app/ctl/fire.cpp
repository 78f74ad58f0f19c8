// bakenctl fire: the MAR's need for an incident, and the roster.

#include "core/desk/paging/fire.h"
#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/files.h"
#include "core/base/text.h"
#include "core/desk/people/accounts.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

struct FireOptions {
    std::string classification;
    std::string feature;
    std::string scale = "klein";
    std::vector<std::string> sets;
    std::string object;
    bool injured = false;
};

Result<LocationSet> locationSetNamed(Shell& shell, const QString& name)
{
    if (const LocationSet* standard = findLocationSet(name))
        return *standard;
    QStringList names;
    for (const Zone& zone : TRY(shell.ask(ListZones{TRY(shell.site())->settings.meldkamer}))) {
        if (folded(zone.name) == folded(name))
            return zone.asSet();
        names << zone.name;
    }
    std::ranges::transform(standardLocationSets(), std::back_inserter(names), &LocationSet::name);
    return badInput("--location-set: " + Tr::tr("“%1” is not one of %2.").arg(name, names.join("; ")));
}

QJsonObject countsToJson(const UnitCounts& counts)
{
    QJsonObject json;
    for (const QString& kind : counts.keys())
        json[kind] = counts[kind];
    return json;
}

Result<> proposeNeed(Shell& shell, const FireOptions& options)
{
    std::vector<LocationSet> sets;
    sets.reserve(options.sets.size());
    for (const std::string& name : options.sets)
        sets.push_back(TRY(locationSetNamed(shell, qt(name))));
    const Settings settings = TRY(shell.site())->settings;
    const Need need = TRY(needOf({qt(options.classification), qt(options.feature),
                                  scaleNames().find(qt(options.scale)).value(), options.injured, qt(options.object)},
                                 sets, settings.regionalIbgs.value(settings.meldkamer)));
    if (!need.assumedClass.isEmpty())
        warn(need.notes.first());
    QStringList lines;
    for (const UnitCounts* counts : {&need.units, &need.optional})
        for (const QString& kind : counts->keys())
            lines << QString(counts == &need.units ? "%1 %2  %3" : "(%1 %2)  %3")
                         .arg(QString::number(counts->value(kind)),
                              kind == "TS" ? QString("TS-%1").arg(need.crew) : kind, need.reasons[kind]);
    shell.show(QJsonObject{{"need", countsToJson(need.units)},
                           {"crew", need.crew},
                           {"assumed_class", need.assumedClass.isEmpty() ? QJsonValue() : need.assumedClass},
                           {"optional", countsToJson(need.optional)},
                           {"notes", QJsonArray::fromStringList(need.notes)}},
               (lines + need.notes.mid(need.assumedClass.isEmpty() ? 0 : 1)).join('\n'));
    return {};
}

} // namespace

void addFire(Shell& shell)
{
    const auto options = std::make_shared<FireOptions>();
    CLI::App& group = shell.group("fire", "The fire service");
    CLI::App& proposing = shell.add(
        "propose", "What the MAR asks for an incident; sends nothing",
        [&shell, options] { return proposeNeed(shell, *options); }, &group);
    proposing.add_option("--class", options->classification, "The classification, such as Brand/Gebouw")->required();
    proposing.add_option("--feature", options->feature, "Schoorsteen");
    proposing.add_option("--scale", options->scale, "How far it is scaled up")
        ->check(CLI::IsMember({"klein", "middel", "groot", "zeer-groot"}));
    proposing.add_flag("--injured", options->injured, "People are injured");
    proposing.add_option("--location-set", options->sets, "A location set's name; can be repeated")
        ->allow_extra_args(false);
    proposing.add_option("--object", options->object, "An object type, such as Wo-03");

    shell.addOnFile(
        "import", "Replace the meldkamer's roster", "A CSV, XLSX or ODS file",
        [&shell](const QString& file) -> Result<> {
            TRY(shell.signIn(Role::Administrator));
            const ImportedRoster roster = withRemarksTold(TRY(shell.ask(ImportRoster{file})));
            shell.show(
                QJsonObject{{"units", roster.units}, {"warnings", QJsonArray::fromStringList(roster.warnings)}},
                (QStringList(Tr::tr("Units in the roster: %1.").arg(roster.units)) + roster.warnings).join('\n'));
            return {};
        },
        &group);
    shell.addOnFile(
        "export", "Write the roster as CSV", "The file to write",
        [&shell](const QString& file) -> Result<> {
            TRY(shell.signIn(Role::Administrator));
            return writeFile(
                file, csvFile(rosterAsCsv(TRY(shell.ask(GetRoster{TRY(shell.ask(GetOwnAccount{})).meldkamer})).units)));
        },
        &group);
}

} // namespace baken::ctl
