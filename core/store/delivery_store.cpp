#include "core/store/delivery_store.h"

#include "core/base/json.h"
#include "core/base/language.h"

namespace baken {

namespace {

QJsonObject deliveryRecord(const Delivery& delivery)
{
    QJsonObject record;
    if (delivery.refers)
        record["refers"] = QJsonArray::fromStringList(*delivery.refers);
    if (!delivery.ends.isEmpty())
        record["ends"] = QJsonArray::fromStringList(delivery.ends);
    if (delivery.wasEnded)
        record["was_ended"] = true;
    if (delivery.isFromBackup)
        record["from_backup"] = true;
    if (delivery.triesAgain)
        record["tries_again"] = true;
    QJsonObject recipients;
    for (const qint64 capcode : delivery.recipients.keys())
        recipients[QString::number(capcode)] = deliveryStateNames()[delivery.recipients[capcode]];
    if (!recipients.isEmpty())
        record["recipients"] = recipients;
    return record;
}

void readDeliveryRecord(const QJsonObject& record, Delivery& delivery)
{
    if (record.contains("refers"))
        delivery.refers = toStrings(record["refers"]);
    delivery.ends = toStrings(record["ends"]);
    delivery.wasEnded = record["was_ended"].toBool();
    delivery.isFromBackup = record["from_backup"].toBool();
    delivery.triesAgain = record["tries_again"].toBool();
    const QJsonObject recipients = record["recipients"].toObject();
    for (const QString& capcode : recipients.keys())
        delivery.recipients[capcode.toLongLong()] =
            deliveryStateNames().find(recipients[capcode].toString()).value_or(DeliveryState::Unknown);
}

Result<Deliveries> deliveriesWhere(Database& store, const QString& condition, const QVariantList& values)
{
    Deliveries deliveries;
    for (const Row& row :
         TRY(store.query("SELECT * FROM deliveries WHERE " + condition + " ORDER BY sequence", values)))
        deliveries.push_back(TRY(deliveryOf(store, row)));
    return deliveries;
}

Result<Deliveries> movedByClockJump(Database& store, const Clock& clock)
{
    constexpr qint64 noiseMilliseconds = 5'000;
    const QDateTime now = clock.now();
    const Uptime uptime = clock.uptime();
    Deliveries moved;
    if (uptime.boot.isEmpty())
        return moved;
    for (const Row& row : TRY(store.query(
             "SELECT d.*, b.expires FROM deliveries d JOIN broadcasts b ON b.alert = d.alert WHERE d.sequence IN "
             "(SELECT sequence FROM deliveries WHERE boot = ? AND boot_end > ? "
             "UNION SELECT sequence FROM deliveries WHERE latest_end > ?) AND d.boot = ?",
             {uptime.boot, uptime.milliseconds, now, uptime.boot}))) {
        Delivery delivery = TRY(deliveryOf(store, row));
        const QDateTime byClock = timeOf(row.value("expires"));
        const QDateTime byUptime = now.addMSecs(delivery.endByUptime.milliseconds - uptime.milliseconds);
        const QDateTime earliest = std::min(byClock, byUptime);
        const QDateTime latest = std::max(byClock, byUptime);
        if (std::abs(earliest.msecsTo(delivery.earliestEnd)) < noiseMilliseconds &&
            std::abs(latest.msecsTo(delivery.latestEnd)) < noiseMilliseconds)
            continue;
        const bool agree = earliest.msecsTo(latest) < noiseMilliseconds;
        delivery.earliestEnd = agree ? byClock : earliest;
        delivery.latestEnd = agree ? byClock : latest;
        moved.push_back(delivery);
    }
    return moved;
}

} // namespace

Result<Delivery> deliveryOf(Database& store, const Row& row)
{
    const std::optional<Action> action = actionNames().find(row.value("action").toString());
    const std::optional<DeliveryState> state = deliveryStateNames().find(row.value("state").toString());
    if (!action || !state)
        return store.damaged(Tr::tr("alert %1 cannot be read").arg(row.value("alert").toString()));
    Delivery delivery{.alert = row.value("alert").toString(),
                      .backend = row.value("backend").toString(),
                      .action = *action,
                      .identifier = row.value("identifier").toString(),
                      .issued = timeOf(row.value("issued")),
                      .state = *state,
                      .since = timeOf(row.value("since")),
                      .attempts = row.value("attempts").toInt(),
                      .detail = row.value("detail").toString(),
                      .held = row.value("held").toBool(),
                      .earliestEnd = timeOf(row.value("earliest_end")),
                      .latestEnd = timeOf(row.value("latest_end")),
                      .endByUptime = {row.value("boot").toString(), row.value("boot_end").toLongLong()}};
    readDeliveryRecord(recordOf(row), delivery);
    return delivery;
}

Result<> saveDelivery(Database& store, const Delivery& delivery)
{
    store.announce(delivery.alert);
    return store.write(
        Topic::Alerts,
        "INSERT INTO deliveries VALUES ((SELECT COALESCE(MAX(sequence), 0) + 1 FROM deliveries), ?, ?, ?, ?, ?, ?, ?, "
        "?, ?, ?, ?, ?, ?, ?, ?) ON CONFLICT (alert, backend, action) DO UPDATE SET identifier = excluded.identifier, "
        "issued = excluded.issued, state = excluded.state, since = excluded.since, attempts = excluded.attempts, "
        "detail = excluded.detail, held = excluded.held, earliest_end = excluded.earliest_end, "
        "latest_end = excluded.latest_end, record = excluded.record",
        {delivery.alert, delivery.backend, actionNames()[delivery.action], delivery.identifier, delivery.issued,
         deliveryStateNames()[delivery.state], delivery.since, delivery.attempts, delivery.detail, delivery.held,
         delivery.earliestEnd, delivery.latestEnd, delivery.endByUptime.boot, delivery.endByUptime.milliseconds,
         deliveryRecord(delivery)});
}

Result<Deliveries> deliveriesOf(Database& store, const QString& alert)
{
    return deliveriesWhere(store, "alert = ?", {alert});
}

Result<Delivery> reloadDelivery(Database& store, const Delivery& delivery)
{
    const Deliveries found = TRY(deliveriesWhere(store, "alert = ? AND backend = ? AND action = ?",
                                                 {delivery.alert, delivery.backend, actionNames()[delivery.action]}));
    if (found.empty())
        return store.damaged(Tr::tr("alert %1 cannot be read").arg(delivery.alert));
    return found.front();
}

Result<Deliveries> pendingDeliveries(Database& store)
{
    Deliveries open = TRY(deliveriesWhere(store, "state IN ('waiting', 'unknown', 'partial')", {}));
    std::erase_if(open, [](const Delivery& delivery) { return !delivery.isPending(); });
    return open;
}

Result<Deliveries> waitingPages(Database& store, const QString& backend)
{
    return deliveriesWhere(store, "state = 'waiting' AND backend = ? AND action = 'page'", {backend});
}

Result<> followClockJump(Database& store, const Clock& clock)
{
    if (TRY(movedByClockJump(store, clock)).empty())
        return {};
    return store.transaction([&]() -> Result<> {
        for (const Delivery& delivery : TRY(movedByClockJump(store, clock)))
            TRY(saveDelivery(store, delivery));
        return {};
    });
}

Result<> saveLink(Database& store, const Link& link)
{
    return store.write(Topic::Links,
                       "INSERT INTO links VALUES (?, ?, ?, ?) ON CONFLICT (backend) DO UPDATE SET "
                       "works = excluded.works, tested = excluded.tested, detail = excluded.detail",
                       {link.backend, static_cast<int>(link.works), link.tested, link.detail});
}

Result<Link> loadLink(Database& store, const QString& backend)
{
    const Rows rows = TRY(store.query("SELECT * FROM links WHERE backend = ?", {backend}));
    if (rows.empty())
        return Link{backend};
    return Link{backend, rows[0].value("works").toBool(), timeOf(rows[0].value("tested")),
                rows[0].value("detail").toString()};
}

} // namespace baken
