#include "core/message/tongue.h"

#include "core/base/json.h"

namespace baken {

namespace {

QJsonValue messageWords(const QString& section, const QString& key)
{
    static const QJsonObject words = jsonResource("tables/message-words.json");
    return words[section][key];
}

} // namespace

const Names<Tongue>& tongueNames()
{
    static const Names<Tongue> names{{Tongue::English, "en"}, {Tongue::German, "de"}, {Tongue::French, "fr"}};
    return names;
}

QString tongueLabel(Tongue tongue)
{
    return Names<Tongue>{{Tongue::English, Tr::tr("English")},
                         {Tongue::German, Tr::tr("German")},
                         {Tongue::French, Tr::tr("French")}}[tongue];
}

QString phrase(const QString& id)
{
    return messageWords("phrases", id)["nl"].toString();
}

QString phrase(const QString& id, Tongue tongue)
{
    return messageWords("phrases", id)[tongueNames()[tongue]].toString();
}

QStringList wordsOfField(const QString& field)
{
    QStringList words;
    for (const QJsonValue entry : messageWords("fields", field).toArray())
        words << entry["nl"].toString();
    return words;
}

std::optional<QString> translatedValue(const QString& field, const QString& value, Tongue tongue)
{
    const QJsonArray words = messageWords("fields", field).toArray();
    for (const QJsonValue entry : words)
        if (entry["nl"].toString().compare(value, Qt::CaseInsensitive) == 0)
            return entry[tongueNames()[tongue]].toString();
    if (!words.isEmpty())
        return std::nullopt;
    QString names = value;
    for (const char* id : {"part-of", "and-around"})
        names.replace(phrase(id), phrase(id, tongue));
    return names;
}

} // namespace baken
