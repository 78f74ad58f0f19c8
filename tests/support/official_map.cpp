#include "tests/support/official_map.h"

#include "core/geo/area_json.h"
#include "core/geo/atlas_file.h"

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
    case LayerKind::Railways:
        return {featureOf({{"geocode", "001"}}, lineThrough({6.66, 53.0}))};
    case LayerKind::Masts:
        for (int i = 0; i < 250; ++i)
            features.append(featureOf({{"ID", i}, {"MOBIELE_COMMUNICATIE", i % 2}}, pointAt(i < 10 ? weert : utrecht)));
        return features;
    default:
        return bordersAs(kind);
    }
}

} // namespace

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
        const bool isOgc = kind == LayerKind::Gemeenten || kind == LayerKind::Railways;
        settings +=
            QString("%1 = \"%2\"\n")
                .arg(layerNames()[kind], server.url(isOgc ? "/ogc/%1" : "/wfs/%1?service=WFS").arg(layerNames()[kind]));
    }
    return settings.toUtf8();
}

} // namespace baken::test
