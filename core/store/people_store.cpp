#include "core/store/people_store.h"

#include "core/base/language.h"
#include "core/geo/meldkamers.h"

namespace baken {

namespace {

QSet<Role> rolesOf(const QString& names)
{
    QSet<Role> roles;
    for (const QString& name : names.split(' '))
        if (const std::optional<Role> role = roleNames().find(name))
            roles << *role;
    return roles;
}

Account accountOf(const Row& row)
{
    const QJsonObject record = recordOf(row);
    Account account{.id = row.value("id").toString(),
                    .name = row.value("name").toString(),
                    .meldkamer = row.value("meldkamer").toString(),
                    .roles = rolesOf(row.value("roles").toString()),
                    .active = row.value("active").toBool(),
                    .asksToSend = row.value("asks_to_send").toBool(),
                    .wholeSite = record["whole_site"].toBool(),
                    .dispatchSystem = record["dispatch_system"].toBool()};
    if (const QJsonValue awaited = record["awaited"]; awaited.isObject())
        account.awaited = {.askedBy = awaited["asked_by"].toString(),
                           .meldkamer = awaited["meldkamer"].toString(),
                           .roles = rolesOf(awaited["roles"].toString())};
    return account;
}

QJsonObject accountRecord(const Account& account)
{
    QJsonObject record{{"whole_site", account.wholeSite}, {"dispatch_system", account.dispatchSystem}};
    if (account.awaited)
        record["awaited"] = QJsonObject{{"asked_by", account.awaited->askedBy},
                                        {"meldkamer", account.awaited->meldkamer},
                                        {"roles", roleList({.roles = account.awaited->roles}).join(' ')}};
    return record;
}

} // namespace

Result<> saveAccount(Database& store, const Account& account)
{
    return store.write(
        Topic::People,
        "INSERT INTO accounts VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT (id) DO UPDATE SET name = excluded.name, "
        "meldkamer = excluded.meldkamer, roles = excluded.roles, active = excluded.active, asks_to_send = "
        "excluded.asks_to_send, record = excluded.record",
        {account.id, account.name, account.meldkamer, roleList(account).join(' '), static_cast<int>(account.active),
         static_cast<int>(account.asksToSend), accountRecord(account)});
}

Result<Account> loadAccount(Database& store, const QString& id)
{
    const Rows rows = TRY(store.query("SELECT * FROM accounts WHERE id = ?", {id}));
    if (rows.empty())
        return refused(Tr::tr("There is no account “%1”.").arg(id));
    return accountOf(rows.front());
}

Result<std::vector<Account>> allAccounts(Database& store)
{
    std::vector<Account> accounts;
    for (const Row& row : TRY(store.query("SELECT * FROM accounts ORDER BY meldkamer, name")))
        accounts.push_back(accountOf(row));
    return accounts;
}

Result<> saveMandate(Database& store, const Mandate& mandate)
{
    return store.write(Topic::People,
                       "INSERT INTO mandates VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?) "
                       "ON CONFLICT (id) DO UPDATE SET last_day = excluded.last_day, asked_by = excluded.asked_by",
                       {mandate.id, mandate.holder, mandate.account, mandate.function, mandate.authority,
                        mandate.meldkamer, mandate.from.toString(Qt::ISODate), mandate.until.toString(Qt::ISODate),
                        mandate.signatory, mandate.region, mandate.chapter, mandate.askedBy});
}

Result<std::vector<Mandate>> allMandates(Database& store)
{
    std::vector<Mandate> mandates;
    for (const Row& row : TRY(store.query("SELECT * FROM mandates ORDER BY meldkamer, holder, first_day")))
        mandates.push_back(
            {row.value("id").toString(), row.value("holder").toString(), row.value("account").toString(),
             row.value("function").toString(), row.value("authority").toString(), row.value("meldkamer").toString(),
             QDate::fromString(row.value("first_day").toString(), Qt::ISODate),
             QDate::fromString(row.value("last_day").toString(), Qt::ISODate), row.value("signatory").toString(),
             row.value("region").toString(), row.value("chapter").toString(), row.value("asked_by").toString()});
    return mandates;
}

Result<> addDemoPeople(Database& store)
{
    for (const Meldkamer& meldkamer : meldkamers()) {
        for (const auto& [role, roleName] : roleNames()) {
            const QString name = roleName.first(1).toUpper() + roleName.sliced(1) + ' ' + meldkamer.name;
            Account account{demoAccountId(role, meldkamer.id), name, meldkamer.id, {role}};
            account.wholeSite = role == Role::Administrator;
            // As in a real meldkamer, whoever sends can also write the follow-up.
            if (role == Role::Sender)
                account.roles << Role::Drafter;
            if (loadAccount(store, account.id))
                continue;
            TRY(saveAccount(store, account));
            if (role == Role::Decider)
                TRY(saveMandate(store, {account.id,
                                        name,
                                        account.id,
                                        "Officier van dienst",
                                        "Oefenleiding",
                                        meldkamer.id,
                                        QDate(2000, 1, 1),
                                        {}}));
        }
    }
    return {};
}

} // namespace baken
