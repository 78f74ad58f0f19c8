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
    mark(Part::Translation, phrase("correction", message.tongue));
}

/// A message that was written by hand has its place in the location, not in a field.
Message withPlaceOf(const Message& earlier, Message message)
{
    static const QRegularExpression place(R"(^[Ii]n ([^.]+)\.?$)");
    for (const QString& name : message.fieldNames())
        if (const QString found = place.match(earlier.text(Part::Location).trimmed()).captured(1);
            !found.isEmpty() && name == sourceField && message.fields.value(name).isEmpty())
            message.fields[name] = found;
    return message;
}

} // namespace

Draft followUp(const Alert& earlier, FollowUp kind, const MessageBook& book)
{
    // As an update, the correction of an all-clear would replace every warning of its incident.
    const bool clears =
        kind == FollowUp::AllClear || (kind == FollowUp::Correction && earlier.draft.kind == Kind::AllClear);
    Draft draft{.kind = clears ? Kind::AllClear : Kind::Update,
                .message = earlier.draft.message,
                .area = earlier.draft.area,
                .incident = earlier.incident()};
    draft.message.confirmTranslation(); // as it went out
    if (kind == FollowUp::Correction)
        markAsCorrection(draft.message);
    if (kind == FollowUp::AllClear)
        draft.message = withPlaceOf(earlier.draft.message, book.allClearFor(earlier.draft.message));
    return draft;
}

} // namespace baken
