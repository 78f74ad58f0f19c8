// The use cases of an administrator about people: accounts, and the mandate register.
#pragma once

#include "core/desk/desk.h"

namespace baken {

/// Only while the store has no account at all. The account gets this role and no other.
Result<Account> addFirstAdministrator(Desk& desk, Account account, const QString& password);

Result<Account> addAccount(Desk& desk, const QString& actor, Account account, const QString& password);

/// An administrator who would gain the right to send, or take it to another meldkamer, gets Account::asksToSend
/// instead, from the day that the site has had a second administrator.
Result<Account> changeAccount(Desk& desk, const QString& actor, Account changed);
Result<Account> consentToSend(Desk& desk, const QString& actor, const QString& account);

Result<Mandate> addMandate(Desk& desk, const QString& actor, Mandate mandate);
/// From this moment. The register keeps it.
Result<> endMandate(Desk& desk, const QString& actor, const QString& id);

} // namespace baken
