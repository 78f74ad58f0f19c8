// JSON for plain structs, from a list of their fields.
#pragma once

#include "core/base/json.h"
#include "core/base/names.h"

#include <QVariant>

#include <tuple>

namespace baken {

template <typename T>
struct Fields;

/// Names every field of a struct, in order; one too few or too many does not compile. JSON has them in snake case.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define BAKEN_FIELDS(Type, ...)                                                                                        \
    template <>                                                                                                        \
    struct Fields<Type> {                                                                                              \
        static constexpr const char* title = #Type;                                                                    \
        static constexpr const char* names = #__VA_ARGS__;                                                             \
        static auto of([[maybe_unused]] auto& whole)                                                                   \
        {                                                                                                              \
            __VA_OPT__(auto& [__VA_ARGS__] = whole;)                                                                   \
            return std::tie(__VA_ARGS__);                                                                              \
        }                                                                                                              \
    };
// NOLINTEND(bugprone-macro-parentheses)

QStringList jsonKeysOf(const char* fieldNames);
Failure expectedInJson(const QString& what);

/// While it lasts, this thread passes over fields that it does not know, as an answer of a newer server can have.
class IgnoringNewFields {
public:
    IgnoringNewFields();
    ~IgnoringNewFields();
    Q_DISABLE_COPY_MOVE(IgnoringNewFields)

