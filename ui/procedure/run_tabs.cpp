#include "ui/procedure/run_tabs.h"

#include "ui/widgets/build.h"

namespace baken::ui {

RunTabs::RunTabs(Session& session)
    : m_session(session), m_tabs(named(new QTabBar, "runTabs", Tr::tr("Procedures"))), m_view(new RunView(session))
{
    m_tabs->setDrawBase(false);
    m_tabs->setExpanding(false);
    m_tabs->setElideMode(Qt::ElideMiddle);
    setLayout(column({makeRule(Qt::Horizontal), padded(column({m_tabs, Growing{m_view}}, 6), 10, 4)}, 0));
    hide();
    connect(m_tabs, &QTabBar::currentChanged, this, &RunTabs::refresh);
}

void RunTabs::showIncident(const QString& incident)
{
    m_incident = incident;
    refresh();
}

void RunTabs::refresh()
{
    ProcedureRuns runs = m_session.situation().runs;
    std::erase_if(runs, [&](const ProcedureRun& run) { return run.incident != m_incident; });
    // In the order of the data, which puts what precedes sending first.
    std::ranges::sort(runs, {},
                      [](const ProcedureRun& run) { return std::pair(run.procedure->id == "regions", run.procedure); });
    const QSignalBlocker quiet(m_tabs);
    while (m_tabs->count() > std::ssize(runs))
        m_tabs->removeTab(m_tabs->count() - 1);
    for (int i = 0; i < std::ssize(runs); ++i) {
        const auto [done, needed] = progressOf(runs[i], m_session.meldkamer().id);
        const QString text = QString("%1 %2/%3").arg(runs[i].procedure->title.shown()).arg(done).arg(needed);
        m_tabs->setTabText(i < m_tabs->count() ? i : m_tabs->addTab(text), text);
    }
    setVisible(!runs.empty());
    if (runs.empty())
        return;
    const ProcedureRun& shown = runs.at(m_tabs->currentIndex());
    m_view->showRun(shown);
    // A short list leaves the rest of the room to the map.
    setMaximumHeight(56 + 54 * static_cast<int>(std::max<size_t>(stepsOf(shown, m_session.meldkamer().id).size(), 2)));
}

} // namespace baken::ui
