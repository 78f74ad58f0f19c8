// What keeps alerts and pages from going out, or from coming off the air.
#include "core/geo/streets/streets.h"
#include "core/site/seat_copy.h"
#include "ui/attention/matter.h"
#include "ui/board/status_text.h"

namespace baken::ui {

namespace {

constexpr qsizetype longestCause = 140;

QString shortened(const QString& text, qsizetype longest)
{
    return text.size() > longest ? text.left(longest - 1) + QString("…") : text;
}

QString troubleText(Trouble trouble)
{
    switch (trouble) {
    case Trouble::None:
        break;
    case Trouble::ClockJumped:
        return Tr::tr("The clock has jumped, so it is unknown whether “%1” is on air. Have the clock checked.");
    case Trouble::Partial:
        return Tr::tr("“%1” is only partly on air.");
    case Trouble::Unconfirmed:
        return Tr::tr("It is unknown whether “%1” is on air.");
    case Trouble::NotDelivered:
        return Tr::tr("“%1” is not on air.");
    case Trouble::Refused:
        return Tr::tr("“%1” was refused, and is not on air.");
    case Trouble::Outdated:
        return Tr::tr("“%1” has been replaced, but may still be on air.");
    case Trouble::StopUnconfirmed:
        return Tr::tr("“%1” may still be on air: its stop has not been confirmed.");
    case Trouble::StopRefused:
        return Tr::tr("“%1” may still be on air: its stop was refused.");
    }
    return {};
}

class DeliveryReview {
public:
    explicit DeliveryReview(const Session& session)
        : m_session(session), m_situation(session.situation()), m_now(session.now()), m_served(session.served())
    {
    }

    Matters matters()
    {
        if (!m_session.problem().isEmpty()) {
            // What the store said last may no longer be true.
            // Nobody need ring the MMC about a training server.
            add({.key = "store",
                 .urgency = Urgency::Wrong,
                 .text = m_session.problem(),
                 .needsFallback = !m_session.isTraining()});
            return m_matters;
        }
        for (const bool clears : {false, true}) // a warning that fails matters more
            for (const Alert& alert : m_situation.alerts)
                if ((alert.draft.kind == Kind::AllClear) == clears &&
                    (m_served.contains(alert.meldkamer) || m_session.meldkamer().national))
                    review(withoutRemovedBackends(alert));
        for (const Page& page : m_situation.pages)
            if (m_served.contains(page.meldkamer))
                review(page);
        reviewLinks();
        reviewSite();
        return m_matters;
    }

private:
    void add(Matter matter)
    {
        matter.calls = matter.urgency < Urgency::Waiting;
        m_matters.push_back(std::move(matter));
    }

    bool isKnown(const Delivery& order) const
    {
        return std::ranges::count(m_situation.links, order.backend, &Link::backend) > 0;
    }

    /// Taking a back end out of the settings settles what it never got, but not what it holds.
    Alert withoutRemovedBackends(const Alert& alert) const
    {
        Alert rest{.id = alert.id, .meldkamer = alert.meldkamer, .state = alert.state, .deliveries = alert.deliveries};
        std::erase_if(rest.deliveries, [this](const Delivery& delivery) {
            return delivery.action == Action::Broadcast && !delivery.held && !isKnown(delivery);
        });
        if (rest.deliveries.empty())
            rest.deliveries = alert.deliveries;
        return rest;
    }

    QString causesOf(const Deliveries& orders)
    {
        QStringList causes;
        for (const Delivery& order : orders) {
            if (order.state == DeliveryState::Accepted)
                continue;
            if (order.isPending() && !order.detail.isEmpty())
                m_explained << order.backend;
            const QString cause = order.detail.isEmpty() ? Tr::tr("no answer yet") : order.detail;
            causes << order.backend + ": " +
                          (isKnown(order) ? cause
                                          : Tr::tr("not in the settings; an administrator can put that name back"));
        }
        return causes.isEmpty() ? QString() : " (" + shortened(causes.join("; "), longestCause) + ')';
    }

