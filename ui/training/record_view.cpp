#include "ui/training/record_view.h"

#include "core/base/files.h"
#include "core/desk/training/exercises.h"
#include "ui/session/long_job.h"
#include "ui/training/debrief_report.h"
#include "ui/widgets/build.h"
#include "ui/widgets/file_chooser.h"

#include <ranges>

namespace baken::ui {

RecordView::RecordView(Session& session, const std::function<void(const Debrief&)>& showDebrief)
    : m_session(session),
      m_trainees(makeTable("trainees", Tr::tr("Training record"),
                           {{Tr::tr("Name"), 220},
                            {Tr::tr("Passed this year"), 150},
                            {Tr::tr("Last year"), 90},
                            {Tr::tr("Latest"), 120},
                            {Tr::tr("Twice a year"), 0}})),
      m_history(
          makeTable("attempts", Tr::tr("Earlier exercises"),
                    {{Tr::tr("Time"), 140}, {Tr::tr("Result"), 150}, {Tr::tr("Exercise"), 220}, {Tr::tr("Who"), 0}})),
      m_none(makeLabel(Tr::tr("Nobody has practised here yet. An exercise counts once it is passed."), "muted"))
{
    named(this, "recordTabs", Tr::tr("Training record"));
    addTab(makeFrame({}, padded(column({m_none, Growing{m_trainees}}), 0, 6)), Tr::tr("Training record"));
    addTab(makeFrame({},
                     padded(column({makeLabel(Tr::tr("Double-click a line, or press Enter, for its debrief."), "muted"),
                                    Growing{m_history}}),
                            0, 6)),
           Tr::tr("Earlier exercises"));
    QPushButton* save = makeButton("exportRecord", Tr::tr("To a spreadsheet…"), "fix");
    setCornerWidget(save);
    connect(save, &QPushButton::clicked, this, [this] {
        chooseTarget(this, Tr::tr("Training record"), {"CSV (*.csv)"}, [this](const QString& path) {
            runExport(m_session, this, path, [path](DeskClient& desk, const Progress&) -> Result<> {
                return writeFile(path, recordAsCsv(TRY(desk.ask(ListAttempts{}))));
            });
        });
    });
    connect(m_history, &QTreeWidget::itemActivated, this, [this, showDebrief](QTreeWidgetItem* item) {
        m_session.act(this, GetDebrief{m_attempts.at(m_attempts.size() - 1 - m_history->indexOfTopLevelItem(item)).id},
                      showDebrief);
    });
}

void RecordView::load()
{
    m_session.act(this, ListAttempts{}, [this](const Attempts& attempts) { list(attempts); });
}

void RecordView::list(const Attempts& attempts)
{
    m_attempts = attempts;
    m_trainees->clear();
    for (const Trainee& trainee : traineesOf(attempts, dutchTime(m_session.now()).date().year())) {
        const int missing = exercisesPerYear - trainee.thisYear;
        auto* item = new QTreeWidgetItem(
            m_trainees, {trainee.name, QString::number(trainee.thisYear), QString::number(trainee.lastYear),
                         trainee.latest.isValid() ? dutchTime(trainee.latest).toString("dd-MM-yyyy") : QString(),
                         missing > 0 ? Tr::tr("%1 more to go").arg(missing) : Tr::tr("met")});
        item->setIcon(4, toneIcon(missing > 0 ? Tone::Warning : Tone::Good));
    }
    m_none->setVisible(m_trainees->topLevelItemCount() == 0);
    m_history->clear();
    for (const Attempt& attempt : attempts | std::views::reverse)
        (new QTreeWidgetItem(m_history, {dutchTime(attempt.started).toString("dd-MM-yyyy HH:mm"),
                                         gradeLabel(attempt.grade), attempt.exercise.title.shown(), attempt.team()}))
            ->setIcon(1, toneIcon(toneOf(attempt.grade)));
}

} // namespace baken::ui
