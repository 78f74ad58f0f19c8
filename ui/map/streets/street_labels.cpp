#include "ui/map/streets/street_labels.h"

#include <QRegularExpression>
#include <QSet>
#include <span>

namespace baken::ui {

namespace {

using Look = MapLabel::Look;

constexpr double anyDistance = 1e9;

/// A street is mapped as many short ways, few of which are long enough for its name.
std::vector<QPolygonF> chained(std::vector<QPolygonF> ways)
{
    std::vector<QPolygonF> chains;
    while (!ways.empty()) {
        QPolygonF chain = std::move(ways.back());
        ways.pop_back();
        const auto joinsOn = [&chain](const QPolygonF& way) {
            return way.first() == chain.last() || way.last() == chain.last();
        };
        for (int end = 0; end < 2; ++end) {
            for (auto next = std::ranges::find_if(ways, joinsOn); next != ways.end();
                 next = std::ranges::find_if(ways, joinsOn)) {
                if (next->first() != chain.last())
                    std::reverse(next->begin(), next->end());
                chain << next->sliced(1);
                ways.erase(next);
            }
            std::reverse(chain.begin(), chain.end());
        }
        chains.push_back(chain);
    }
    return chains;
}

/// Points at even steps along the line.
QPolygonF paced(const QPolygonF& line, double step)
{
    QPolygonF points;
    double along = 0;
    for (qsizetype i = 1; i < line.size(); ++i) {
        const QLineF stretch(line[i - 1], line[i]);
        const double length = stretch.length();
        while (along < length) {
            points << stretch.pointAt(along / length);
            along += step;
        }
        along -= length;
    }
    return points;
}

bool isStraight(const QPolygonF& points, qsizetype first, qsizetype last, double width)
{
    constexpr double mostAside = 3.5;
    const QLineF chord(points[first], points[last]);
    const double length = chord.length();
    return length >= 0.93 * width && std::all_of(points.begin() + first, points.begin() + last, [&](QPointF point) {
               const QPointF away = point - chord.p1();
               return std::abs(away.x() * chord.dy() - away.y() * chord.dx()) <= mostAside * length;
           });
}

/// From the middle of the line outwards, so that a name stays where it is when the map moves.
bool placeOnLine(LabelPlacer& placer, const MapLabel& label, const QPolygonF& points, double step)
{
    const qsizetype span = qCeil(label.rect.width() / step);
    const qsizetype starts = points.size() - span;
    bool isPlaced = false;
    for (qsizetype turn = 0; turn < starts; ++turn) {
        const qsizetype first = starts / 2 + (turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2);
        if (placer.picture().contains(points[first]) && isStraight(points, first, first + span, label.rect.width()))
            isPlaced |= placer.placeAlong(label, points[first], points[first + span], 380);
    }
    return isPlaced;
}

/// As on street signs and paper maps.
QString shortened(QString name)
{
    static const std::vector<std::pair<QRegularExpression, QString>> forms{
        {QRegularExpression("straat$"), "str."},        {QRegularExpression("^Burgemeester "), "Burg. "},
        {QRegularExpression("^Professor "), "Prof. "},  {QRegularExpression("^(Doctor|Dokter) "), "Dr. "},
        {QRegularExpression("^Koning(in)? "), "Kon. "}, {QRegularExpression(" van "), " v. "}};
    for (const auto& [whole, brief] : forms)
        name.replace(whole, brief);
    return name;
}

class StreetLabeller {
public:
    StreetLabeller(LabelPlacer& placer, const StreetView& streets, double zoom)
        : m_placer(placer), m_streets(streets), m_zoom(zoom)
    {
    }

    void roadNumbers(StreetKind kind, double fromZoom)
    {
        for (const SeenStreet& road : shown(kind, fromZoom))
            if (const QPolygonF& line = road.lines.front(); !road.feature.number.isEmpty() && !road.feature.isSlipRoad)
                for (const QPointF at : paced(line, 150))
                    if (m_placer.picture().contains(at))
                        m_placer.placeAt(m_placer.label(road.feature.number, Look::RoadNumber, 7.5), at,
                                         m_zoom < 12 ? 260 : 480);
    }

