#include "ui/board/alert_view.h"

#include "core/desk/alerts/handover.h"
#include "core/desk/procedures/runs.h"
#include "core/logbook/log_events.h"
#include "ui/board/decision_aid.h"
#include "ui/board/status_text.h"
#include "ui/map/succession_overlay.h"

#include <ranges>

namespace baken::ui {

AlertView::AlertView(Session& session, QLayout* actions)
    : m_session(session),
      m_canvas(new MapCanvas(session)),
      m_runs(new RunTabs(session)),
      m_aid(makeDecisionAid([this] { treatAsViolence(); })),
      m_title(makeParagraph({}, "title")),
      m_facts(makeParagraph({}, "muted")),
      m_banner(new Banner),
      m_phone(new PhoneCard),
      m_succession(new SuccessionView),
      m_audience(makeParagraph({}, "strong")),
      m_facilityList(makeParagraph()),
      m_findings(new FindingsView),
      m_deliveries(column({}, 6)),
      m_history(new QGridLayout)
{
    setObjectName("panel");
    m_facts->setObjectName("facts");
    m_audience->setObjectName("audience");
    m_facilityList->setObjectName("facilities");
    m_banner->setObjectName("alertBanner");
    m_history->setColumnStretch(1, 1);
    m_history->setVerticalSpacing(4);
    QWidget* text =
        makeScrolling(padded(column({column({m_title, m_facts}, 2), m_banner, m_phone, m_audience, m_findings,
                                     m_succession, m_facilityList, m_aid, m_deliveries, makeRule(Qt::Horizontal),
                                     makeFrame("timeline", padded(m_history, 0, 0)), Stretch{}},
                                    12),
                             16, 14));
    text->setMinimumWidth(400);
    text->setMaximumWidth(600);
    QWidget* ground = makeFrame({}, column({Growing{m_canvas, 2}, Growing{m_runs, 3}}, 0));
    setLayout(column({row({Growing{ground, 5}, makeRule(Qt::Vertical), Growing{text, 4}}, 0), makeRule(Qt::Horizontal),
                      padded(actions, 14, 8)},
                     0));
    connect(&session, &Session::ticked, this, [this] {
        showTimes();
        if (isVisible() && m_alert.draft.kind == Kind::Test)
            assess(); // it comes on schedule by the clock alone
    });
}

void AlertView::showAlert(const Alert& alert)
{
    const Alert before = std::exchange(m_alert, alert);
    if (before != alert) {
        showGround({});
        if (before.id != alert.id || before.draft.area != alert.draft.area) {
            m_canvas->frame(alert.broadcast ? alert.broadcast->area() : alert.draft.area);
            m_framesWarned = true;
            m_findings->hide();
            m_audience->clear();
            m_regions.clear();
            listFacilities();
        }
        m_title->setText(alert.draft.title());
        clearLayout(m_deliveries);
        for (size_t count = deliveryLines(alert, m_session.now()).size(); count > 0; --count)
            m_deliveries->addWidget(new Banner);
        showTimes();
        loadHistory();
    }
    m_runs->showIncident(alert.incident());
    m_aid->setVisible(alert.state == State::Submitted && alert.draft.kind == Kind::Start);
    m_aid->findChild<QWidget*>("treatAsViolence")
        ->setVisible(!hasRun(m_session.situation().runs, alert.incident(), "violence"));
    assess();
}

void AlertView::showGround(const Succession& succession)
{
    Overlay overlay;
    addSuccession(overlay, succession, m_alert.draft.kind);
    if (!m_alert.broadcast)
        overlay.items.push_back({m_alert.draft.area, AreaStyle::Draft});
    else
        overlay.items.push_back({m_alert.broadcast->area(), airingOf(m_alert, m_session.now()) != Airing::No
                                                                ? styleOnAir(m_alert.draft.kind)
                                                                : AreaStyle::Ended});
    m_canvas->setOverlay(overlay);
    m_succession->tell(m_alert.broadcast ? Draft() : m_alert.draft, succession, m_session.now());
    if (!succession.warned.isEmpty() && std::exchange(m_framesWarned, false))
        m_canvas->frame(withWarned(m_alert.draft.area, succession));
}

void AlertView::listFacilities()
{
    m_facilities = {};
    m_facilityList->hide();
    m_checker.run(
        this, [area = m_alert.draft.area, atlas = m_session.site()->atlas] { return facilitiesIn(area, *atlas); },
        [this, area = m_alert.draft.area](const Facilities& facilities) {
            if (area != m_alert.draft.area)
                return;
            m_facilities = facilities;
            m_facilityList->setText(describeFacilities(facilities, 4).join('\n'));
            m_facilityList->setToolTip(
                "<p>" + describeFacilities(facilities, 40).join('\n').toHtmlEscaped().replace('\n', "<p>"));
            m_facilityList->setVisible(!m_facilityList->text().isEmpty());
        });
}

void AlertView::treatAsViolence()
{
    m_session.act(this, StartProcedure{"violence", m_alert.id}, [] {});
}

void AlertView::showTimes()
{
    const QDateTime now = m_session.now();
    const std::optional<Broadcast>& broadcast = m_alert.broadcast;
    QStringList facts{m_alert.draft.label(), meldkamerName(m_alert.meldkamer), airText(m_alert, now)};
    if (m_alert.viaNcc)
        facts.insert(2, Tr::tr("through the NCC"));
    if (!broadcast)
        facts << Tr::tr("duration %1").arg(formatSpan(m_alert.draft.minutes * qint64{60}));
    else if (isLive(m_alert, now))
        facts << Tr::tr("until %1").arg(shortTime(broadcast->expires, now));
    else
        facts.last() += ' ' + shortTime(endOf(m_alert), now);
    m_facts->setText(facts.join(" · "));
    m_phone->setText(broadcast ? broadcast->text
                               : onAirText(m_alert.draft.message.body(), now, m_session.site()->mode));
    int line = 0;
    for (const Status& status : deliveryLines(m_alert, now))
        static_cast<Banner*>(m_deliveries->itemAt(line++)->widget())->tell(status.tone, status.text);
}

void AlertView::assess()
{
    if (const std::optional<Broadcast>& sent = m_alert.broadcast) {
        m_findings->hide();
        m_audience->setText(describeSurvey(
            {.squareMetres = sent->squareMetres, .inhabitants = sent->inhabitants, .places = {whereItGoes(*sent)}}));
        return;
    }
    m_checker.runLatest(
        this,
        [site = m_session.site(), draft = m_alert.draft, owner = authorityFor(m_alert), now = m_session.now(),
         airwaves = m_session.situation().airwaves(m_alert.incident(), m_session.now())] {
            return site->assess(draft, owner, now, airwaves);
        },
        [this, id = m_alert.id](const Assessment& assessment) {
            if (id != m_alert.id || m_alert.broadcast)
                return;
            m_regions = assessment.survey.regions;
            m_audience->setText(describeSurvey(assessment.survey));
            m_findings->setFindings(assessment.findings, FindingsView::Use::Review, m_alert.reasons);
            m_findings->show();
            showGround(assessment.succession);
        });
}

void AlertView::loadHistory()
{
    m_session.attempt(
        this, GetTimeline{m_alert.incident()}, [this, id = m_alert.id](const Result<LogEntries>& entries) {
            if (id != m_alert.id)
                return;
            clearLayout(m_history);
            int line = 0;
            const LogEntries all = entries.value_or(LogEntries());
            for (const LogEntry& entry : all | std::views::reverse | std::views::take(30)) {
                const bool commented =
                    QStringList{"approve", "return", "reject", "reason", "procedure", "page", "unit"}.contains(
                        entry.event);
                const QString comment = entry.event == "reason" ? entry.detail.section(": ", 1) : entry.detail;
                const bool isOfStop = entry.event.startsWith("delivery-") && entry.detail.startsWith("stop");
                QStringList words{eventLabel(entry.event) + (isOfStop ? " (stop)" : ""),
                                  commented && comment.startsWith(entry.name) ? QString() : entry.name,
                                  commented ? comment : QString()};
                if (const Alert* other = entry.alert == id ? nullptr : m_session.situation().find(entry.alert))
                    words.prepend(other->broadcast ? labelWithTime(*other, m_session.now()) : other->draft.label());
                words.removeAll(QString());
                m_history->addWidget(makeLabel(dutchTime(entry.at).toString("HH:mm:ss"), "small"), line, 0,
                                     Qt::AlignTop);
                m_history->addWidget(makeParagraph(words.join(" · "), "small"), line++, 1);
            }
        });
}

} // namespace baken::ui
