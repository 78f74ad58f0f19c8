#include "ui/paging/directory_section.h"

#include "core/base/files.h"
#include "core/base/text.h"
#include "core/desk/paging/directory.h"
#include "ui/session/long_job.h"
#include "ui/theme/icons.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/form_dialog.h"

#include <QTreeWidget>

#include "ui/widgets/remarks.h"
#include <ranges>

namespace baken::ui {

DirectorySection::DirectorySection(Session& session)
    : TableSection(session,
                   makeTable("capcodes", "Capcodes",
                             {{"Capcode", 140},
                              {Tr::tr("Discipline"), 140},
                              {Tr::tr("Region"), 200},
                              {Tr::tr("Place"), 260},
                              {Tr::tr("Description"), 0}}),
                   Tr::tr("Import a list to fill the directory. To make a group, choose its members on the first tab "
                          "and keep them as a group.")),
      m_search(named(new QLineEdit, "findCapcode", Tr::tr("Search the directory")))
{
    m_search->setPlaceholderText(m_search->accessibleName());
    m_search->addAction(icon("search", Tone::Neutral), QLineEdit::LeadingPosition);
    m_search->setFixedWidth(300);
    addControl(m_search);
    connect(m_search, &QLineEdit::textChanged, this, &DirectorySection::load);
    addButton("importCapcodes", Tr::tr("Import…"), Needs::Site, [this] { importFile(); });
    addButton("addCapcode", Tr::tr("Add…"), Needs::Site, [this] { add(); });
    addButton("removeCapcode", Tr::tr("Remove…"), Needs::SiteAndRow, [this] { remove(); });
    addButton("exportCapcodes", Tr::tr("Export…"), Needs::Nothing, [this, &session] {
        chooseTarget(this, "Capcodes", {"CSV (*.csv)"}, [this, &session](const QString& path) {
            runExport(session, this, path, [path](DeskClient& desk, const Progress&) -> Result<> {
                return writeFile(path, capcodesAsCsv(TRY(desk.ask(FindCapcodes{}))));
            });
        });
    });
}

void DirectorySection::load()
{
    if (std::exchange(m_loading, true))
        return;
    const auto find = [words = m_search->text(),
                       meldkamer = session().meldkamer().id](DeskClient& desk) -> Result<std::vector<Line>> {
        constexpr int most = 200;
        std::vector<Line> lines;
        for (const CapcodeGroup& group : TRY(desk.ask(ListGroups{meldkamer}))) {
            QStringList members;
            std::ranges::transform(group.members, std::back_inserter(members), &Recipient::name);
            if (matchesWords(group.name, words))
                lines.push_back({"group:" + group.name,
                                 {Tr::tr("group"), {}, {}, group.name, formatList(members, 20)},
                                 std::nullopt});
        }
        const std::vector<CapcodeEntry> found = TRY(desk.ask(FindCapcodes{words, most}));
        for (const CapcodeEntry& entry : found)
            lines.push_back({entry.capcode.text(),
                             {entry.capcode.text(), entry.discipline, entry.region, entry.place, entry.description},
                             std::nullopt});
        if (lines.empty() || found.size() == most)
            lines.push_back(
                {{},
                 {"…",
                  {},
                  {},
                  {},
                  lines.empty() ? Tr::tr("Nothing found.") : Tr::tr("There are more. Search to narrow them down.")},
                 std::nullopt});
        return lines;
    };
    session().attempt(this, find, [this, words = m_search->text()](const Result<std::vector<Line>>& found) {
        m_loading = false;
        m_lines = found.value_or(std::vector<Line>());
        words == m_search->text() ? refresh() : load();
    });
}

void DirectorySection::add()
{
    auto* dialog = new FormDialog(this, "capcodeDialog", Tr::tr("Add or replace a capcode"), Tr::tr("Save"));
    QList<QLineEdit*> fields;
    for (const QString& label :
         {QString("Capcode"), Tr::tr("Discipline"), Tr::tr("Region"), Tr::tr("Place"), Tr::tr("Description")})
        fields << dialog->addField(QString("capcode%1").arg(fields.size()), label, new QLineEdit);
    dialog->ask([this, dialog, fields] {
        QStringList texts;
        std::ranges::transform(fields, std::back_inserter(texts),
                               [](QLineEdit* field) { return field->text().simplified(); });
        const Result<Capcode> capcode = parseCapcode(texts[0]);
        if (capcode)
            session().attempt(dialog, ImportCapcodes{{{*capcode, texts[1], texts[2], texts[3], texts[4]}}},
                              closing(dialog, [] {}));
        else
            dialog->complain(capcode.error().message);
    });
}

void DirectorySection::remove()
{
    const QString id = chosenId();
    confirm(this, Tr::tr("Remove “%1”?").arg(id.section(':', id.contains(':') ? 1 : 0)),
            Tr::tr("This cannot be undone."), Tr::tr("Remove"), [this, id] {
                session().act(
                    this,
                    [id](DeskClient& desk) {
                        return id.startsWith("group:") ? desk.ask(SaveGroup{{id.section(':', 1)}})
                                                       : desk.ask(RemoveCapcode{{id.toLongLong()}});
                    },
                    [] {});
            });
}

void DirectorySection::importFile()
{
    chooseFiles(this, "Capcodes", Tr::tr("Lists") + " (*.csv *.txt *.dict *.xlsx *.ods *.zip)", false,
                [this](const QStringList& paths) {
                    runLongJob(session(), this, "Capcodes", PreviewCapcodes{paths.first()},
                               [this](const Reading<CapcodePreview>& read) { showPreview(read.value, read.remarks); });
                });
}

void DirectorySection::showPreview(const CapcodePreview& preview, const Remarks& leftOut)
{
    constexpr size_t mostShown = 2'000;
    auto* dialog = new FormDialog(this, "previewDialog", Tr::tr("Import this list?"), Tr::tr("Import the good rows"));
    dialog->setMinimumWidth(900);
    dialog->addText(preview.summary(), "strong");
    QTreeWidget* sample = makeTable("sample", Tr::tr("The first rows"),
                                    {{"Capcode", 100},
                                     {Tr::tr("Discipline"), 120},
                                     {Tr::tr("Region"), 180},
                                     {Tr::tr("Place"), 200},
                                     {Tr::tr("Description"), 0}});
    for (const CapcodeEntry& entry : preview.list.entries | std::views::take(50))
        new QTreeWidgetItem(sample,
                            {entry.capcode.text(), entry.discipline, entry.region, entry.place, entry.description});
    dialog->addWide(sample);
    addRemarks(*dialog, leftOut);
    if (!preview.list.rejected.empty() || !preview.list.duplicates.empty()) {
        QTreeWidget* remarks =
            makeTable("remarks", Tr::tr("Left out"), {{Tr::tr("Line"), 100}, {Tr::tr("Left out"), 0}});
        for (const auto& [list, tone] :
             {std::pair{&preview.list.rejected, Tone::Bad}, {&preview.list.duplicates, Tone::Warning}})
            for (const CapcodeList::Remark& remark : *list | std::views::take(mostShown))
                (new QTreeWidgetItem(remarks, {QString::number(remark.line), remark.cause}))
                    ->setIcon(0, toneIcon(tone));
        dialog->addWide(remarks);
    }
    dialog->ask([this, dialog, entries = preview.list.entries] {
        dialog->accept();
        runLongJob(session(), this, "Capcodes", ImportCapcodes{entries}, [this] { load(); });
    });
}

} // namespace baken::ui
