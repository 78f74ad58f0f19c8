#include "ui/procedure/procedures_page.h"

#include "core/base/files.h"
#include "core/desk/alerts/handover.h"
#include "core/desk/procedures/runs.h"
#include "core/rules/test_calendar.h"
#include "ui/print/incident_report.h"
#include "ui/session/long_job.h"
#include "ui/widgets/build.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/form_dialog.h"

#include <QGridLayout>

#include <ranges>

namespace baken::ui {

void exportIncidentReport(Session& session, QWidget* parent, const QString& alertId)
{
    chooseTarget(parent, Tr::tr("Incident report"), {"PDF (*.pdf)"}, [&session, parent, alertId](const QString& path) {
        runExport(session, parent, path, [path, alertId](DeskClient& desk, const Progress&) -> Result<> {
            return writeIncidentReport(path, TRY(desk.ask(GetDossier{alertId})), *desk.site(), desk.clock().now());
        });
    });
}

ProceduresPage::ProceduresPage(Session& session)
    : m_session(session),
      m_list(named(new CardList, "runList", Tr::tr("Procedures"))),
      m_calendar(named(makeParagraph({}, "muted"), "testDates", {})),
      m_stack(new QStackedWidget),
      m_title(makeParagraph({}, "title")),
      m_purpose(makeParagraph({}, "muted")),
      m_view(new RunView(session)),
      m_toAlert(makeButton("runAlert", Tr::tr("To the alert"), "large")),
      m_close(makeButton("runClose", Tr::tr("Close the procedure"), "large"))
{
    QWidget* side = makeFrame(
        "panel", column({padded(column({makeLabel(Tr::tr("Procedures"), "title"), makeStarters()}, 10), 14, 12),
                         Growing{m_list}, makeRule(Qt::Horizontal), makeCalendar()},
                        0));
    side->setFixedWidth(380);
    m_stack->addWidget(makeEmptyState("procedure", Tr::tr("No procedure is under way."),
                                      Tr::tr("A procedure starts by itself when an alert calls for one. You can also "
                                             "start one on the left, before there is an alert.")));
    m_stack->addWidget(makeDetail());
    setLayout(row({side, makeRule(Qt::Vertical), Growing{m_stack}}, 0));
    setFocusProxy(m_list);

    connect(m_list, &QListWidget::currentRowChanged, this, &ProceduresPage::refresh);
    for (const auto signal : {&Session::changed, &Session::ticked})
        connect(&session, signal, this, &ProceduresPage::refresh);
}

QLayout* ProceduresPage::makeStarters()
{
    auto* grid = new QGridLayout;
    grid->setSpacing(6);
    for (const Procedure& procedure : procedures()) {
        if (procedure.startedBy.isEmpty())
            continue;
        QPushButton* button = makeButton("start:" + procedure.id, procedure.title.shown());
        button->setAccessibleName(Tr::tr("Start: %1").arg(procedure.title.shown()));
        connect(button, &QPushButton::clicked, this, [this, id = procedure.id] {
            m_session.act(this, StartProcedure{id}, [this](const ProcedureRun& run) { choose(run.id); });
        });
        grid->addWidget(button, static_cast<int>(m_starters.size() / 2), static_cast<int>(m_starters.size() % 2));
        m_starters.emplace_back(button, &procedure);
    }
    return grid;
}

QWidget* ProceduresPage::makeCalendar()
{
    QPushButton* save = makeButton("exportCalendar", Tr::tr("To your calendar…"));
    connect(save, &QPushButton::clicked, this, [this] {
        chooseTarget(this, Tr::tr("National tests"), {"iCalendar (*.ics)"}, [this](const QString& path) {
            runExport(m_session, this, path, [path](DeskClient& desk, const Progress&) {
                return writeFile(path,
                                 testCalendar(comingTest(desk.clock().now()).at.date().year(), desk.clock().now()));
            });
        });
    });
    return makeFrame(
        {},
        padded(column({row({makeLabel(Tr::tr("National tests"), "strong"), Stretch{}, save}), m_calendar}, 4), 14, 10));
}

QWidget* ProceduresPage::makeDetail()
{
    QPushButton* report = makeButton("runReport", Tr::tr("Report as PDF…"), "large");
    connect(report, &QPushButton::clicked, this, &ProceduresPage::exportReport);
    connect(m_close, &QPushButton::clicked, this, &ProceduresPage::closeRun);
    connect(m_toAlert, &QPushButton::clicked, this, [this] {
        const Alert* latest = nullptr;
        for (const Alert& alert : m_session.situation().alerts)
            latest = alert.incident() == m_view->run().incident ? &alert : latest;
        if (latest)
            emit m_session.alertAsked(*latest);
    });
    QWidget* steps = makeFrame({}, column({column({m_title, m_purpose}, 2), Growing{m_view}}, 10));
    steps->setMaximumWidth(940);
    return makeFrame("panel",
                     column({padded(row({Growing{steps, 100}, Stretch{}}, 0), 18, 12), makeRule(Qt::Horizontal),
                             padded(row({m_toAlert, report, Stretch{}, m_close}), 14, 8)},
                            0));
}

void ProceduresPage::exportReport()
{
    const ProcedureRun run = m_view->run();
    if (!run.incident.isEmpty()) {
        exportIncidentReport(m_session, this, run.incident);
        return;
    }
    chooseTarget(this, Tr::tr("Incident report"), {"PDF (*.pdf)"}, [this, run](const QString& path) {
        runExport(m_session, this, path, [path, run](DeskClient& desk, const Progress&) {
            return writeIncidentReport(path, {desk.site()->mode, {}, {run}}, *desk.site(), desk.clock().now());
        });
    });
}

void ProceduresPage::closeRun()
{
    const auto finish = [this, id = m_view->run().id] { m_session.act(this, CloseProcedure{id}, [] {}); };
    const auto [done, needed] = progressOf(m_view->run());
    if (done == needed)
        finish();
    else
        confirm(this, Tr::tr("Close this procedure?"),
                Tr::tr("Steps still open: %1. The report will show them as not done.").arg(needed - done),
                Tr::tr("Close the procedure"), finish);
}

void ProceduresPage::choose(const QString& runId)
{
    refresh();
    m_list->choose(runId);
}

void ProceduresPage::refresh()
{
    if (!isVisible())
        return;
    const QDateTime now = m_session.now();
    const ProcedureRuns& runs = m_session.situation().runs;
    std::vector<Card> cards;
    for (const bool closed : {false, true}) {
        const size_t before = cards.size();
        for (const ProcedureRun& run : runs | std::views::reverse) {
            if (run.closed != closed || !concerns(run, m_session.meldkamer()))
                continue;
            if (cards.size() == before)
                cards.push_back({{}, closed ? Tr::tr("Closed") : Tr::tr("Under way")});
            const auto [status, tone] = runStatus(run, m_session.meldkamer().id, now);
            cards.push_back({run.id, run.procedure->title.shown(),
                             shortTime(run.started, now) + " · " +
                                 (run.subject.isEmpty() ? meldkamerName(run.meldkamer) : run.subject),
                             status, tone});
        }
    }
    m_list->setCards(cards);

    for (const auto& [button, procedure] : m_starters) {
        const bool may = procedure->startedBy != "national" || m_session.meldkamer().national;
        button->setEnabled(may);
        button->setToolTip(may ? procedure->purpose.shown()
                               : Tr::tr("This is for the NCC or the MMC to do.") + ' ' +
                                     ringAdvice(m_session.site()->settings.policy.contacts, "ncc"));
    }
    QStringList dates;
    for (TestDate test = comingTest(now); dates.size() < 2; test = comingTest(test.at.addDays(1)))
        dates << dutchTime(test.at).toString("dd-MM-yyyy: ") +
                     Tr::tr("%1 sends; %2 is the back-up.").arg(meldkamerName(test.sender), meldkamerName(test.backup));
    m_calendar->setText(dates.join('\n'));

    const auto chosen = std::ranges::find(runs, m_list->currentId(), &ProcedureRun::id);
    m_stack->setCurrentIndex(chosen == runs.end() ? 0 : 1);
    if (chosen == runs.end())
        return;
    m_title->setText(chosen->procedure->title.shown() +
                     (chosen->subject.isEmpty() ? QString() : ": " + chosen->subject));
    m_purpose->setText(QString("%1 (%2)").arg(chosen->procedure->purpose.shown(), chosen->procedure->source));
    m_view->showRun(*chosen);
    m_toAlert->setEnabled(m_session.situation().find(chosen->incident) != nullptr);
    m_close->setEnabled(!chosen->closed && checkRight(m_session.account(), *chosen));
}

void ProceduresPage::showEvent(QShowEvent* /*event*/)
{
    refresh();
}

} // namespace baken::ui
