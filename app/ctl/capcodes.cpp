// bakenctl capcodes: the directory.

#include "app/ctl/command.h"
#include "app/ctl/terminal.h"
#include "core/base/files.h"
#include "core/desk/paging/directory.h"

#include <QJsonArray>

namespace baken::ctl {

namespace {

struct CapcodeOptions {
    std::string file;
    std::string words;
    bool preview = false;
};

Result<> importList(Shell& shell, const CapcodeOptions& options)
{
    TRY(shell.signIn(Role::Administrator));
    const CapcodePreview preview = withRemarksTold(TRY(shell.ask(PreviewCapcodes{qt(options.file)})));
    if (!options.preview)
        TRY(shell.ask(ImportCapcodes{preview.list.entries}, Shell::progress()));
    const auto report = [&](const std::vector<CapcodeList::Remark>& remarks) {
        QJsonArray json;
        for (const CapcodeList::Remark& remark : remarks) {
            json.append(QJsonObject{{"line", remark.line}, {"cause", remark.cause}});
            warn(qt(options.file) + ": " + Tr::tr("line %1: %2").arg(QString::number(remark.line), remark.cause));
        }
        return json;
    };
    shell.show(QJsonObject{{"imported", options.preview ? 0 : static_cast<qint64>(preview.list.entries.size())},
                           {"changed", preview.changed},
                           {"unchanged", preview.unchanged},
                           {"duplicates", report(preview.list.duplicates)},
                           {"rejected", report(preview.list.rejected)}},
               preview.summary());
    return {};
}

Result<> listCapcodes(Shell& shell, const CapcodeOptions& options)
{
    QJsonArray json;
    QStringList lines;
    for (const CapcodeEntry& entry : TRY(shell.ask(FindCapcodes{qt(options.words)}))) {
        json.append(QJsonObject{{"capcode", entry.capcode.text()},
                                {"description", entry.description},
                                {"discipline", entry.discipline},
                                {"region", entry.region},
                                {"place", entry.place},
                                {"abbreviation", entry.abbreviation}});
        lines << entry.capcode.text() + "  " + entry.name();
    }
    shell.show(json, lines.isEmpty() ? Tr::tr("Nothing found.") : lines.join('\n'));
    return {};
}

} // namespace

void addCapcodes(Shell& shell)
{
    const auto options = std::make_shared<CapcodeOptions>();
    CLI::App& group = shell.group("capcodes", "The capcode directory");
    CLI::App& importing = shell.add(
        "import", "Add a list; bad rows are reported and left out",
        [&shell, options] { return importList(shell, *options); }, &group);
    importing.add_option("FILE", options->file, "A text, CSV, XLSX or ODS file")->required();
    importing.add_flag("--preview", options->preview, "Only report what would happen");
    shell
        .add(
            "list", "List or search the directory", [&shell, options] { return listCapcodes(shell, *options); }, &group)
        .add_option("WORDS", options->words, "Only entries with all these words");
    shell.addOnFile(
        "export", "Write the directory as CSV", "The file to write",
        [&shell](const QString& file) -> Result<> {
            return writeFile(file, capcodesAsCsv(TRY(shell.ask(FindCapcodes{}))));
        },
        &group);
}

} // namespace baken::ctl
