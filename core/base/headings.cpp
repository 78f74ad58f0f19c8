#include "core/base/headings.h"

#include "core/base/language.h"
#include "core/base/text.h"

namespace baken {

namespace {

QStringList withSynonyms(const QStringList& names)
{
    static const QList<QStringList> synonyms{
        {"plaats", "place", "locatie", "location", "woonplaats", "town", "city"},
        {"naam", "name"},
        {"omschrijving", "beschrijving", "description"},
        {"afkorting", "abbreviation"},
        {"dienst", "service"},
        {"regio", "region", "veiligheidsregio", "safetyregion"},
        {"soort", "kind", "type"},
        {"nummer", "number", "roepnummer", "callsign"},
        {"kazerne", "firestation"},
        {"bezetting", "crew"},
        {"schipper", "skipper"},
        {"alarmploeg", "alarmteam"},
        {"reeks", "series"},
        {"paalvan", "polefrom"},
        {"paaltot", "poleto"},
        {"inzetgebied", "beat", "area"},
        {"inwoners", "inhabitants", "population"},
        {"lat", "latitude", "breedtegraad"},
        {"lon", "longitude", "lng", "long", "lengtegraad"},
        {"x", "xrd", "rdx", "xcoordinaat", "xcoordinate"},
        {"y", "yrd", "rdy", "ycoordinaat", "ycoordinate"},
        {"wkt", "geometry", "geom", "geometrie"},
    };
    QStringList all = names;
    for (const QString& name : names)
        for (const QStringList& same : synonyms)
            if (same.contains(name))
                all << same;
    return all;
}

} // namespace

qsizetype columnOf(const QStringList& header, const QStringList& names)
{
    QStringList plain;
    for (const QString& heading : header)
        plain << folded(heading).remove(' ');
    for (const QString& name : withSynonyms(names))
        if (const qsizetype found = plain.indexOf(name); found >= 0)
            return found;
    return -1;
}

Remarks leftOutColumns(const QStringList& header, QList<qsizetype> columns, qsizetype mostNamed)
{
    std::ranges::sort(columns);
    QStringList names;
    for (const qsizetype column : columns)
        names << (header.value(column).isEmpty() ? QString::number(column + 1) : "“" + header[column].left(40) + "”");
    if (names.isEmpty())
        return {};
    return {Tr::tr("Columns that are not used: %1.").arg(formatList(names, mostNamed))};
}

} // namespace baken
