#include "core/site/addresses.h"

#include "core/store/audit_log.h"

namespace baken {

namespace {

struct AgreedAddress {
    QString address;
    QString seat;
};

Result<std::optional<AgreedAddress>> agreedAddress(Database& store, const QString& backend)
{
    const Rows rows = TRY(store.query("SELECT address, seat FROM addresses WHERE backend = ?", {backend}));
    if (rows.empty())
        return std::optional<AgreedAddress>();
    return std::optional(AgreedAddress{rows[0].value(0).toString(), rows[0].value(1).toString()});
}

} // namespace

Result<> checkAddress(Database& store, const Folders& folders, const Endpoint& endpoint, const Clock& clock)
{
    // All who open a file read the same settings, and the simulators have no address.
    if (store.engine().dialect() == Dialect::Sqlite || endpoint.address.isEmpty())
        return {};
    if (const auto agreed = TRY(agreedAddress(store, endpoint.name)); agreed && agreed->address == endpoint.address)
        return {};
    return store.transaction([&]() -> Result<> {
        const std::optional<AgreedAddress> agreed = TRY(agreedAddress(store, endpoint.name));
        if (!agreed || agreed->seat == folders.place())
            return adoptAddress(store, folders, endpoint, clock);
        if (agreed->address == endpoint.address)
            return {};
        return refused(Tr::tr("This seat does not dispatch to “%1”: its settings say %2, and the site's say %3 (set at "
                              "%4). An administrator can correct this seat's settings, or make them the site's with "
                              "“Use these addresses everywhere” under Manage, or “bakenctl --live links --adopt”.")
                           .arg(endpoint.name, endpoint.address, agreed->address, agreed->seat));
    });
}

Result<> adoptAddress(Database& store, const Folders& folders, const Endpoint& endpoint, const Clock& clock)
{
    const std::optional<AgreedAddress> before = TRY(agreedAddress(store, endpoint.name));
    TRY(store.write(Topic::Other,
                    "INSERT INTO addresses VALUES (?, ?, ?) ON CONFLICT (backend) DO UPDATE SET "
                    "address = excluded.address, seat = excluded.seat",
                    {endpoint.name, endpoint.address, folders.place()}));
    if (!before || before->address == endpoint.address)
        return {};
    return appendToLog(store, {.at = clock.now(),
                               .name = endpoint.name,
                               .event = "address",
                               .detail = before->address + " → " + endpoint.address});
}

} // namespace baken
