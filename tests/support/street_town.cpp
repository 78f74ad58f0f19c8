#include "tests/support/street_town.h"

#include "core/desk/admin/map.h"
#include <QPolygonF>

namespace baken::test {

namespace {

class OsmSketch {
public:
    explicit OsmSketch(LonLat centre) : m_centre(centre) {}

    /// Tags are written as "key=value|key=value".
    int node(QPointF at, const QString& tags = {})
    {
        const LonLat position = beside(m_centre, at.x(), at.y());
        m_nodes += QString("<node id='%1' lat='%2' lon='%3'>%4</node>\n")
                       .arg(++m_id)
                       .arg(position.lat, 0, 'f', 7)
                       .arg(position.lon, 0, 'f', 7)
                       .arg(asXml(tags));
        return m_id;
    }

    int way(const QPolygonF& points, const QString& tags = {})
    {
        QList<int> ids;
        for (const QPointF point : points)
            ids << (!ids.isEmpty() && point == points.first() ? ids.first() : node(point));
        m_ways += QString("<way id='%1'>").arg(++m_id);
        for (const int id : ids)
            m_ways += QString("<nd ref='%1'/>").arg(id);
        m_ways += asXml(tags) + "</way>\n";
        return m_id;
    }

    void multipolygon(const QList<int>& ways, const QString& tags)
    {
        m_relations += QString("<relation id='%1'>").arg(++m_id);
        for (const int id : ways)
            m_relations += QString("<member type='way' ref='%1' role=''/>").arg(id);
        m_relations += asXml("type=multipolygon|" + tags) + "</relation>\n";
    }

    QByteArray xml() const
    {
        return ("<?xml version='1.0' encoding='UTF-8'?>\n<osm version='0.6'>\n" + m_nodes + m_ways + m_relations +
                "</osm>\n")
            .toUtf8();
    }

private:
    static QString asXml(const QString& tags)
    {
        QString xml;
        for (const QString& tag : tags.split('|', Qt::SkipEmptyParts))
            xml += QString(R"(<tag k="%1" v="%2"/>)").arg(tag.section('=', 0, 0), tag.section('=', 1).toHtmlEscaped());
        return xml;
    }

    LonLat m_centre;
    int m_id = 0;
    QString m_nodes;
    QString m_ways;
    QString m_relations;
};

} // namespace

QByteArray townAsOsm(LonLat centre, const QString& town)
{
    OsmSketch osm(centre);
    osm.node({0, 200}, "place=town|name=" + town);
    const QString address = "addr:street=Kerkstraat|addr:city=" + town + "|addr:housenumber=%1|addr:postcode=%2";
    for (int number = 1; number <= 40; ++number) {
        const double east = 10 * number - 300;
        osm.node({east, 15}, address.arg(number).arg(number <= 20 ? "3197KK" : "3197KL"));
        osm.way(QRectF(east - 4, 10, 8, 12), "building=house");
    }
    osm.node({-180, 30}, address.arg("12A", "3197KK"));
    osm.way(QList<QPointF>{{-400, 0}, {100, 0}}, "highway=residential|name=Kerkstraat");
    osm.way(QList<QPointF>{{100, 0}, {400, 0}}, "highway=residential|name=Kerkstraat");
    osm.way(QList<QPointF>{{100, -500}, {100, 0}, {100, 500}}, "highway=tertiary|name=Burgemeester van Sleenstraat");
    osm.way(QList<QPointF>{{400, 0}, {420, 700}}, "highway=secondary|name=Coolsingel");
    osm.way(QList<QPointF>{{-1500, -600}, {1500, -600}}, "highway=motorway|ref=A15");
    osm.way(QList<QPointF>{{-1500, -320}, {1500, -320}}, "railway=rail");
    osm.multipolygon({osm.way(QList<QPointF>{{-800, 200}, {-400, 200}, {-400, 600}}),
                      osm.way(QList<QPointF>{{-800, 200}, {-800, 600}, {-400, 600}}),
                      osm.way(QRectF(-650, 350, 100, 100))},
                     "natural=water|name=Het Wiel");
    osm.way(QRectF(160, 60, 80, 80), "amenity=school|name=De Regenboog");
    osm.node({200, 100}, "amenity=school|name=De Regenboog");
    osm.node({-200, 300}, "amenity=hospital|name=Sint-Anna <b>'; --");
    osm.node({-100, 100}, "amenity=social_facility|social_facility=nursing_home|name=Zonnehoék");
    osm.node({0, -300}, "railway=station|name=" + town);
    osm.node({900, 900}, "tourism=camp_site|name=De Meeuw");
    osm.way(QList<QPointF>{{1000, 0}, {1600, 0}, {1600, 100}, {1100, 100}, {1100, 600}, {1000, 600}, {1000, 0}},
            "tourism=theme_park|name=Efteling");
    for (const double corner : {-1'500.0, 1'700.0})
        osm.way(QRectF(corner, corner, 10, 10), "building=barn");
    return osm.xml();
}

SitePtr withMapFiles(Office& office, const QStringList& paths)
{
    return must(ImportMap{paths}.run(*office.desk, "beheerder.limburg")).site;
}

} // namespace baken::test
