#include "core/site/site_store.h"

#include "core/base/files.h"
#include "core/site/addresses.h"
#include "core/site/endpoints.h"
#include "core/site/log_seals.h"
#include "core/site/settings_history.h"
#include "core/site/toml_editor.h"
#include "core/store/audit_log.h"
#include "core/store/delivery_store.h"
#include "core/store/log_search.h"
#include "core/store/transfer.h"

#include <QFile>

namespace baken {

namespace {

Result<bool> hasAccounts(Database& store)
{
    return TRY(store.value("SELECT COUNT(*) FROM accounts")).toInt() > 0;
}

Result<bool> hasMoved(Database& file)
{
    return !TRY(file.meta("moved-to")).isEmpty();
}

Result<qint64> carryOver(Database& file, Database& server, const QString& seatRole, const Clock& clock,
                         const Progress& progress)
{
    if (TRY(hasMoved(file)))
        return refused(Tr::tr("%1 has moved to %2.").arg(file.name(), TRY(file.meta("moved-to"))));
    // Two outboxes would each send it.
    if (!TRY(pendingDeliveries(file)).empty())
        return refused(Tr::tr("Not everything has been delivered. Move the store once the outbox is empty."));
    const qint64 rows = TRY(server.transaction([&]() -> Result<qint64> {
        const qint64 copied = TRY(copyStore(file, server, progress));
        if (TRY(server.meta("log-head")) != TRY(file.meta("log-head")) ||
            TRY(verifyLog(server, progress)).firstBad != TRY(verifyLog(file)).firstBad)
            return server.damaged(Tr::tr("the copy of the log differs"));
        if (!seatRole.isEmpty())
            TRY(grantSeatRole(server, seatRole));
        TRY(appendToLog(server, {0, clock.now(), {}, {}, "store-moved", {}, server.name()}));
        return copied;
    }));
    // Every change is logged, so this also stops a console that still has the file open.
    TRY(file.execute(
        "CREATE TRIGGER store_has_moved BEFORE INSERT ON log BEGIN SELECT RAISE(ABORT, 'the store has moved'); END"));
    TRY(file.setMeta("moved-to", server.name()));
    return rows;
}

} // namespace

Result<std::unique_ptr<Database>> openStore(const StoreAddress& address, Mode mode)
{
    std::unique_ptr<Database> store = TRY(Database::open(address, mode));
    if (!address.isShared() && TRY(hasMoved(*store)))
        return failed(Tr::tr("%1 has moved to %2.").arg(address.file, TRY(store->meta("moved-to"))));
    if (address.isShared() && QFile::exists(address.file) && !TRY(hasAccounts(*store)) &&
        TRY(hasAccounts(*TRY(Database::open({address.file}, mode)))))
        return failed(
            Tr::tr("%1 is empty, and the site's data is still in %2. Carry it over with “bakenctl store move”.")
                .arg(store->name(), address.file));
    return store;
}

Result<> checkHoldsStore(const Folders& folders, Mode mode)
{
    if (!loadSettings(folders.settings()).value_or(Settings()).seat.urlsFor(mode).isEmpty())
        return refused(Tr::tr("This is a seat, which holds no store. Do this on the server's machine."));
    return {};
}

Result<std::unique_ptr<Database>> existingStore(const Folders& folders, Mode mode)
{
    TRY(checkHoldsStore(folders, mode));
    // The log must stay readable while the settings have a mistake.
    const StoreAddress address = storeAddress(folders, loadSettings(folders.settings()).value_or(Settings()), mode);
    if (!address.isShared() && !QFile::exists(address.file))
        return nullptr;
    return openStore(address, mode);
}

Result<qint64> moveStore(const Folders& folders, Mode mode, const QString& conninfo, const QString& seatRole,
                         const Clock& clock, const Progress& progress)
{
    TRY(checkHoldsStore(folders, Mode::Live));
    QString text = TRY(settingsText(folders));
    if (!conninfo.isEmpty())
        text = TRY(withTomlValue(text, mode == Mode::Live ? "store.postgresql" : "store.training", conninfo));
    const StoreAddress address = storeAddress(folders, TRY(within(folders.settings(), parseSettings(text))), mode);
    if (!address.isShared())
        return badInput(Tr::tr("Say which PostgreSQL server to move to."));
    if (!QFile::exists(address.file))
        return badInput(Tr::tr("%1: there is no such file.").arg(address.file));

    const std::unique_ptr<Database> file = TRY(Database::open({address.file}, mode));
    const std::unique_ptr<Database> server = TRY(Database::open(address, mode));
    const qint64 rows = TRY(file->transaction([&] { return carryOver(*file, *server, seatRole, clock, progress); }));
    TRY(writeFile(folders.settings(), text.toUtf8()));
    TRY(server->transaction([&] { return noteSettings(*server, folders, text, {}, clock.now()); }));
    for (const Endpoint& endpoint :
         endpointsOf(folders, mode, linkSettingsOf(TRY(loadSettings(folders.settings()))), clock))
        TRY(server->transaction([&] { return adoptAddress(*server, folders, endpoint, clock); }));
    return rows;
}

Result<std::optional<Verification>> verifyLogOf(const Folders& folders, Mode mode)
{
    const std::unique_ptr<Database> store = TRY(existingStore(folders, mode));
    return store ? std::optional(TRY(verifySealedLog(*store, folders, mode))) : std::nullopt;
}

Result<std::optional<LogEntries>> wholeLogOf(const Folders& folders, Mode mode, const QString& words)
{
    const std::unique_ptr<Database> store = TRY(existingStore(folders, mode));
    return store ? std::optional(TRY(wholeLog(*store, {.words = words}))) : std::nullopt;
}

} // namespace baken
