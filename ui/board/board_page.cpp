#include "ui/board/board_page.h"

#include "core/desk/alerts/handover.h"
#include "ui/board/status_text.h"
#include "ui/procedure/procedures_page.h"

#include <QClipboard>
#include <QGuiApplication>

namespace baken::ui {

BoardPage::BoardPage(Session& session)
    : AlertBrowser(session),
      m_actions(new LiveActions(session, "large")),
      m_subject(named(new ElidedLabel("strong"), "actionsFor", {})),
      m_copy(makeButton("copyLcms", Tr::tr("Copy for LCMS"), "large"))
{
    m_subject->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    QPushButton* report = makeButton("incidentReport", Tr::tr("Report as PDF…"), "large");
    connect(report, &QPushButton::clicked, this,
            [this, &session] { exportIncidentReport(session, this, view().alert().id); });
    connect(&session, &Session::accountChanged, report,
            [report, &session] { report->setEnabled(!session.isLocked()); });
    report->setEnabled(session.isTraining() || !session.isLocked());
    connect(m_copy, &QPushButton::clicked, this, [this, &session] {
        QGuiApplication::clipboard()->setText(lcmsText(view().alert(), view().facilities(), session.now()));
        emit session.notice(Tone::Good, Tr::tr("The text, times and area are on the clipboard."));
    });
    setUp("boardList", Tr::tr("Board"),
          makeEmptyState("board", Tr::tr("Nothing has been sent yet"),
                         Tr::tr("Alerts appear here once they are on air, with their countdown and delivery.")),
          column({m_subject, row({m_copy, report, Stretch{}, m_actions})}, 4));
}

std::vector<Card> BoardPage::cards() const
{
    struct Incident {
        bool live = false;
        QDateTime latest;
        std::vector<const Alert*> alerts;
    };
    const QDateTime now = session().now();
    QMap<QString, Incident> byId;
    for (const Alert& alert : session().situation().alerts) {
        if (!alert.broadcast && (alert.state != State::Rejected || alert.meldkamer != session().meldkamer().id))
            continue;
        Incident& incident = byId[alert.incident()];
        incident.live = incident.live || isLive(alert, now);
        incident.latest = std::max(incident.latest, alert.since);
        incident.alerts.insert(incident.alerts.begin(), &alert);
    }
    QList<Incident> incidents = byId.values();
    std::ranges::sort(incidents, std::greater(),
                      [](const Incident& incident) { return std::pair(incident.live, incident.latest); });

    std::vector<Card> cards;
    for (const Incident& incident : incidents) {
        cards.push_back(
            {{}, incident.alerts.back()->draft.title() + " · " + meldkamerName(incident.alerts.back()->meldkamer)});
        for (const Alert* alert : incident.alerts) {
            const Status status = stateStatus(*alert, now, 0);
            cards.push_back({alert->id, labelWithTime(*alert, now),
                             alert->broadcast ? deliveryStatus(*alert, now).text : alert->by, status.text,
                             status.tone});
        }
    }
    return cards;
}

void BoardPage::showActions(const Alert& alert)
{
    m_actions->setAlert(alert);
    m_subject->setText(alert.broadcast ? nameOf(alert, session().now()) : QString());
    m_copy->setVisible(alert.broadcast.has_value());
    QStringList remarks;
    if (alert.state == State::Rejected && alert.decision)
        remarks << Tr::tr("Rejected by %1: %2").arg(alert.decision->decider, alert.decision->comment);
    Tone tone = Tone::Neutral;
    for (const PhoneDecision& decision : session().situation().phoneDecisions) {
        if (decision.alert == alert.id && decision.standing == Standing::Open) {
            remarks << Tr::tr("%1 has yet to countersign the decision by telephone.").arg(decision.decider);
        } else if (decision.alert == alert.id) {
            remarks << Tr::tr("%1 disputes the decision by telephone: %2").arg(decision.decider, decision.comment);
            tone = Tone::Warning;
        }
    }
    view().banner().tell(tone, remarks.join('\n'));
}

} // namespace baken::ui
