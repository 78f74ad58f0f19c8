#include "core/exercise/replay.h"

#include "core/base/clock.h"
#include "core/exercise/advice.h"
#include "core/message/contacts.h"

namespace baken {

namespace {

/// What the trainee is told: the danger and the place, but not the advice.
QString newsOf(const Draft& draft, const QString& dutch, const QStringList& numbers)
{
    const Message& message = draft.message;
    QString news = message.isFreeText() ? dutch.section(". ", 0, 0) + '.'
                                        : (message.text(Part::Risk) + ' ' + message.text(Part::Location)).simplified();
    news.remove(correctionMark);
    if (!numbers.isEmpty())
        news += ' ' + Tr::tr("This number works: %1.").arg(formatList(numbers));
    if (warnsOfDanger(draft.kind) && draft.minutes > standardMinutes)
        news += ' ' + Tr::tr("Expect it to last %1.").arg(formatSpan(60LL * draft.minutes));
    return news;
}

ExerciseEvent eventOf(const Draft& draft, const Broadcast& broadcast)
{
    const QString dutch = draft.message.dutch().remove(correctionMark);
    ExerciseEvent event{.answer = {.kind = draft.kind, .must = adviceIn(dutch), .clears = draft.allClear.has_value()},
                        .draft = {{"text", dutch}}};
    for (const PhoneNumber& number : phoneNumbersIn(dutch))
        if (number.dialled.size() > 3)
            event.answer.numbers << number.written;
    const QString news = newsOf(draft, dutch, event.answer.numbers);
    event.text = {news, news};
    for (const QString& place : broadcast.places)
        if (news.contains(place) && event.answer.places.isEmpty())
            event.answer.places << place;
    if (draft.kind != Kind::AllClear) {
        event.effect = draft.area;
        event.showsEffect = true;
        event.answer.leastMinutes = draft.minutes > standardMinutes ? draft.minutes : 0;
    }
    return event;
}

} // namespace

Result<Exercise> exerciseFromIncident(const Alerts& alerts)
{
    constexpr int secondsApart = 6 * 60;
    Exercise exercise;
    for (const Alert& alert : alerts) {
        if (!alert.broadcast || !alert.goesWith.isEmpty())
            continue;
        ExerciseEvent event = eventOf(alert.draft, *alert.broadcast);
        if (exercise.events.empty()) {
            const QString title = alert.broadcast->title;
            const QString briefing =
                Tr::tr("After an incident of %1.").arg(dutchTime(alert.broadcast->sent).toString("dd-MM-yyyy"));
            exercise = {
                "incident-" + alert.incident().left(8), {title, title}, {briefing, briefing}, {}, alert.meldkamer};
        } else if (alert.draft.message.dutch().startsWith(correctionMark)) {
            event.answer.kind = exercise.events.back().answer.kind;
            exercise.events.pop_back();
        }
        event.second = secondsApart * static_cast<int>(exercise.events.size());
        exercise.events.push_back(event);
    }
    if (exercise.events.empty())
        return refused(Tr::tr("Nothing of this incident went out, so there is nothing to practise."));
    return exercise;
}

} // namespace baken
