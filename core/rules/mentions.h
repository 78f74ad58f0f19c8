// The places that a text names, and the words in it that are nearly such a name.
#pragma once

#include "core/rules/context.h"

namespace baken {

enum class Written { InDutch, InTranslation };

struct Mention {
    QString words;
    /// All that go by this name.
    QList<Gazetteer::Entry> entries;
    /// False for an ordinary word that may also be a place, such as Best at the start of a sentence.
    bool isCertain = false;
};

std::vector<Mention> mentionsIn(const QString& text, Written written, const RuleContext& context);

/// Words that neither the dictionary nor the map knows, each with the one of `names` that it is a slip for.
QMap<QString, QString> misspellingsIn(const QString& text, Written written, const QStringList& names,
                                      const RuleContext& context);

} // namespace baken
