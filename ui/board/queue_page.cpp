#include "ui/board/queue_page.h"

#include "core/desk/alerts/steps.h"
#include "core/desk/people/accounts.h"
#include "core/message/draft_json.h"
#include "ui/account/login_fields.h"
#include "ui/board/decider_points.h"
#include "ui/board/send_dialog.h"
#include "ui/board/status_text.h"
#include "ui/map/map_canvas.h"
#include "ui/widgets/form_dialog.h"

#include <QComboBox>
#include <QLineEdit>

namespace baken::ui {

namespace {

DecideOnAlert deciding(const Alert& seen, Verdict verdict, const QString& comment = {}, const QString& mandate = {},
                       const Reasons& reasons = {})
{
    return DecideOnAlert{seen.id, Ruling{verdict, digestOf(seen.draft), comment, mandate, reasons}};
}

Role nextRole(const Alert& alert)
{
    return alert.state == State::Submitted ? Role::Decider : Role::Sender;
}

QString nextSeat(const Alert& alert, const Meldkamer& current)
{
    return alert.viaNcc && alert.state == State::Approved && !current.national ? "ncc" : current.id;
}

} // namespace

std::vector<const Alert*> queueOf(const Situation& situation, const QString& meldkamer)
{
    std::vector<const Alert*> queue;
    for (const Alert& alert : situation.alerts)
        if (waitsAt(alert, meldkamer))
            queue.push_back(&alert);
    return queue;
}

QueuePage::QueuePage(Session& session)
    : AlertBrowser(session),
      m_edit(makeButton("editAlert", Tr::tr("Change"), "large")),
      m_reject(makeButton("reject", Tr::tr("Reject…"), "large")),
      m_return(makeButton("return", Tr::tr("Return…"), "large")),
      m_byPhone(makeButton("byPhone", Tr::tr("Decision by telephone…"), "large")),
      m_signHere(makeButton("signHere", Tr::tr("A decider signs here…"), "primary")),
      m_approve(makeButton("approve", Tr::tr("Approve"), "primary")),
      m_send(makeButton("send", Tr::tr("Send…"), "primary")),
      m_switch(makeButton("nextRole", {}, "primary"))
{
    setUp("queueList", Tr::tr("Approval"),
          makeEmptyState(
              "queue", Tr::tr("Nothing is waiting"),
              Tr::tr("An alert appears here once a drafter submits it. A decider approves it, and a sender sends it.")),
          row({m_edit, m_reject, m_return, Stretch{}, m_byPhone, m_signHere, m_switch, m_approve, m_send}));
    for (QPushButton* button : {m_edit, m_reject, m_return, m_byPhone, m_signHere, m_switch, m_approve, m_send})
        button->hide(); // together they are wider than a small screen, and no user gets them all
    m_settling.setSingleShot(true);
    connect(&m_settling, &QTimer::timeout, this, [this] { m_approve->setEnabled(true); });
    connect(m_edit, &QPushButton::clicked, this, [this] { emit editAsked(view().alert()); });
    connect(m_approve, &QPushButton::clicked, this, &QueuePage::approve);
    connect(m_return, &QPushButton::clicked, this, [this] { askComment(Verdict::Return); });
    connect(m_reject, &QPushButton::clicked, this, [this] { askComment(Verdict::Reject); });
    connect(m_signHere, &QPushButton::clicked, this, &QueuePage::askDeciderToSign);
    connect(m_byPhone, &QPushButton::clicked, this, &QueuePage::askPhoneDecision);
    connect(m_switch, &QPushButton::clicked, this, [this, &session] {
        session.switchTo(nextRole(view().alert()), nextSeat(view().alert(), session.meldkamer()));
    });
    connect(m_send, &QPushButton::clicked, this, [this, &session] {
        confirmAndSend(session, this, view().alert().id, [this, id = view().alert().id] { emit sent(id); });
    });
}

std::vector<Card> QueuePage::cards() const
{
    std::vector<Card> cards;
    for (const Alert* alert : queueOf(session().situation(), session().meldkamer().id)) {
        const Status status = stateStatus(*alert, session().now(), session().site()->settings.escalateAfterMinutes);
        const QString label = alert->state == State::Approved ? Tr::tr("to send") : status.text;
        cards.push_back({alert->id, alert->draft.title(),
                         QStringList{alert->draft.label(), stateLabel(alert->state), alert->by}.join(" · "), label,
                         status.tone});
    }
    return cards;
}

void QueuePage::showActions(const Alert& alert)
{
    const Account account = session().account();
    const auto may = [&](Step step) { return checkRight(account, alert, step).has_value(); };
    m_edit->setVisible(may(Step::Edit));
    m_reject->setVisible(may(Step::Reject));
    m_return->setVisible(may(Step::Return));
    const bool mayApprove =
        may(Step::Approve) && !(session().site()->settings.secondPerson && alert.authors.contains(account.id));
    // When a colleague takes an alert off the queue, a click that was meant for it must not approve the next.
    if (const QString shown = alert.id + digestOf(alert.draft);
        std::exchange(m_shown, shown) != shown && m_approve->isVisible()) {
        m_approve->setEnabled(false);
        m_settling.start(1'000);
    }
    m_approve->setVisible(mayApprove);
    m_signHere->setVisible(!session().isTraining() && alert.state == State::Submitted && !mayApprove);
    m_byPhone->setVisible(checkRightToRecord(account, alert, Step::Approve).has_value());
    m_send->setVisible(may(Step::Send));
    const bool elsewhere = nextSeat(alert, session().meldkamer()) != session().meldkamer().id;
    m_switch->setVisible(session().isTraining() && !session().exercise() &&
                         (elsewhere || !account.has(nextRole(alert))));
    const QString asSender = elsewhere ? Tr::tr("Go on as the NCC") : Tr::tr("Go on as sender");
    m_switch->setText(nextRole(alert) == Role::Decider ? Tr::tr("Go on as decider") : asSender);
    explain(alert);
}

void QueuePage::explain(const Alert& alert)
{
    const Status status = stateStatus(alert, session().now(), session().site()->settings.escalateAfterMinutes);
    const QString waited = formatSpan(alert.since.secsTo(session().now()));
    QStringList holders;
    std::ranges::transform(mandatesFor(alert), std::back_inserter(holders), &Mandate::holder);
    const PhoneDecisions& decisions = session().situation().phoneDecisions;
    const auto disputed = std::ranges::find_if(decisions, [&](const PhoneDecision& decision) {
        return decision.alert == alert.id && decision.standing == Standing::Disputed;
    });
    if (alert.state == State::Submitted && disputed != decisions.end())
        view().banner().tell(
            Tone::Warning,
            Tr::tr("%1 disputes the decision by telephone: %2").arg(disputed->decider, disputed->comment) + '\n' +
                Tr::tr("Needs a new decision"));
    else if (alert.hasStaleApproval())
        view().banner().tell(Tone::Warning,
                             Tr::tr("%1 approved this, but another message of the incident has gone out since.")
                                     .arg(alert.decision->decider) +
                                 '\n' + Tr::tr("Needs a new decision"));
    else if (alert.viaNcc && !session().meldkamer().national)
        view().banner().tell(Tone::Warning,
                             (alert.state == State::Approved ? Tr::tr("Approved; only the NCC can send it.")
                                                             : Tr::tr("After a decision here, the NCC must send it.")) +
                                 ' ' + requestAdvice(session().situation(), *session().site()));
    else if (alert.state == State::Approved && alert.viaNcc)
        view().banner().tell(status.tone,
                             Tr::tr("%1 approved it %2 ago, and asks the NCC to send it. That region keeps the lead.")
                                 .arg(meldkamerName(alert.meldkamer), waited));
    else if (alert.state == State::Approved && alert.meldkamer != session().meldkamer().id)
        view().banner().tell(Tone::Neutral,
                             Tr::tr("This is an alert of the %1. Send it only if they ask you to stand in.")
                                 .arg(meldkamerName(alert.meldkamer)));
    else if (alert.state == State::Approved && alert.decision)
        view().banner().tell(
            status.tone,
            Tr::tr("Approved by %1, %2 ago. It has not been sent yet.").arg(alert.decision->decider, waited));
    else if (status.tone == Tone::Bad)
        view().banner().tell(
            status.tone, Tr::tr("No decision for %1. Telephone a decider now: %2.").arg(waited, formatList(holders)));
    else
        view().banner().tell(status.tone,
                             Tr::tr("Submitted by %1; waiting for a decision for %2.").arg(alert.by, waited));
}

std::vector<Mandate> QueuePage::mandatesFor(const Alert& alert) const
{
    std::vector<Mandate> mandates = session().situation().mandates;
    std::erase_if(mandates, [&](const Mandate& mandate) {
        const bool isSwitchedOff = std::ranges::any_of(session().situation().accounts, [&](const Account& account) {
            return account.id == mandate.account && !account.active;
        });
        return isSwitchedOff ||
               (mandate.meldkamer != alert.meldkamer && mandate.meldkamer != session().account().home) ||
               !mandate.holdsAt(session().now());
    });
    return mandates;
}

void QueuePage::approve()
{
    const Alert seen = view().alert();
    const Findings open = pointsFor(seen, &Mandate::account, session().account().id);
    if (open.empty()) {
        session().act(this, deciding(seen, Verdict::Approve), [] {});
        return;
    }
    auto* dialog = new FormDialog(this, "approveDialog", Tr::tr("Approve all the same?"), Tr::tr("Approve"));
    auto* points = new DeciderPoints(session(), seen);
    dialog->addWide(points);
    points->setFindings(open);
    dialog->require(points->reasonField(),
                    Tr::tr("Fill in: %1.").arg(points->reasonField()->accessibleName().toLower()));
    dialog->ask([=, this] {
        session().attempt(dialog, deciding(seen, Verdict::Approve, {}, {}, points->reasons()), closing(dialog, [] {}));
    });
}

Findings QueuePage::pointsFor(const Alert& alert, QString Mandate::* field, const QString& value) const
{
    std::vector<Mandate> mandates = mandatesFor(alert);
    std::erase_if(mandates, [&](const Mandate& mandate) { return value.isEmpty() || mandate.*field != value; });
    return pointsForDecider(session(), alert, view().alert().id == alert.id ? view().regions() : QStringList(),
                            mandates);
}

void QueuePage::askComment(Verdict verdict)
{
    const bool rejects = verdict == Verdict::Reject;
    auto* dialog =
        new FormDialog(this, "commentDialog", rejects ? Tr::tr("Reject this alert") : Tr::tr("Return this alert"),
                       rejects ? Tr::tr("Reject") : Tr::tr("Return"), rejects ? "danger" : "primary");
    dialog->addText(rejects ? Tr::tr("It will not be sent, and cannot be submitted again.")
                            : Tr::tr("The drafter can change it and submit it again."),
                    "muted");
    auto* comment = dialog->addField("comment", Tr::tr("Comment"), new QLineEdit);
    dialog->ask([=, this, seen = view().alert()] {
        session().attempt(dialog, deciding(seen, verdict, comment->text()), closing(dialog, [] {}));
    });
}

void QueuePage::askPhoneDecision()
{
    const Alert seen = view().alert();
    auto* dialog = new FormDialog(this, "phoneDialog", Tr::tr("Record a decision by telephone"), Tr::tr("Record"));
    dialog->addText(Tr::tr("Read out the text and describe the area first."), "muted");
    auto* decider = dialog->addField("decider", Tr::tr("Decider"), new QComboBox);
    for (const Mandate& mandate : mandatesFor(seen))
        decider->addItem(mandate.holder + ", " + mandate.function, mandate.id);
    auto* verdict = dialog->addField("verdict", Tr::tr("Decision"), new QComboBox);
    verdict->addItems({Tr::tr("Approve"), Tr::tr("Return"), Tr::tr("Reject")});
    auto* comment = dialog->addField("comment", Tr::tr("Comment"), new QLineEdit);
    auto* points = new DeciderPoints(session(), seen);
    dialog->addWide(points);
    const auto showPoints = [=, this] {
        points->setFindings(verdict->currentIndex() == 0
                                ? pointsFor(seen, &Mandate::id, decider->currentData().toString())
                                : Findings());
    };
    for (QComboBox* box : {decider, verdict})
        connect(box, &QComboBox::currentIndexChanged, dialog, showPoints);
    showPoints();
    dialog->ask([=, this] {
        if (decider->currentIndex() < 0)
            dialog->complain(Tr::tr("Nobody in the mandate register may decide today."));
        else
            session().attempt(dialog,
                              deciding(seen, static_cast<Verdict>(verdict->currentIndex()), comment->text(),
                                       decider->currentData().toString(), points->reasons()),
                              closing(dialog, [] {}));
    });
}

void QueuePage::askDeciderToSign()
{
    const Alert seen = view().alert();
    auto* dialog = new FormDialog(this, "signHereDialog", Tr::tr("Approve at this seat"), Tr::tr("Approve"));
    dialog->addText(Tr::tr("The decider signs for this alert only. %1 stays signed in.").arg(session().account().name),
                    "muted");
    auto* map = new MapCanvas(session());
    map->setMinimumSize(560, 220);
    map->setFocusPolicy(Qt::NoFocus);
    map->setOverlay(view().overlay());
    Area shown = seen.draft.area;
    for (const Overlay::Item& item : view().overlay().items)
        std::ranges::copy(item.area.shapes, std::back_inserter(shown.shapes));
    map->frame(shown);
    dialog->setMinimumWidth(600);
    dialog->addWide(map);
    dialog->addText(seen.draft.message.body());
    if (seen.draft.allClear)
        dialog->addText(Tr::tr("This all-clear goes out with it") + ": " + seen.draft.allClear->message.body());
    const LoginFields fields;
    for (QLineEdit* field : {fields.account, fields.password, fields.code})
        dialog->addField(field->objectName(), field->accessibleName(), field);
    auto* points = new DeciderPoints(session(), seen);
    dialog->addWide(points);
    const auto showPoints = [=, this] {
        points->setFindings(pointsFor(seen, &Mandate::account, fields.account->text().trimmed().toLower()));
    };
    connect(fields.account, &QLineEdit::textChanged, dialog, showPoints);
    showPoints();
    dialog->ask([=, this] {
        session().attempt(
            dialog,
            [login = fields.take(), owner = seen.meldkamer,
             approve = deciding(seen, Verdict::Approve, {}, {}, points->reasons())](DeskClient& desk) -> Result<Alert> {
                const Pass decider = TRY(desk.signIn(login));
                desk.actAs(decider);
                if (TRY(desk.ask(GetOwnAccount{})).meldkamer != owner)
                    desk.actAs(decider.workingFor(owner));
                return desk.ask(approve);
            },
            closing(dialog, [] {}));
    });
}

} // namespace baken::ui
