#include "ui/training/debrief_view.h"

#include "ui/print/report.h"
#include "ui/session/long_job.h"
#include "ui/theme/icons.h"
#include "ui/widgets/build.h"
#include "ui/widgets/card_list.h"
#include "ui/widgets/file_chooser.h"
#include "ui/widgets/labels.h"

#include <QGridLayout>
#include <QPushButton>

namespace baken::ui {

namespace {

QList<std::pair<QString, QString>> figuresOf(const Round& round)
{
    const auto clock = [](std::optional<int> seconds) { return seconds ? formatClock(*seconds) : QString("–"); };
    return {{Tr::tr("Time to send"), round.secondsToSend ? clock(round.secondsToSend) : Tr::tr("not sent")},
            {Tr::tr("Time to deliver"), clock(round.secondsToDeliver)},
            {Tr::tr("Effect area covered"),
             round.effect.isEmpty() ? QString("–") : QString("%1%").arg(std::floor(round.covered * 100 + 0.01))},
            {Tr::tr("Alarmed needlessly"), formatCount(round.needless)}};
}

Overlay overlayOf(const Round& round)
{
    return {.items = {{round.reached, AreaStyle::OnAir}, {round.effect, AreaStyle::Draft}},
            .legend = {{AreaStyle::Draft, Tr::tr("True effect area")}, {AreaStyle::OnAir, Tr::tr("Warned")}}};
}

QString debriefLegend()
{
    return Tr::tr("Purple: the true effect area. Red: the area that was warned.");
}

QString playerOf(const Attempt& attempt)
{
    QStringList words{attempt.trainee, roleLabel(attempt.role),
                      dutchTime(attempt.started).toString("dd-MM-yyyy HH:mm")};
    words.removeAll(QString());
    return words.join(" · ");
}

QString faultTally(const Debrief& debrief)
{
    return Tr::tr("Planted faults: %1 caught, %2 missed")
        .arg(debrief.count(Fault::Fate::Caught))
        .arg(debrief.count(Fault::Fate::Missed));
}

Result<> writeDebriefPdf(const QString& path, const Debrief& debrief, const Site& site)
{
    const Exercise& exercise = *debrief.attempt.exercise;
    Report report(Tr::tr("Debrief: %1").arg(exercise.title.shown()), playerOf(debrief.attempt), site.mode);
    report.addQuote(exercise.lesson.shown());
    if (debrief.attempt.role != Role::Drafter)
        report.addHeading(faultTally(debrief));
    for (const Fault& fault : debrief.faults)
        report.addText(fateLabel(fault.fate) + ": " + fault.text);
    for (const Round& round : debrief.rounds) {
        report.addHeading(formatClock(round.second) + " · " + round.event);
        QList<std::pair<QString, int>> columns;
        QStringList values;
        for (const auto& [name, value] : figuresOf(round)) {
            columns.emplace_back(name, 25);
            values << value;
        }
        report.addTable(columns, {values});
        report.addMap(site, exercise.meldkamer, overlayOf(round), debriefLegend());
    }
    return report.write(path);
}

} // namespace

DebriefView::DebriefView(Session& session)
    : m_session(session),
      m_canvas(new MapCanvas(session)),
      m_title(makeParagraph({}, "title")),
      m_player(makeParagraph({}, "muted")),
      m_rounds(named(new CardList, "rounds", Tr::tr("Events"))),
      m_event(makeParagraph()),
      m_figures(new QGridLayout),
      m_faults(column({}, 6)),
      m_lesson(makeParagraph())
{
    setObjectName("panel");
    m_rounds->setFixedHeight(104);
    m_figures->setVerticalSpacing(0);
    QPushButton* save = makeButton("debriefPdf", Tr::tr("Report as PDF…"), "large");
    QPushButton* back = makeButton("debriefClose", Tr::tr("Back to the exercises"), "primary");
    QWidget* text = makeScrolling(
        padded(column({column({m_title, m_player}, 2), m_rounds, m_event, makeFrame("aid", padded(m_figures, 12, 10)),
                       m_faults, makeLabel(Tr::tr("To remember"), "strong"), m_lesson, Stretch{}},
                      10),
               16, 14));
    text->setObjectName("debrief");
    text->setFixedWidth(520);
    setLayout(column({row({Growing{m_canvas}, makeRule(Qt::Vertical), text}, 0), makeRule(Qt::Horizontal),
                      padded(row({Stretch{}, save, back}), 14, 8)},
                     0));
    setFocusProxy(m_rounds);
    connect(m_rounds, &QListWidget::currentRowChanged, this, &DebriefView::showRound);
    connect(save, &QPushButton::clicked, this, &DebriefView::exportPdf);
    connect(back, &QPushButton::clicked, this, &DebriefView::closed);
}

void DebriefView::showDebrief(const Debrief& debrief)
{
    m_debrief = debrief;
    m_title->setText(Tr::tr("Debrief: %1").arg(debrief.attempt.exercise->title.shown()));
    m_player->setText(playerOf(debrief.attempt) +
                      (debrief.attempt.counts() ? QString() : " · " + Tr::tr("does not count towards the minimum")));
    m_lesson->setText(debrief.attempt.exercise->lesson.shown());

    std::vector<Card> cards;
    for (const Round& round : debrief.rounds) {
        const bool reached = round.covered >= 0.95;
        cards.push_back(
            {QString::number(cards.size()), Tr::tr("Event at %1").arg(formatClock(round.second)), round.event,
             round.effect.isEmpty() ? Tr::tr("needless") : Tr::tr("%1 covered").arg(figuresOf(round)[2].second),
             reached ? Tone::Good : Tone::Bad});
    }
    m_rounds->clear();
    m_rounds->setCards(cards);
    showRound();

    clearLayout(m_faults);
    if (debrief.attempt.role != Role::Drafter)
        m_faults->addWidget(makeLabel(faultTally(debrief), "strong"));
    for (const Fault& fault : debrief.faults) {
        auto* banner = new Banner;
        m_faults->addWidget(banner);
        const Tone fared = fault.fate == Fault::Fate::Missed ? Tone::Bad : Tone::Warning;
        banner->tell(fault.fate == Fault::Fate::Caught ? Tone::Good : fared, fateLabel(fault.fate) + ": " + fault.text);
    }
}

void DebriefView::showRound()
{
    clearLayout(m_figures);
    if (m_rounds->currentRow() < 0 || m_rounds->currentRow() >= std::ssize(m_debrief.rounds))
        return;
    const Round& round = m_debrief.rounds[m_rounds->currentRow()];
    m_event->setText(round.event);
    int index = 0;
    for (const auto& [name, value] : figuresOf(round)) {
        m_figures->addWidget(makeLabel(name, "small"), index / 2 * 2, index % 2);
        m_figures->addWidget(named(makeLabel(value, "title"), QString("figure%1").arg(index), name + ": " + value),
                             index / 2 * 2 + 1, index % 2);
        ++index;
    }
    Area both = round.effect;
    both.national = both.national || round.reached.national;
    std::ranges::copy(round.reached.shapes, std::back_inserter(both.shapes));
    m_canvas->setOverlay(overlayOf(round));
    m_canvas->frame(both);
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
