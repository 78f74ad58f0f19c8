#include "ui/logbook/log_page.h"

#include "core/base/files.h"
#include "core/desk/admin/store.h"
#include "core/logbook/log_events.h"
#include "ui/print/documents.h"
#include "ui/session/long_job.h"
#include "ui/widgets/build.h"
#include "ui/widgets/file_chooser.h"

#include "ui/training/exercise_list.h"
#include <QHeaderView>
#include <QScrollBar>

namespace baken::ui {

LogPage::LogPage(Session& session)
    : m_session(session),
      m_search(named(new QLineEdit, "logSearch", Tr::tr("Search the log"))),
      m_table(makeTable("logTable", Tr::tr("Log"),
                        {{Tr::tr("Time"), 165},
                         {Tr::tr("Who"), 220},
                         {Tr::tr("What"), 210},
                         {Tr::tr("Alert"), 100},
                         {Tr::tr("Details"), 0}})),
      m_entry(named(new QPlainTextEdit, "logEntry", Tr::tr("The chosen entry"))),
      m_count(makeLabel({}, "muted")),
      m_older(makeButton("logOlder", Tr::tr("Show older entries"))),
      m_replay(makeButton("logExercise", Tr::tr("Make an exercise of it")))
{
    setObjectName("panel");
    m_search->setPlaceholderText(Tr::tr("Search by name, step, text or date"));
    m_search->addAction(icon("search", Tone::Neutral), QLineEdit::LeadingPosition);
    m_search->setFixedWidth(320);
    setFocusProxy(m_search);

    m_entry->setReadOnly(true);
    m_entry->setTabChangesFocus(true);
    m_entry->setPlaceholderText(Tr::tr("Choose an entry to see all of it."));
    m_entry->setMaximumHeight(130);
    QPushButton* check = makeButton("verifyLog", Tr::tr("Verify"));
    QPushButton* save = makeButton("exportLog", Tr::tr("Export…"));
    connect(check, &QPushButton::clicked, this, &LogPage::verify);
    connect(save, &QPushButton::clicked, this, [this] {
        chooseTarget(this, Tr::tr("Export the log"), {"PDF (*.pdf)", "CSV (*.csv)"},
                     [this](const QString& path) { exportTo(path); });
    });
    setLayout(padded(
        column(
            {row({makeLabel(Tr::tr("Log"), "title"), m_search, m_count, m_older, Stretch{}, m_replay, check, save}, 12),
             Growing{m_table}, m_entry}),
        14, 10));

    connect(m_search, &QLineEdit::textChanged, this, [this] {
        m_wanted = LogFilter().most;
        load();
    });
    connect(m_older, &QPushButton::clicked, this, [this] {
        m_wanted += 4 * LogFilter().most;
        load();
    });
    m_replay->hide();
    connect(m_replay, &QPushButton::clicked, this, [this] {
        makeExerciseOf(m_session, this, m_entries.at(m_table->indexOfTopLevelItem(m_table->currentItem())).alert);
    });
    connect(m_table, &QTreeWidget::currentItemChanged, this, &LogPage::showEntry);
    connect(&session, &Session::changed, this, &LogPage::load);
}

void LogPage::load()
{
    if (!isVisible())
        return;
    m_session.act(this, ReadLog{{.words = m_search->text(), .most = m_wanted}},
                  [this](const LogEntries& entries) { list(entries); });
}

void LogPage::list(const LogEntries& entries)
{
    const int chosenRow = m_table->indexOfTopLevelItem(m_table->currentItem());
    const qint64 chosen = chosenRow < 0 ? 0 : m_entries.at(chosenRow).sequence;
    const int scrolled = m_table->verticalScrollBar()->value();
    m_table->clear();
    m_entries = entries;
    for (const LogEntry& entry : entries) {
        auto* item = new QTreeWidgetItem(m_table, {dutchTime(entry.at).toString("dd-MM-yyyy HH:mm:ss"),
                                                   entry.name.isEmpty() ? "Baken" : entry.name, eventLabel(entry.event),
                                                   entry.alert.left(8), entry.detail.simplified()});
        if (entry.sequence == chosen)
            m_table->setCurrentItem(item);
    }
    m_table->verticalScrollBar()->setValue(scrolled);
    const QString none = m_search->text().isEmpty() ? Tr::tr("Nothing has happened yet.") : Tr::tr("Nothing found.");
    m_count->setText(entries.empty() ? none : Tr::tr("Entries shown: %1").arg(formatCount(std::ssize(entries))));
    m_older->setVisible(std::ssize(entries) >= m_wanted);
}

void LogPage::showEntry()
{
    const int index = m_table->indexOfTopLevelItem(m_table->currentItem());
    m_replay->setVisible(index >= 0 && stepNames().find(m_entries.at(index).event));
    if (index < 0) {
        m_entry->clear();
        return;
    }
    const LogEntry& entry = m_entries.at(index);
    QStringList lines{
        QString("#%1 · %2 · %3 %4")
            .arg(QString::number(entry.sequence), isoTime(entry.at), eventLabel(entry.event), entry.account),
        entry.detail, entry.payload};
    lines.removeAll(QString());
    m_entry->setPlainText(lines.join('\n'));
}

void LogPage::verify()
{
    runLongJob(m_session, this, Tr::tr("Checking the log"), VerifyLog{}, [this](const Verification& result) {
        emit m_session.notice(result.firstBad > 0 ? Tone::Bad : Tone::Good, result.summary());
    });
}

void LogPage::exportTo(const QString& path)
{
    QStringList heading{m_session.isTraining() ? Tr::tr("EXERCISE") : Tr::tr("LIVE"), m_session.meldkamer().name,
                        dutchTime(m_session.now()).toString("dd-MM-yyyy HH:mm")};
    if (!m_search->text().isEmpty())
        heading << Tr::tr("only “%1”").arg(m_search->text());
    runExport(m_session, this, path,
              [path, heading, words = m_search->text()](DeskClient& desk, const Progress& progress) -> Result<> {
                  const LogEntries entries = TRY(desk.ask(ReadWholeLog{words}, progress));
                  return path.endsWith(".csv", Qt::CaseInsensitive)
                             ? writeFile(path, logAsCsv(entries))
                             : writeLogPdf(path, entries, heading.join(" · "), desk.site()->mode, progress);
              });
}

void LogPage::showEvent(QShowEvent* /*event*/)
{
    load();
}

} // namespace baken::ui
