#include "core/base/json_fields.h"

#include "core/base/clock.h"

#include <QRegularExpression>

namespace baken {

namespace {
thread_local int ignoringNewFields = 0;
}

IgnoringNewFields::IgnoringNewFields()
{
    ++ignoringNewFields;
}

IgnoringNewFields::~IgnoringNewFields()
{
    --ignoringNewFields;
}

bool IgnoringNewFields::holds()
{
    return ignoringNewFields > 0;
}

QJsonObject referenceTo(const QString& title)
{
    return {{"$ref", "#/components/schemas/" + title}};
}

QJsonObject nullable(QJsonObject schema, const Schemas& known)
{
    // OpenAPI 3.0 ignores whatever stands beside a reference.
    if (schema.contains("$ref"))
        schema = known[schema["$ref"].toString().section('/', -1)].toObject();
    schema["nullable"] = true;
    return schema;
}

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

QJsonObject JsonForm<bool>::schema(Schemas& /*known*/)
{
    return {{"type", "boolean"}};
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

QJsonObject JsonForm<int>::schema(Schemas& /*known*/)
{
    return {{"type", "integer"}};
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

QJsonObject JsonForm<qint64>::schema(Schemas& /*known*/)
{
    return {{"type", "integer"}, {"format", "int64"}};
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

QJsonObject JsonForm<double>::schema(Schemas& /*known*/)
{
    return {{"type", "number"}};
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

QJsonObject JsonForm<QString>::schema(Schemas& /*known*/)
{
    return {{"type", "string"}};
}

Result<QString> JsonForm<QString>::read(const QJsonValue& json)
{
    if (!json.isString())
        return expectedInJson(Tr::tr("a text"));
    return json.toString();
}

QJsonValue JsonForm<QByteArray>::write(const QByteArray& value)
{
    return QString(value.toBase64());
}

QJsonObject JsonForm<QByteArray>::schema(Schemas& /*known*/)
{
    return {{"type", "string"}, {"format", "byte"}};
}

Result<QByteArray> JsonForm<QByteArray>::read(const QJsonValue& json)
{
    return QByteArray::fromBase64(TRY(fromJson<QString>(json)).toLatin1());
}

QJsonValue JsonForm<QDate>::write(const QDate& value)
{
    return value.isValid() ? QJsonValue(value.toString(Qt::ISODate)) : QJsonValue();
}

QJsonObject JsonForm<QDate>::schema(Schemas& /*known*/)
{
    return {{"type", "string"}, {"format", "date"}, {"nullable", true}};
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

QJsonObject JsonForm<QDateTime>::schema(Schemas& /*known*/)
{
    return {{"type", "string"}, {"format", "date-time"}, {"nullable", true}};
}

Result<QDateTime> JsonForm<QDateTime>::read(const QJsonValue& json)
{
    return json.isNull() ? Result<QDateTime>(QDateTime()) : parseIsoTime(json.toString());
}

QJsonValue JsonForm<QJsonObject>::write(const QJsonObject& value)
{
    return value;
}

QJsonObject JsonForm<QJsonObject>::schema(Schemas& /*known*/)
{
    return {{"type", "object"}};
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

QJsonObject JsonForm<QVariant>::schema(Schemas& /*known*/)
{
    return {};
}

Result<QVariant> JsonForm<QVariant>::read(const QJsonValue& json)
{
    // The settings have lists of texts only.
    return json.isArray() ? QVariant(TRY(fromJson<QStringList>(json))) : json.toVariant();
}

} // namespace baken
