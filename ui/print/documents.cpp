#include "ui/print/documents.h"

#include "core/base/clock.h"
#include "core/base/files.h"
#include "core/geo/meldkamers.h"
#include "ui/print/report.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextDocument>

namespace baken::ui {

namespace {

class LogPrinter {
public:
    LogPrinter(QPdfWriter& pdf, QString heading) : m_pdf(pdf), m_painter(&pdf), m_heading(std::move(heading))
    {
        startPage();
    }

    void print(const LogEntry& entry)
    {
        constexpr qsizetype longestDetail = 3'000; // more than any message, and less than a page
        printRow({QString::number(entry.sequence), dutchTime(entry.at).toString("dd-MM-yyyy HH:mm:ss"),
                  entry.name.isEmpty() ? "Baken" : entry.name, eventLabel(entry.event), entry.alert.left(8),
                  entry.detail.simplified().left(longestDetail)});
    }

private:
    void startPage()
    {
        QFont font(printFont, 11, QFont::DemiBold);
        m_painter.setFont(font);
        m_painter.setPen(Qt::black);
        const QRect top(0, 0, m_pdf.width(), 24);
        m_painter.drawText(top, Qt::AlignLeft,
                           m_painter.fontMetrics().elidedText(m_heading, Qt::ElideRight, top.width() - 60));
        m_painter.drawText(top, Qt::AlignRight, QString::number(++m_page));
        m_y = 32;
        font.setPointSize(8);
        m_painter.setFont(font);
        printRow({"#", Tr::tr("Time"), Tr::tr("Who"), Tr::tr("What"), Tr::tr("Alert"), Tr::tr("Details")});
        font.setWeight(QFont::Normal);
        m_painter.setFont(font);
    }

    void printRow(const QStringList& cells)
    {
        const std::array edges{0, 50, 180, 320, 460, 530, m_pdf.width()};
        QTextOption wrapping;
        wrapping.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
        const auto cellRect = [&](int i) {
            return QRectF(edges.at(i), m_y + 3, edges.at(i + 1) - edges.at(i) - 8, m_pdf.height());
        };
        double height = 0;
        for (int i = 0; i < cells.size(); ++i)
            height = std::max(height, m_painter.boundingRect(cellRect(i), cells[i], wrapping).height() + 6);
        if (m_y + height > m_pdf.height()) {
            m_pdf.newPage();
            startPage();
        }
        m_painter.setPen(Qt::black);
        for (int i = 0; i < cells.size(); ++i)
            m_painter.drawText(cellRect(i), cells[i], wrapping);
        m_y += height;
        m_painter.setPen(QPen(Qt::lightGray, 0.5));
        m_painter.drawLine(QLineF(0, m_y, m_pdf.width(), m_y));
    }

    QPdfWriter& m_pdf;
    QPainter m_painter;
    QString m_heading;
    int m_page = 0;
    double m_y = 0;
};

} // namespace

Result<> writeMandatePdf(const QString& path, const Mandate& mandate, Mode mode)
{
    const auto written = [](QDate date) { return QLocale("nl_NL").toString(date, "d MMMM yyyy"); };
    const QMap<QString, QString> values{
        {"id", mandate.id},
        {"authority", mandate.authority},
        {"signatory", mandate.signatory},
        {"chapter", mandate.chapter},
        {"region", mandate.region},
        {"function", mandate.function},
        {"holder", mandate.holder},
        {"meldkamer", meldkamerName(mandate.meldkamer)},
        {"period", "vanaf " + written(mandate.from) +
                       (mandate.until.isValid() ? " tot en met " + written(mandate.until) : ", tot intrekking")}};
    const QString form = resource("mandate.html");
    QString html = mode == Mode::Training ? "<h2>OEFENING: dit is geen echt besluit</h2>" : "";
    qsizetype done = 0;
    for (const QRegularExpressionMatch& field : QRegularExpression(R"(\{(\w+)\})").globalMatch(form)) {
        const QString value = values.value(field.captured(1)).trimmed();
        html += form.sliced(done, field.capturedStart() - done) +
                (value.isEmpty() ? QString(28, '.') : value.toHtmlEscaped());
        done = field.capturedEnd();
    }
    return writePdf(path, QPageLayout::Portrait, [&](QPdfWriter& pdf) -> Result<> {
        QTextDocument document;
        document.setDefaultFont(QFont(printFont, 11));
        document.setDefaultStyleSheet("body { color: black }");
        document.setHtml("<body>" + html + form.sliced(done));
        document.setPageSize(QSizeF(pdf.width(), pdf.height()));
        document.print(&pdf);
        return {};
    });
}

Result<> writeLogPdf(const QString& path, const LogEntries& entries, const QString& heading, const Progress& progress)
{
    return writePdf(path, QPageLayout::Landscape, [&](QPdfWriter& pdf) -> Result<> {
        LogPrinter printer(pdf, heading);
        for (size_t i = 0; i < entries.size(); ++i) {
            if (i % 100 == 0)
                TRY(progress.report(Tr::tr("Writing the PDF"), static_cast<double>(i) / entries.size()));
            printer.print(entries[i]);
        }
        return {};
    });
}

} // namespace baken::ui
