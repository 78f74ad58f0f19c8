#include "core/store/delivery_store.h"

#include "core/base/language.h"

namespace baken {

namespace {

const Names<Action>& actionNames()
{
    static const Names<Action> names{{Action::Broadcast, "broadcast"}, {Action::Stop, "stop"}, {Action::Page, "page"}};
    return names;
}

Result<Deliveries> deliveriesWhere(Database& store, const QString& condition, const QVariantList& values)
{
    Deliveries deliveries;
    for (const Row& row :
         TRY(store.query("SELECT * FROM deliveries WHERE " + condition + " ORDER BY sequence", values))) {
        const std::optional<Action> action = actionNames().find(row.value("action").toString());
        const std::optional<DeliveryState> state = deliveryStateNames().find(row.value("state").toString());
        if (!action || !state)
            return store.damaged(Tr::tr("alert %1 cannot be read").arg(row.value("alert").toString()));
        deliveries.push_back({row.value("sequence").toLongLong(), row.value("alert").toString(),
                              row.value("backend").toString(), *action, row.value("identifier").toString(),
                              timeOf(row.value("issued")), *state, timeOf(row.value("since")),
                              row.value("attempts").toInt(), row.value("detail").toString()});
    }
    return deliveries;
}

} // namespace

Result<> enqueue(Database& store, const QString& alert, const Order& order, const QStringList& backends)
{
    store.announce(alert);
    for (const QString& backend : backends)
        TRY(store.execute(
            "INSERT INTO deliveries SELECT COALESCE(MAX(sequence), 0) + 1, ?, ?, ?, ?, ?, 'waiting', ?, 0, '' "
            "FROM deliveries",
            {alert, backend, actionNames()[order.action], order.identifier, order.issued, order.issued}));
    return {};
}

Result<> saveDelivery(Database& store, const Delivery& delivery)
{
    store.announce(delivery.alert);
    return store.execute(
        "UPDATE deliveries SET state = ?, since = ?, attempts = ?, detail = ? WHERE sequence = ?",
        {deliveryStateNames()[delivery.state], delivery.since, delivery.attempts, delivery.detail, delivery.sequence});
}

Result<> markUnderWay(Database& store, const Delivery& delivery)
{
    return store.execute("UPDATE deliveries SET state = 'unknown' WHERE sequence = ? AND state = 'waiting'",
                         {delivery.sequence});
}

Result<bool> claimPage(Database& store, const Delivery& delivery, const QDateTime& now)
{
    return store.transaction([&]() -> Result<bool> {
        store.announce(delivery.alert);
        return !TRY(store.query("UPDATE deliveries SET state = 'unknown', since = ?, detail = '' WHERE sequence = ? "
                                "AND state = 'waiting' RETURNING sequence",
                                {now, delivery.sequence}))
                    .empty();
    });
}

Result<Deliveries> deliveriesOf(Database& store, const QString& alert)
{
    return deliveriesWhere(store, "alert = ?", {alert});
}

Result<Deliveries> pendingDeliveries(Database& store, const QString& backend)
{
    return deliveriesWhere(
        store, "state IN ('waiting', 'unknown') AND (state = 'waiting' OR action <> 'page') AND backend = ?",
        {backend});
}

Result<Deliveries> deliveriesPastExpiry(Database& store, const QDateTime& now)
{
    return deliveriesWhere(
        store,
        "state IN ('waiting', 'unknown') AND (SELECT expires FROM broadcasts b WHERE b.alert = deliveries.alert) <= ?",
        {now});
}

Result<> saveLink(Database& store, const Link& link)
{
    return store.execute("INSERT INTO links VALUES (?, ?, ?, ?) ON CONFLICT (backend) DO UPDATE SET "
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
