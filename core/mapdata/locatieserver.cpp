#include "core/mapdata/locatieserver.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/mapdata/ogr_shapes.h"
#include "core/net/http.h"

#include <QRegularExpression>

namespace baken {

Result<std::vector<SearchHit>> searchLocatieserver(const QString& service, const QString& query,
                                                   const std::function<bool()>& keepGoing)
{
    // The server reads these marks as its own query language.
    static const QRegularExpression operators(R"([+!(){}\[\]^"~*?:\\/&|]+)");
    const QByteArray words = QUrl::toPercentEncoding(QString(query).replace(operators, " ").simplified());
    const QUrl url(service + (service.endsWith('/') ? "" : "/") + "free?rows=5&q=" + words);
    const HttpReply reply = HttpClient(std::chrono::seconds(5), mebibyte).get(url, keepGoing);
    if (!reply.problem.isEmpty())
        return failed(reply.problem);
    return parseLocatieserver(decodeText(reply.body));
}

Result<std::vector<SearchHit>> parseLocatieserver(const QString& json)
{
    const QJsonValue docs = QJsonValue(TRY(parseJsonObject(json)))["response"]["docs"];
    if (!docs.isArray())
        return badInput(Tr::tr("The answer cannot be understood."));
    const QHash<QString, QString> types{
        {"adres", Tr::tr("address")}, {"weg", Tr::tr("street")}, {"postcode", Tr::tr("postcode")}};
    std::vector<SearchHit> hits;
    for (const QJsonValue doc : docs.toArray()) {
        Record centre;
        if (!readWkt(doc["centroide_rd"].toString(doc["centroide_ll"].toString()), centre) || centre.points.empty())
            continue;
        const RdPoint point = toRd(centre.points.front());
        const QString type = doc["type"].toString();
        hits.push_back({.name = doc["weergavenaam"].toString(),
                        .description = types.value(type, type) + " · PDOK",
                        .centre = point,
                        .box = Box::around(point, {types.contains(type) ? 900.0 : 4'000.0}),
                        .place = doc["woonplaatsnaam"].toString(),
                        .street = doc["straatnaam"].toString()});
    }
    return hits;
}

} // namespace baken
