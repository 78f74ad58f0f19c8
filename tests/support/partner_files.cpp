#include "tests/support/partner_files.h"

#include <numbers>
#include <random>

namespace baken::test {

namespace {

constexpr LonLat nearWeert{5.76, 51.27};

QByteArray pairsOf(LonLatRing ring, bool latitudeFirst)
{
    ring.push_back(ring.front());
    QStringList pairs;
    for (const LonLat at : ring)
        pairs << QString(latitudeFirst ? "%2,%1" : "%1,%2").arg(at.lon, 0, 'f', 6).arg(at.lat, 0, 'f', 6);
    return pairs.join(' ').toUtf8();
}

} // namespace

QByteArray capBlock(const QString& language, const QString& elements, LonLat centre)
{
    return "<info><language>" + language.toUtf8() + "</language><event>Brand</event>" + elements.toUtf8() +
           "<area><areaDesc>Gebied</areaDesc><polygon>" + pairsOf(rectangle(centre, 4'000, 4'000).rings[0], true) +
           "</polygon></area></info>";
}

QByteArray capFile(const QByteArray& blocks, const QByteArray& status, const QByteArray& scope)
{
    return R"(<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><identifier>a</identifier><sender>b</sender>)"
           "<sent>2026-12-07T12:00:00+01:00</sent><status>" +
           status + "</status><msgType>Alert</msgType><scope>" + scope + "</scope>" + blocks + "</alert>";
}

QByteArray kmlFile(const QByteArray& placemarks)
{
    return R"(<kml xmlns="http://www.opengis.net/kml/2.2"><Document>)" + placemarks + "</Document></kml>";
}

QByteArray kmlZone(const QByteArray& name, const Polygon& polygon, const QByteArray& elements)
{
    return "<Placemark><name>" + name + "</name>" + elements + "<Polygon><outerBoundaryIs><LinearRing><coordinates>" +
           pairsOf(polygon.rings[0], false) + "</coordinates></LinearRing></outerBoundaryIs></Polygon></Placemark>";
}

QString zipped(const Folder& folder, const QString& name, const QStringList& members)
{
    QStringList arguments{"-m", "zipfile", "-c", folder.path(name)};
    for (const QString& member : members)
        arguments << folder.path(member);
    REQUIRE(run("/usr/bin/python3", arguments).status == 0);
    return folder.path(name);
}

Area raggedRing(int points, double roughness)
{
    std::mt19937 random(points);
    std::uniform_real_distribution<double> wobble(-roughness / 2, roughness / 2);
    LonLatRing ring;
    for (int i = 0; i < points; ++i) {
        const double angle = 2 * std::numbers::pi * i / points;
        const double reach = 5'000 * (1 + wobble(random));
        ring.push_back(
            {nearWeert.lon + reach * std::cos(angle) / 69'700, nearWeert.lat + reach * std::sin(angle) / 111'200});
    }
    return {{Polygon{{ring}}}};
}

Area rasterContour(int cells)
{
    std::mt19937 random(cells);
    const double side = 10'000.0 / cells;
    const auto corner = [&](int column, int row) {
        return LonLat{nearWeert.lon + (column * side - 5'000) / 69'700, nearWeert.lat + row * side / 111'200};
    };
    LonLatRing south;
    LonLatRing north;
    Polygon polygon{{{}}};
    for (int column = 0; column < cells; ++column) {
        const int dry = 2 + static_cast<int>(cells / 2.0 * std::sin(std::numbers::pi * (column + 0.5) / cells));
        const int below = -dry - static_cast<int>(random() % 9);
        const int above = dry + static_cast<int>(random() % 9);
        south.insert(south.end(), {corner(column, below), corner(column + 1, below)});
        north.insert(north.end(), {corner(column, above), corner(column + 1, above)});
        for (int row = 3 - dry; column % 2 == 1 && column + 1 < cells && row < dry - 6; row += 2)
            if (random() % 3 == 0 && std::abs(row) < dry - 6)
                polygon.rings.push_back({corner(column, row), corner(column, row + 1), corner(column + 1, row + 1),
                                         corner(column + 1, row)});
    }
    south.insert(south.end(), north.rbegin(), north.rend());
    south.erase(std::ranges::unique(south).begin(), south.end());
    polygon.rings[0] = south;
    return {{polygon}};
}

size_t pointsIn(const Area& area)
{
    size_t points = 0;
    for (const Shape& shape : area.shapes)
        for (const LonLatRing& ring : std::get<Polygon>(shape).rings)
            points += ring.size();
    return points;
}

} // namespace baken::test
