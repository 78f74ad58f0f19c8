// Comparing and counting text the way a reader does.
#pragma once

#include <QStringList>

namespace baken {

/// Lower case, without accents, and with every run of punctuation as one space: "'s-Hertogenbosch" is "s
/// hertogenbosch".
QString folded(const QString& text);

/// The characters that a reader sees, after NFC normalisation.
QStringList readerCharacters(const QString& text);

/// Letters to add, drop, change or swap to get from one to the other.
int editDistance(QStringView from, QStringView to);

/// Whether every word of the query occurs in the text, ignoring case and accents.
bool matchesWords(const QString& text, const QString& query);

} // namespace baken
