// The address of a pager.
#pragma once

#include "core/base/result.h"

#include <QJsonValue>
#include <QString>

namespace baken {

struct Capcode {
    static constexpr qint64 lastShort = 1'933'312;
    static constexpr qint64 firstLong = 2'101'249;
    /// FLEX has higher ones, which no decoder at hand could check.
    static constexpr qint64 lastLong = 1'075'843'072;
    /// Sixteen addresses that the network lends to a group for one message.
    static constexpr qint64 firstGroupSlot = 2'029'568;

    qint64 value = 0;

    bool isLong() const { return value >= firstLong; }
    /// At least seven digits.
    QString text() const { return QString("%1").arg(value, 7, 10, QChar('0')); }
    auto operator<=>(const Capcode&) const = default;
};

/// Decimal, with or without leading zeros, also as a spreadsheet writes it. Refuses what no pager can have.
Result<Capcode> parseCapcode(const QString& text);

struct Recipient {
    Capcode capcode;
    QString name;

    bool operator==(const Recipient&) const = default;
};
using Recipients = std::vector<Recipient>;

/// Adds it unless its capcode is there already.
void addRecipient(Recipients& recipients, const Recipient& recipient);

QJsonValue recipientsToJson(const Recipients& recipients);
Recipients recipientsFromJson(const QJsonValue& json);

} // namespace baken
