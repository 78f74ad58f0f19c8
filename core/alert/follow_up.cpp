#include "core/alert/follow_up.h"

namespace baken {

namespace {

void markAsCorrection(Message& message)
{
    const auto mark = [&](Part part, const QString& word) {
        if (message.parts.contains(part) && !message.parts[part].startsWith(word))
            message.parts[part].prepend(word);
    };
    mark(message.isFreeText() ? Part::FreeText : Part::Risk, "CORRECTIE: ");
    mark(Part::Translation, "CORRECTION: ");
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
        draft.message = book.allClearFor(earlier.draft.message);
    return draft;
}

} // namespace baken
