#include "core/base/json.h"

#include "core/base/clock.h"
#include "core/base/files.h"
#include "core/base/language.h"

#include <QJsonDocument>
#include <QSet>

#include <vector>

namespace baken {

namespace {

constexpr size_t deepestJson = 32;

Failure jsonError(const QByteArray& utf8, qsizetype offset, const QString& cause)
{
    const QString before = QString::fromUtf8(utf8.left(offset));
    const qsizetype column = before.size() - before.lastIndexOf('\n');
    return badInput(Tr::tr("line %1, column %2: %3").arg(before.count('\n') + 1).arg(column).arg(cause));
}

Result<> checkJsonStructure(const QByteArray& utf8)
{
    std::vector<QSet<QByteArrayView>> open;
    QByteArrayView lastString;
    for (qsizetype at = 0; at < utf8.size(); ++at) {
        const char character = utf8[at];
        if (character == '"') {
            const qsizetype start = ++at;
            while (at < utf8.size() && utf8[at] != '"')
                at += utf8[at] == '\\' ? 2 : 1;
            lastString = QByteArrayView(utf8).sliced(start, std::min(at, utf8.size()) - start);
        } else if (character == '{' || character == '[') {
            if (open.size() == deepestJson)
                return jsonError(utf8, at, Tr::tr("nested deeper than the limit of %1 levels.").arg(deepestJson));
            open.emplace_back();
        } else if ((character == '}' || character == ']') && !open.empty()) {
            open.pop_back();
        } else if (character == ':' && !open.empty()) {
            if (open.back().contains(lastString))
                return jsonError(utf8, at, Tr::tr("“%1” occurs twice.").arg(QString::fromUtf8(lastString)));
            open.back().insert(lastString);
        }
    }
    return {};
}

} // namespace

Result<QJsonObject> parseJsonObject(const QString& text)
{
    if (text.trimmed().isEmpty())
        return badInput(Tr::tr("the file is empty."));
    const QByteArray utf8 = text.toUtf8();
    QJsonParseError error;
    const QJsonDocument document = QJsonDocument::fromJson(utf8, &error);
    if (error.error != QJsonParseError::NoError && error.error != QJsonParseError::DeepNesting)
        return jsonError(utf8, std::max(error.offset - 1, 0), Tr::tr("not valid JSON (%1).").arg(error.errorString()));
    TRY(checkJsonStructure(utf8));
    if (!document.isObject())
        return jsonError(utf8, 0, Tr::tr("expected an object, between { and }."));
    return document.object();
}

QByteArray compactJson(const QJsonObject& object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonObject jsonResource(const QString& name)
{
    return QJsonDocument::fromJson(resource(name)).object();
}

QStringList toStrings(const QJsonValue& array)
{
    return array.toVariant().toStringList();
}

Bilingual bilingualOf(const QJsonValue& json)
{
    return {json["nl"].toString(json.toString()), json["en"].toString(json.toString())};
}

QJsonValue timeToJson(const QDateTime& time)
{
    return time.isValid() ? QJsonValue(isoTime(time)) : QJsonValue();
}

QDateTime timeFromJson(const QJsonValue& json)
{
    return QDateTime::fromString(json.toString(), Qt::ISODate).toUTC();
}

Remarks leftOutKeys(const QJsonObject& json, const QStringList& known)
{
    QStringList others;
    for (const QString& key : json.keys())
        if (!known.contains(key))
            others << "“" + key.left(40) + "”";
    return others.isEmpty() ? Remarks() : Remarks{Tr::tr("Keys that are not used: %1.").arg(formatList(others, 50))};
}

} // namespace baken
