#include "core/geo/streets/street_query.h"

#include "core/base/text.h"
#include "core/geo/streets/street_names.h"

#include <QRegularExpression>

namespace baken {

namespace {

constexpr qsizetype mostTypedWords = 10;
constexpr qsizetype longestTownName = 5; // "Alphen aan den Rijn" and its like
constexpr QStringView houseNumberPattern =
    uR"((\d{1,5}(?:[a-z]{1,5}| (?:[a-z]|bis|hs|huis|bg|zw|rd|i{2,3}))?(?: ?\d{1,4})?))";

/// Letters after a dash, as in "2-GR05", are an addition to the number, and no town.
QStringList foldedWords(QString text)
{
    static const QRegularExpression dash(R"((?<=\d|\d\p{L})-(?=\p{L}{1,4}\d*\b))");
    return folded(text.remove(dash)).split(' ', Qt::SkipEmptyParts);
}

/// Names can end in a number, as "Plein 1940" does, so each number may be where the house number starts.
void addReadings(const QStringList& words, const Towns& towns, std::vector<QueryReading>& readings)
{
    static const QRegularExpression number("^(?:nr |no |nummer )?" + houseNumberPattern.toString() + '$');
    for (qsizetype at = 1; at < words.size(); ++at)
        if (const QRegularExpressionMatch match = number.match(words.sliced(at).join(' ')); match.hasMatch())
            readings.push_back({words.first(at), houseNumberKey(match.captured(1)), towns});
    readings.push_back({words, {}, towns});
}

} // namespace

TownNames::TownNames(const Streets& streets, const Atlas& atlas)
{
    QMultiHash<QString, QString> gemeentenOf;
    for (const Feature& place : atlas[LayerKind::Places].features())
        if (const Feature* gemeente = atlas[LayerKind::Gemeenten].find(place.parent))
            gemeentenOf.insert(place.name, gemeente->name);
    for (const Extract& extract : streets.extracts()) {
        for (const QString& town : extract.towns()) {
            for (const QString& name : namesOfPlace(town))
                m_byKey.emplace(nameKey(foldedWords(name)), std::pair(town, Match::Exact));
            for (const QString& name : gemeentenOf.values(town))
                m_byKey.emplace(nameKey(foldedWords(name)), std::pair(town, Match::Start));
        }
    }
}

Towns TownNames::meantBy(const QStringList& words) const
{
    constexpr qsizetype shortestStart = 3;
    constexpr qsizetype shortestWithTypo = 5;
    const QString key = nameKey(words);
    Towns towns;
    const auto add = [&towns](const std::pair<QString, Match>& town) {
        towns[town.first] = std::min(town.second, towns.value(town.first, Match::None));
    };
    for (auto [next, end] = m_byKey.equal_range(key); next != end; ++next)
        add(next->second);
    if (!towns.isEmpty() || key.size() < shortestStart)
        return towns;
    for (auto next = m_byKey.lower_bound(key); next != m_byKey.end() && next->first.startsWith(key); ++next)
        add(next->second);
    if (towns.isEmpty() && key.size() >= shortestWithTypo)
        for (const auto& [known, town] : m_byKey)
            if (std::abs(known.size() - key.size()) <= 1 && editDistance(known, key) <= 1)
                add(town);
    return towns;
}

std::vector<QueryReading> readingsOf(const QString& typed, const TownNames& towns)
{
    static const QRegularExpression near(R"( (thv|t h v|ter hoogte van|nabij|tegenover)(?= ))");
    static const QRegularExpression glued(R"((?<=\p{L}{5})(?=\d))");
    static const QRegularExpression railway(R"(\Ans(?: station)?(?= ))");
    const QStringList words = foldedWords(typed)
                                  .join(' ')
                                  .remove(near)
                                  .replace(glued, " ")
                                  .replace(railway, "station")
                                  .split(' ', Qt::SkipEmptyParts);
    std::vector<QueryReading> readings;
    if (words.isEmpty() || words.size() > mostTypedWords)
        return readings;
    addReadings(words, {}, readings);
    for (qsizetype count = 1; count < words.size() && count <= longestTownName; ++count) {
        QStringList before = words.first(words.size() - count);
        if (before.size() > 1 && (before.last() == "in" || before.last() == "te"))
            before.removeLast();
        if (const Towns last = towns.meantBy(words.last(count)); !last.isEmpty())
            addReadings(before, last, readings);
        if (const Towns first = towns.meantBy(words.first(count)); !first.isEmpty())
            addReadings(words.sliced(count), first, readings);
    }
    return readings;
}

std::optional<TypedPostcode> postcodeIn(const QString& typed)
{
    static const QRegularExpression postcode(R"(\b([1-9]\d{3}) ?([a-z]{2})(?![a-z]))");
    static const QRegularExpression number("(?:^| )" + houseNumberPattern.toString() + "(?: |$)");
    const QString text = foldedWords(typed).join(' ');
    const QRegularExpressionMatch found = postcode.match(text);
    if (!found.hasMatch())
        return std::nullopt;
    const QString rest = (text.first(found.capturedStart()) + ' ' + text.sliced(found.capturedEnd())).simplified();
    QString last;
    for (const QRegularExpressionMatch& match : number.globalMatch(rest))
        last = match.captured(1);
    return TypedPostcode{(found.captured(1) + found.captured(2)).toUpper(), houseNumberKey(last), rest};
}

std::optional<std::pair<QString, QString>> junctionIn(const QString& typed)
{
    static const QRegularExpression junction(
        R"(^(?:(?:hoek|kruising|kruispunt) )?(.{3,}?)(?: ?[/&×+] ?| (?:x|-|en|met|hoek|kruising) )(.{3,})$)");
    const QRegularExpressionMatch match = junction.match(typed.toLower().simplified());
    return match.hasMatch() ? std::optional(std::pair(match.captured(1), match.captured(2))) : std::nullopt;
}

} // namespace baken
