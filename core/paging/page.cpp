#include "core/paging/page.h"

#include "core/base/language.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace baken {

namespace {

std::optional<QString> asciiOf(const QString& character)
{
    static const QMap<QString, QString> spelt{
        {"€", "EUR"}, {"ß", "ss"}, {"æ", "ae"}, {"Æ", "AE"},  {"œ", "oe"},   {"Œ", "OE"},  {"ø", "o"},
        {"Ø", "O"},   {"ł", "l"},  {"Ł", "L"},  {"ı", "i"},   {"‘", "'"},    {"’", "'"},   {"‚", "'"},
        {"´", "'"},   {"“", "\""}, {"”", "\""}, {"„", "\""},  {"–", "-"},    {"—", "-"},   {"‐", "-"},
        {"‑", "-"},   {"·", "-"},  {"×", "x"},  {"±", "+/-"}, {"°", " gr "}, {"½", " 1/2"}};
    static const QRegularExpression unseen(R"([\p{M}\p{Cf}])");
    static const QRegularExpression printable(R"(\A[ -~]*\z)");
    if (character.trimmed().isEmpty())
        return " ";
    const QString plain = spelt.value(character, character.normalized(QString::NormalizationForm_KD).remove(unseen));
    return plain.contains(printable) ? std::optional(plain) : std::nullopt;
}

bool passesElevenTest(const QString& digits)
{
    int sum = -digits.back().digitValue();
    for (int i = 0; i < 8; ++i)
        sum += (9 - i) * digits[i].digitValue();
    return sum % 11 == 0;
}

} // namespace

std::vector<Capcode> Page::capcodes() const
{
    std::vector<Capcode> codes;
    std::ranges::transform(recipients, std::back_inserter(codes), &Recipient::capcode);
    return codes;
}

Recipients Page::missed() const
{
    Recipients missed = recipients;
    std::erase_if(missed, [this](const Recipient& recipient) {
        return std::ranges::all_of(deliveries, [&](const Delivery& delivery) {
            return stateFor(delivery, recipient.capcode) == DeliveryState::Accepted;
        });
    });
    return missed;
}

QString describeMissed(const Page& page)
{
    const Recipients missed = page.missed();
    // A withdrawal is not meant for those who were never alarmed.
    if (missed.empty() || page.withdrawn || !page.withdraws.isEmpty())
        return {};
    QStringList names;
    std::ranges::transform(missed, std::back_inserter(names), &Recipient::name);
    return Tr::tr("Not confirmed for %1.").arg(formatList(names, 12));
}

bool Page::isUrgent() const
{
    static const QRegularExpression first(R"(\A(?:P ?1|A[01])\b|\bPRIO ?1\b)",
                                          QRegularExpression::CaseInsensitiveOption);
    return !withdraws.isEmpty() || text.contains(first);
}

bool Page::needsDecision(const QDateTime& now) const
{
    return !settled && !withdrawn && std::ranges::any_of(deliveries, [&](const Delivery& delivery) {
        const bool hadNobodyToTell = delivery.state == DeliveryState::Lapsed && delivery.since < expires;
        return delivery.state != DeliveryState::Accepted && !hadNobodyToTell &&
               (delivery.state != DeliveryState::Waiting || now >= expires) && !isUnderWay(delivery, now);
    });
}

DeliveryState stateFor(const Delivery& delivery, Capcode capcode)
{
    if (!delivery.recipients.isEmpty() || !delivery.held)
        return delivery.recipients.value(capcode.value, DeliveryState::Waiting);
    // Stores of format 5 kept one state for all.
    return delivery.state == DeliveryState::Accepted ? DeliveryState::Accepted : DeliveryState::Unknown;
}

DeliveryState stateOfPage(const QList<DeliveryState>& states)
{
    using enum DeliveryState;
    if (states.contains(Unknown))
        return Unknown;
    if (states.contains(Waiting))
        return Waiting;
    if (!states.contains(Accepted))
        return Refused;
    return states.contains(Refused) ? Partial : Accepted;
}

bool isUnderWay(const Delivery& delivery, const QDateTime& now)
{
    constexpr qint64 longestAttemptSeconds = 30;
    return delivery.state == DeliveryState::Unknown && delivery.detail.isEmpty() &&
           std::abs(delivery.since.secsTo(now)) < longestAttemptSeconds;
}

QString pagerText(const QString& text)
{
    QString ascii;
    for (const QString& character : readerCharacters(text))
        ascii += asciiOf(character).value_or("?");
    return ascii.simplified();
}

QString pagerText(int priority, const QString& text)
{
    const QString ascii = pagerText(text);
    return priority > 0 && !ascii.isEmpty() ? QString("P %1 ").arg(priority) + ascii : ascii;
}

QStringList lostOnPagers(const QString& text)
{
    QStringList lost = readerCharacters(text);
    lost.removeIf([](const QString& character) { return asciiOf(character).has_value(); });
    lost.removeDuplicates();
    return lost;
}

QStringList personalDetailsIn(const QString& text)
{
    static const QRegularExpression detail(
        R"((?<![\w+])(?:(?:\+31|0031)[ -]?|0)[1-7](?:[ -]?\d){8}\b)"       // a telephone number
        R"(|\b[\w.+-]+@[\w-]+\.[\w.]+)"                                    // an e-mail address
        R"(|\b(?i:dhr|mw|mevr|mevrouw|meneer|de heer|fam|familie)\b\.? +)" // a name, with initials
        R"((?:(?:[a-z']{1,3}|Van|[DT]e[nr]?|[AE]l|Op|In|(?:[A-Z]\.)+) ){0,3}[\p{L}-]+)"
        R"(|\b\d{1,2}[-/]\d{1,2}[-/](?:19|20)\d\d\b)" // a date of birth
        R"(|\b[1-9]\d{3} ?[A-Z]{2},? +\d{1,4}\b)"     // a postcode and house number
        R"(|\b(?=[\w-]*\d)(?=[\w-]*[A-Z])(?=[\w-]{8}\b)[A-Z\d]{1,3}-[A-Z\d]{2,3}-[A-Z\d]{1,3}\b)" // a number plate
        R"(|\b(\d{9})\b)"); // a citizen service number
    QStringList found;
    for (const QRegularExpressionMatch& match : detail.globalMatch(text))
        if (match.captured(1).isEmpty() || passesElevenTest(match.captured(1)))
            found << match.captured();
    return found;
}

Result<> checkPage(const QString& text, const Recipients& recipients)
{
    if (recipients.empty() || recipients.size() > mostRecipients)
        return refused(Tr::tr("Choose from 1 to %1 recipients.").arg(mostRecipients));
    for (const Recipient& recipient : recipients)
        TRY(parseCapcode(recipient.capcode.text()));
    if (text.isEmpty())
        return refused(Tr::tr("The page has no text."));
    if (text.size() > longestPage)
        return refused(Tr::tr("The page has %1 characters; a pager takes %2.").arg(text.size()).arg(longestPage));
    return {};
}

} // namespace baken
