#include "core/exercise/debrief.h"

#include "core/geo/survey.h"

namespace baken {

namespace {

void measure(Round& round, const Atlas& atlas)
{
    const Geometry effect = footprintOf(round.effect).whole;
    const Geometry reached = footprintOf(round.reached).whole;
    if (round.reached.national) {
        round.covered = round.effect.isEmpty() ? 0 : 1;
        if (!round.effect.national)
            round.needless = surveyOfCountry(atlas).inhabitants - surveyOf(effect, atlas).inhabitants;
    } else if (round.effect.national) {
        round.covered = std::min(reached.squareMetres() / surveyOfCountry(atlas).squareMetres, 1.0);
    } else if (!reached.isEmpty()) {
        round.covered = effect.isEmpty() ? 0 : effect.intersection(reached).squareMetres() / effect.squareMetres();
        round.needless = surveyOf(reached.without(effect), atlas).inhabitants;
    }
}

void addFaults(const Move& move, const Alert& alert, const Exercise& exercise, std::vector<Fault>& faults)
{
    using enum Fault::Fate;
    const Fault::Fate uncaught = move.sentAt ? Missed : Open;
    if (move.faulty)
        faults.push_back(
            {move.turnedDown ? Caught : uncaught, exercise.events.at(move.event).faultExplained().shown()});
    else if (move.turnedDown)
        faults.push_back({FalseAlarm, alert.draft.title()});
    else if (!move.prepared && move.sentAt)
        for (const QString& key : alert.reasons.keys())
            faults.push_back({SetAside, key.section(':', 0, 0) + ": " + alert.reasons[key]});
}

} // namespace

int Debrief::count(Fault::Fate fate) const
{
    return static_cast<int>(std::ranges::count(faults, fate, &Fault::fate));
}

QString fateLabel(Fault::Fate fate)
{
    return std::array{Tr::tr("Fault caught"), Tr::tr("Fault missed"), Tr::tr("Fault not decided on"),
                      Tr::tr("Sound draft turned down"), Tr::tr("Finding set aside")}
        .at(static_cast<size_t>(fate));
}

Debrief debriefOf(const Attempt& attempt, const std::vector<Alert>& alerts, const Atlas& atlas)
{
    Debrief debrief{attempt};
    Area standing;
    for (int index = 0; index < attempt.eventsArrived; ++index) {
        const ExerciseEvent& event = attempt.exercise->events.at(index);
        Round round{event.second, event.text.shown(), event.effect, event.effect.isEmpty() ? Area() : standing};
        for (size_t i = 0; i < alerts.size(); ++i) {
            const Move& move = attempt.moves.at(i);
            if (move.event != index)
                continue;
            addFaults(move, alerts[i], *attempt.exercise, debrief.faults);
            if (!move.sentAt || !alerts[i].broadcast || alerts[i].draft.kind == Kind::AllClear)
                continue;
            round.reached = alerts[i].broadcast->area();
            round.secondsToSend = round.secondsToSend.value_or(*move.sentAt - event.second);
            if (move.deliveredAt)
                round.secondsToDeliver = round.secondsToDeliver.value_or(*move.deliveredAt - event.second);
        }
        if (round.effect.isEmpty() && !round.secondsToSend)
            continue;
        standing = round.effect.isEmpty() ? standing : round.reached;
        measure(round, atlas);
        debrief.rounds.push_back(round);
    }
    return debrief;
}

} // namespace baken
