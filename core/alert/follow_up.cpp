#include "core/alert/follow_up.h"

#include <QRegularExpression>

namespace baken {

namespace {

void markAsCorrection(Message& message)
{
    const auto mark = [&](Part part, const QString& word) {
        if (message.parts.contains(part) && !message.parts[part].startsWith(word))
            message.parts[part].prepend(word);
    };
    mark(message.isFreeText() ? Part::FreeText : Part::Risk, correctionMark);
    mark(Part::Translation, "CORRECTION: ");
}

/// A message that was written by hand has its place in the location, not in a field.
Message withPlaceOf(const Message& earlier, Message message, const MessageBook& book)
{
    static const QRegularExpression place(R"(^[Ii]n ([^.]+)\.?$)");
    for (const QString& name : message.fieldNames())
        if (const QString found = place.match(earlier.text(Part::Location).trimmed()).captured(1);
            !found.isEmpty() && book.field(name).fromMap && message.fields.value(name).isEmpty())
            message.fields[name] = found;
    return message;
}

} // namespace

Draft followUp(const Alert& earlier, FollowUp kind, const MessageBook& book)
{
    Draft draft{.kind = kind == FollowUp::AllClear ? Kind::AllClear : Kind::Update,
                .message = earlier.draft.message,
                .area = earlier.draft.area,
                .incident = earlier.incident()};
    if (kind == FollowUp::Correction)
        markAsCorrection(draft.message);
    if (kind == FollowUp::AllClear)
        draft.message = withPlaceOf(earlier.draft.message, book.allClearFor(earlier.draft.message), book);
    return draft;
}

} // namespace baken
