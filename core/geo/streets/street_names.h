// The keys under which names are found, so that "Burg. v. Engelenweg" meets "Burgemeester van Engelenweg".
#pragma once

#include <QStringList>

namespace baken {

/// Of folded words: each written in one way, and joined.
QString nameKey(const QStringList& words);
/// The same, for a last word that is still being typed and so is no abbreviation.
QString nameKeyOfStart(const QStringList& words);

/// The key of the whole name, and then those of the name without its first words, as far as they say anything.
QStringList keysOfName(const QString& name);

/// "12 a" and "12A" have the same key, and "1-2" and "12" have not.
QString houseNumberKey(const QString& number);

/// The names that are used for one place, that one included.
QStringList namesOfPlace(const QString& name);

} // namespace baken
