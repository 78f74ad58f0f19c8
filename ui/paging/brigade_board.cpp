#include "ui/paging/brigade_board.h"

#include "core/base/files.h"
#include "core/base/table.h"
#include "core/desk/paging/coast.h"
#include "ui/paging/beat_dialog.h"
#include "ui/paging/coast_evaluation.h"
#include "ui/session/long_job.h"
#include "ui/widgets/build.h"
#include "ui/widgets/file_chooser.h"

#include "ui/widgets/remarks.h"
#include <QMenu>
#include <QPushButton>

namespace baken::ui {

BrigadeBoard::BrigadeBoard(Session& session, MapCanvas& map)
    : m_session(session),
      m_map(map),
      m_table(makeTable("brigades", Tr::tr("Brigades"), {{Tr::tr("Brigade"), 160}, {Tr::tr("Status"), 0}})),
      m_origin(makeParagraph({}, "small"))
{
    QPushButton* evaluate = makeButton("evaluateCoast", Tr::tr("Evaluation…"));
    QPushButton* list = makeButton("coastList", Tr::tr("List") + "  ");
    auto* menu = new QMenu(list);
    QMenu* beats = menu->addMenu(Tr::tr("Inzetgebied"));
    connect(menu, &QMenu::aboutToShow, this, [this, beats] {
        beats->clear();
        for (const Post& brigade : m_session.situation().coast.brigades)
            beats->addAction(brigade.name + "…", this, [this, brigade] { askBeat(m_session, this, brigade); });
    });
    menu->addAction(Tr::tr("Import…"), this, &BrigadeBoard::importList);
    menu->addAction(Tr::tr("Export…"), this, &BrigadeBoard::exportList);
    list->setMenu(menu);
    setLayout(column({Growing{m_table}, padded(column({m_origin, row({evaluate, list, Stretch{}}, 6)}, 6), 10, 8)}, 0));
    setFixedWidth(300);

    connect(m_table, &QTreeWidget::itemChanged, this, &BrigadeBoard::sign);
    connect(evaluate, &QPushButton::clicked, this, [this] { showCoastEvaluation(m_session, this); });
}

void BrigadeBoard::refresh()
{
    const Situation& situation = m_session.situation();
    const QSignalBlocker quiet(m_table);
    while (m_table->topLevelItemCount() > std::ssize(situation.coast.brigades))
        delete m_table->takeTopLevelItem(0);
    Overlay overlay;
    baken::Box box;
    for (const Post& station : situation.coast.stations)
        overlay.markers.push_back({station.position, "KNRM", Tone::Warning, true});
    for (int i = 0; i < std::ssize(situation.coast.brigades); ++i) {
        const Post& brigade = situation.coast.brigades[i];
        const bool in = isSignedIn(situation.shifts, brigade.code, m_session.now());
        const QString out = brigade.alarmTeam && isDaylight(brigade.position, m_session.now()) ? Tr::tr("alarmploeg")
                                                                                               : Tr::tr("signed out");
        QTreeWidgetItem* item =
            i < m_table->topLevelItemCount() ? m_table->topLevelItem(i) : new QTreeWidgetItem(m_table);
        item->setText(0, brigade.name);
        item->setText(1, in ? Tr::tr("signed in") : out);
        item->setData(0, Qt::UserRole, brigade.code);
        item->setCheckState(0, in ? Qt::Checked : Qt::Unchecked);
        overlay.markers.push_back(
            {brigade.position, in ? brigade.code + " ✓" : brigade.code, in ? Tone::Good : Tone::Neutral});
        if (!brigade.beat.area.isEmpty())
            overlay.items.push_back({brigade.beat.area, AreaStyle::Ended});
        box.add(toRd(brigade.position));
    }
    m_map.setOverlay(overlay);
    if (!box.isEmpty() && !std::exchange(m_framed, true))
        m_map.frame(box.grown({4'000}));
    if (situation.coast.practice)
        m_origin->setText(
            Tr::tr("Practice list: the capcodes date from 2011; positions, strandpalen and KNRM crews are invented."));
    else
        m_origin->setText(box.isEmpty()
                              ? Tr::tr("There are no brigades yet. An administrator can import them under List.")
                              : Tr::tr("Tick a brigade when it signs in."));
}

void BrigadeBoard::sign(const QTreeWidgetItem* item)
{
    m_session.attempt(this, SignBrigade{item->data(0, Qt::UserRole).toString(), item->checkState(0) == Qt::Checked},
                      [this](const Result<>& done) {
                          if (!done)
                              emit m_session.notice(Tone::Bad, done.error().message);
                          refresh();
                      });
}

void BrigadeBoard::importList()
{
    const auto report = [this](const Reading<Coast>& read) {
        const Coast& coast = read.value;
        showRemarks(this, Tr::tr("The file is imported"), read.remarks);
        emit m_session.notice(
            Tone::Good,
            Tr::tr("Brigades: %1. KNRM stations: %2.").arg(coast.brigades.size()).arg(coast.stations.size()));
    };
    chooseFiles(this, Tr::tr("Brigades"), Tr::tr("Lists") + " (*.csv *.txt *.xlsx *.ods *.zip)", false,
                [this, report](const QStringList& paths) {
                    runLongJob(m_session, this, Tr::tr("Brigades"), ImportCoast{paths.first()}, report);
                });
}

void BrigadeBoard::exportList()
{
    chooseTarget(this, Tr::tr("Brigades"), {"CSV (*.csv)"}, [this](const QString& path) {
        runExport(m_session, this, path, [path](DeskClient& desk, const Progress&) -> Result<> {
            return writeFile(path, csvFile(coastAsCsv(TRY(desk.ask(GetCoast{})))));
        });
    });
}

} // namespace baken::ui
