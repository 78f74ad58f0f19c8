// What must be in place at the moment of sending: police advice (Bijlage VI) and the test's schedule (policy 6.4.2).

#include "core/base/clock.h"
#include "core/base/language.h"
#include "core/rules/rules.h"
#include "core/rules/test_calendar.h"

#include <QRegularExpression>

namespace baken {

bool concernsViolence(const Draft& draft, const MessageBook& book)
{
    static const QRegularExpression words(
        R"(\b(schiet(incident|partij)\w*|steek(incident|partij)\w*|schutters?|(bom|terreur)?aanslag(en)?|)"
        R"(bom(melding|dreiging)\w*|gijzeling\w*|daders?|(wordt|is) geschoten|terroris\w+)\b)",
        QRegularExpression::CaseInsensitiveOption);
    const Template* used = book.find(draft.message.templateId);
    return (used && used->procedure == "violence") || draft.message.dutch().contains(words);
}

namespace {

void checkPoliceAdvice(const Draft& draft, const RuleContext& context, Findings& findings)
{
    const PoliceAdvice advice = context.airwaves.policeAdvice;
    if (advice == PoliceAdvice::Missing || (advice == PoliceAdvice::NotAsked && concernsViolence(draft, context.book)))
        findings.push_back({.code = "police-advice-missing",
                            .level = Level::Reason,
                            .message = Tr::tr("Before sending, record the advice of the police (HOvD-P or OvD-OC) and "
                                              "the national second opinion."),
                            .dueAtSending = true});
}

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
                            .dueAtSending = true});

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
    else if (draft.kind != Kind::AllClear)
        checkPoliceAdvice(draft, context, findings);
}

} // namespace baken
