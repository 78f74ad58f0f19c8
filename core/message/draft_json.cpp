#include "core/message/draft_json.h"

#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/area_json.h"
#include <QJsonArray>

namespace baken {

namespace {

Result<QString> readString(const QJsonValue& json, const QString& path)
{
    if (!json.isString() && !json.isNull() && !json.isUndefined())
        return badInput(path + ": " + Tr::tr("expected text between double quotes."));
    if (json.toString().size() > longestPart)
        return badInput(path + ": " + Tr::tr("longer than the limit of %1 characters.").arg(formatCount(longestPart)));
    return json.toString().replace("\r\n", "\n");
}

Result<QMap<Part, QString>> readLanguage(const QJsonValue& json, const QString& path)
{
    const QJsonObject components =
        json.isObject() ? json.toObject() : QJsonObject{{"text", TRY(readString(json, path))}};
    QMap<Part, QString> parts;
    for (const QString& name : components.keys()) {
        const std::optional<Part> part = componentNames().find(name);
        if (!part)
            return badInput(path + ": " +
                            Tr::tr("“%1” is not one of %2.").arg(name, componentNames().all().join(", ")));
        if (const QString text = TRY(readString(components[name], path + '.' + name)); !text.isEmpty())
            parts[*part] = text;
    }
    return parts;
}

Result<Message> readMessage(const QJsonObject& json)
{
    Message message{.parts = TRY(readLanguage(json["nl"], "nl"))};
    QStringList translation = TRY(readLanguage(json["en"], "en")).values();
    if (translation.size() > 1)
        for (QString& component : translation)
            component = component.trimmed();
    translation.removeAll(QString());
    if (!translation.isEmpty())
        message.parts[Part::Translation] = translation.join(' ');
    const QJsonObject fields = json["fields"].toObject();
    for (const QString& name : fields.keys())
        message.fields[name] = TRY(readString(fields[name], "fields." + name));
    message.templateId = TRY(readString(json["template"], "template"));
    message.translatedFrom = TRY(readString(json["translated_from"], "translated_from"));
    const QString language = TRY(readString(json["language"], "language")).trimmed().toLower();
    if (!language.isEmpty() && !tongueNames().find(language))
        return badInput("language: " + Tr::tr("“%1” is not one of %2.").arg(language, tongueNames().all().join(", ")));
    message.tongue = tongueNames().find(language).value_or(Tongue::English);
    return message;
}

QJsonObject messageToJson(const Message& message, const Area& area)
{
    QJsonObject dutch;
    for (const auto& [part, name] : componentNames())
        if (message.parts.contains(part))
            dutch[name] = message.parts[part];
    QJsonObject fields;
    for (const QString& name : message.fields.keys())
        fields[name] = message.fields[name];
    QJsonObject json{{"nl", dutch},
                     {"en", message.parts[Part::Translation]},
                     {"fields", fields},
                     {"template", message.templateId},
                     {"area", areaToJson(area)}};
    if (message.tongue != Tongue::English)
        json["language"] = tongueNames()[message.tongue];
    if (!message.translatedFrom.isEmpty())
        json["translated_from"] = message.translatedFrom;
    return json;
}

Result<Draft::AllClear> readAllClear(const QJsonValue& json, Kind kind)
{
    if (kind != Kind::Update)
        return badInput(Tr::tr("only an update can take an all-clear along."));
    if (!json.isObject() || !json.toObject().contains("nl") || !json.toObject().contains("area"))
        return badInput(Tr::tr("expected “nl” and “area”, as in a draft."));
    const Message message = TRY(readMessage(json.toObject()));
    return Draft::AllClear{message, TRY(areaFromJson(json["area"]))};
}

Result<int> readMinutes(const QJsonValue& json)
{
    if (json.isNull() || json.isUndefined())
        return standardMinutes;
    const double minutes = std::clamp(json.toDouble(), -1e9, 1e9);
    if (!json.isDouble() || (minutes > 1 && minutes != std::floor(minutes)))
        return badInput("duration_minutes: " + Tr::tr("expected a whole number."));
    return static_cast<int>(minutes);
}

/// Other programs may add keys of their own, but a misspelt one would silently lose what it holds.
Result<> checkKeys(const QJsonObject& json)
{
    static const QStringList known = draftKeys().mid(0, draftKeys().indexOf("language"));
    for (const QString& key : json.keys()) {
        for (const QString& proper : known.contains(key) ? QStringList() : known) {
            const QString plain = folded(key).replace(' ', '_');
            if (editDistance(plain.left(40), proper) <= (proper.size() > 2 ? 1 : 0) ||
                (plain.startsWith("duration") && proper.startsWith("duration")))
                return badInput(Tr::tr("“%1” is not a known key. Did you mean “%2”?").arg(key, proper));
        }
    }
    if (!json.contains("nl") && !json.contains("area"))
        return badInput(Tr::tr("this is not a draft: it has neither “nl” nor “area”."));
    return {};
}

} // namespace

const QStringList& draftKeys()
{
    // A key that resembles one of those before "language" is taken for a slip.
    static const QStringList keys{
        "format",           "kind",     "nl",        "en",       "fields",          "template", "area",
        "duration_minutes", "incident", "all_clear", "language", "translated_from", "doubts"};
    return keys;
}

QJsonObject draftToJson(const Draft& draft)
{
    QJsonObject json = messageToJson(draft.message, draft.area);
    if (draft.allClear)
        json["all_clear"] = messageToJson(draft.allClear->message, draft.allClear->area);
    QJsonArray doubts;
    for (const Doubt doubt : draft.doubts)
        doubts.append(doubtNames()[doubt]);
    if (!doubts.isEmpty())
        json["doubts"] = doubts;
    const bool needsLatest = !doubts.isEmpty() || draft.allClear || draft.area.plume() || json.contains("language") ||
                             json.contains("translated_from") || draft.message.dutchHoldsField(effectField);
    json["format"] = needsLatest ? draftFormat : 1;
    json["kind"] = kindNames()[draft.kind];
    json["duration_minutes"] = draft.minutes;
    json["incident"] = draft.incident;
    return json;
}

Result<Draft> draftFromJson(const QJsonObject& json)
{
    if (json["format"].toDouble() > draftFormat)
        return badInput("format: " + Tr::tr("this draft was made by a newer version of Baken."));
    TRY(checkKeys(json));
    const QString kindName = TRY(readString(json["kind"], "kind")).trimmed().toLower();
    const std::optional<Kind> kind = kindName.isEmpty() ? Kind::Start : kindNames().find(kindName);
    if (!kind)
        return badInput("kind: " + Tr::tr("“%1” is not one of %2.").arg(kindName, kindNames().all().join(", ")));
    Draft draft{.kind = *kind};
    draft.message = TRY(readMessage(json));
    draft.area = TRY(areaFromJson(json["area"]));
    draft.minutes = TRY(readMinutes(json["duration_minutes"]));
    draft.incident = TRY(readString(json["incident"], "incident"));
    for (const QJsonValue name : json["doubts"].toArray())
        if (const std::optional<Doubt> doubt = doubtNames().find(name.toString()))
            draft.doubts.push_back(*doubt);
    if (!json["all_clear"].isUndefined() && !json["all_clear"].isNull())
        draft.allClear = TRY(within("all_clear", readAllClear(json["all_clear"], draft.kind)));
    return draft;
}

QString digestOf(const Draft& draft)
{
    return digestOf(compactJson(draftToJson(draft)));
}

} // namespace baken
