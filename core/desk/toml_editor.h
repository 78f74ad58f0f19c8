// Changes one value in the text of a TOML file, and leaves its comments and layout alone.
#pragma once

#include "core/base/result.h"

#include <QVariant>

namespace baken {

/// A text, a list of texts or a number, as TOML writes it.
QString tomlValue(const QVariant& value);

/// `key` is "table.name".
Result<QString> withTomlValue(const QString& text, const QString& key, const QVariant& value);

/// The keys that differ between two texts, such as "site.buddy"; a list of tables counts as one key.
QStringList changedTomlKeys(const QString& before, const QString& after);

} // namespace baken
