// bakenctl store: where the store is, and moving it to PostgreSQL.

#include "core/desk/admin/store.h"
#include "app/ctl/command.h"
#include "core/site/site_store.h"

#include <QJsonArray>

namespace baken::ctl {

void addStore(Shell& shell)
{
    const auto given = std::make_shared<std::pair<std::string, std::string>>();
    CLI::App& group = shell.group("store", "The store; add --live for the live one");
    shell.add(
        "status", "Say where the store is",
        [&shell]() -> Result<> {
            const StoreStatus status = TRY(shell.ask(GetStoreStatus{}));
            shell.show(QJsonObject{{"store", status.name},
                                   {"shared", TRY(shell.site())->store().isShared() || shell.isSeat(shell.mode())},
                                   {"servers", QJsonArray::fromStringList(TRY(shell.site())->serverUrls())},
                                   {"format", storeFormat},
                                   {"seat_role", status.seatRole},
                                   {"clock_ahead_ms", shell.clock().driftMilliseconds()}},
                       status.name);
            return {};
        },
        &group);

    CLI::App& moving = shell.add(
        "move", "Carry the data over from SQLite to an empty PostgreSQL database",
        [&shell, given]() -> Result<> {
            const qint64 rows = TRY(moveStore(shell.folders(), shell.mode(), qt(given->first), qt(given->second),
                                              shell.clock(), Shell::progress()));
            shell.show(QJsonObject{{"rows", rows}},
                       modeNames()[shell.mode()] + ": " +
                           Tr::tr("The store has moved, with %1 rows.").arg(formatCount(rows)));
            return {};
        },
        &group);
    moving.add_option("--to", given->first,
                      "A libpq connection string, which goes into the settings; theirs by default");
    moving.add_option("--seat-role", given->second, "An existing database role to give a seat's rights");

    shell
        .add(
            "grant", "Give an existing database role a seat's rights",
            [&shell, given] { return shell.ask(GrantSeatRole{qt(given->second)}); }, &group)
        .add_option("ROLE", given->second, "The role's name")
        ->required();
}

} // namespace baken::ctl
