#include "core/outbox/courier.h"

#include "core/outbox/ledgers.h"
#include "core/outbox/links.h"
#include "core/store/delivery_store.h"
#include "core/store/paging_store.h"

namespace baken {

namespace {

using namespace std::chrono_literals;

constexpr SteadyTime firstRetry = 200ms;
constexpr SteadyTime slowestRetry = 5s;
/// How long an end waits to hear whether the attempt that it recalled had left at all.
constexpr SteadyTime recallTakes = 500ms;

} // namespace

Courier::Courier(Database& store, const Clock& clock, QString onlyMeldkamer)
    : m_store(store), m_clock(clock), m_onlyMeldkamer(std::move(onlyMeldkamer))
{
}

Result<std::vector<DeliveryAttempt>> Courier::begin(const Endpoint& endpoint, int room, SteadyTime now)
{
    if (!endpoint.carriesPages)
        TRY(catchUp(endpoint));
    // Most rounds find nothing to do, and need not hold up a writer for that.
    const Plan first = TRY(plan(endpoint, room, now));
    m_hasOrders = !first.due.empty();
    recallAllBut(first.due, now);
    std::vector<DeliveryAttempt> attempts;
    if (first.changes.empty() && first.candidates.empty())
        return attempts;

    // A stop is either committed before this, and seen, or after it, and finds the attempt noted.
    TRY(m_store.transaction([&]() -> Result<> {
        const Plan locked = TRY(plan(endpoint, room, now));
        TRY(saveChanges(m_store, locked.changes));
        for (const Candidate& candidate : locked.candidates)
            attempts.push_back(TRY(candidate.begin()));
        return {};
    }));
    for (const DeliveryAttempt& attempt : attempts)
        m_underWay[{attempt.before.alert, attempt.before.action}] = {.isRecalled = attempt.isRecalled};
    return attempts;
}

Result<> Courier::finish(const DeliveryAttempt& attempt, const Outcome& outcome, SteadyTime now)
{
    const Key key{attempt.before.alert, attempt.before.action};
    const QString& backend = attempt.before.backend;
    m_underWay.erase(key);
    return m_store.transaction([&]() -> Result<> {
        const Delivery delivery = TRY(recordOutcome(m_store, attempt, outcome, m_clock.now()));
        if (outcome.state == DeliveryState::Accepted && !TRY(loadLink(m_store, backend)).works)
            hurry();
        if (!*attempt.isRecalled || outcome.state != DeliveryState::Waiting)
            TRY(recordLinkUse(m_store, backend, outcome, m_clock.now()));
        const bool isTaken = outcome.state == DeliveryState::Accepted || outcome.state == DeliveryState::Partial;
        if (delivery.action == Action::Broadcast && isTaken && outcome.epoch != 0)
            m_epochs[delivery.alert] = outcome.epoch;
        if (delivery.isPending()) {
            Pause& pause = m_pauses[key];
            pause.length = std::clamp(pause.length * 2, firstRetry, slowestRetry);
            pause.until = now + pause.length;
        }
        return {};
    });
}

/// Takes in a jump of the clock, and the alerts that are older than the back end's place in the settings.
Result<> Courier::catchUp(const Endpoint& endpoint)
{
    const qint64 offset = m_clock.now().toMSecsSinceEpoch() - m_clock.uptime().milliseconds;
    if (!m_clockOffset || std::abs(offset - *m_clockOffset) > 1'000) {
        TRY(followClockJump(m_store, m_clock));
        m_clockOffset = offset;
    }
    const auto lacking = [&] { return deliveriesLacking(m_store, endpoint.name, m_onlyMeldkamer, m_clock.now()); };
    if (TRY(lacking()).empty())
        return {};
    return m_store.transaction([&]() -> Result<> {
        for (const Delivery& added : TRY(lacking()))
            TRY(saveDelivery(m_store, added));
        return {};
    });
}

Result<Courier::Plan> Courier::plan(const Endpoint& endpoint, int room, SteadyTime now)
{
    Plan plan;
    TRY(endpoint.carriesPages ? planPages(endpoint, now, plan) : planAlerts(endpoint, now, plan));
    choose(plan.candidates, endpoint, room, now);
    return plan;
}

Result<> Courier::planAlerts(const Endpoint& endpoint, SteadyTime now, Plan& plan)
{
    const QDateTime time = m_clock.now();
    const int epoch = endpoint.epoch();
    for (Ledger& ledger : TRY(openLedgers(m_store, endpoint.name, time))) {
        for (LedgerEntry& entry : ledger) {
            Delivery& broadcast = entry.broadcast;
            entry.isUnderWay = m_underWay.contains({broadcast.alert, Action::Broadcast});
            const bool mayBeForgotten = broadcast.isTaken() && m_epochs.value(broadcast.alert) != epoch;
            if (mayBeForgotten && broadcast.mayBeOnAir(time) && !entry.isUnderWay) {
                broadcast.become(DeliveryState::Unknown, time);
                plan.changes.push_back(broadcast);
            }
        }
        std::ranges::move(bringInLine(ledger, time), std::back_inserter(plan.changes));

        const bool mustWait = std::ranges::any_of(ledger, [&](const LedgerEntry& entry) {
            return !entry.broadcast.isPending() && isComingBack({entry.broadcast.alert, Action::Broadcast}, now);
        });
        const auto add = [&](const Candidate& candidate) {
            plan.due.insert({candidate.delivery.alert, candidate.delivery.action});
            if (!mustWait)
                plan.candidates.push_back(candidate);
        };
        for (const LedgerEntry& entry : ledger)
            if (entry.stop && entry.stop->isPending())
                add({.delivery = *entry.stop, .isUrgent = true, .begin = [this, entry, time] {
                         return beginStop(m_store, entry, time);
                     }});
        for (size_t index = 0; index < ledger.size(); ++index)
            if (ledger[index].broadcast.isPending())
                add({.delivery = ledger[index].broadcast,
                     .begin = [this, ledger, index, time] { return beginBroadcast(m_store, ledger, index, time); }});
    }
    return {};
}

Result<> Courier::planPages(const Endpoint& endpoint, SteadyTime now, Plan& plan)
{
    const QDateTime time = m_clock.now();
    for (const auto& entry : m_underWay)
        if (const Page page = TRY(loadPage(m_store, entry.first.first)); !page.withdrawn && time < page.expires)
            plan.due.insert(entry.first);
    for (Delivery& delivery : TRY(waitingPages(m_store, endpoint.name))) {
        Page page = TRY(loadPage(m_store, delivery.alert));
        std::optional<Delivery> original;
        if (!page.withdraws.isEmpty())
            original = TRY(
                reloadDelivery(m_store, {.alert = page.withdraws, .backend = endpoint.name, .action = Action::Page}));
        page.recipients = recipientsDue(page, delivery, original, time);
        if (page.recipients.empty()) {
            delivery.state = DeliveryState::Lapsed;
            delivery.since = time;
            plan.changes.push_back(delivery);
            continue;
        }
        plan.due.insert({page.id, Action::Page});
        if (!isComingBack({page.withdraws, Action::Page}, now))
            plan.candidates.push_back(
                {.delivery = delivery, .isUrgent = page.isUrgent(), .begin = [this, delivery, page, time] {
                     return beginPage(m_store, delivery, page, time);
                 }});
    }
    return {};
}

// What has not failed yet goes first and the rest takes turns, so that no order that keeps hanging can starve another.
void Courier::choose(std::vector<Candidate>& candidates, const Endpoint& endpoint, int room, SteadyTime now) const
{
    const auto readyAt = [this](const Candidate& candidate) {
        const auto pause = m_pauses.find({candidate.delivery.alert, candidate.delivery.action});
        return pause == m_pauses.end() ? SteadyTime::min() : pause->second.until;
    };
    std::erase_if(candidates, [&](const Candidate& candidate) {
        return m_underWay.contains({candidate.delivery.alert, candidate.delivery.action}) || readyAt(candidate) > now;
    });
    std::ranges::stable_sort(candidates, {}, [&](const Candidate& candidate) {
        return std::tuple(candidate.delivery.attempts > 0, readyAt(candidate), !candidate.isUrgent,
                          candidate.delivery.issued, candidate.delivery.since);
    });
    const int keptForNewOrders = endpoint.mostCallsAtOnce / 4;
    int taken = 0;
    while (taken < std::ssize(candidates) &&
           taken < (candidates[taken].delivery.attempts > 0 ? room - keptForNewOrders : room))
        ++taken;
    candidates.resize(taken);
}

/// For an attempt that is no longer due: whether it may still turn out never to have left.
bool Courier::isComingBack(const Key& key, SteadyTime now) const
{
    const auto found = m_underWay.find(key);
    return found != m_underWay.end() && now < found->second.recalledAt.value_or(now) + recallTakes;
}

void Courier::recallAllBut(const std::set<Key>& due, SteadyTime now)
{
    for (auto& [key, attempt] : m_underWay) {
        if (due.contains(key) || attempt.recalledAt)
            continue;
        *attempt.isRecalled = true;
        attempt.recalledAt = now;
    }
    std::erase_if(m_pauses, [&](const auto& entry) { return !due.contains(entry.first); });
}

} // namespace baken
