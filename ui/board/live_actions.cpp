#include "ui/board/live_actions.h"

#include "core/alert/follow_up.h"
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
        connect(m_followUps.last(), &QPushButton::clicked, this, [this, chosen = kind] {
            m_session.workFor(m_alert.meldkamer);
            emit m_session.draftAsked(followUp(m_alert, chosen, m_session.book()));
        });
    }
    m_stop->setIcon(toneIcon(Tone::Bad));
    layout()->addWidget(m_stop);
    connect(m_stop, &QPushButton::clicked, this, &LiveActions::stop);
}

void LiveActions::setAlert(const Alert& alert)
{
    m_alert = alert;
    const Account account = m_session.accountFor(alert.meldkamer);
    const auto offer = [](QPushButton* button, const Result<>& right) {
        button->setEnabled(right.has_value());
        button->setToolTip(right ? QString() : "<p>" + right.error().message.toHtmlEscaped() + "</p>");
    };
    const Alert next{.meldkamer = m_session.meldkamer().national ? account.meldkamer : alert.meldkamer};
    for (QPushButton* button : m_followUps)
        offer(button, checkRight(account, next, Step::Edit));
    m_followUps.last()->setVisible(alert.draft.kind != Kind::AllClear);
    offer(m_stop, checkRight(account, alert, Step::Stop));
    setVisible(alert.broadcast.has_value());
}

void LiveActions::stop()
{
    confirm(this, Tr::tr("Stop “%1”?").arg(m_alert.draft.title()),
            Tr::tr("People who enter the area will no longer get it. It stays on the phones that have it; to tell "
                   "people that the danger has passed, give the all-clear."),
            Tr::tr("Stop the broadcast"), [this, id = m_alert.id, meldkamer = m_alert.meldkamer] {
                m_session.workFor(meldkamer);
                m_session.act(this, [id](Desk& desk, const QString& actor) { return desk.stop(actor, id); }, [] {});
            });
}

} // namespace baken::ui
