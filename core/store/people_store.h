// Accounts and mandates in the store.
#pragma once

#include "core/alert/people.h"
#include "core/store/database.h"

namespace baken {

Result<> saveAccount(Database& store, const Account& account);
Result<Account> loadAccount(Database& store, const QString& id);
Result<std::vector<Account>> allAccounts(Database& store);

Result<> saveMandate(Database& store, const Mandate& mandate);
Result<std::vector<Mandate>> allMandates(Database& store);

/// Gives every meldkamer an account for each role, and a mandate for its decider. For training stores only.
Result<> addDemoPeople(Database& store);

} // namespace baken
