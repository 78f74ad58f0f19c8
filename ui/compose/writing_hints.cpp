#include "ui/compose/writing_hints.h"

#include "core/base/language.h"

namespace baken::ui {

namespace {

/// The components that run into the next without a stop. A risk runs into its location on purpose.
QList<Part> unfinishedParts(const Message& message)
{
    QList<Part> unfinished;
    std::optional<Part> before;
    for (const Part part : {Part::Risk, Part::Location, Part::Action, Part::Info}) {
        const QString text = message.text(part).trimmed();
        if (text.isEmpty())
            continue;
        if (before && part != Part::Location && text.front().isUpper() &&
            message.text(*before).trimmed().back().isLetterOrNumber())
            unfinished << *before;
        before = part;
    }
    return unfinished;
}

void addStops(Draft& draft)
{
    for (const Part part : unfinishedParts(draft.message))
        draft.message.setText(part, draft.message.text(part).trimmed() + '.');
}

} // namespace

const Alert* latestSent(const std::vector<Alert>& alerts, const QString& incident)
{
    const Alert* latest = nullptr;
    for (const Alert& alert : alerts)
        latest = alert.broadcast && alert.incident() == incident ? &alert : latest;
    return latest;
}

Findings writingHints(const Draft& draft, const std::optional<Draft>& earlier)
{

    Findings hints;
    if (!unfinishedParts(draft.message).isEmpty())
        hints.push_back({"hint-stops",
                         Level::Note,
                         Tr::tr("Sentences run into each other."),
                         {},
                         Fix{Tr::tr("Add full stops"), addStops}});
    if (earlier && earlier->area == draft.area &&
        earlier->message.dutch().remove(correctionMark) == draft.message.dutch().remove(correctionMark))
        hints.push_back({"hint-unchanged", Level::Note,
                         Tr::tr("Text and area are still those of the earlier alert. People will be alarmed again.")});
    return hints;
}

} // namespace baken::ui
