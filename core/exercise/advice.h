// What a Dutch message tells people, as far as Baken can tell.
#pragma once

#include "core/message/message_book.h"

#include <QRegularExpression>

namespace baken {

struct Advice {
    QString id;
    Bilingual label;
    QRegularExpression says;
    /// The ids of what contradicts it.
    QStringList against;
};

const std::vector<Advice>& allAdvice();
const Advice* findAdvice(const QString& id);

/// By id. A sentence with a denial beside the advice does not give it.
QStringList adviceIn(const QString& dutch);

/// The sentences that Baken cannot vouch for, in either language. It knows those of the message book and of `model`,
/// the advice that it recognises, and plain statements of a danger, a place or one of these `links`.
QStringList unknownSentences(const Message& message, const Message& model, const MessageBook& book,
                             const QStringList& links);

} // namespace baken
