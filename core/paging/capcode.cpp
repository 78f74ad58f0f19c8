#include "core/paging/capcode.h"

#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/table.h"

#include <QRegularExpression>

namespace baken {

Result<Capcode> parseCapcode(const QString& text)
{
    static const QRegularExpression keptAsText(R"re(^(?:'|=")(\d+)"?$)re");
    static const QRegularExpression scientific(R"(^(\d)(?:[.,](\d+))?[eE]\+?(\d{1,2})$)");
    QString digits = text.trimmed().replace(keptAsText, "\\1");
    if (const QRegularExpressionMatch match = scientific.match(digits); match.hasMatch()) {
        if (match.capturedLength(2) != match.captured(3).toInt())
            return badInput(Tr::tr("a spreadsheet has rounded the capcode to “%1”.").arg(digits));
        digits = match.captured(1) + match.captured(2);
    }
    const std::optional<qint64> value = parseCount(digits);
    if (!value)
        return badInput(Tr::tr("“%1” is not a capcode.").arg(text.left(40)));
    if (*value >= Capcode::firstGroupSlot && *value < Capcode::firstGroupSlot + 16)
        return refused(Tr::tr("%1 is a temporary group slot, not a recipient.").arg(*value));
    if (*value < 1 || (*value > Capcode::lastShort && *value < Capcode::firstLong) || *value > Capcode::lastLong)
        return badInput(Tr::tr("%1 is outside the ranges of capcodes, 1 to %2 and %3 to %4.")
                            .arg(*value)
                            .arg(Capcode::lastShort)
                            .arg(Capcode::firstLong)
                            .arg(Capcode::lastLong));
    return Capcode{*value};
}

void addRecipient(Recipients& recipients, const Recipient& recipient)
{
    if (std::ranges::count(recipients, recipient.capcode, &Recipient::capcode) == 0)
        recipients.push_back(recipient);
}

QJsonValue recipientsToJson(const Recipients& recipients)
{
    QJsonArray json;
    for (const Recipient& recipient : recipients)
        json.append(QJsonObject{{"capcode", recipient.capcode.text()}, {"name", recipient.name}});
    return json;
}

Recipients recipientsFromJson(const QJsonValue& json)
{
    Recipients recipients;
    for (const QJsonValue entry : json.toArray())
        recipients.push_back({{entry["capcode"].toString().toLongLong()}, entry["name"].toString()});
    return recipients;
}

} // namespace baken
