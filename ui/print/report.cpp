#include "ui/print/report.h"

#include "core/base/files.h"
#include "core/base/language.h"
#include "ui/map/backdrop.h"
#include "ui/map/furniture.h"

#include "core/geo/streets/streets.h"
#include <QBuffer>
#include <QPainter>

namespace baken::ui {

namespace {

constexpr QSize mapSize(657, 320);
constexpr double footerRoom = 26;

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

Report::Report(const QString& title, const QString& subtitle, Mode mode, QPageLayout::Orientation orientation)
    : m_title((mode == Mode::Training ? Tr::tr("EXERCISE") + " · " : QString()) + title),
      m_orientation(orientation),
      m_blocks{{Look::Title, {m_title}}, {Look::Note, {subtitle}}}
{
}

void Report::addHeading(const QString& text)
{
    m_blocks.push_back({Look::Heading, {text}});
}

void Report::addText(const QString& text)
{
    for (const QString& line : text.split('\n'))
        m_blocks.push_back({Look::Text, {line}});
}

void Report::addQuote(const QString& text)
{
    m_blocks.push_back({Look::Quote, {text}});
}

void Report::addTable(const QList<std::pair<QString, int>>& columns, const QList<QStringList>& rows)
{
    Block head{Look::TableHead, {}, {}};
    for (const auto& [heading, share] : columns) {
        head.cells << heading;
        head.shares << share;
    }
    m_blocks.push_back(head);
    for (const QStringList& cells : rows)
        m_blocks.push_back({Look::TableRow, cells, head.shares});
}

void Report::addMap(const Site& site, const QString& meldkamer, const Overlay& overlay, const QString& legend)
{
    Box box;
    for (const Overlay::Item& item : overlay.items)
        box.add(item.area.national ? site.atlas->country() : boxOf(item.area));
    if (box.isEmpty())
        return;
    const Viewport view =
        Viewport{.size = mapSize}.showing(box.grown({site.atlas->streets().isEmpty() ? 1'000.0 : 0.0}));
    Backdrop backdrop =
        renderBackdrop({site.atlas, view, 2, &dayTheme(), findMeldkamer(meldkamer), QFont(printFont, 9)});
    QPainter painter(&backdrop.ground);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(QFont(printFont, 8));
    paintOverlay(painter, view, overlay, backdrop.country, dayTheme());
    paintScaleBar(painter, view, dayTheme());
    painter.end();
    m_blocks.push_back({Look::Map, {}, {}, backdrop.ground});
    m_blocks.push_back({Look::Note, {legend + '\n' + mapCredit(*site.atlas, {})}});
}

double Report::place(QPainter& painter, const Block& block, std::optional<double> top)
{
    struct Style {
        int points;
        bool bold;
        double above;
        double padding;
    };
    constexpr std::array<Style, 8> styles{{{16, true, 0, 0},
                                           {11, true, 18, 0},
                                           {9, false, 3, 0},
                                           {9, false, 6, 8},
                                           {8, false, 3, 0},
                                           {8, true, 6, 3},
                                           {8, false, 0, 3},
                                           {8, false, 8, 0}}};
    constexpr qsizetype longestCell = 1'500; // more than any message, and less than a page
    const Style& style = styles.at(static_cast<size_t>(block.look));
    const double width = painter.device()->width();
    const double y = top.value_or(0) + style.above;
    painter.setFont(QFont(printFont, style.points, style.bold ? QFont::Bold : QFont::Normal));
    QTextOption wrapping;
    wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    const auto cellRect = [&](qsizetype i) {
        return QRectF(width * std::accumulate(block.shares.begin(), block.shares.begin() + i, 0) / 100 + style.padding,
                      y + style.padding, width * block.shares[i] / 100 - 2 * style.padding, painter.device()->height());
    };
    double height = block.look == Look::Map ? mapSize.height() : 0;
    for (qsizetype i = 0; i < block.cells.size(); ++i)
        height =
            std::max(height, painter.boundingRect(cellRect(i), block.cells[i].left(longestCell), wrapping).height() +
                                 2 * style.padding);
    if (!top)
        return style.above + height;

    if (block.look == Look::Map)
        painter.drawImage(QRectF({0, y}, mapSize), block.map);
    if (block.look == Look::Quote)
        painter.fillRect(QRectF(0, y, width, height), QColor(0xee, 0xf1, 0xf5));
    painter.setPen(QPen(Qt::lightGray, 0.6));
    if (block.look == Look::TableHead || block.look == Look::TableRow)
        painter.drawLine(QLineF(0, y + height, width, y + height));
    painter.setPen(block.look == Look::Note ? QColor(0x55, 0x5b, 0x66) : Qt::black);
    for (qsizetype i = 0; i < block.cells.size(); ++i)
        painter.drawText(cellRect(i), block.cells[i].left(longestCell), wrapping);
    return style.above + height;
}

double Report::heightWithWhatMustFollow(QPainter& painter, size_t first) const
{
    const Look look = m_blocks[first].look;
    const bool holdsOn = first + 1 < m_blocks.size() && (look == Look::Heading || look == Look::TableHead ||
                                                         look == Look::Map || m_blocks[first + 1].look == Look::Map);
    return place(painter, m_blocks[first], std::nullopt) + (holdsOn ? heightWithWhatMustFollow(painter, first + 1) : 0);
}

Result<> Report::write(const QString& path, const Progress& progress) const
{
    return writePdf(path, m_orientation, [&](QPdfWriter& pdf) -> Result<> {
        QPainter painter(&pdf);
        int page = 0;
        const auto paintFooter = [&] {
            const QRect sheet(0, 0, pdf.width(), pdf.height());
            painter.setPen(Qt::darkGray);
            painter.setFont(QFont(printFont, 8));
            painter.drawText(
                sheet, Qt::AlignBottom,
                painter.fontMetrics().elidedText("Baken · " + m_title, Qt::ElideRight, sheet.width() - 60));
            painter.drawText(sheet, Qt::AlignBottom | Qt::AlignRight, QString::number(++page));
        };
        const Block* tableHead = nullptr;
        double y = 0;
        for (size_t i = 0; i < m_blocks.size(); ++i) {
            const Block& block = m_blocks[i];
            if (y > 0 && y + heightWithWhatMustFollow(painter, i) > pdf.height() - footerRoom) {
                TRY(progress.report(Tr::tr("Writing the PDF"), static_cast<double>(i) / m_blocks.size()));
                paintFooter();
                pdf.newPage();
                y = block.look == Look::TableRow && tableHead ? place(painter, *tableHead, 0) : 0;
            }
            tableHead = block.look == Look::TableHead ? &block : tableHead;
            y += place(painter, block, y);
        }
        paintFooter();
        return {};
    });
}

} // namespace baken::ui
