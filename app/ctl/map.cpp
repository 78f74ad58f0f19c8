// bakenctl map: install official layers, and list what is installed.
#include "core/desk/admin/map.h"
#include "app/ctl/command.h"

#include <QJsonArray>
#include <QJsonObject>

namespace baken::ctl {

namespace {

Result<> showMap(Shell& shell, const QStringList& warnings = {})
{
    const AtlasPtr atlas = TRY(shell.site())->atlas;
    QJsonArray layers;
    QStringList lines;
    for (const auto& [kind, name] : layerNames()) {
        if (!atlas->isOfficial(kind))
            continue;
        const Layer& layer = (*atlas)[kind];
        layers.append(QJsonObject{{"layer", name},
                                  {"features", static_cast<qint64>(layer.features().size())},
                                  {"source", layer.source()},
                                  {"year", layer.year() > 0 ? QJsonValue(layer.year()) : QJsonValue()}});
        lines << QString("%1: %2 · %3 %4")
                     .arg(layerLabel(kind), formatCount(std::ssize(layer.features())), layer.source(),
                          layer.year() > 0 ? QString::number(layer.year()) : QString())
                     .trimmed();
    }
    if (!atlas->hasOfficialBorders())
        lines << Tr::tr("Practice map: borders are approximate");
    shell.show(QJsonObject{{"layers", layers},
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
    TRY(shell.ask(ImportMap{paths}, Shell::progress()));
    return showMap(shell);
}

Result<> download(Shell& shell)
{
    TRY(shell.signIn(Role::Administrator));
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
        .add_option("FILE", *files, "Vector files or tables")
        ->required();
    shell.add(
        "download", "Download and install the official layers from PDOK", [&shell] { return download(shell); }, &map);
    shell.add("status", "List the official layers that are installed", [&shell] { return showMap(shell); }, &map);
}

} // namespace baken::ctl
