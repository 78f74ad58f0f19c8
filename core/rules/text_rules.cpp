// Length, alphabet and layout of the text (policy 6.1 and Bijlage III).
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/message/alphabet.h"
#include "core/rules/rules.h"

#include <QRegularExpression>

namespace baken {

namespace {

void checkLength(const Message& message, const Policy& policy, Findings& findings)
{
    const qsizetype dutch = readerCharacters(message.dutch()).size();
    if (dutch > mostCharacters)
        findings.push_back({"text-too-long", policy.longTextBlocks ? Level::Block : Level::Reason,
                            Tr::tr("The Dutch text has %1 characters; %2 is the most. Shorten it by %3.")
                                .arg(dutch)
                                .arg(mostCharacters)
                                .arg(dutch - mostCharacters)});
    if (!message.translation().isEmpty() && readerCharacters(message.body()).size() > mostCharacters)
        findings.push_back(
            {"text-cut-on-displays", Level::Note, Tr::tr("Travel displays will show only the Dutch text.")});
}

void checkPages(const Message& message, Findings& findings)
{
    constexpr qsizetype alwaysFits = 500;
    if (message.body().size() <= alwaysFits)
        return;
    // Every header is equally long, so any time will do.
    const qsizetype pages = paginate(onAirText(message.body(), QDateTime::fromSecsSinceEpoch(0), Mode::Live)).size();
    if (pages > mostPages)
        findings.push_back({"text-overflow", Level::Block,
                            Tr::tr("The message needs %1 broadcast pages; %2 is the most. Shorten the translation.")
                                .arg(pages)
                                .arg(mostPages)});
}

QString spelledOut(const QStringList& characters)
{
    QStringList shown;
    for (const QString& character : characters) {
        const char32_t code = character.toUcs4().value(0);
        const bool visible = QChar::isPrint(code) && !QChar::isSpace(code);
        shown << (visible ? "“" + character + "”" : "U+" + QString::number(code, 16).toUpper().rightJustified(4, '0'));
    }
    return formatList(shown);
}

std::optional<Fix> replaceEach(const QString& label, const QMap<QString, QString>& replacements)
{
    if (replacements.isEmpty())
        return std::nullopt;
    return Fix{label, [=](Draft& draft) {
                   // Last first, so that a letter with a mark goes before the same letter alone.
                   for (auto entry = replacements.end(); entry != replacements.begin();) {
                       --entry;
                       draft.message.replace(entry.key(), entry.value());
                   }
               }};
}

void checkAlphabet(const Message& message, Findings& findings)
{
    QStringList characters = readerCharacters(message.body());
    characters.removeDuplicates();
    QMap<QString, QString> unsendable;
    QStringList foreign;
    QMap<QString, QString> plainer;
    for (const QString& character : characters) {
        if (!isSendable(character)) {
            unsendable[character] = character.front().isSpace() ? " " : "";
        } else if (alphabetFor(character) == Alphabet::Ucs2) {
            foreign << character;
            if (const std::optional<QString> plain = plainSpelling(character))
                plainer[character] = *plain;
        }
    }
    if (!unsendable.isEmpty())
        findings.push_back(
            {"text-unencodable", Level::Block,
             Tr::tr("Emoji and control characters cannot be broadcast: %1.").arg(spelledOut(unsendable.keys())),
             unsendable.keys(), replaceEach(Tr::tr("Remove them"), unsendable)});
    if (!foreign.isEmpty())
        findings.push_back({"text-ucs2", Level::Note,
                            Tr::tr("With %1 the message takes twice the room on the air.").arg(spelledOut(foreign)),
                            foreign, replaceEach(Tr::tr("Replace by %1").arg(spelledOut(plainer.values())), plainer)});
}

void checkSeparator(const Message& message, Findings& findings)
{
    static const QRegularExpression mark(
        R"((?<![:/])/{2,}|#{2,}|\*{2,}|\|+|-{3,}|={2,}|\+{3,}|_{3,}|~{2,}|\\{2,}|(?<=[.!?] )(?:/|--|\*|#)(?= ))");
    const QString found = mark.match(message.dutch() + '\n' + message.translation()).captured();
    if (found.isEmpty())
        return;
    Finding finding{"text-separator",
                    Level::Reason,
                    Tr::tr("“%1” seems to separate two languages. Travel displays only know “ *** ”.").arg(found),
                    {found}};
    if (message.translation().isEmpty())
        finding.fix = Fix{Tr::tr("Make the rest the translation"), [found](Draft& draft) {
                              QStringList rest;
                              for (const Part part : allParts) {
                                  const QString text = draft.message.text(part);
                                  const qsizetype at = rest.isEmpty() ? text.indexOf(mark) : 0;
                                  if (at < 0)
                                      continue;
                                  rest << text.mid(rest.isEmpty() ? at + found.size() : 0).trimmed();
                                  draft.message.setText(part, text.first(at).trimmed());
                              }
                              draft.message.setText(Part::Translation, rest.join(' ').simplified());
                          }};
    findings.push_back(finding);
}

void checkPlaceholders(const Message& message, Findings& findings)
{
    if (const QStringList left = placeholdersIn(message.body()); !left.isEmpty())
        findings.push_back({"placeholder-left", Level::Block, Tr::tr("Fill in %1.").arg(formatList(left)), left});
}

} // namespace

void checkText(const Message& message, const Policy& policy, Findings& findings)
{
    checkPlaceholders(message, findings);
    checkLength(message, policy, findings);
    checkPages(message, findings);
    checkAlphabet(message, findings);
    checkSeparator(message, findings);
}

} // namespace baken
