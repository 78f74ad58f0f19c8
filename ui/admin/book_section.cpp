#include "ui/admin/book_section.h"

#include "core/base/files.h"
#include "core/desk/alerts/book.h"
#include "ui/admin/template_dialog.h"
#include "ui/session/long_job.h"
#include "ui/widgets/build.h"
#include "ui/widgets/card_list.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/previews.h"
#include "ui/widgets/remarks.h"

namespace baken::ui {

BookSection::BookSection(Session& session)
    : TableSection(session,
                   makeTable("templates", Tr::tr("Message book"),
                             {{Tr::tr("Title"), 330}, {Tr::tr("Origin"), 240}, {Tr::tr("Text"), 0}}),
                   Tr::tr("Your own texts come first in the book, and pass the same rules as an alert. Prescribed "
                          "texts and Baken's own stay as "
                          "they are; changing one makes a copy."))
{
    addButton("addTemplate", Tr::tr("Add a text…"), Needs::Administrator,
              [this] { askTemplate(this->session(), this, {}); });
    addButton("changeTemplate", Tr::tr("Change…"), Needs::AdministratorAndRow, [this] { change(); });
    addButton("templateHistory", Tr::tr("History…"), Needs::AdministratorAndRow, [this] { showHistory(); });
    addButton("removeTemplate", Tr::tr("Remove…"), Needs::AdministratorAndRow, [this] { remove(); });
    addButton("importTemplates", Tr::tr("Import…"), Needs::Administrator, [this] { importFile(); });
    addButton("exportTemplates", Tr::tr("Export…"), Needs::Nothing, [this] { exportFile(); });
}

std::vector<TableSection::Line> BookSection::lines() const
{
    std::vector<Line> lines;
    const auto add = [&](const Template& entry, const QString& origin) {
        lines.push_back({entry.id,
                         {entry.title.shown() + (entry.isAllClear ? " · " + kindLabel(Kind::AllClear) : QString()),
                          origin, entry.message.dutch()},
                         entry.own ? Tone::Good : Tone::Neutral});
    };
    const MessageBook& book = session().site()->book;
    for (const TemplateVersion& version : session().situation().templates) {
        if (version.meldkamer != session().meldkamer().id)
            continue;
        if (version.record.isEmpty())
            lines.push_back(
                {version.id, {version.id, Tr::tr("removed"), Tr::tr("Its history can bring it back.")}, Tone::Warning});
        else
            add(book.ownTemplate(version.record), Tr::tr("own text, version %1").arg(version.version));
    }
    for (const Template& entry : book.templates())
        add(entry,
            entry.prescribedIn.isEmpty() ? Tr::tr("Baken's text") : Tr::tr("prescribed · %1").arg(entry.prescribedIn));
    return lines;
}

bool BookSection::isOwn(const QString& id) const
{
    if (session().site()->book.find(id))
        emit session().notice(Tone::Warning,
                              Tr::tr("“%1” is a text of Baken's own book, which stays as it is. Make a copy instead.")
                                  .arg(session().site() -> book.find(id)->title.shown()));
    return !session().site()->book.find(id);
}

void BookSection::change()
{
    if (const Template* entry = session().site()->book.find(chosenId())) {
        QJsonObject copy = templateToJson(*entry);
        copy["title"] = Tr::tr("%1 (copy)").arg(entry->title.shown());
        askTemplate(session(), this, copy);
    }
    for (const TemplateVersion& version : session().situation().templates)
        if (version.id == chosenId() && version.meldkamer == session().meldkamer().id)
            version.record.isEmpty() ? showHistory() : askTemplate(session(), this, version.record);
}

void BookSection::remove()
{
    if (isOwn(chosenId()))
        confirm(this, Tr::tr("Remove this text from the book?"), Tr::tr("Its history can bring it back."),
                Tr::tr("Remove"), [this, id = chosenId()] { session().act(this, RemoveTemplate{id}, [] {}); });
}

void BookSection::showHistory()
{
    const auto show = [this](const TemplateVersions& versions) {
        auto* dialog =
            new FormDialog(this, "historyDialog", Tr::tr("History of this text"), Tr::tr("Bring this version back"));
        auto* list = named(new CardList, "versions", Tr::tr("Versions"));
        auto* phone = new PhoneCard;
        std::vector<Card> cards;
        for (const TemplateVersion& version : versions)
            cards.push_back({QString::number(version.version), version.record["title"].toString(Tr::tr("removed")),
                             dutchTime(version.at).toString("dd-MM-yyyy HH:mm") + " · " + version.by,
                             QString::number(version.version)});
        list->setCards(cards);
        phone->setMinimumHeight(170);
        const auto preview = [=, this] {
            const QJsonObject& record = versions.at(list->currentRow()).record;
            phone->setText(session().site()->book.ownTemplate(record).message.body());
            dialog->actionButton()->setEnabled(!record.isEmpty());
        };
        connect(list, &QListWidget::currentRowChanged, dialog, preview);
        preview();
        dialog->addWide(list);
        dialog->addWide(phone);
        dialog->ask([=, this] {
            session().attempt(dialog, SaveTemplate{versions.at(list->currentRow()).record}, closing(dialog, [] {}));
        });
    };
    if (isOwn(chosenId()))
        session().act(this, ListTemplateVersions{session().meldkamer().id, chosenId()}, show);
}

void BookSection::importFile()
{
    chooseFiles(this, Tr::tr("Message book"), "JSON (*.json)", false, [this](const QStringList& paths) {
        runLongJob(session(), this, Tr::tr("Message book"), ImportTemplates{paths.first()},
                   [this](const Reading<int>& read) {
                       showRemarks(this, Tr::tr("The file is imported"), read.remarks);
                       emit session().notice(Tone::Good, Tr::tr("Templates added or changed: %1.").arg(read.value));
                   });
    });
}

void BookSection::exportFile()
{
    chooseTarget(this, Tr::tr("Message book"), {"JSON (*.json)"}, [this](const QString& path) {
        runExport(session(), this, path,
                  [path, meldkamer = session().meldkamer().id](DeskClient& desk, const Progress&) -> Result<> {
                      return writeFile(path, TRY(desk.ask(ExportTemplates{meldkamer})));
                  });
    });
}

} // namespace baken::ui
