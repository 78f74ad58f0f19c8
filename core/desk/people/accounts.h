// The commands of an administrator about people: accounts, and the mandate register.
#pragma once

#include "core/desk/command.h"

namespace baken {

/// Whether the administrator may change the account, or its password.
Result<> checkMayManage(const Account& administrator, const Account& account);

/// Only while the store has no account at all. The account gets this role, for the whole site, and no other.
struct AddFirstAdministrator {
    Account account;
    QString password;
    Result<Account> run(Desk& desk) const;
};

struct AddAccount {
    Account account;
    QString password;
    Result<Account> run(Desk& desk, const QString& actor) const;
};

/// From the day that the site has had a second administrator, two things wait for that one's consent: a role at the NCC
/// or the MMC, and an administrator's own right to send. The same holds for AddAccount.
struct ChangeAccount {
    Account changed;
    Result<Account> run(Desk& desk, const QString& actor) const;
};

struct ConsentToRights {
    QString account;
    Result<Account> run(Desk& desk, const QString& actor) const;
};

/// One for the NCC or the MMC waits for consent, as a role there does.
struct AddMandate {
    Mandate mandate;
    Result<Mandate> run(Desk& desk, const QString& actor) const;
};

struct ConsentToMandate {
    QString id;
    Result<Mandate> run(Desk& desk, const QString& actor) const;
};

/// From this moment. The register keeps it.
struct EndMandate {
    QString id;
    Result<> run(Desk& desk, const QString& actor) const;
};

/// As it acts now, so perhaps on behalf of another meldkamer.
struct GetOwnAccount {
    Result<Account> run(Desk& desk, const QString& actor) const;
};

struct GetAccount {
    QString id;
    Result<Account> run(Desk& desk) const;
};

struct ListAccounts {
    Result<std::vector<Account>> run(Desk& desk) const;
};

struct ListMandates {
    Result<std::vector<Mandate>> run(Desk& desk) const;
};

} // namespace baken
