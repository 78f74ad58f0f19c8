#include "ui/board/live_actions.h"

#include "core/desk/alerts/steps.h"
#include "ui/board/follow_ups.h"
#include "ui/board/status_text.h"
#include "ui/widgets/form_dialog.h"

namespace baken::ui {

LiveActions::LiveActions(Session& session, const char* look)
    : m_session(session), m_stop(makeButton("stop", Tr::tr("Stop…"), look))
{
    setLayout(row({}, 6));
    for (const auto& [kind, name, text] : {std::tuple{FollowUp::Update, "update", Tr::tr("Update")},
                                           {FollowUp::Correction, "correct", Tr::tr("Correction")},
                                           {FollowUp::AllClear, "allClear", Tr::tr("Give all-clear")}}) {
        layout()->addWidget(m_followUps.emplace_back(makeButton(name, text, look)));
        connect(m_followUps.last(), &QPushButton::clicked, this,
                [this, chosen = kind] { startFollowUp(m_session, m_alert, chosen); });
    }
    m_stop->setIcon(toneIcon(Tone::Bad));
    layout()->addWidget(m_stop);
    connect(m_stop, &QPushButton::clicked, this, [this] { confirmStop(m_session, this, m_alert); });
}

void LiveActions::setAlert(const Alert& alert)
{
    m_alert = alert;
    const Account account = m_session.accountFor(alert.meldkamer);
    const auto offer = [name = nameOf(alert, m_session.now())](QPushButton* button, const Result<>& right) {
        const QString purpose = button->text().remove("…") + ": " + name;
        button->setEnabled(right.has_value());
        button->setAccessibleName(purpose);
        button->setToolTip("<p>" + (right ? purpose : right.error().message).toHtmlEscaped() + "</p>");
    };
    const Alert next{.meldkamer = m_session.meldkamer().national ? account.meldkamer : alert.meldkamer};
    for (QPushButton* button : m_followUps)
        offer(button, checkRight(account, next, Step::Edit));
    m_followUps.last()->setVisible(alert.draft.kind != Kind::AllClear);
    offer(m_stop, checkStop(account, alert, m_session.now()));
    setVisible(alert.broadcast.has_value());
}

void confirmStop(Session& session, QWidget* parent, const Alert& alert)
{
    const QDateTime now = session.now();
    QStringList consequences{
        airingOf(alert, now) == Airing::No
            ? Tr::tr("It has not gone on air, and after this it never will.")
            : Tr::tr("People who enter the area will no longer get it. It stays on the phones that have it; to tell "
                     "people that the danger has passed, give the all-clear.")};
    for (const Alert& earlier : session.situation().alerts) {
        if (earlier.id == alert.id)
            break;
        if (earlier.goesWith == alert.id && isLive(earlier, now))
            consequences << Tr::tr("This also stops the all-clear that went with it.");
        if (earlier.incident() == alert.incident() && earlier.state == State::Replaced && alert.replaces(earlier) &&
            isLive(earlier, now))
            consequences << Tr::tr("This also stops “%1”, which may still be on air.").arg(nameOf(earlier, now));
    }
    confirm(parent, Tr::tr("Stop “%1”?").arg(nameOf(alert, now)), consequences.join("\n\n"),
            Tr::tr("Stop the broadcast"), [&session, id = alert.id, meldkamer = alert.meldkamer] {
                session.workFor(meldkamer);
                session.actAtOnce(StopAlert{id});
            });
}

} // namespace baken::ui
