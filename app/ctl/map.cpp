// bakenctl map: install official layers, and list what is installed.
#include "core/desk/admin/map.h"
#include "app/ctl/command.h"
#include "core/geo/streets/streets.h"

#include "app/ctl/terminal.h"
#include <QJsonArray>
#include <QJsonObject>

namespace baken::ctl {

namespace {

Result<> showMap(Shell& shell, QStringList warnings = {})
{
    const AtlasPtr atlas = TRY(shell.siteWithStreets())->atlas;
    QJsonArray layers;
    QStringList lines;
    for (const auto& [kind, name] : layerNames()) {
        if (!atlas->isOfficial(kind) || kind == LayerKind::Extracts)
            continue;
        const Layer& layer = (*atlas)[kind];
        layers.append(QJsonObject{{"layer", name},
                                  {"features", static_cast<qint64>(layer.features().size())},
                                  {"source", layer.source()},
                                  {"year", layer.year() > 0 ? QJsonValue(layer.year()) : QJsonValue()}});
        lines << QString("%1: %2 · %3 %4")
                     .arg(layerLabel(kind), describeSize(kind, layer), layer.source(),
                          layer.year() > 0 ? QString::number(layer.year()) : QString())
                     .trimmed();
    }
    QJsonArray streets;
    for (const Feature& extract : (*atlas)[LayerKind::Extracts].features()) {
        streets.append(QJsonObject{{"name", extract.name}, {"addresses", extract.inhabitants}, {"id", extract.code}});
        lines << QString("%1 %2: %3 · %4")
                     .arg(layerLabel(LayerKind::Extracts), extract.name,
                          Tr::tr("%1 addresses").arg(formatCount(extract.inhabitants)),
                          layerSource(LayerKind::Extracts));
    }
    atlas->streets().verify();
    if (const QString problem = atlas->streets().problem(); !problem.isEmpty())
        warnings << problem;
    if (!atlas->hasOfficialBorders())
        lines << Tr::tr("Practice map: borders are approximate");
    shell.show(QJsonObject{{"layers", layers},
                           {"streets", streets},
                           {"official", atlas->hasOfficialBorders()},
                           {"warnings", QJsonArray::fromStringList(warnings)}},
               (lines + warnings).join('\n'));
    return {};
}

Result<> importMap(Shell& shell, const std::vector<std::string>& files)
{
    QStringList paths;
    std::ranges::transform(files, std::back_inserter(paths), qt);
    TRY(shell.signIn(Role::Administrator));
    const InstalledMap installed = TRY(shell.ask(ImportMap{paths}, Shell::progress()));
    std::ranges::for_each(installed.remarks, warn);
    return showMap(shell, installed.warnings);
}

Result<> removeStreets(Shell& shell, const QString& name)
{
    TRY(shell.signIn(Role::Administrator));
    const SitePtr site = TRY(shell.site());
    const std::vector<Feature>& extracts = (*site->atlas)[LayerKind::Extracts].features();
    const auto named = std::ranges::find(extracts, name, &Feature::name);
    TRY(shell.ask(RemoveStreets{named == extracts.end() ? name : named->code}));
    return showMap(shell);
}

Result<> download(Shell& shell, bool onlySizes)
{
    TRY(shell.signIn(Role::Administrator));
    const DownloadPlan plan = TRY(shell.ask(PlanMapDownload{}, Shell::progress()));
    if (onlySizes) {
        QJsonArray parts;
        for (const DownloadPart& part : plan.parts)
            parts.append(QJsonObject{{"name", part.name},
                                     {"bytes", part.bytes ? QJsonValue(*part.bytes) : QJsonValue()},
                                     {"bytes_here", part.bytesHere}});
        shell.show(QJsonObject{{"parts", parts}, {"free_bytes", plan.freeBytes}}, plan.describe().join('\n'));
        return {};
    }
    TRY(Shell::progress().report(plan.describe().join('\n')));
    TRY(plan.checkRoom());
    return showMap(shell, TRY(shell.ask(DownloadMap{}, Shell::progress())).warnings);
}

} // namespace

void addMap(Shell& shell)
{
    CLI::App& map = shell.group("map", "The official map");
    const auto files = std::make_shared<std::vector<std::string>>();
    shell
        .add(
            "import", "Install official layers, recognised by their content",
            [&shell, files] { return importMap(shell, *files); }, &map)
        .add_option("FILE", *files, "Vector files, tables or OpenStreetMap extracts")
        ->required();
    const auto onlySizes = std::make_shared<bool>();
    shell
        .add(
            "download", "Download and install borders, squares, roads and streets; it goes on where it was broken off",
            [&shell, onlySizes] { return download(shell, *onlySizes); }, &map)
        .add_flag("--sizes", *onlySizes, "Only say how large the download is");
    const auto name = std::make_shared<std::string>();
    shell
        .add(
            "remove-streets", "Take an OpenStreetMap extract out of the map",
            [&shell, name] { return removeStreets(shell, qt(*name)); }, &map)
        .add_option("NAME", *name, "Its name or id, as map status gives them")
        ->required();
    shell.add("status", "List the official layers that are installed", [&shell] { return showMap(shell); }, &map);
}

} // namespace baken::ctl
