// Where a store is, and which format it has.
#pragma once

#include <QString>

namespace baken {

class Database;

/// The format that this release writes; a file for each dialect in resources/migrations leads to format N.
constexpr int storeFormat = 7;

struct StoreAddress {
    QString file;
    /// A libpq connection string. With one, the file is only what the store was before it moved.
    QString postgresql;
    /// Where the relative paths in that string start.
    QString folder;

    bool isShared() const { return !postgresql.isEmpty(); }
    bool operator==(const StoreAddress&) const = default;
};

} // namespace baken
