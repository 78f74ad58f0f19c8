#include "core/message/alphabet.h"

#include <QHash>

#include <algorithm>

namespace baken {

namespace {

constexpr char escapeSeptet = 0x1B;

// TS 23.038, 6.2.1. The escape's own place holds a character that no text can have.
constexpr QStringView basicTable = u"@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞ\uFFFFÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
                                   u"¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà";
constexpr QStringView extensionCharacters = u"\f^{}\\[~]|€";
constexpr std::string_view extensionSeptets = "\x0A\x14\x28\x29\x2F\x3C\x3D\x3E\x40\x65";

bool isEmoji(char32_t code)
{
    return code > 0xFFFF || (code >= 0x231A && code <= 0x23FF) || (code >= 0x25FB && code <= 0x27BF) ||
           (code >= 0x2B00 && code <= 0x2BFF) || code == 0xFE0F || code == 0x20E3;
}

} // namespace

QByteArray septetsOf(QChar character)
{
    if (const qsizetype at = basicTable.indexOf(character); at >= 0 && at != escapeSeptet)
        return {1, static_cast<char>(at)};
    if (const qsizetype at = extensionCharacters.indexOf(character); at >= 0)
        return QByteArray(1, escapeSeptet) + extensionSeptets[at];
    return {};
}

QString fromSeptets(const QByteArray& septets)
{
    QString text;
    for (qsizetype i = 0; i < septets.size(); ++i) {
        if (septets[i] != escapeSeptet) {
            text += basicTable[septets[i] & 0x7F];
        } else if (++i < septets.size()) {
            const size_t at = extensionSeptets.find(septets[i]);
            text += at == std::string_view::npos ? QChar(' ') : extensionCharacters[static_cast<qsizetype>(at)];
        }
    }
    return text;
}

Alphabet alphabetFor(const QString& text)
{
    const bool plain = std::ranges::none_of(text, [](QChar character) { return septetsOf(character).isEmpty(); });
    return plain ? Alphabet::Gsm7 : Alphabet::Ucs2;
}

QStringList paginate(const QString& text)
{
    const bool gsm7 = alphabetFor(text) == Alphabet::Gsm7;
    QStringList pages;
    qsizetype room = 0;
    for (const QChar character : text) {
        const qsizetype size = gsm7 ? septetsOf(character).size() : 1;
        if (size > room) {
            pages.emplace_back();
            room = gsm7 ? septetsPerPage : unitsPerPage;
        }
        pages.last() += character;
        room -= size;
    }
    return pages;
}

bool isSendable(const QString& character)
{
    constexpr char32_t nonJoiner = 0x200C; // ordinary spelling in Persian
    return character.isValidUtf16() && std::ranges::none_of(character.toUcs4(), [](char32_t code) {
               const QChar::Category category = QChar::category(code);
               const bool unprintable = category >= QChar::Separator_Line && category <= QChar::Other_NotAssigned;
               return isEmoji(code) || code == QChar::ReplacementCharacter ||
                      (unprintable && code != '\n' && code != nonJoiner);
           });
}

std::optional<QString> plainSpelling(const QString& character)
{
    static const QHash<QString, QString> alike{{"‘", "'"},  {"’", "'"},       {"‚", "'"},  {"`", "'"},  {"´", "'"},
                                               {"“", "\""}, {"”", "\""},      {"„", "\""}, {"«", "\""}, {"»", "\""},
                                               {"–", "-"},  {"—", "-"},       {"‑", "-"},  {"−", "-"},  {"•", "-"},
                                               {"×", "x"},  {"°", " graden "}};
    QString plain = alike.value(character, character).normalized(QString::NormalizationForm_KD);
    plain.removeIf([](QChar part) { return part.isMark(); });
    if (plain.isEmpty() || alphabetFor(plain) != Alphabet::Gsm7)
        return std::nullopt;
    return plain;
}

} // namespace baken
