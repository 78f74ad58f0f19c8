#include "ui/board/live_strip.h"

#include "ui/board/status_text.h"

#include <ranges>

namespace baken::ui {

LiveStrip::LiveStrip(Session& session)
    : m_session(session),
      m_sign(new IconLabel({}, 22)),
      m_state(makeLabel({}, "strong")),
      m_title(new ElidedLabel),
      m_delivery(makeIconButton("liveDelivery", "note", Tr::tr("Show on the board"))),
      m_next(makeButton("nextLive", {})),
      m_actions(new LiveActions(session, ""))
{
    named(this, "panel", Tr::tr("On air"));
    setFixedHeight(46);
    m_state->setObjectName("liveState");
    m_title->setObjectName("liveTitle");
    m_actions->setObjectName("liveActions");
    m_delivery->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setLayout(padded(row({m_sign, m_state, Growing{m_title}, m_next, m_delivery, m_actions}, 10), 14, 0));
    connect(m_delivery, &QToolButton::clicked, this, [this] { emit detailsAsked(m_shown); });
    connect(m_next, &QPushButton::clicked, this, [this] {
        m_shown = m_known.value(m_known.indexOf(m_shown) + 1, m_known.value(0));
        refresh();
    });
    connect(&session, &Session::changed, this, &LiveStrip::refresh);
    connect(&session, &Session::ticked, this, &LiveStrip::refresh);
    refresh();
}

void LiveStrip::offerActions(bool offered)
{
    m_offersActions = offered;
    refresh();
}

std::vector<const Alert*> LiveStrip::liveAlerts() const
{
    std::vector<const Alert*> live;
    for (const Alert& alert : m_session.situation().alerts)
        if (isLive(alert, m_session.now()))
            live.insert(live.begin(), &alert);
    std::ranges::stable_partition(live,
                                  [&](const Alert* alert) { return alert->meldkamer == m_session.meldkamer().id; });
    return live;
}

void LiveStrip::showIdle(const QString& text, Tone tone)
{
    m_sign->setIcon(tone == Tone::Neutral ? icon("alert", tone) : toneIcon(tone));
    m_state->setText(text);
    setTone(m_state, tone);
    m_title->setText(m_session.problem());
    for (QWidget* control : std::initializer_list<QWidget*>{m_next, m_delivery, m_actions})
        control->hide();
}

void LiveStrip::refresh()
{
    const std::vector<const Alert*> live = liveAlerts();
    if (!m_session.isLoaded() || !m_session.problem().isEmpty()) {
        showIdle(Tr::tr("Unknown what is on air"), m_session.isLoaded() ? Tone::Bad : Tone::Neutral);
        return;
    }
    if (live.empty()) {
        showIdle(Tr::tr("Nothing on air"), Tone::Neutral);
        return;
    }
    QStringList ids;
    for (const Alert* alert : live)
        ids << alert->id;
    // Its buttons must not turn to another incident by themselves.
    const Alert* before = m_session.situation().find(m_shown);
    for (const Alert* alert : live | std::views::reverse) {
        const bool follows = before && before->incident() == alert->incident();
        if ((follows && !ids.contains(m_shown)) ||
            (!m_known.contains(alert->id) && (follows || alert->by == m_session.account().name)))
            m_shown = alert->id;
    }
    if (!ids.contains(m_shown))
        m_shown = ids.first();
    m_known = ids;

    const Alert& alert = *live[ids.indexOf(m_shown)];
    const Status delivery = deliveryStatus(alert, m_session.now());
    m_sign->setIcon(airingOf(alert, m_session.now()) == Airing::Yes ? icon("alert", Tone::Bad)
                                                                    : toneIcon(Tone::Warning));
    m_state->setText(airText(alert, m_session.now()));
    setTone(m_state, Tone::Bad);
    m_title->setText(nameOf(alert, m_session.now()) + " · " + meldkamerName(alert.meldkamer));
    m_delivery->setText(delivery.text);
    m_delivery->setAccessibleName(delivery.text);
    m_delivery->setIcon(toneIcon(delivery.tone));
    m_delivery->show();
    const auto onAir =
        std::ranges::count(live, Airing::Yes, [this](const Alert* each) { return airingOf(*each, m_session.now()); });
    m_next->setText(Tr::tr("%1 on air").arg(onAir) + " · " +
                    Tr::tr("%1 of %2 ›").arg(ids.indexOf(m_shown) + 1).arg(ids.size()));
    m_next->setVisible(ids.size() > 1);
    if (m_offersActions)
        m_actions->setAlert(alert);
    else
        m_actions->hide();
}

} // namespace baken::ui
