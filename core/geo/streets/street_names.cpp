#include "core/geo/streets/street_names.h"

#include "core/base/json.h"
#include "core/base/text.h"

#include <QRegularExpression>

namespace baken {

namespace {

/// Titles are written out, since a short form can be the start of another word. Particles are cut, since "d." can be
/// any of several.
const QHash<QString, QString>& usualSpellings()
{
    static const QHash<QString, QString> spellings = [] {
        QHash<QString, QString> all;
        const QJsonObject words = jsonResource("tables/street-words.json")["words"].toObject();
        for (const QString& usual : words.keys())
            for (const QString& other : toStrings(words[usual]))
                all[other] = usual;
        return all;
    }();
    return spellings;
}

QString usualSpelling(const QString& word)
{
    static const QJsonObject endings = jsonResource("tables/street-words.json")["endings"].toObject();
    static const QStringList shortEndings = endings.keys();
    if (const auto known = usualSpellings().constFind(word); known != usualSpellings().cend())
        return *known;
    if (word.endsWith("pln")) // and not "p" with "ln"
        return word.chopped(2) + "lein";
    for (const QString& ending : shortEndings)
        if (word.endsWith(ending))
            return word.chopped(ending.size()) + endings[ending].toString();
    return word;
}

} // namespace

QString nameKey(const QStringList& words)
{
    QString key;
    for (const QString& word : words)
        key += usualSpelling(word);
    return key.replace('y', "ij");
}

QString nameKeyOfStart(const QStringList& words)
{
    return words.isEmpty() ? QString()
                           : nameKey(words.first(words.size() - 1)) + QString(words.last()).replace('y', "ij");
}

QStringList keysOfName(const QString& name)
{
    constexpr qsizetype mostWords = 8;
    constexpr qsizetype shortestPart = 4;
    const QStringList words = folded(name).split(' ', Qt::SkipEmptyParts).mid(0, mostWords);
    QStringList keys;
    for (qsizetype first = 0; first < words.size(); ++first)
        if (const QString key = nameKey(words.sliced(first)); first == 0 || key.size() >= shortestPart)
            keys << key;
    keys.removeDuplicates();
    return keys;
}

QString houseNumberKey(const QString& number)
{
    static const QRegularExpression needless(R"((?<=\D) | (?=\D))");
    return folded(number).remove(needless);
}

QStringList namesOfPlace(const QString& name)
{
    static const QHash<QString, QStringList> groups = [] {
        QHash<QString, QStringList> names;
        for (const auto& group : jsonResource("tables/other-names.json")["groups"].toArray())
            for (const QString& member : toStrings(group))
                names[member] = toStrings(group);
        return names;
    }();
    return groups.value(name, {name});
}

} // namespace baken
