#include "core/alert/broadcast.h"

#include "core/message/alphabet.h"

namespace baken {

namespace {

constexpr qsizetype mostPlaces = 12;

QString withoutHeader(const QString& text)
{
    return text.section(": ", 1);
}

} // namespace

Broadcast freeze(const Draft& draft, const Geofence& fence, const Survey& audience, Mode mode, const QDateTime& now)
{
    Broadcast broadcast;
    broadcast.sent = now.addMSecs(-now.time().msec()); // CAP has whole seconds
    broadcast.expires = broadcast.sent.addSecs(draft.minutes * qint64{60});
    broadcast.mode = mode;
    broadcast.kind = draft.kind;
    broadcast.incident = draft.incident;
    broadcast.title = draft.title();
    broadcast.text = onAirText(draft.message.body(), now, mode);
    // The rules do not count the mark of an exercise, so it can push the very end of a full message off the last page.
    while (mode == Mode::Training && paginate(broadcast.text).size() > mostPages)
        broadcast.text.chop(1);
    broadcast.national = draft.area.national;
    broadcast.fence = fence;
    broadcast.areaName = draft.area.national ? "Nederland" : audience.gemeenten.join(", ");
    broadcast.squareMetres = audience.squareMetres;
    broadcast.inhabitants = audience.inhabitants;
    broadcast.places = audience.places.mid(0, mostPlaces);
    return broadcast;
}

bool sameContent(const Broadcast& one, const Broadcast& other)
{
    return one.mode == other.mode && one.kind == other.kind && one.incident == other.incident &&
           withoutHeader(one.text) == withoutHeader(other.text) && one.national == other.national &&
           one.fence == other.fence && one.sent.secsTo(one.expires) == other.sent.secsTo(other.expires) &&
           std::ranges::equal(one.together, other.together, sameContent);
}

const Names<Action>& actionNames()
{
    static const Names<Action> names{{Action::Broadcast, "broadcast"}, {Action::Stop, "stop"}, {Action::Page, "page"}};
    return names;
}

} // namespace baken
