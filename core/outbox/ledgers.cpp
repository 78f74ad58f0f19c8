#include "core/outbox/ledgers.h"

#include "core/base/json.h"
#include "core/base/language.h"
#include "core/store/audit_log.h"
#include "core/store/delivery_store.h"

namespace baken {

namespace {

/// `incidents` is SQL that gives them.
Result<std::vector<Ledger>> ledgersOf(Database& store, const QString& backend, const QString& incidents,
                                      const QVariantList& values)
{
    std::vector<Ledger> ledgers;
    QString incident;
    for (const Row& row :
         TRY(store.query("SELECT d.*, a.id, a.incident, a.state AS asked, b.record AS broadcast FROM alerts a JOIN "
                         "broadcasts b ON b.alert = a.id "
                         "LEFT JOIN deliveries d ON d.alert = a.id AND d.backend = ? WHERE a.incident IN (" +
                             incidents + ") ORDER BY a.incident, b.sequence",
                         QVariantList{backend} + values))) {
        if (row.value("incident") != incident)
            ledgers.emplace_back();
        incident = row.value("incident").toString();
        Ledger& ledger = ledgers.back();
        const QString id = row.value("id").toString();
        if (ledger.empty() || ledger.back().broadcast.alert != id)
            ledger.push_back(
                {.isStopped = row.value("asked") == "stopped",
                 .broadcast = {.alert = id, .backend = backend, .state = DeliveryState::Lapsed},
                 .spares = ledger.empty() ? QStringList() : toStrings(recordOf(row, "broadcast")["spares"])});
        if (row.isNull("action"))
            continue;
        const Delivery delivery = TRY(deliveryOf(store, row));
        if (delivery.action == Action::Stop)
            ledger.back().stop = delivery;
        else
            ledger.back().broadcast = delivery;
    }
    return ledgers;
}

void giveUp(Delivery& delivery, const QDateTime& now)
{
    delivery.triesAgain = false;
    if (delivery.state == DeliveryState::Partial)
        return;
    delivery.state = DeliveryState::Lapsed;
    delivery.since = now;
}

} // namespace

Result<std::vector<Ledger>> openLedgers(Database& store, const QString& backend, const QDateTime& now)
{
    return ledgersOf(store, backend,
                     "SELECT incident FROM alerts WHERE id IN ("
                     "SELECT alert FROM deliveries WHERE state IN ('waiting', 'unknown', 'partial') AND backend = ? "
                     "UNION SELECT alert FROM deliveries WHERE latest_end > ? AND held = 1)",
                     {backend, now});
}

Result<Ledger> ledgerOf(Database& store, const QString& backend, const QString& incident)
{
    const std::vector<Ledger> found = TRY(ledgersOf(store, backend, "?", {incident}));
    return found.empty() ? Ledger() : found.front();
}

Deliveries bringInLine(Ledger& ledger, const QDateTime& now)
{
    Deliveries changed;
    for (size_t index = 0; index < ledger.size(); ++index) {
        const OrdersDue due = ordersDue(ledger, index, now);
        Delivery& broadcast = ledger[index].broadcast;
        std::optional<Delivery>& stop = ledger[index].stop;
        if (broadcast.isPending() && !due.broadcast) {
            giveUp(broadcast, now);
            changed.push_back(broadcast);
        }
        if (due.stop == (stop && stop->isPending()))
            continue;
        if (!due.stop)
            giveUp(*stop, now);
        else if (stop)
            stop->state = DeliveryState::Waiting; // it has been due all along, so an alarm goes on
        else
            stop = newDelivery(broadcast.alert, broadcast.backend, Action::Stop, now);
        changed.push_back(*stop);
    }
    return changed;
}

Result<> saveChanges(Database& store, const Deliveries& changed)
{
    for (const Delivery& delivery : changed) {
        TRY(saveDelivery(store, delivery));
        if (delivery.state == DeliveryState::Lapsed)
            TRY(appendToLog(store, {.at = delivery.since,
                                    .name = delivery.backend,
                                    .event = "delivery-lapsed",
                                    .alert = delivery.alert,
                                    .detail = delivery.action == Action::Stop ? "stop" : delivery.detail}));
    }
    return {};
}

Result<> reconcileIncident(Database& store, const QString& incident, const QDateTime& now)
{
    for (const Row& row : TRY(store.query("SELECT DISTINCT d.backend FROM deliveries d JOIN alerts a ON a.id = d.alert "
                                          "WHERE a.incident = ? ORDER BY 1",
                                          {incident}))) {
        Ledger ledger = TRY(ledgerOf(store, row.value(0).toString(), incident));
        TRY(saveChanges(store, bringInLine(ledger, now)));
    }
    return {};
}

Result<Deliveries> deliveriesLacking(Database& store, const QString& backend, const QString& onlyMeldkamer,
                                     const QDateTime& now)
{
    Deliveries lacking;
    for (const Row& row : TRY(store.query(
             "SELECT a.id, a.meldkamer, a.state FROM alerts a WHERE a.id IN (SELECT alert FROM deliveries WHERE "
             "latest_end > ?) AND NOT EXISTS (SELECT 1 FROM deliveries d WHERE d.alert = a.id AND d.backend = ?) "
             "ORDER BY a.since",
             {now, backend}))) {
        if (!onlyMeldkamer.isEmpty() && row.value(1) != onlyMeldkamer)
            continue;
        const Deliveries others = TRY(deliveriesOf(store, row.value(0).toString()));
        // It ends when it does at the other back ends, whatever the clock has done since it was sent.
        const Delivery& other = others.front();
        Delivery added = newDelivery(other.alert, backend, Action::Broadcast, now);
        added.issued = other.issued;
        added.earliestEnd = other.earliestEnd;
        added.latestEnd = other.latestEnd;
        added.endByUptime = other.endByUptime;
        // One that has been given up elsewhere waits for a person.
        const bool isWanted = row.value(2) == "on-air" && now < other.earliestEnd &&
                              std::ranges::count(others, DeliveryState::Lapsed, &Delivery::state) == 0;
        if (std::ranges::any_of(others, &Delivery::isFromBackup)) {
            added.state = DeliveryState::Lapsed;
            added.detail = Tr::tr("The store was restored from a backup.");
            added.held = true;
        }
        if (isWanted || added.held)
            lacking.push_back(added);
    }
    return lacking;
}

} // namespace baken
