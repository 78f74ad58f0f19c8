#include "ui/board/send_dialog.h"

#include "core/desk/alerts/steps.h"
#include "core/message/alphabet.h"
#include "ui/board/status_text.h"
#include "ui/map/map_canvas.h"
#include "ui/map/succession_overlay.h"
#include "ui/widgets/previews.h"
#include "ui/widgets/reason_fields.h"
#include "ui/widgets/succession_view.h"

#include <QAbstractScrollArea>
#include <QCheckBox>
#include <QCloseEvent>

namespace baken::ui {

namespace {

struct Prepared {
    Broadcast broadcast;
    Findings needReasons;
};

Result<Prepared> prepareBroadcast(DeskClient& desk, const QString& id)
{
    const Broadcast broadcast = TRY(desk.ask(PrepareBroadcast{id}));
    const Alert alert = TRY(desk.ask(GetAlert{id}));
    return Prepared{
        broadcast,
        unexplained(TRY(desk.ask(CheckAlert{id, alert.viaNcc ? Route::ViaNcc : Route::Own})).findings, alert.reasons)};
}

class SendDialog final : public FormDialog {
public:
    SendDialog(Session& session, QWidget* parent, const Prepared& prepared, const std::function<void()>& sent)
        : FormDialog(parent, "sendDialog",
                     prepared.broadcast.together.empty() ? Tr::tr("Send this NL-Alert?")
                                                         : Tr::tr("Send this update and its all-clear?"),
                     prepared.broadcast.mode == Mode::Live ? Tr::tr("Send now, for real")
                                                           : Tr::tr("Send as an exercise"),
                     prepared.broadcast.mode == Mode::Live ? "danger" : "primary"),
          m_session(session),
          m_broadcast(prepared.broadcast),
          m_phone(new PhoneCard),
          m_duration(makeParagraph())
    {
        setMinimumWidth(m_broadcast.together.empty() ? 940 : 1'140);
        ignoreEnter(); // a key that is pressed from habit must not alarm the public
        addMode();
        addContent();
        addRisks();
        const auto reasons = addReasonFields(*this, prepared.needReasons);
        if (m_broadcast.national)
            addNationalCheck();
        connect(&session, &Session::ticked, this, &SendDialog::keepTimeCurrent);
        connect(&session, &Session::changed, this, &SendDialog::followApproval);
        ask([this, reasons, sent] {
            showSending(true);
            m_session.attempt(this, SendAlert{m_broadcast.identifier, m_broadcast, reasons()},
                              [this, sent](const Result<Alert>& outcome) {
                                  showSending(false);
                                  closing(this, sent)(outcome);
                              });
        });
        if (prepared.needReasons.empty())
            findChild<QWidget*>("dialogCancel")->setFocus();
    }

private:
    // Once the order has left, closing this would look like cancelling while the alert goes out.
    void showSending(bool isSending)
    {
        m_isSending = isSending;
        findChild<QWidget*>("dialogCancel")->setEnabled(!isSending);
        if (isSending)
            tell(Tone::Neutral,
                 Tr::tr("Being sent. This can no longer be cancelled; you can stop the alert afterwards."));
    }

    void keyPressEvent(QKeyEvent* event) override
    {
        if (!m_isSending)
            FormDialog::keyPressEvent(event);
    }

    void closeEvent(QCloseEvent* event) override { m_isSending ? event->ignore() : FormDialog::closeEvent(event); }

    void followApproval()
    {
        const Alert* alert = m_session.situation().find(m_broadcast.identifier);
        if (alert && !alert->broadcast && alert->state != State::Approved && !m_isSending)
            complain(Tr::tr("The approval no longer holds. Close this, and look at the alert again."));
    }

    void addMode()
    {
        auto* banner = named(new Banner, "sendMode", {});
        addWide(banner);
        if (m_broadcast.mode == Mode::Live)
            banner->tell(Tone::Bad,
                         Tr::tr("LIVE. Phones in this area will sound the alarm. A message cannot be taken back."));
        else
            banner->tell(Tone::Neutral, Tr::tr("EXERCISE. This goes to the simulator only; no real phone gets it."));
    }

    void addContent()
    {
        const Area area = m_broadcast.area();
        auto* map = new MapCanvas(m_session);
        map->setMinimumWidth(440);
        map->setFocusPolicy(Qt::NoFocus);
        map->setOverlay({{{area, styleOnAir(m_broadcast.kind)}}});
        map->frame(area);

        auto* succession = new SuccessionView;
        showSuccession(map, succession);
        QLabel* audience = makeParagraph(formatInhabitants(m_broadcast.inhabitants), "title");
        audience->setObjectName("sendAudience");
        m_duration->setObjectName("sendDuration");
        m_phone->setFooter(kindLabel(m_broadcast.kind));
        QLayout* facts = column({m_phone,
                                 column({audience, makeParagraph(formatSurface(m_broadcast.squareMetres) + " · " +
                                                                 whereItGoes(m_broadcast))},
                                        2),
                                 m_duration, succession, Stretch{}},
                                14);
        // A follow-up has more to tell than a small screen has room for.
        QWidget* told = m_broadcast.kind == Kind::Update || m_broadcast.kind == Kind::AllClear ? makeScrolling(facts)
                                                                                               : makeFrame({}, facts);
        map->setMinimumHeight(qobject_cast<QAbstractScrollArea*>(told) ? 470 : 280);
        addWide(makeFrame({}, row({Growing{map, 2}, Growing{told, 3}}, 16)));
        showTime();
    }

    void showSuccession(MapCanvas* map, SuccessionView* view)
    {
        const Alert* alert = m_session.situation().find(m_broadcast.identifier);
        if (!alert || !alert->draft.followsUp())
            return;
        const QDateTime now = m_session.now();
        view->tell(alert->draft, {}, now);
        m_session.background().run(
            this,
            [site = m_session.site(), draft = alert->draft, owner = authorityFor(*alert), now,
             airwaves = m_session.situation().airwaves(alert->incident(), now)] {
                return site->assess(draft, owner, now, airwaves).succession;
            },
            [map, view, now, draft = alert->draft, area = m_broadcast.area()](const Succession& succession) {
                Overlay overlay;
                addSuccession(overlay, succession, draft.kind);
                overlay.items.push_back({area, AreaStyle::Draft});
                map->setOverlay(overlay);
                map->frame(withWarned(area, succession));
                view->tell(draft, succession, now);
            });
    }

    void addRisks()
    {
        auto* rulings = named(new Banner, "sendRulings", {});
        addWide(rulings);
        const auto showRulings = [this, rulings] {
            const ProcedureRuns& runs = m_session.situation().runs;
            const QStringList lines = rulingsOf(runs, m_broadcast.incident, m_session.now());
            const bool isAgainst = std::ranges::any_of(runs, [this](const ProcedureRun& run) {
                return run.incident == m_broadcast.incident &&
                       std::ranges::count(run.marks, "against", &Mark::choice) > 0;
            });
            rulings->tell(isAgainst ? Tone::Bad : Tone::Neutral, lines.join('\n'));
            setFieldVisible(rulings, !lines.isEmpty());
        };
        connect(&m_session, &Session::changed, rulings, showRulings);
        showRulings();
        if (m_broadcast.kind == Kind::AllClear || !hasRun(m_session.situation().runs, m_broadcast.incident, "violence"))
            return;
        const std::vector<ProcedureStep>& steps = findProcedure("violence")->steps;
        auto* banner = named(new Banner, "sendRisks", {});
        addWide(banner);
        banner->tell(Tone::Warning, std::ranges::find(steps, "risks", &ProcedureStep::id)->hint.shown());
    }

    void addNationalCheck()
    {
        auto* sure = new QCheckBox(Tr::tr("Yes, this is for the whole of the Netherlands"));
        sure->setObjectName("sendNational");
        addWide(sure);
        actionButton()->setEnabled(false);
        connect(sure, &QCheckBox::toggled, actionButton(), &QWidget::setEnabled);
    }

    void showTime()
    {
        m_phone->setText(m_broadcast.text);
        m_duration->setText(
            Tr::tr("On air for %1, until %2. That cannot be extended.")
                .arg(formatSpan(m_broadcast.sent.secsTo(m_broadcast.expires)),
                     shortTime(m_broadcast.expires, m_broadcast.sent)) +
            (m_broadcast.identifier == m_broadcast.incident ? QString() : ' ' + Tr::tr("Phones sound again.")));
    }

    // The header carries the minute of sending. Nothing else may change under the sender's eyes.
    void keepTimeCurrent()
    {
        if (m_session.now().toSecsSinceEpoch() / 60 == m_broadcast.sent.toSecsSinceEpoch() / 60)
            return;
        m_session.attempt(this, PrepareBroadcast{m_broadcast.identifier}, [this](const Result<Broadcast>& fresh) {
            if (fresh && sameContent(*fresh, m_broadcast))
                m_broadcast = *fresh;
            showTime();
        });
    }

    Session& m_session;
    Broadcast m_broadcast;
    PhoneCard* m_phone;
    QLabel* m_duration;
    bool m_isSending = false;
};

} // namespace

void confirmAndSend(Session& session, QWidget* parent, const QString& alertId, const std::function<void()>& sent)
{
    session.act(
        parent, [alertId](DeskClient& desk) { return prepareBroadcast(desk, alertId); },
        [&session, parent, sent](const Prepared& prepared) {
            if (!parent->findChild<QDialog*>("sendDialog"))
                new SendDialog(session, parent, prepared, sent);
        });
}

} // namespace baken::ui
