#include "ui/print/report.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "ui/map/backdrop.h"
#include "ui/map/furniture.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>

namespace baken::ui {

namespace {

constexpr QSize mapSize(650, 330);

QString escaped(const QString& text)
{
    return text.toHtmlEscaped().replace('\n', "<br>");
}

/// Moves a heading to the next page if its section would break off soon after it.
void keepSectionsTogether(QTextDocument& document)
{
    constexpr double enough = 480;
    QList<QTextBlock> headings;
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next())
        if (block.blockFormat().headingLevel() == 3)
            headings << block;
    const auto top = [&](const QTextBlock& block) { return document.documentLayout()->blockBoundingRect(block).top(); };
    const double page = document.pageSize().height();
    for (qsizetype i = 0; i < headings.size(); ++i) {
        const double start = top(headings[i]);
        const double length = top(headings.value(i + 1, document.lastBlock())) - start;
        if (std::fmod(start, page) + std::min(length, enough) <= page)
            continue;
        QTextBlockFormat breaking;
        breaking.setPageBreakPolicy(QTextFormat::PageBreak_AlwaysBefore);
        QTextCursor(headings[i]).mergeBlockFormat(breaking);
    }
}

} // namespace

Result<> writePdf(const QString& path, QPageLayout::Orientation orientation,
                  const std::function<Result<>(QPdfWriter&)>& draw)
{
    QBuffer bytes;
    bytes.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&bytes);
    pdf.setCreator("Baken " BAKEN_VERSION);
    pdf.setResolution(96);
    pdf.setPageLayout({QPageSize(QPageSize::A4), orientation, {18, 16, 18, 16}, QPageLayout::Millimeter});
    TRY(draw(pdf));
    return writeFile(path, bytes.data());
}

Report::Report(const QString& title, const QString& subtitle, Mode mode)
    : m_footer((mode == Mode::Training ? Tr::tr("EXERCISE") + " · " : QString()) + title),
      m_html("<h1>" + escaped(m_footer) + "</h1><p class=muted>" + escaped(subtitle) + "</p>")
{
}

void Report::addHeading(const QString& text)
{
    m_html += "<h3>" + escaped(text) + "</h3>";
}

void Report::addText(const QString& text)
{
    m_html += "<p>" + escaped(text) + "</p>";
}

void Report::addQuote(const QString& text)
{
    m_html += "<table width=100% cellpadding=8 bgcolor=#eef1f5><tr><td>" + escaped(text) + "</td></tr></table>";
}

void Report::addTable(const QList<std::pair<QString, int>>& columns, const QList<QStringList>& rows)
{
    m_html += "<table width=100% cellpadding=3 class=grid><thead><tr>";
    for (const auto& [heading, share] : columns)
        m_html += QString("<th align=left width=%1%>").arg(share) + escaped(heading) + "</th>";
    m_html += "</tr></thead>";
    for (const QStringList& cells : rows) {
        m_html += "<tr>";
        for (const QString& cell : cells)
            m_html += "<td class=cell>" + escaped(cell) + "</td>";
        m_html += "</tr>";
    }
    m_html += "</table>";
}

void Report::addMap(const Site& site, const QString& meldkamer, const Overlay& overlay, const QString& legend)
{
    Box box;
    for (const Overlay::Item& item : overlay.items)
        box.add(item.area.national ? site.atlas->country() : boxOf(item.area));
    if (box.isEmpty())
        return;
    const Viewport view = Viewport{.size = mapSize}.showing(box.grown({1'000}));
    const Backdrop backdrop =
        renderBackdrop({site.atlas, view, 2, &dayTheme(), findMeldkamer(meldkamer), QFont(printFont, 9)});
    QPainter painter(&m_maps.emplace_back(backdrop.ground));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(QFont(printFont, 8));
    paintOverlay(painter, view, overlay, backdrop.country, dayTheme());
    paintScaleBar(painter, view, dayTheme());
    m_html += QString("<p><img src=map:%1 width=%2 height=%3><br>")
                  .arg(m_maps.size() - 1)
                  .arg(mapSize.width())
                  .arg(mapSize.height()) +
              "<span class=muted>" + escaped(legend + '\n' + mapCredit(*site.atlas, {})) + "</span></p>";
}

Result<> Report::write(const QString& path) const
{
    return writePdf(path, QPageLayout::Portrait, [this](QPdfWriter& pdf) -> Result<> {
        const QSizeF page(pdf.width(), pdf.height() - 26);
        QTextDocument document;
        document.documentLayout()->setPaintDevice(&pdf);
        document.setDocumentMargin(0);
        document.setDefaultFont(QFont(printFont, 9));
        document.setDefaultStyleSheet(
            "body { color: black } h3 { margin-top: 18px } .muted { color: #555b66; font-size: 8pt } "
            ".grid { border-collapse: collapse; margin-bottom: 16px } th, .cell { border-bottom: 1px solid #c9ced6; "
            "font-size: 8pt }");
        for (qsizetype i = 0; i < m_maps.size(); ++i)
            document.addResource(QTextDocument::ImageResource, QUrl(QString("map:%1").arg(i)), m_maps[i]);
        document.setHtml("<body>" + m_html);
        document.setPageSize(page);
        keepSectionsTogether(document);

        QPainter painter(&pdf);
        for (int i = 0; i < document.pageCount(); ++i) {
            if (i > 0)
                pdf.newPage();
            painter.save();
            painter.translate(0, -i * page.height());
            document.drawContents(&painter, {QPointF(0, i * page.height()), page});
            painter.restore();
            const QRect foot(0, 0, pdf.width(), pdf.height());
            painter.setPen(Qt::darkGray);
            painter.setFont(QFont(printFont, 8));
            painter.drawText(
                foot, Qt::AlignBottom,
                painter.fontMetrics().elidedText("Baken · " + m_footer, Qt::ElideRight, foot.width() - 60));
            painter.drawText(foot, Qt::AlignBottom | Qt::AlignRight,
                             QString("%1 / %2").arg(i + 1).arg(document.pageCount()));
        }
        return {};
    });
}

} // namespace baken::ui
