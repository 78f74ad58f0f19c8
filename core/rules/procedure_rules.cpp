// What procedures ask of an alert, when one is about violence (Bijlage VI), and the test's schedule (policy 6.4.2).

#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/rules/rules.h"
#include "core/rules/test_calendar.h"

#include <QRegularExpression>

namespace baken {

bool concernsViolence(const Draft& draft, const MessageBook& book)
{
    static const QRegularExpression words(
        // Shooting and stabbing
        R"(\b(schiet(incident|partij)\w*|steek(incident|partij)\w*|schutters?|(neer|dood)?geschoten|beschoten|(neer|dood)gestoken|)"
        R"((?-i:schoten)|schoten (gelost|gehoord)|vuurwapen\w*|gewapend(?! beton)\w*|met een (mes|wapen|bijl|geweer|pistool)|)"
        // Attacks and threats
        R"((bom|terreur)?aanslag(en)?|bom(melding|dreiging)\w*|verdacht pakket\w*|gijzel\w+|daders?|aanvallers?|terroris\w+|)"
        // Driving into a crowd
        R"(ingereden op|inrijden op|(rijdt|reed) in op|op [^.]{0,25}(publiek|menigte|mensen|voetgangers|bezoekers) ingereden|)"
        R"((in|door) (de |een |het )?(menigte|publiek|mensenmassa)( in)? gereden|(rijdt|reed) (in|door) (de |een |het )?(menigte|publiek|mensenmassa)|)"
        // The advice that goes with them. An explosion in a plant has other advice.
        R"(zet (je |uw )?(mobiel|telefoon) op stil|explosie\b.*verlaat direct het gebied)\b)",
        QRegularExpression::CaseInsensitiveOption);
    const Template* used = book.find(draft.message.templateId);
    return (used && used->procedure == "violence") || draft.message.dutch().contains(words);
}

namespace {

void checkTestMessage(const Draft& draft, const RuleContext& context, Findings& findings)
{
    static const QString mark = "TESTBERICHT";
    const QDateTime due = comingTest(context.now).at;
    const qint64 late = due.secsTo(context.now);
    if (!draft.area.national)
        findings.push_back({"test-off-schedule",
                            Level::Reason,
                            Tr::tr("A test message is for the whole country, on the fixed dates."),
                            {"regional"}});
    else if (late < 0 || late > context.policy.testWindowMinutes * qint64{60})
        findings.push_back({.code = "test-off-schedule",
                            .level = Level::Reason,
                            .message = Tr::tr("The test is due on %1 at 12:00. Sending at another time needs a reason.")
                                           .arg(dutchTime(due).toString("dd-MM-yyyy")),
                            .due = Due::Sending});

    const auto addMark = [](Draft& changed) {
        changed.message.parts[changed.message.isFreeText() ? Part::FreeText : Part::Risk].prepend(mark + ". ");
    };
    if (!draft.message.dutch().isEmpty() && !draft.message.dutch().startsWith(mark))
        findings.push_back({"test-unmarked",
                            Level::Reason,
                            Tr::tr("A test sounds like a real alert, so its text must start with %1.").arg(mark),
                            {},
                            Fix{Tr::tr("Add “%1”").arg(mark), addMark}});
}

} // namespace

void checkProcedures(const Draft& draft, const RuleContext& context, Findings& findings)
{
    if (draft.kind == Kind::Test)
        checkTestMessage(draft, context, findings);
    else if (context.airwaves.demands)
        std::ranges::move(context.airwaves.demands(draft, context), std::back_inserter(findings));
}

} // namespace baken
