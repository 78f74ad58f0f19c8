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

/// Specialise it for a type with a form of its own, with `static QJsonValue write(const T&)` and
/// `static Result<T> read(const QJsonValue&)`. For an enumeration, overload namesOf() instead.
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

/// Declares a form whose two functions are written elsewhere.
// NOLINTBEGIN(bugprone-macro-parentheses)
#define BAKEN_JSON_FORM(Type)                                                                                          \
    template <>                                                                                                        \
    struct JsonForm<Type> {                                                                                            \
        static QJsonValue write(const Type& value);                                                                    \
        static Result<Type> read(const QJsonValue& json);                                                              \
    };
// NOLINTEND(bugprone-macro-parentheses)

BAKEN_JSON_FORM(bool)
BAKEN_JSON_FORM(int)
BAKEN_JSON_FORM(qint64)
BAKEN_JSON_FORM(double)
BAKEN_JSON_FORM(QString)
BAKEN_JSON_FORM(QDate)
BAKEN_JSON_FORM(QDateTime)
BAKEN_JSON_FORM(QJsonObject)
BAKEN_JSON_FORM(QVariant)

template <typename T>
    requires std::is_enum_v<T>
struct JsonForm<T> {
    static QJsonValue write(T value) { return namesOf(value)[value]; }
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
    static Result<std::optional<T>> read(const QJsonValue& json)
    {
        return json.isNull() ? std::nullopt : std::optional(TRY(fromJson<T>(json)));
    }
};

/// Its keys are text or an enumeration.
template <typename Key, typename T>
struct JsonForm<QMap<Key, T>> {
    static QJsonValue write(const QMap<Key, T>& map)
    {
        QJsonObject json;
        for (const Key& key : map.keys())
            json[toJson(key).toString()] = toJson(map[key]);
        return json;
    }
    static Result<QMap<Key, T>> read(const QJsonValue& json)
    {
        QMap<Key, T> map;
        for (const QString& key : TRY(fromJson<QJsonObject>(json)).keys()) {
            const Key known = TRY(within(key, fromJson<Key>(key)));
            map[known] = TRY(within(key, fromJson<T>(json[key])));
        }
        return map;
    }
};

template <typename T>
    requires requires { Fields<T>::names; }
struct JsonForm<T> {
    static QJsonValue write(const T& value)
    {
        QStringList keys = jsonKeysOf(Fields<T>::names);
        QJsonObject json;
        std::apply([&](const auto&... field) { (json.insert(keys.takeFirst(), toJson(field)), ...); },
                   Fields<T>::of(value));
        return json;
    }
    static Result<T> read(const QJsonValue& json)
    {
        QJsonObject unread = TRY(fromJson<QJsonObject>(json));
        QStringList keys = jsonKeysOf(Fields<T>::names);
        T value{};
        Result<> outcome;
        [[maybe_unused]] const auto readField = [&]<typename Field>(Field& field) {
            const QString key = keys.takeFirst();
            if (!outcome || !unread.contains(key))
                return;
            if (Result<Field> given = within(key, fromJson<Field>(unread.take(key))))
                field = std::move(*given);
            else
                outcome = Failure(given.error());
        };
        std::apply([&](auto&... field) { (readField(field), ...); }, Fields<T>::of(value));
        TRY(outcome);
        if (!unread.isEmpty())
            return badInput(Tr::tr("%1: there is no such field.").arg(unread.begin().key()));
        return value;
    }
};

} // namespace baken
