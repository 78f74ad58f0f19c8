// Changes part of the text of a TOML file, and leaves its comments and layout alone.
#pragma once

#include "core/base/result.h"

#include <QVariant>

namespace baken {

/// A text, a list of texts or a number, as TOML writes it.
QString tomlValue(const QVariant& value);

/// `key` is "table.name". One such as "list[0].name" must be there already.
Result<QString> withTomlValue(const QString& text, const QString& key, const QVariant& value);

/// One table of a list such as [[backend]].
struct TomlEntry {
    QString key;        ///< such as "backend[0]"
    QVariantMap values; ///< its texts and lists of texts
};

Result<std::vector<TomlEntry>> tomlEntries(const QString& text, const QString& list);
Result<QString> withoutTomlEntry(const QString& text, const QString& key);

/// The keys that differ between two texts, such as "site.buddy"; a list of tables counts as one key.
QStringList changedTomlKeys(const QString& before, const QString& after);

/// Without comments, and without these tables, lists of tables and "table.name" keys.
Result<QString> withoutTomlKeys(const QString& text, const QStringList& keys);
/// With the texts and numbers of these tables as `other` has them, and none besides.
Result<QString> withTomlTablesOf(const QString& text, const QString& other, const QStringList& tables);

} // namespace baken
