// The two alphabets of cell broadcast, GSM-7 and UCS-2, and how text fills pages in each.
#pragma once

#include <QStringList>

#include <optional>

namespace baken {

constexpr qsizetype mostPages = 15;
constexpr qsizetype septetsPerPage = 93;
constexpr qsizetype unitsPerPage = 41;

enum class Alphabet { Gsm7, Ucs2 };

/// One septet, two for the extension table, or none if GSM-7 lacks the character.
QByteArray septetsOf(QChar character);
QString fromSeptets(const QByteArray& septets);

Alphabet alphabetFor(const QString& text);

/// The text of each page. A two-septet character is never split.
QStringList paginate(const QString& text);

/// False for emoji, and for control characters other than the line feed. Takes one character as a reader sees it.
bool isSendable(const QString& character);

/// The nearest that GSM-7 has: "e" for "ë".
std::optional<QString> plainSpelling(const QString& character);

} // namespace baken
