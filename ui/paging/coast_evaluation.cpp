#include "ui/paging/coast_evaluation.h"

#include "core/desk/paging/coast.h"
#include "ui/print/report.h"
#include "ui/session/long_job.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/form_dialog.h"

#include <QSpinBox>
#include <QTreeWidget>

namespace baken::ui {

namespace {

QList<std::pair<QString, int>> evaluationColumns(int unit)
{
    return {{Tr::tr("Brigade"), 16 * unit},     {Tr::tr("Days in"), 9 * unit},
            {Tr::tr("Hours"), 7 * unit},        {Tr::tr("Not signed out"), 12 * unit},
            {Tr::tr("Unavailable"), 12 * unit}, {Tr::tr("Alarms"), 9 * unit},
            {Tr::tr("Answered"), 10 * unit},    {Tr::tr("On scene"), 10 * unit},
            {Tr::tr("Ended"), 7 * unit},        {Tr::tr("First"), 8 * unit}};
}

QStringList evaluationCells(const BrigadeRecord& record)
{
    return {record.name,
            formatCount(record.daysSignedIn),
            formatCount((record.secondsOnPost + 1'800) / 3'600),
            formatCount(record.shiftsNotSignedOut),
            formatCount(record.notAvailable),
            formatCount(record.alarmed),
            QString("%1 (%2)").arg(record.answered).arg(record.answeredInTime),
            formatCount(record.onScene),
            formatCount(record.ended),
            QString("%1 / %2").arg(record.beforeLifeboat).arg(record.withLifeboat)};
}

QString evaluationLegend()
{
    return Tr::tr("Unavailable: it was the nearest, but had no team or could not come. In brackets: answered in time. "
                  "First: on scene before "
                  "the KNRM, of the times that both were alarmed together.");
}

Result<> writeEvaluation(DeskClient& desk, const QString& path, int year)
{
    Report report(Tr::tr("Evaluation of the brigades"), QString::number(year), desk.site()->mode,
                  QPageLayout::Landscape);
    QList<QStringList> rows;
    std::ranges::transform(TRY(desk.ask(EvaluateYear{year})), std::back_inserter(rows), evaluationCells);
    report.addTable(evaluationColumns(1), rows);
    report.addText(evaluationLegend());
    return report.write(path);
}

} // namespace

void showCoastEvaluation(Session& session, QWidget* parent)
{
    auto* dialog =
        new FormDialog(parent, "evaluationDialog", Tr::tr("Evaluation of the brigades"), Tr::tr("Report as PDF…"));
    dialog->setMinimumWidth(1100);
    auto* year = dialog->addField("evaluationYear", Tr::tr("Year"), new QSpinBox);
    year->setRange(2000, 2999);
    year->setFixedWidth(100);
    QTreeWidget* table = makeTable("evaluation", Tr::tr("Evaluation of the brigades"), evaluationColumns(10));
    table->setMinimumHeight(400);
    dialog->addWide(table);
    dialog->addText(evaluationLegend(), "small");
    QObject::connect(year, &QSpinBox::valueChanged, dialog, [&session, table](int chosen) {
        session.act(table, EvaluateYear{chosen}, [table](const std::vector<BrigadeRecord>& records) {
            table->clear();
            for (const BrigadeRecord& record : records)
                new QTreeWidgetItem(table, evaluationCells(record));
        });
    });
    year->setValue(dutchTime(session.now()).date().year());
    dialog->ask([&session, parent, dialog, year] {
        chooseTarget(parent, dialog->windowTitle(), {"PDF (*.pdf)"},
                     [&session, parent, chosen = year->value()](const QString& path) {
                         runExport(session, parent, path, [path, chosen](DeskClient& desk, const Progress&) {
                             return writeEvaluation(desk, path, chosen);
                         });
                     });
        dialog->accept();
    });
}

} // namespace baken::ui
