// What a message must say, and what it should not (policy 6.1.1, Bijlage III and VI).
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/message/contacts.h"
#include "core/rules/mentions.h"
#include "core/rules/rules.h"

#include <QRegularExpression>

namespace baken {

namespace {

constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption | QRegularExpression::UseUnicodePropertiesOption;
constexpr qsizetype mostWordsSpelt = 120;

bool lacks(const Message& message, Part part)
{
    return folded(message.text(part)).isEmpty();
}

std::optional<Fix> locationFromMap(const Whereabouts& whereabouts)
{
    if (whereabouts.source.isEmpty())
        return std::nullopt;
    const QString words = "in " + whereabouts.source + '.';
    return Fix::setPart(Tr::tr("Write “%1”").arg(words), Part::Location, words);
}

void checkComponents(const Draft& draft, const Whereabouts& whereabouts, Findings& findings)
{
    const Message& message = draft.message;
    if (folded(message.dutch()).isEmpty()) {
        findings.push_back(
            {"component-missing", Level::Block, Tr::tr("Choose a text from the message book, or write one.")});
        return;
    }
    if (message.isFreeText()) {
        findings.push_back(
            {"free-text", Level::Note,
             Tr::tr("This is free text. Check by eye that it gives the risk, the location and what to do.")});
        return;
    }
    if (!warnsOfDanger(draft.kind))
        return;
    if (lacks(message, Part::Risk))
        findings.push_back({"component-missing", Level::Block, Tr::tr("Say what the danger is.")});
    if (lacks(message, Part::Location) && !draft.area.national)
        findings.push_back(
            {"component-missing", Level::Block, Tr::tr("Say where the danger is."), {}, locationFromMap(whereabouts)});
    if (lacks(message, Part::Action))
        findings.push_back({"component-missing", Level::Block, Tr::tr("Say what people must do.")});
}

void checkInformationSource(const Draft& draft, const Whereabouts& whereabouts, const Policy& policy,
                            Findings& findings)
{
    static const QRegularExpression source(R"(\b(meer|nadere) info|\b(luister|kijk) (naar|op)\b|omroep|rampenzender)",
                                           anyCase);
    const QString dutch = draft.message.dutch();
    if (!warnsOfDanger(draft.kind) || dutch.isEmpty() || !lacks(draft.message, Part::Info) ||
        !linksIn(dutch).isEmpty() || (draft.message.isFreeText() && dutch.contains(source)))
        return;
    Finding finding{"info-missing", Level::Reason, Tr::tr("The message does not say where to find more information.")};
    const QString listed = policy.approvedLinks.value(0);
    const QString general = (listed.count('.') == 1 && !listed.contains("://") ? "www." : "") + listed;
    if (const QString site = whereabouts.website.isEmpty() ? general : whereabouts.website; !site.isEmpty()) {
        const QString words = "Meer info: " + site + '.';
        finding.fix = Fix{Tr::tr("Add “%1”").arg(words), [words](Draft& changed) {
                              const Part part = changed.message.isFreeText() ? Part::FreeText : Part::Info;
                              changed.message.parts[part] = (changed.message.parts[part] + ' ' + words).trimmed();
                          }};
    }
    findings.push_back(finding);
}

bool namesAPlace(const QString& text, const Gazetteer& gazetteer)
{
    static const QRegularExpression name(R"((?<=[\p{Ll},] )(?:'[st][ -])?\p{Lu}[\p{L}-]+)");
    for (const QRegularExpressionMatch& match : name.globalMatch(text))
        if (gazetteer.knowsWord(match.captured()))
            return true;
    return false;
}

// People outside the area get the message too, and must be able to tell that it is not about them.
void checkLocation(const Draft& draft, const Whereabouts& whereabouts, const Gazetteer& gazetteer, Findings& findings)
{
    static const QRegularExpression onlyVague("^((in|bij|op|rond|rondom|om|van|aan|en|of|ter|de|het|een|dit|deze|u|uw|"
                                              "je|jouw|jou|ons|onze|hier|daar|eigen|hele|"
                                              "heel|directe|nabije|naaste|getroffen|omgeving|omstreken|omtrek|buurt|"
                                              "nabijheid|nabij|vlakbij|dichtbij|regio|gebied|"
                                              "streek|wijk|straat|stad|dorp|gemeente|woonplaats|woonomgeving|plaats|"
                                              "plaatse|locatie|plek|heen|lokaal)( |$))+$");
    static const QRegularExpression vaguePhrase(
        R"(\b(in|bij) (uw|je|jouw|de|deze|dit) (directe )?(omgeving|buurt|regio|gebied|wijk)\b(?! van))", anyCase);
    const Message& message = draft.message;
    if (draft.area.national || draft.kind == Kind::Test)
        return;
    const QString words =
        message.isFreeText() ? vaguePhrase.match(message.dutch()).captured() : message.text(Part::Location).trimmed();
    const bool vague = message.isFreeText() ? !words.isEmpty() && !namesAPlace(message.dutch(), gazetteer)
                                            : placeholdersIn(words).isEmpty() && folded(words).contains(onlyVague);
    if (!vague)
        return;
    std::erase_if(findings, [](const Finding& other) { return other.code == "effect-unnamed"; }); // this says it all
    findings.push_back({"location-vague",
                        Level::Reason,
                        Tr::tr("“%1” does not say where. People outside the area get the message too.").arg(words),
                        {words},
                        message.isFreeText() ? std::nullopt : locationFromMap(whereabouts)});
}

// Whoever missed the warning must be able to tell what is over (policy 6.1.1).
void checkAllClearNamesPlace(const Draft& draft, const Whereabouts& whereabouts, const RuleContext& context,
                             Findings& findings)
{
    const Message& message = draft.message;
    const bool isQuestioned = std::ranges::count(findings, "location-vague", &Finding::code) > 0;
    if (draft.kind != Kind::AllClear || draft.area.national || isQuestioned || message.dutch().isEmpty() ||
        !lacks(message, Part::Location) || !placeholdersIn(message.dutch()).isEmpty() ||
        namesAPlace(message.dutch(), context.gazetteer) ||
        std::ranges::any_of(mentionsIn(message.dutch(), Written::InDutch, context), &Mention::isCertain))
        return;
    findings.push_back({"location-vague",
                        Level::Reason,
                        Tr::tr("The all-clear does not say where. It must be readable without the warning."),
                        {},
                        message.isFreeText() ? std::nullopt : locationFromMap(whereabouts)});
}

void checkViolenceWording(const Draft& draft, const MessageBook& book, Findings& findings)
{
    static const QRegularExpression destination(
        R"(\b(ga|gaat|kom|komt|loop|ren|vlucht|begeef)( u| je| zich| allemaal| allen| direct| nu| snel| meteen)* naar )"
        R"((?!binnen|huis|buiten|boven|beneden|een |veilig|www|http|\S+\.nl)(de |het )?[\p{L}-]+)",
        anyCase);
    const Message& message = draft.message;
    static const QRegularExpression motive(R"(\w*(terror|terreur|jihad)\w*)", anyCase);
    static const QRegularExpression gathering(
        R"(\b(verzamel(t|en)?( u| je| zich)?( \w+)? (op|bij|in|aan|voor)|verzamel(punt|plaats|plek|locatie)|kom samen|(ga|kom) allemaal naar (de|het) [\p{L}-]+|)"
        R"((gather|assemble) (at|in|on|near)|(assembly|meeting) point)\b)",
        anyCase);
    if (const QString word = motive.match(message.body()).captured(); !word.isEmpty())
        findings.push_back({"violence-wording",
                            Level::Reason,
                            Tr::tr("“%1” names a motive. People only need the danger and what to do.").arg(word),
                            {word}});
    QString words = gathering.match(message.body()).captured();
    if (words.isEmpty() && concernsViolence(draft, book))
        words = destination.match(message.dutch()).captured();
    if (!words.isEmpty())
        findings.push_back({"violence-wording",
                            Level::Reason,
                            Tr::tr("“%1” sends people to one spot. An attacker reads the message too.").arg(words),
                            {words}});
}

void checkSpelling(const Message& message, const RuleContext& context, Findings& findings)
{
    static const QRegularExpression word(R"((?<![\p{L}\d'’-])\p{L}[\p{L}'’-]{1,40}\p{L}(?![\p{L}\d]))");
    QString text = message.dutch();
    for (const QString& other : linksIn(text) + placeholdersIn(text))
        text.replace(other, " ");
    QStringList unknown;
    qsizetype count = 0;
    for (const QRegularExpressionMatch& match : word.globalMatch(text.remove("NL-Alert")))
        if (++count <= mostWordsSpelt && !context.dictionary.knows(match.captured()) &&
            !context.gazetteer.knowsWord(match.captured()) && !context.gazetteer.knowsStreetWord(match.captured()))
            unknown << match.captured();
    unknown.removeDuplicates();
    for (const Finding& finding : findings)
        if (finding.code == "location-misspelt")
            unknown.removeIf([&](const QString& each) { return finding.subjects.first().contains(each); });
    if (!unknown.isEmpty())
        findings.push_back(
            {"spelling", Level::Note, Tr::tr("Check the spelling of %1.").arg(formatList(unknown)), unknown});
}

void checkTranslation(const Message& message, Findings& findings)
{
    if (!message.hasStaleTranslation())
        return;
    const QStringList dutch = message.untranslatedValues();
    findings.push_back(
        {.code = "translation-stale",
         .level = Level::Reason,
         .message = dutch.isEmpty() ? Tr::tr("The Dutch has been changed, and the translation has not.")
                                    : Tr::tr("The translation has “%1” in Dutch.").arg(dutch.first()),
         .subjects = dutch,
         .fix = Fix{Tr::tr("It is still right"), [](Draft& draft) { draft.message.confirmTranslation(); }},
         .otherFix = Fix::setPart(Tr::tr("Leave the translation out"), Part::Translation, {})});
}

// A template that was chosen before there was an area.
void offerOpenFields(const Message& message, const Whereabouts& whereabouts, Findings& findings)
{
    const auto open = std::ranges::find(findings, "placeholder-left", &Finding::code);
    if (open != findings.end() && placeholdersIn(filledFromMap(message, whereabouts).body()) != open->subjects)
        open->fix = Fix{Tr::tr("Fill in from the map: %1").arg(whereabouts.source),
                        [whereabouts](Draft& draft) { draft.message = filledFromMap(draft.message, whereabouts); }};
}

} // namespace

void checkContent(const Draft& draft, const Whereabouts& whereabouts, const RuleContext& context, Findings& findings)
{
    checkComponents(draft, whereabouts, findings);
    checkInformationSource(draft, whereabouts, context.policy, findings);
    checkLocation(draft, whereabouts, context.gazetteer, findings);
    checkAllClearNamesPlace(draft, whereabouts, context, findings);
    offerOpenFields(draft.message, whereabouts, findings);
    checkTranslation(draft.message, findings);
    checkViolenceWording(draft, context.book, findings);
    checkSpelling(draft.message, context, findings);
}

} // namespace baken
