#include "ui/shell/help_card.h"

#include "core/base/files.h"
#include "ui/print/report.h"
#include "ui/session/long_job.h"
#include "ui/widgets/build.h"
#include "ui/widgets/file_chooser.h"

#include <QPushButton>
#include <QTextBlock>
#include <QTextBrowser>

namespace baken::ui {

namespace {

/// Qt's Markdown leaves no room round headings.
void writeCard(QTextDocument& document)
{
    document.setMarkdown(resource("kaart.md"));
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const int level = block.blockFormat().headingLevel();
        QTextBlockFormat spacing;
        spacing.setTopMargin(level > 1 ? 10 : 1);
        spacing.setBottomMargin(level > 0 ? 3 : 1);
        QTextCursor cursor(block);
        cursor.mergeBlockFormat(spacing);
        if (level == 0)
            continue;
        QTextCharFormat size;
        size.setProperty(QTextFormat::FontSizeAdjustment, 3 - level);
        cursor.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        cursor.mergeCharFormat(size);
    }
    document.setIndentWidth(24);
}

Result<> writeCardPdf(const QString& path)
{
    return writePdf(path, QPageLayout::Portrait, [](QPdfWriter& pdf) -> Result<> {
        QTextDocument document;
        document.setDefaultFont(QFont(printFont, 11));
        writeCard(document);
        document.setPageSize(QSizeF(pdf.width(), pdf.height()));
        document.print(&pdf);
        return {};
    });
}

} // namespace

HelpCard::HelpCard(Session& session, QWidget* window) : QDialog(window)
{
    setObjectName("helpCard");
    setWindowTitle(Tr::tr("Card for centralists"));
    auto* text = named(new QTextBrowser, "cardText", windowTitle());
    writeCard(*text->document());
    text->document()->setDocumentMargin(12);
    QPushButton* save = makeButton("saveCard", Tr::tr("Save as PDF…"));
    QPushButton* close = makeButton("closeCard", Tr::tr("Close"), "primary");
    setLayout(padded(column({Growing{text}, row({save, Stretch{}, close})}), 12, 12));
    resize(860, std::min(window->height() - 40, 820));

    connect(close, &QPushButton::clicked, this, &QDialog::accept);
    connect(save, &QPushButton::clicked, this, [this, &session] {
        chooseTarget(this, windowTitle(), {"PDF (*.pdf)"}, [this, &session](const QString& path) {
            runExport(session, this, path, [path](DeskClient&, const Progress&) { return writeCardPdf(path); });
        });
    });
}

} // namespace baken::ui