    static bool holds();
};

/// OpenAPI's schemas of structs, by name.
using Schemas = QJsonObject;
QJsonObject referenceTo(const QString& title);
QJsonObject nullable(QJsonObject schema, const Schemas& known);

/// Specialise it for a type with a form of its own, with the three functions that BAKEN_JSON_FORM declares.
/// For an enumeration, overload namesOf() instead.
template <typename T>
struct JsonForm;

template <typename T>
QJsonValue toJson(const T& value)
{
    return JsonForm<T>::write(value);
}

template <typename T>
Result<T> fromJson(const QJsonValue& json)
{
    return JsonForm<T>::read(json);
}

/// Adds the structs that it refers to.
template <typename T>
QJsonObject schemaOf(Schemas& known)
{
    return JsonForm<T>::schema(known);
}

/// Declares a form whose functions are written elsewhere.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define BAKEN_JSON_FORM(Type)                                                                                          \
    template <>                                                                                                        \
    struct JsonForm<Type> {                                                                                            \
        static QJsonValue write(const Type& value);                                                                    \
        static QJsonObject schema(Schemas& known);                                                                     \
        static Result<Type> read(const QJsonValue& json);                                                              \
    };
// NOLINTEND(bugprone-macro-parentheses)

BAKEN_JSON_FORM(bool)
BAKEN_JSON_FORM(int)
BAKEN_JSON_FORM(qint64)
BAKEN_JSON_FORM(double)
BAKEN_JSON_FORM(QString)
BAKEN_JSON_FORM(QByteArray)
BAKEN_JSON_FORM(QDate)
BAKEN_JSON_FORM(QDateTime)
BAKEN_JSON_FORM(QJsonObject)
BAKEN_JSON_FORM(QVariant)

template <typename T>
    requires std::is_enum_v<T>
struct JsonForm<T> {
    static QJsonValue write(T value) { return namesOf(value)[value]; }
    static QJsonObject schema(Schemas& /*known*/)
    {
        return {{"type", "string"}, {"enum", QJsonArray::fromStringList(namesOf(T()).all())}};
    }
    static Result<T> read(const QJsonValue& json)
    {
        if (const std::optional<T> found = namesOf(T()).find(json.toString()))
            return *found;
        return expectedInJson(namesOf(T()).all().join(", "));
    }
};

template <typename List>
struct JsonListForm {
    static QJsonValue write(const List& list)
    {
        QJsonArray json;
        for (const auto& item : list)
            json.append(toJson(item));
        return json;
    }
    static QJsonObject schema(Schemas& known)
    {
        return {{"type", "array"}, {"items", schemaOf<typename List::value_type>(known)}};
    }
    static Result<List> read(const QJsonValue& json)
    {
        if (!json.isArray())
            return expectedInJson("[…]");
        std::vector<typename List::value_type> items;
        for (const QJsonValue item : json.toArray())
            items.push_back(TRY(within(QString::number(items.size()), fromJson<typename List::value_type>(item))));
        return List(items.begin(), items.end());
    }
};

template <typename T>
struct JsonForm<std::vector<T>> : JsonListForm<std::vector<T>> {};
template <typename T>
struct JsonForm<QList<T>> : JsonListForm<QList<T>> {};
template <typename T>
struct JsonForm<QSet<T>> : JsonListForm<QSet<T>> {};

template <typename T>
struct JsonForm<std::optional<T>> {
    static QJsonValue write(const std::optional<T>& value) { return value ? toJson(*value) : QJsonValue(); }
    static QJsonObject schema(Schemas& known)
    {
        const QJsonObject present = schemaOf<T>(known);
        return nullable(present, known);
    }
    static Result<std::optional<T>> read(const QJsonValue& json)
    {
        return json.isNull() ? std::nullopt : std::optional(TRY(fromJson<T>(json)));
    }
};

/// Its keys are text, numbers or an enumeration.
template <typename Key, typename T>
struct JsonForm<QMap<Key, T>> {
    static QJsonValue write(const QMap<Key, T>& map)
    {
        QJsonObject json;
        for (const Key& key : map.keys())
            json[toJson(key).toVariant().toString()] = toJson(map[key]);
        return json;
    }
    static QJsonObject schema(Schemas& known)
    {
        return {{"type", "object"}, {"additionalProperties", schemaOf<T>(known)}};
    }
    static Result<QMap<Key, T>> read(const QJsonValue& json)
    {
        QMap<Key, T> map;
        for (const QString& key : TRY(fromJson<QJsonObject>(json)).keys()) {
            const Key known = TRY(
                within(key, fromJson<Key>(std::is_integral_v<Key> ? QJsonValue(key.toLongLong()) : QJsonValue(key))));
            map[known] = TRY(within(key, fromJson<T>(json[key])));
        }
        return map;
    }
};

template <typename T>
    requires requires { Fields<T>::names; }
struct JsonForm<T> {
    static QStringList keys()
    {
        static const QStringList all = jsonKeysOf(Fields<T>::names);
        return all;
    }
    static QJsonValue write(const T& value)
    {
        QJsonObject json;
        forEach(value, [&](const QString& key, const auto& field) { json.insert(key, toJson(field)); });
        return json;
    }
    static QJsonObject schema(Schemas& known)
    {
        if (!known.contains(Fields<T>::title)) {
            QJsonObject properties;
            const T any{};
            forEach(any, [&]<typename Field>(const QString& key, const Field&) {
                properties[key] = schemaOf<Field>(known);
            });
            known[Fields<T>::title] =
                QJsonObject{{"type", "object"}, {"properties", properties}, {"additionalProperties", false}};
        }
        return referenceTo(Fields<T>::title);
    }
    static Result<T> read(const QJsonValue& json)
    {
        T value{};
        TRY(readInto(value, json));
        return value;
    }
    /// Leaves the fields that are not given as they are.
    static Result<> readInto(T& value, const QJsonValue& json)
    {
        QJsonObject unread = TRY(fromJson<QJsonObject>(json));
        Result<> outcome;
        forEach(value, [&]<typename Field>(const QString& key, Field& field) {
            if (!outcome || !unread.contains(key))
                return;
            if (Result<Field> given = within(key, fromJson<Field>(unread.take(key))))
                field = std::move(*given);
            else
                outcome = Failure(given.error());
        });
        TRY(outcome);
        if (!unread.isEmpty() && !IgnoringNewFields::holds())
            return badInput(Tr::tr("%1: there is no such field.").arg(unread.begin().key()));
        return {};
    }

private:
    static void forEach(auto& value, [[maybe_unused]] const auto& visit)
    {
        [[maybe_unused]] const QStringList all = keys();
        [[maybe_unused]] qsizetype next = 0;
        std::apply([&](auto&... field) { (visit(all[next++], field), ...); }, Fields<T>::of(value));
    }
};

} // namespace baken
