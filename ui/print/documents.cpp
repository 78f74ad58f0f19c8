#include "ui/print/documents.h"

#include "core/base/clock.h"
#include "core/base/files.h"
#include "core/geo/meldkamers.h"
#include "core/logbook/log_events.h"
#include "ui/print/report.h"

#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QTextDocument>

namespace baken::ui {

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

Result<> writeLogPdf(const QString& path, const LogEntries& entries, const QString& heading, Mode mode,
                     const Progress& progress)
{
    QList<QStringList> rows;
    rows.reserve(std::ssize(entries));
    for (const LogEntry& entry : entries)
        rows.push_back({QString::number(entry.sequence), dutchTime(entry.at).toString("dd-MM-yyyy HH:mm:ss"),
                        entry.name.isEmpty() ? "Baken" : entry.name, eventLabel(entry.event), entry.alert.left(8),
                        entry.detail.simplified()});
    Report report(Tr::tr("Log"), heading, mode, QPageLayout::Landscape);
    report.addTable({{"#", 5},
                     {Tr::tr("Time"), 14},
                     {Tr::tr("Who"), 14},
                     {Tr::tr("What"), 14},
                     {Tr::tr("Alert"), 8},
                     {Tr::tr("Details"), 45}},
                    rows);
    return report.write(path, progress);
}

} // namespace baken::ui