    /// The kinds are one, since a street can change class along its length.
    void lineNames(std::initializer_list<StreetKind> kinds, double fromZoom, Look look)
    {
        constexpr double step = 6;
        std::map<QString, std::vector<QPolygonF>> ways;
        for (const StreetKind kind : kinds)
            for (const SeenStreet& way : shown(kind, fromZoom))
                if (!way.feature.name.isEmpty() && !way.feature.isSlipRoad && way.feature.level != RoadLevel::Tunnel)
                    ways[way.feature.name].push_back(way.lines.front());
        std::vector<std::pair<QString, QPolygonF>> lines;
        for (auto& [name, pieces] : ways)
            for (const QPolygonF& chain : chained(std::move(pieces)))
                if (QPolygonF points = paced(chain, step); points.size() * step > 3.5 * name.size())
                    lines.emplace_back(name, std::move(points));
        std::ranges::stable_sort(lines, std::greater(), [](const auto& line) { return line.second.size(); });
        const double size = m_zoom >= 16.5 ? 8.5 : 7.5;
        QSet<QString> named;
        for (const auto& [name, points] : lines)
            if (placeOnLine(m_placer, m_placer.label(name, look, size, look == Look::Water), points, step) ||
                (!named.contains(name) && shortened(name) != name &&
                 placeOnLine(m_placer, m_placer.label(shortened(name), look, size), points, step)))
                named << name;
    }

    /// What is large shows from further out, once it is `leastPixels` across.
    void spots(StreetKind kind, double fromZoom, Look look, double leastPixels = anyDistance)
    {
        constexpr qsizetype longestName = 32;
        const double metresPerPixel = 96'000 / std::exp2(m_zoom);
        std::vector<const SeenStreet*> spots;
        for (const SeenStreet& spot : shown(kind, 0))
            if (!spot.feature.name.isEmpty() &&
                (m_zoom >= fromZoom || static_cast<double>(spot.feature.detail) > leastPixels * metresPerPixel))
                spots.push_back(&spot);
        std::ranges::stable_sort(spots, std::greater(), [](const SeenStreet* spot) { return spot->feature.detail; });
        for (const SeenStreet* spot : spots) {
            // The flats in one house are one number on the map.
            const QString name =
                kind == StreetKind::Address ? spot->feature.name.section('-', 0, 0) : spot->feature.name;
            const QPointF at = spot->lines.front().first();
            if (!m_placer.picture().contains(at))
                continue;
            MapLabel label =
                m_placer.label(name.size() > longestName ? name.left(longestName - 2).trimmed() + "…" : name, look,
                               pointsFor(kind), look == Look::Water || kind == StreetKind::Quarter);
            if (look == Look::Facility || (kind == StreetKind::Landmark && spot->feature.detail < 60))
                label.dot = at;
            m_placer.placeAt(label, at, kind == StreetKind::Address ? 60 : 400);
        }
    }

private:
    static double pointsFor(StreetKind kind)
    {
        using enum StreetKind;
        static const QMap<StreetKind, double> points{
            {Town, 11.5}, {Village, 10}, {Quarter, 9}, {WaterName, 9}, {Address, 6.5}};
        return points.value(kind, 7.5);
    }

    std::span<const SeenStreet> shown(StreetKind kind, double fromZoom) const
    {
        const auto all = std::ranges::equal_range(m_streets.features, kind, {},
                                                  [](const SeenStreet& one) { return one.feature.kind; });
        return {all.begin(), m_zoom >= fromZoom ? all.end() : all.begin()};
    }

    LabelPlacer& m_placer;
    const StreetView& m_streets;
    double m_zoom;
};

} // namespace

void labelStreetPlaces(LabelPlacer& placer, const StreetView& streets, double zoom)
{
    if (zoom >= 16.5)
        return;
    StreetLabeller labeller(placer, streets, zoom);
    labeller.spots(StreetKind::Town, 0, Look::Major);
    labeller.spots(StreetKind::Village, 0, zoom >= 12.5 ? Look::Major : Look::Minor);
}

void labelStreets(LabelPlacer& placer, const StreetView& streets, double zoom)
{
    using enum StreetKind;
    StreetLabeller labeller(placer, streets, zoom);
    labeller.roadNumbers(Motorway, 9.5);
    labeller.roadNumbers(Primary, 11);
    labeller.roadNumbers(Secondary, 12.5);
    labeller.spots(Hospital, 13.5, Look::Facility);
    labeller.spots(Station, 13.5, Look::Facility);
    if (zoom < 16.5)
        labeller.spots(Quarter, 13.5, Look::Minor);
    labeller.lineNames({River}, 12.5, Look::Water);
    labeller.spots(WaterName, 17, Look::Water, 90);
    labeller.lineNames({Tertiary, Secondary, Primary}, 13.8, Look::Minor);
    labeller.lineNames({Street}, 14.9, Look::Minor);
    for (const StreetKind kind : {CareHome, School, Campsite})
        labeller.spots(kind, 15.8, Look::Facility, 70);
    labeller.lineNames({Service, Path}, 16.5, Look::Minor);
    labeller.spots(Landmark, anyDistance, Look::Minor, zoom >= 17 ? 50 : 110);
    labeller.spots(Address, 0, Look::Faint);
}

} // namespace baken::ui
