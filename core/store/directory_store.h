// The capcode directory in the store, and the site's other lists: groups, rosters, location sets and the coast.
#pragma once

#include "core/paging/capcode_list.h"
#include "core/store/database.h"

#include <span>

namespace baken {

/// Inserts or replaces.
Result<> saveCapcodes(Database& store, std::span<const CapcodeEntry> entries);
Result<> removeCapcode(Database& store, Capcode capcode);
/// Those that hold every word, by capcode. Case and accents do not matter.
Result<std::vector<CapcodeEntry>> findCapcodes(Database& store, const QString& words,
                                               int most = std::numeric_limits<int>::max());

struct SiteRecord {
    QString kind;
    /// A meldkamer, or empty for what all share.
    QString owner;
    QString name;
    QJsonObject record;
};

/// An empty record removes it.
Result<> saveSiteRecord(Database& store, const SiteRecord& saved);
/// By name.
Result<std::vector<SiteRecord>> siteRecords(Database& store, const QString& kind, const QString& owner = {});
/// Differs after any change to the directory or these lists.
Result<QString> directoryVersion(Database& store);

} // namespace baken