    /// `counted` is the alert, cut down to the deliveries that count.
    void review(const Alert& counted)
    {
        const Trouble trouble = troubleOf(counted, m_now);
        if (trouble == Trouble::None)
            return;
        const Alert& alert = *m_situation.find(counted.id);
        const auto isOtherLive = [&](State state) {
            return std::ranges::any_of(m_situation.alerts, [&](const Alert& other) {
                const bool isInLine = state == State::Sent ? other.replaces(alert) : alert.replaces(other);
                return other.incident() == alert.incident() && other.state == state && isInLine && isLive(other, m_now);
            });
        };
        // Its successor is on its way, or has a line of its own.
        if (trouble == Trouble::Outdated && isOtherLive(State::Sent))
            return;

        const QString name = nameOf(alert, m_now);
        const Deliveries orders = latestOrders(counted);
        QStringList text{troubleText(trouble).arg(name)};
        if (alert.state == State::Sent && isOtherLive(State::Replaced))
            text << Tr::tr("The message before it may still be on air.");
        if (std::ranges::any_of(orders, [this](const Delivery& order) { return order.isPending() && isKnown(order); }))
            text << Tr::tr("Baken keeps trying.");
        Matter::Remedy remedy = retryStops(alert) ? Matter::Remedy::StopAgain : Matter::Remedy::SendAgain;
        if (trouble == Trouble::Outdated)
            remedy = Matter::Remedy::Stop;
        else if (trouble == Trouble::ClockJumped || alert.state == State::Expired)
            remedy = Matter::Remedy::Open;
        add({.key = (retryStops(alert) ? "ending " : "sending ") + alert.id,
             .urgency = Urgency::Wrong,
             .text = text.join(' ') + (trouble == Trouble::Outdated ? QString() : causesOf(orders)),
             .subject = name,
             .remedy = remedy,
             .page = "board",
             .id = alert.id,
             .meldkamer = alert.meldkamer,
             .needsFallback = true});
    }

    void review(const Page& page)
    {
        constexpr qint64 patienceSeconds = 5;
        const bool isLate = !page.withdrawn && std::ranges::any_of(page.deliveries, [&](const Delivery& delivery) {
            return (delivery.isPending() || isUnderWay(delivery, m_now)) && m_now < page.expires &&
                   page.sent.secsTo(m_now) >= patienceSeconds;
        });
        const bool needsDecision = page.needsDecision(m_now);
        if (!isLate && !needsDecision)
            return;
        const QString lead = needsDecision
                                 ? Tr::tr("This page may not have arrived: %1")
                                 : Tr::tr("This page has not reached everyone yet; alarm them another way: %1");
        add({.key = (needsDecision ? "page " : "late page ") + page.id,
             .urgency = Urgency::Wrong,
             .text = (lead.arg(shortened(page.text, 80)) + ". " + describeMissed(page)).trimmed(),
             .subject = page.text,
             .remedy = Matter::Remedy::Open,
             .page = "pager",
             .id = page.incident,
             .meldkamer = page.meldkamer});
    }

    void reviewLinks()
    {
        const int testSeconds = m_session.site()->settings.linkTestSeconds;
        for (const Link& link : m_situation.links) {
            if (healthOf(link, m_now, testSeconds) != LinkHealth::Failing || m_explained.contains(link.backend))
                continue;
            add({.key = "link " + link.backend,
                 .urgency = Urgency::Broken,
                 .text = Tr::tr("The link to %1 fails, so nothing gets through to it. %2")
                             .arg(link.backend, shortened(link.detail, longestCause)),
                 .subject = link.backend,
                 .remedy = Matter::Remedy::TestLinks,
                 .needsFallback = true});
        }
        for (const QString& refusal : m_session.dispatchRefusals())
            add({.key = refusal, .urgency = Urgency::Waiting, .text = refusal});
    }

    void reviewSite()
    {
        if (const QString problem = m_session.site()->atlas->streets().problem(); !problem.isEmpty())
            add({.key = "streets", .text = problem});
        if (!m_situation.readiness.maySend && !m_situation.accounts.empty())
            add({.key = "set-up",
                 .urgency = Urgency::Waiting,
                 .text = Tr::tr("Live mode cannot send until an administrator has finished its set-up.")});
        if (const QString ignored = ignoredKeysWarning(*m_session.site());
            !ignored.isEmpty() && m_session.account().has(Role::Administrator))
            add({.key = "ignored", .text = ignored});
        const QDateTime restored = m_situation.restoredBlindly;
        if (restored.isValid() &&
            restored.secsTo(m_now) < m_session.site()->settings.policy.longestMinutes * qint64{60})
            add({.key = "restored",
                 .urgency = Urgency::Waiting,
                 .text = Tr::tr("The store was restored at %1. Baken does not know what was sent after the backup was "
                                "made; ask the MMC what is on air.")
                             .arg(shortTime(restored, m_now))});
        if (const QString warning = clockWarning(m_session.clock()); !warning.isEmpty())
            add({.key = "clock", .urgency = Urgency::Waiting, .text = warning});
    }

    const Session& m_session;
    const Situation& m_situation;
    const QDateTime m_now;
    const QStringList m_served;
    /// The back ends whose failure a line already names.
    QSet<QString> m_explained;
    Matters m_matters;
};

} // namespace

Matters deliveryMatters(const Session& session)
{
    return DeliveryReview(session).matters();
}

} // namespace baken::ui
