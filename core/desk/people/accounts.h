// The commands of an administrator about people: accounts, and the mandate register.
#pragma once

#include "core/desk/command.h"

namespace baken {

/// Only while the store has no account at all. The account gets this role and no other.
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

/// An administrator who would gain the right to send, or take it to another meldkamer, gets Account::asksToSend
/// instead, from the day that the site has had a second administrator.
struct ChangeAccount {
    Account changed;
    Result<Account> run(Desk& desk, const QString& actor) const;
};

struct ConsentToSend {
    QString account;
    Result<Account> run(Desk& desk, const QString& actor) const;
};

struct AddMandate {
    Mandate mandate;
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
