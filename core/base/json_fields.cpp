#include "core/base/json_fields.h"

#include "core/base/clock.h"

#include <QRegularExpression>

namespace baken {

QStringList jsonKeysOf(const char* fieldNames)
{
    static const QRegularExpression capital("([A-Z])");
    return QString(fieldNames).remove(' ').replace(capital, "_\\1").toLower().split(',', Qt::SkipEmptyParts);
}

Failure expectedInJson(const QString& what)
{
    return badInput(Tr::tr("expected %1.").arg(what));
}

QJsonValue JsonForm<bool>::write(const bool& value)
{
    return value;
}

Result<bool> JsonForm<bool>::read(const QJsonValue& json)
{
    if (!json.isBool())
        return expectedInJson("true, false");
    return json.toBool();
}

QJsonValue JsonForm<int>::write(const int& value)
{
    return value;
}

Result<int> JsonForm<int>::read(const QJsonValue& json)
{
    if (json.toInt(0) != json.toInt(1))
        return expectedInJson(Tr::tr("a whole number"));
    return json.toInt();
}

QJsonValue JsonForm<qint64>::write(const qint64& value)
{
    return value;
}

Result<qint64> JsonForm<qint64>::read(const QJsonValue& json)
{
    if (json.toInteger(0) != json.toInteger(1))
        return expectedInJson(Tr::tr("a whole number"));
    return json.toInteger();
}

QJsonValue JsonForm<double>::write(const double& value)
{
    return value;
}

Result<double> JsonForm<double>::read(const QJsonValue& json)
{
    if (!json.isDouble())
        return expectedInJson(Tr::tr("a number"));
    return json.toDouble();
}

QJsonValue JsonForm<QString>::write(const QString& value)
{
    return value;
}

Result<QString> JsonForm<QString>::read(const QJsonValue& json)
{
    if (!json.isString())
        return expectedInJson(Tr::tr("a text"));
    return json.toString();
}

QJsonValue JsonForm<QDate>::write(const QDate& value)
{
    return value.isValid() ? QJsonValue(value.toString(Qt::ISODate)) : QJsonValue();
}

Result<QDate> JsonForm<QDate>::read(const QJsonValue& json)
{
    const QDate date = QDate::fromString(json.toString(), "yyyy-MM-dd");
    if (!json.isNull() && !date.isValid())
        return badInput(Tr::tr("expected a date such as 2026-12-31."));
    return date;
}

QJsonValue JsonForm<QDateTime>::write(const QDateTime& value)
{
    return timeToJson(value);
}

Result<QDateTime> JsonForm<QDateTime>::read(const QJsonValue& json)
{
    return json.isNull() ? Result<QDateTime>(QDateTime()) : parseIsoTime(json.toString());
}

QJsonValue JsonForm<QJsonObject>::write(const QJsonObject& value)
{
    return value;
}

Result<QJsonObject> JsonForm<QJsonObject>::read(const QJsonValue& json)
{
    if (!json.isObject())
        return expectedInJson("{…}");
    return json.toObject();
}

QJsonValue JsonForm<QVariant>::write(const QVariant& value)
{
    return QJsonValue::fromVariant(value);
}

Result<QVariant> JsonForm<QVariant>::read(const QJsonValue& json)
{
    // The settings have lists of texts only.
    return json.isArray() ? QVariant(TRY(fromJson<QStringList>(json))) : json.toVariant();
}

} // namespace baken
