#include "ui/training/debrief_view.h"

#include "ui/session/long_job.h"
#include "ui/training/debrief_report.h"
#include "ui/training/remark_dialog.h"
#include "ui/widgets/file_chooser.h"

namespace baken::ui {

namespace {

QWidget* makePassage(const QString& name, const QString& heading, const QString& text)
{
    return makeFrame({}, column({makeLabel(heading, "small"), named(makeParagraph(text), name, heading)}, 1));
}

QWidget* makeCheckLine(const Check& check)
{
    QHBoxLayout* line = row({column({new IconLabel(toneIcon(toneOf(check.grade))), Stretch{}}, 0),
                             Growing{makeParagraph(check.text, check.grade == Grade::Passed ? "" : "strong")}});
    return named(makeFrame({}, line), "check:" + check.cause, gradeLabel(check.grade) + ": " + check.text);
}

} // namespace

DebriefView::DebriefView(Session& session)
    : m_session(session),
      m_canvas(new MapCanvas(session)),
      m_title(makeLabel({}, "title")),
      m_players(new ElidedLabel("muted")),
      m_verdict(named(new Banner, "verdict", {})),
      m_rounds(named(new CardList, "rounds", Tr::tr("Events"))),
      m_details(column({}, 8))
{
    setObjectName("panel");
    m_canvas->hideAuthority();
    m_rounds->setFixedWidth(290);
    QPushButton* remark = makeButton("debriefRemark", Tr::tr("Trainer's remark…"), "large");
    QPushButton* save = makeButton("debriefPdf", Tr::tr("Report as PDF…"), "large");
    QPushButton* back = makeButton("debriefClose", Tr::tr("Back to the exercises"), "primary");
    QWidget* text = makeScrolling(padded(column({m_details, Stretch{}}), 16, 12));
    text->setObjectName("debrief");
    text->setFixedWidth(500);
    setLayout(
        column({padded(column({row({m_title, Growing{m_players}}, 14), m_verdict}), 14, 10), makeRule(Qt::Horizontal),
                Growing{makeFrame(
                    {}, row({m_rounds, makeRule(Qt::Vertical), text, makeRule(Qt::Vertical), Growing{m_canvas}}, 0))},
                makeRule(Qt::Horizontal), padded(row({remark, Stretch{}, save, back}), 14, 8)},
               0));
    setFocusProxy(m_rounds);
    connect(m_rounds, &QListWidget::currentRowChanged, this, &DebriefView::showRound);
    connect(remark, &QPushButton::clicked, this, [this] {
        askRemark(m_session, this, m_debrief.attempt, std::max(m_rounds->currentRow(), 0),
                  [this](const Debrief& debrief) { showAgain(debrief); });
    });
    connect(save, &QPushButton::clicked, this, &DebriefView::exportPdf);
    connect(back, &QPushButton::clicked, this, &DebriefView::closed);
}

void DebriefView::showDebrief(const Debrief& debrief)
{
    showAgain(debrief);
    m_rounds->setCurrentRow(
        static_cast<int>(std::ranges::max_element(debrief.rounds, {}, &Round::grade) - debrief.rounds.begin()));
}

void DebriefView::showAgain(const Debrief& debrief)
{
    m_debrief = debrief;
    m_title->setText(Tr::tr("Debrief: %1").arg(debrief.attempt.exercise.title.shown()));
    m_players->setText(playersOf(debrief.attempt));
    m_verdict->tell(toneOf(debrief.grade()), verdictOf(debrief));
    std::vector<Card> cards;
    for (const Round& round : debrief.rounds) {
        const ExerciseEvent& event = debrief.attempt.exercise.events.at(cards.size());
        cards.push_back({QString::number(cards.size()), formatClock(event.second), event.text.shown(),
                         gradeLabel(round.grade), toneOf(round.grade)});
    }
    m_rounds->setCards(cards);
    showRound();
}

void DebriefView::showRound()
{
    clearLayout(m_details);
    const int index = m_rounds->currentRow();
    if (index < 0 || index >= std::ssize(m_debrief.rounds))
        return;
    const Round& round = m_debrief.rounds[index];
    const ExerciseEvent& event = m_debrief.attempt.exercise.events.at(index);
    m_details->addWidget(makePassage("known", Tr::tr("What was known"), event.text.shown()));
    m_details->addWidget(makePassage("sent", Tr::tr("What was sent"),
                                     round.sent.isEmpty() ? Tr::tr("Nothing.") : round.sent.join('\n')));
    m_details->addWidget(makePassage(
        "model", Tr::tr("Model answer"),
        ((round.model.isEmpty() ? Tr::tr("Send nothing.") : round.model) + '\n' + event.answer.why.shown()).trimmed()));
    if (const QStringList remarks = remarksOn(m_debrief.attempt, index); !remarks.isEmpty())
        m_details->addWidget(makePassage("trainerRemarks", Tr::tr("Trainer"), remarks.join('\n')));
    m_details->addWidget(makeRule(Qt::Horizontal));
    for (const Check& check : round.checks)
        m_details->addWidget(makeCheckLine(check));

    const Overlay overlay = overlayOf(m_debrief, index);
    Area all;
    for (const Overlay::Item& item : overlay.items) {
        all.national = all.national || item.area.national;
        std::ranges::copy(item.area.shapes, std::back_inserter(all.shapes));
    }
    m_canvas->setOverlay(overlay);
    all.isEmpty() ? m_canvas->goHome() : m_canvas->frame(all);
}

void DebriefView::exportPdf()
{
    chooseTarget(this, m_title->text(), {"PDF (*.pdf)"}, [this](const QString& path) {
        runExport(m_session, this, path, [path, debrief = m_debrief](DeskClient& desk, const Progress&) {
            return writeDebriefPdf(path, debrief, *desk.site());
        });
    });
}

} // namespace baken::ui
