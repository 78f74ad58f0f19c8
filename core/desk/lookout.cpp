#include "core/desk/lookout.h"

#include "core/desk/paging/coast.h"
#include "core/site/recovery.h"
#include "core/store/alert_store.h"
#include "core/store/attempt_store.h"
#include "core/store/delivery_store.h"
#include "core/store/directory_store.h"
#include "core/store/outage_store.h"
#include "core/store/paging_store.h"
#include "core/store/people_store.h"
#include "core/store/phone_store.h"
#include "core/store/procedure_store.h"
#include "core/store/seat_store.h"
#include "core/store/template_store.h"

namespace baken {

Result<> readSituation(Desk& desk, Situation& situation, const QSet<Topic>& topics)
{
    Database& store = desk.store();
    const QDateTime now = desk.clock().now();
    const auto wants = [&](Topic topic) { return topics.isEmpty() || topics.contains(topic); };
    if (wants(Topic::Links)) {
        situation.links.clear();
        for (const QString& backend : desk.site()->linkNames())
            situation.links.push_back(TRY(loadLink(store, backend)));
    }
    if (wants(Topic::People)) {
        situation.accounts = TRY(allAccounts(store));
        situation.mandates = TRY(allMandates(store));
        situation.phoneDecisions = TRY(currentPhoneDecisions(store, now));
        situation.seats = TRY(allSeats(store));
        situation.signIns = TRY(allSignIns(store));
        situation.keepsAccounts = TRY(store.engine().mayAddTo("accounts"));
    }
    if (topics.isEmpty() || !situation.readiness.maySend)
        situation.readiness = TRY(readinessOf(store, *desk.site(), now));
    if (wants(Topic::Procedures))
        situation.runs = TRY(recentRuns(store, recentInSituation));
    if (wants(Topic::Templates))
        situation.templates = TRY(latestTemplates(store));
    if (wants(Topic::Exercise))
        situation.attempts = TRY(runningAttempts(store));
    if (wants(Topic::Paging)) {
        situation.pages = TRY(currentPages(store, recentInSituation));
        situation.callouts = TRY(openCallouts(store));
    }
    if (wants(Topic::Shifts))
        situation.shifts = TRY(shiftsBetween(store, now.addDays(-2), now.addDays(1)));
    if (wants(Topic::Lists)) {
        situation.coast = TRY(GetCoast{}.run(desk));
        situation.directoryVersion = TRY(directoryVersion(store));
    }
    if (topics.isEmpty())
        situation.restoredBlindly = TRY(restoredBlindly(store));
    if (wants(Topic::Outages))
        situation.outages = TRY(openOutages(store));
    return {};
}

Result<bool> Lookout::look()
{
    const bool wasWhole = std::exchange(m_isWhole, false);
    const QDateTime now = m_desk.clock().now();
    News news = TRY(m_desk.store().engine().news());
    const bool hasOtherLinks = m_desk.followSettings();
    news.everything = news.everything || !wasWhole || hasOtherLinks || hasTimeTurned(now);
    m_lookedAt = now;
    const bool changed = !news.isEmpty();
    // News that arrives while reading is taken off the socket, and would wake nobody. A file has no such news.
    while (!news.isEmpty()) {
        TRY(catchUp(std::exchange(news, {})));
        if (m_desk.site()->store().isShared())
            news = TRY(m_desk.store().engine().news());
    }
    m_isWhole = true;
    return changed;
}

/// Whether a broadcast has run out since the last look, or the clock has been set back.
bool Lookout::hasTimeTurned(const QDateTime& now) const
{
    const auto hasRunOut = [&](const Delivery& delivery) {
        return delivery.action == Action::Broadcast && m_lookedAt < delivery.latestEnd && delivery.latestEnd <= now;
    };
    return now.secsTo(m_lookedAt) > 1 || std::ranges::any_of(m_situation.alerts, [&](const Alert& alert) {
               return alert.broadcast && ((alert.state == State::Sent && alert.broadcast->expires <= now) ||
                                          (alert.state == State::Expired && now < alert.broadcast->expires) ||
                                          std::ranges::any_of(alert.deliveries, hasRunOut));
           });
}

Result<> Lookout::catchUp(const News& news)
{
    bool whole = news.everything;
    QSet<Topic> topics = news.topics;
    for (const QString& id : news.subjects) {
        if (std::ranges::count(m_situation.pages, id, &Page::id) > 0)
            topics << Topic::Paging;
        else if (!whole)
            whole = !TRY(reloadAlert(id));
    }
    if (!whole)
        return readSituation(m_desk, m_situation, topics);
    m_situation = TRY(m_desk.situation());
    m_added = 0;
    return {};
}

Result<bool> Lookout::reloadAlert(const QString& id)
{
    const Result<Alert> alert = loadAlert(m_desk.store(), id);
    if (!alert) // then it is a page
        return alert.error().kind == Error::Kind::BadInput ? Result<bool>(true) : Failure(alert.error());
    Alerts& alerts = m_situation.alerts;
    const auto known = std::ranges::find(alerts, id, &Alert::id);
    // Only a whole reading brings an old incident back, and lets go of those that are no longer recent.
    if (known == alerts.end() &&
        ((alert->draft.followsUp() && !m_situation.find(alert->incident())) || ++m_added > recentInSituation))
        return false;
    (known == alerts.end() ? alerts.emplace_back() : *known) = *alert;
    std::erase_if(alerts, [](const Alert& each) { return each.state == State::Discarded; });
    std::ranges::stable_sort(alerts, {}, [](const Alert& each) {
        return std::pair(!each.broadcast, each.broadcast ? each.broadcast->sent : each.since);
    });
    return true;
}

} // namespace baken
