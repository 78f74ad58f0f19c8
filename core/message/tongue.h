// The languages into which a message is translated, and the few words that Baken puts in a message by itself.
#pragma once

#include "core/base/names.h"

namespace baken {

enum class Tongue { English, German, French };
/// "en", "de" and "fr".
const Names<Tongue>& tongueNames();
/// In the user's language.
QString tongueLabel(Tongue tongue);

/// The Dutch for an entry under "phrases" in tables/message-words.json, and its translation.
QString phrase(const QString& id);
QString phrase(const QString& id, Tongue tongue);

/// The Dutch values that Baken can translate for a field. None for a field that holds names.
QStringList wordsOfField(const QString& field);
/// Nothing if the field holds words, and these are not among them.
std::optional<QString> translatedValue(const QString& field, const QString& value, Tongue tongue);

} // namespace baken
