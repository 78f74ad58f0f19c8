#include "tests/support/official_map.h"

#include "core/base/ids.h"
#include "core/geo/area_json.h"
#include "core/geo/atlas_file.h"
#include "tests/support/street_town.h"

#include <QUrlQuery>

namespace baken::test {

namespace {

QJsonObject featureOf(const QJsonObject& properties, const QJsonObject& geometry)
{
    return {{"type", "Feature"}, {"properties", properties}, {"geometry", geometry}};
}

QJsonArray bordersAs(LayerKind kind)
{
    const Layer& villages = *practiceLayers().at(LayerKind::Places);
    QJsonArray features;
    for (const Feature& border :
         practiceLayers().at(kind == LayerKind::Regions ? kind : LayerKind::Gemeenten)->features()) {
        // Some villages lie in the water on the practice map.
        std::vector<Geometry> ground{border.geometry.simplified({30})};
        for (const Feature& village : villages.features())
            if ((village.parent == border.code || regionsOfGemeenten().value(village.parent) == border.code) &&
                !ground.front().intersects(village.geometry))
                ground.push_back(village.geometry.grown({150}));
        std::vector<Polygon> polygons;
        for (const Shape& shape : areaOf(Geometry::unite(ground)).shapes)
            polygons.push_back(polygonOf(shape));
        const QJsonObject wijk{{"wijkcode", "WK" + border.code.sliced(2) + "00"},
                               {"wijknaam", "Centrum " + border.name},
                               {"gemeentecode", border.code},
                               {"water", "NEE"},
                               {"aantalInwoners", 52'000},
                               {"stedelijkheidAdressenPerKm2", 5}};
        features.append(featureOf(kind == LayerKind::Wijken ? wijk
                                                            : QJsonObject{{"statcode", border.code},
                                                                          {"statnaam", border.name},
                                                                          {"jrstatcode", "2025" + border.code}},
                                  polygonsToGeoJson(polygons)));
    }
    return features;
}

QJsonObject lineThrough(LonLat point)
{
    return {
        {"type", "LineString"},
        {"coordinates", QJsonArray{QJsonArray{point.lon - 0.02, point.lat}, QJsonArray{point.lon + 0.02, point.lat}}}};
}

QJsonArray makeFeatures(LayerKind kind)
{
    const auto pointAt = [](LonLat at) {
        return QJsonObject{{"type", "Point"}, {"coordinates", QJsonArray{at.lon, at.lat}}};
    };
    QJsonArray features;
    switch (kind) {
    case LayerKind::Postcodes:
        return {featureOf({{"postcode", 6001}}, polygonsToGeoJson({rectangle(weert, 900, 900)}))};
    case LayerKind::Motorways:
        return {featureOf({{"routeltr", "A"}}, lineThrough({6.66, 52.90})),
                featureOf({{"routeltr", "N"}}, lineThrough({6.66, 52.80}))};
    case LayerKind::Posts:
        return {featureOf({{"wegnummer", "028"}, {"beginkm", 170}, {"eindkm", 172.7}}, lineThrough({6.66, 52.90}))};
    case LayerKind::Railways:
        return {featureOf({{"geocode", "001"}}, lineThrough({6.66, 53.0}))};
    case LayerKind::Masts:
        for (int i = 0; i < 500; ++i) // each site twice, and half of the sites for mobile networks
            features.append(featureOf({{"ID", i}, {"MOBIELE_COMMUNICATIE", i / 2 % 2}},
                                      pointAt(beside(i < 20 ? weert : utrecht, 25.0 * (i - i % 2) + i % 2, 0))));
        return features;
    default:
        return bordersAs(kind);
    }
}

QByteArray extractOf(const QString& file)
{
    return townAsOsm(beside(utrecht, 2'000.0 * (file[0].unicode() - 'n'), 2'000.0 * (file[1].unicode() - 'n')),
                     file.section("-latest", 0, 0));
}

} // namespace

HttpAnswer answerWithFile(const HttpRequest& request, const QByteArray& content)
{
    const QByteArray edition = '"' + digestOf(content).toLatin1() + '"';
    if (request.headers.value("if-range") != edition)
        return {200, content, {{"ETag", edition}}};
    const qsizetype from = request.headers.value("range").mid(6).chopped(1).toLongLong();
    const QByteArray range = QString("bytes %1-%2/%3").arg(from).arg(content.size() - 1).arg(content.size()).toLatin1();
    return {206, content.mid(from), {{"ETag", edition}, {"Content-Range", range}}};
}

QJsonArray officialFeatures(LayerKind kind)
{
    static std::mutex mutex;
    static std::map<LayerKind, QJsonArray> made;
    const std::scoped_lock lock(mutex);
    if (!made.contains(kind))
        made[kind] = makeFeatures(kind);
    return made[kind];
}

QByteArray featureCollection(const QJsonArray& features, const QJsonObject& extra)
{
    QJsonObject collection = extra;
    collection["type"] = "FeatureCollection";
    collection["features"] = features;
    return QJsonDocument(collection).toJson(QJsonDocument::Compact);
}

QStringList writeOfficialFiles(const Folder& folder)
{
    return {folder.write("a.geojson", featureCollection(officialFeatures(LayerKind::Gemeenten))),
            folder.write("b.geojson", featureCollection(officialFeatures(LayerKind::Wijken)))};
}

HttpAnswer answerAsPdok(const HttpRequest& request)
{
    constexpr int pageLimit = 100;
    const QUrl url(request.target);
    if (url.path().startsWith("/files/"))
        return answerWithFile(request, url.fileName() == "squares.csv"
                                           ? "crs28992res100m;aantal_inwoners\nE1760N3600;5\n"
                                           : extractOf(url.fileName()));
    const std::optional<LayerKind> kind = layerNames().find(url.fileName());
    if (!kind)
        return httpAnswer(404);
    const QJsonArray all = officialFeatures(*kind);
    const int start = QUrlQuery(url).queryItemValue("startIndex").toInt();
    QJsonArray page;
    for (int i = start; i < std::min<qsizetype>(all.size(), start + pageLimit); ++i)
        page.append(all[i]);
    QJsonObject extra;
    if (url.path().startsWith("/ogc/") && start + pageLimit < all.size())
        extra["links"] = QJsonArray{
            QJsonObject{{"rel", "next"}, {"href", QString("%1?startIndex=%2").arg(url.path()).arg(start + pageLimit)}}};
    if (*kind == LayerKind::Wijken)
        extra["numberMatched"] = all.size();
    return httpAnswer(200, featureCollection(page, extra));
}

QByteArray pdokSettings(const WebServer& server)
{
    QString settings = "[pdok]\nfirst_retry_ms = 1\n";
    for (const LayerKind kind : PdokSettings().urls.keys()) {
        if (kind == LayerKind::Extracts || kind == LayerKind::Squares100)
            continue;
        const bool isOgc = kind == LayerKind::Gemeenten || kind == LayerKind::Railways;
        settings +=
            QString("%1 = \"%2\"\n")
                .arg(layerNames()[kind], server.url(isOgc ? "/ogc/%1" : "/wfs/%1?service=WFS").arg(layerNames()[kind]));
    }
    return (settings + QString("squares_100 = \"%1/squares.csv\"\nstreets = \"%1/{province}-latest.osm\"\n")
                           .arg(server.url("/files")))
        .toUtf8();
}

} // namespace baken::test
