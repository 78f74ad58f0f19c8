#include "core/exercise/judge.h"

#include "core/base/text.h"
#include "core/exercise/advice.h"
#include "core/message/contacts.h"
#include "core/rules/rules.h"

namespace baken {

namespace {

constexpr double leastCovered = 0.9;

QString labelOf(const QString& advice)
{
    return "“" + findAdvice(advice)->label.shown() + "”";
}

bool givesNumber(const QString& text, const QString& number)
{
    const QString dialled = dialledForm(number);
    return std::ranges::any_of(
               phoneNumbersIn(text),
               [&](const PhoneNumber& found) { return !dialled.isEmpty() && found.dialled == dialled; }) ||
           (' ' + folded(text) + ' ').contains(' ' + folded(number) + ' ');
}

bool namesOneOf(const QString& text, const QStringList& places)
{
    return std::ranges::any_of(places, [words = ' ' + folded(text) + ' '](const QString& place) {
        return words.contains(' ' + folded(place) + ' ');
    });
}

Checks judgePlaces(const Draft& sent, const ExerciseEvent& event, const RuleContext& context)
{
    // That the right place is among the others does not mend a wrong source.
    Message bare = sent.message;
    bare.fields.remove(effectField);
    const QString text = bare.dutch();
    // The name that Baken itself offers for the place is never wrong.
    const QString offered =
        whereaboutsOf(sent.area, surveyOf(footprintOf(sent.area).whole, context.atlas), context).source;
    Checks checks;
    for (const QString& asked : event.answer.places) {
        QStringList places = asked.split('|');
        const bool isSource = checks.empty();
        if (isSource && !offered.isEmpty() && !namesOneOf(text, places))
            places.prepend(offered);
        const bool isNamed = namesOneOf(isSource ? text : sent.message.dutch(), places);
        checks.push_back(isNamed
                             ? Check{"places", Grade::Passed, Tr::tr("It names %1.").arg(places.first())}
                             : Check{"places", Grade::Failed,
                                     Tr::tr("Name the place, and spell it right: %1.").arg(asked.section('|', 0, 0))});
    }
    return checks;
}

/// A plume whose width the trainee was not told is judged by its heart.
Geometry toldGround(const ExerciseEvent& event)
{
    constexpr double heart = 20;
    Area area = event.effect;
    for (Shape& shape : area.shapes)
        if (auto* plume = std::get_if<Plume>(&shape);
            plume && !event.showsEffect && !namesOneOf(event.text.dutch, {QString::number(plume->spread) + " graden"}))
            plume->spread = std::min(plume->spread, heart);
    return footprintOf(area).whole;
}

/// The effect area with a wise margin, what Baken advises to add to it, and where people were warned before.
Geometry reasonableGround(const Area& earlier, const ExerciseEvent& event, const RuleContext& context)
{
    const Footprint effect = footprintOf(event.effect);
    std::vector<Geometry> grounds{effect.whole, footprintOf(earlier).whole};
    Findings advice;
    checkCoverage({.area = event.effect}, effect, context, advice);
    for (const Finding& finding : advice)
        if (finding.fix && finding.fix->area)
            grounds.push_back(footprintOf(*finding.fix->area).whole);
    // The hull, since smoke sweeps across what lies between two plumes.
    return Geometry::unite(grounds).convexHull().grown({std::max(2'000.0, std::sqrt(effect.whole.squareMetres()) / 4)});
}

} // namespace

Checks judgeHarm(const Draft& sent, const Answer& answer, const MessageBook& book)
{
    const QString text = sent.message.dutch();
    QStringList forbidden = answer.mustNot;
    for (const QString& id : answer.must)
        forbidden << findAdvice(id)->against;
    if (answer.kind && warnsOfDanger(*answer.kind))
        forbidden << "over";
    Checks checks;
    for (const QString& id : adviceIn(text))
        if (forbidden.contains(id) && !answer.must.contains(id))
            checks.push_back(
                {"advice", Grade::Failed, Tr::tr("Do not say %1: here that puts people in danger.").arg(labelOf(id))});
    for (const QString& name : answer.wrongNumbers)
        if (givesNumber(sent.message.body(), book.number(name)))
            checks.push_back({"numbers", Grade::Failed,
                              Tr::tr("Do not give %1: that number does not work.").arg(book.number(name))});
    return checks;
}

Checks judgeText(const Draft& sent, const ExerciseEvent& event, const RuleContext& context)
{
    const Answer& answer = event.answer;
    const QString text = sent.message.dutch();
    const Message model = preparedDraft(event, false, context.book).message;
    const QStringList unknown = unknownSentences(sent.message, model, context.book, context.policy.allApprovedLinks());
    const QStringList given = adviceIn(text);
    Checks checks = judgePlaces(sent, event, context);
    for (const QString& id : answer.must) {
        if (given.contains(id))
            checks.push_back({"advice", Grade::Passed, Tr::tr("It says %1.").arg(labelOf(id))});
        else if (unknown.isEmpty() || id == "test")
            checks.push_back({"advice", Grade::Failed, Tr::tr("Say %1. That was missing.").arg(labelOf(id))});
        else
            checks.push_back({"advice", Grade::ForTrainer, Tr::tr("Does it say %1 in other words?").arg(labelOf(id))});
    }
    for (const QString& name : answer.numbers) {
        const QString number = context.book.number(name);
        checks.push_back(givesNumber(text, number)
                             ? Check{"numbers", Grade::Passed, Tr::tr("It gives %1.").arg(number)}
                             : Check{"numbers", Grade::Failed,
                                     Tr::tr("Give the number %1, and check it digit by digit.").arg(number)});
    }
    if (!unknown.isEmpty())
        checks.push_back(
            {"free-text", Grade::ForTrainer, Tr::tr("Baken cannot judge these words: “%1”").arg(unknown.join(' '))});
    return checks;
}

Coverage judgeArea(const Area& reached, const Area& earlier, const ExerciseEvent& event, const RuleContext& context)
{
    constexpr qint64 handful = 5'000;
    const auto people = [&](const Geometry& ground) {
        return ground.isEmpty()
                   ? 0
                   : countPeople(PreparedGeometry(Geometry::collect(ground.parts())), context.atlas).inhabitants;
    };
    const qint64 everyone = surveyOfCountry(context.atlas).inhabitants;
    const Geometry fence = footprintOf(reached).whole;
    const Geometry told = toldGround(event);
    const qint64 inDanger = event.effect.national ? everyone : people(told);
    const Geometry shared = event.effect.national ? fence : told.intersection(fence);
    Coverage coverage{.covered = 1};
    if (!reached.national)
        coverage.covered =
            std::min(1.0, inDanger > 0 ? static_cast<double>(people(shared)) / static_cast<double>(inDanger)
                                       : shared.squareMetres() / std::max(told.squareMetres(), 1.0));
    const int percent = static_cast<int>(coverage.covered * 100 + 0.01);
    if (coverage.covered >= leastCovered)
        coverage.checks.push_back(
            {"area", Grade::Passed, Tr::tr("It reaches %1% of the people in danger.").arg(percent)});
    else
        coverage.checks.push_back(
            {"area", Grade::Failed,
             Tr::tr("Take in everyone who is in danger. This reached %1% of them.").arg(percent)});
    if (event.effect.national || earlier.national)
        return coverage;

    const Geometry reasonable = reasonableGround(earlier, event, context);
    coverage.needless = reached.national ? everyone - people(reasonable) : people(fence.without(reasonable));
    if (coverage.needless > std::max(people(reasonable), handful))
        coverage.checks.push_back({"too-wide", Grade::Failed,
                                   Tr::tr("Keep the area about as large as the danger. This alarmed %1 for nothing.")
                                       .arg(formatInhabitants(coverage.needless))});
    return coverage;
}

} // namespace baken
