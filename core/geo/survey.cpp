#include "core/geo/survey.h"

#include "core/base/language.h"
#include "core/geo/population.h"

#include <QLocale>

namespace baken {

namespace {

constexpr qsizetype mostLocations = 6;

QStringList namesOf(const std::vector<const Feature*>& features)
{
    QStringList names;
    for (const Feature* feature : features)
        names << feature->name;
    return names;
}

QStringList meldkamersOf(const QStringList& regions)
{
    QStringList ids;
    for (const Meldkamer& meldkamer : meldkamers())
        if (std::ranges::any_of(regions, [&](const QString& code) { return meldkamer.regions.contains(code); }))
            ids << meldkamer.id;
    return ids;
}

/// Finds the surfaces that the ground reaches into by more than the tolerance.
class Reach {
public:
    explicit Reach(const PreparedGeometry& ground)
        : m_ground(ground), m_rim(ground.geometry().perimeter().value * borderTolerance.value)
    {
    }

    /// Whether the layer that was asked for last holds all of the ground; false if that is not known.
    bool isWithinLayer() const { return std::abs(m_ground.geometry().squareMetres() - m_measured) < 1; }

    std::vector<const Feature*> into(const Layer& layer)
    {
        m_measured = 0;
        std::vector<const Feature*> found = layer.near(m_ground.geometry().box());
        std::erase_if(found, [this](const Feature* feature) { return !reaches(feature->geometry); });
        return found;
    }

private:
    // Cutting is slow, and only needed along an edge of the ground, for an overlap that its rim alone could hold.
    bool reaches(const Geometry& surface)
    {
        constexpr double roundingError = 1e-4;
        const std::optional<double> overlap = m_ground.quickOverlap(surface);
        m_measured += overlap.value_or(0);
        if (overlap && (*overlap < roundingError || *overlap > m_rim))
            return *overlap > m_rim;
        if (!m_ground.intersects(surface))
            return false;
        const Geometry heart = Geometry::disc(surface.innerPoint(), {2 * borderTolerance.value});
        if (m_ground.covers(heart))
            return true;
        const Geometry shared = m_ground.geometry().intersection(surface);
        return shared.holdsDisc({borderTolerance.value / 2}) || !m_ground.geometry().holdsDisc(borderTolerance);
    }

    const PreparedGeometry& m_ground;
    double m_rim;
    double m_measured = 0;
};

QStringList placesIn(const PreparedGeometry& ground, const Atlas& atlas)
{
    std::vector<const Feature*> places = atlas[LayerKind::Places].touching(ground);
    std::erase_if(places, [](const Feature* place) { return !isVillageOrTown(*place); });
    std::ranges::stable_sort(places, std::greater(), &Feature::inhabitants);
    return namesOf(places);
}

// A wijk does not say of which village it is part. A large place holds ground further from its middle than a small one.
QString homeOf(const Feature& cell, const Box& ground, const Atlas& atlas)
{
    constexpr Metres furthest{12'000};
    constexpr double ownGround = 500;
    if (!atlas.isOfficial(LayerKind::Wijken))
        return cell.name;
    const Box box = cell.geometry.box();
    const RdPoint reached = Box{std::max(box.west, ground.west), std::max(box.south, ground.south),
                                std::min(box.east, ground.east), std::min(box.north, ground.north)}
                                .centre();
    const Feature* best = atlas[LayerKind::Gemeenten].find(cell.parent);
    double strongest = 0;
    for (const Feature* place : atlas[LayerKind::Places].near(Box::around(reached, furthest))) {
        if (!isVillageOrTown(*place) || place->parent != cell.parent)
            continue;
        const double away = distance(reached, place->geometry.box().centre()).value + ownGround;
        const double pull = static_cast<double>(place->inhabitants) / (away * away * away);
        if (place->name == cell.name)
            return place->name;
        if (pull > strongest) {
            strongest = pull;
            best = place;
        }
    }
    return best ? best->name : cell.name;
}

QStringList countriesIn(const PreparedGeometry& ground, const Atlas& atlas)
{
    QStringList codes;

    for (const Feature* country : Reach(ground).into(atlas[LayerKind::Abroad])) {
        // The foreign outlines are coarser than the official border, and overlap it here and there.
        Geometry foreign = Geometry::collect(ground.geometry().intersection(country->geometry).parts());
        for (const Feature* region : atlas[LayerKind::Regions].near(foreign.box()))
            foreign = foreign.without(region->geometry);
        if (foreign.holdsDisc({2 * borderTolerance.value}))
            codes << country->code;
    }
    return codes;
}

} // namespace

Survey countPeople(const PreparedGeometry& ground, const Atlas& atlas)
{
    constexpr double handful = 0.02;
    const Box box = ground.geometry().box();
    std::map<std::pair<QString, QString>, double> byHome;
    double people = 0;
    for (const auto& [cell, reached] : atlas.population().reachedBy(ground)) {
        people += reached;
        if (reached >= 1)
            byHome[{homeOf(*cell, box, atlas), cell->parent}] += reached;
    }
    Survey survey{.squareMetres = ground.geometry().squareMetres(), .inhabitants = std::llround(people)};
    for (const auto& [home, reached] : byHome)
        if (reached >= std::min(handful * people, 1'000.0))
            survey.homes.push_back({home.first, home.second, std::llround(reached)});
    std::ranges::stable_sort(survey.homes, std::greater(), &Home::inhabitants);
    std::ranges::transform(survey.homes, std::back_inserter(survey.places), &Home::name);
    survey.places.removeDuplicates();
    return survey;
}

Survey surveyOf(const Geometry& ground, const Atlas& atlas)
{
    if (ground.isEmpty())
        return {};
    const PreparedGeometry whole(ground);
    Reach reach(whole);
    const RdPoint centre = ground.innerPoint();

    Survey survey = countPeople(whole, atlas);
    survey.places << placesIn(whole, atlas);
    survey.places.removeDuplicates();
    survey.gemeenten = namesOf(reach.into(atlas[LayerKind::Gemeenten]));
    if (!atlas[LayerKind::Masts].isEmpty())
        survey.masts = std::ssize(atlas[LayerKind::Masts].touching(whole));

    const std::vector<const Feature*> regions = reach.into(atlas[LayerKind::Regions]);
    if (!reach.isWithinLayer())
        survey.countries = countriesIn(whole, atlas);
    const Feature* central = regions.size() > 1 ? atlas[LayerKind::Regions].at(centre) : nullptr;
    for (const Feature* region : regions)
        survey.regions.insert(region == central ? 0 : survey.regions.size(), region->code);
    survey.meldkamers = meldkamersOf(survey.regions);

    if (const Feature* place = placeAt(centre, atlas); place && !survey.regions.isEmpty())
        survey.locations << place->name;
    survey.locations << survey.places.mid(0, mostLocations - 2) << survey.gemeenten;
    survey.locations.removeDuplicates();
    survey.locations = survey.locations.mid(0, mostLocations);
    return survey;
}

Survey surveyOfCountry(const Atlas& atlas)
{
    Survey survey{.regions = regionNames().keys()};
    survey.meldkamers = meldkamersOf(survey.regions);
    for (const Feature& region : atlas[LayerKind::Regions].features())
        survey.squareMetres += region.geometry.squareMetres();
    for (const Feature& cell : atlas.people().features())
        survey.inhabitants += cell.inhabitants;
    if (!atlas[LayerKind::Masts].isEmpty())
        survey.masts = std::ssize(atlas[LayerKind::Masts].features());
    return survey;
}

const Feature* placeAt(RdPoint point, const Atlas& atlas)
{
    const Feature* gemeente = atlas[LayerKind::Gemeenten].at(point);
    const std::vector<const Feature*> nearest = atlas.nearestVillages(point, 12);
    const QStringList around = namesOf(atlas[LayerKind::BuiltUp].touching(PreparedGeometry(Geometry::point(point))));
    const auto isLocal = [&](const Feature* place) { return gemeente && place->parent == gemeente->code; };
    for (const Feature* place : nearest)
        if (isLocal(place) && around.contains(place->name))
            return place;
    if (const auto local = std::ranges::find_if(nearest, isLocal); local != nearest.end())
        return *local;
    return nearest.empty() ? nullptr : nearest.front();
}

Box homeBox(const Meldkamer& meldkamer, const Atlas& atlas)
{
    Box home;
    for (const Feature& region : atlas[LayerKind::Regions].features())
        if (authorityOver(region.code, meldkamer) == Authority::Own)
            home.add(region.geometry.box());
    return home;
}

QString countryName(const QString& isoCode)
{
    const QHash<QString, QString> names{{"BE", Tr::tr("Belgium")},        {"DE", Tr::tr("Germany")},
                                        {"LU", Tr::tr("Luxembourg")},     {"FR", Tr::tr("France")},
                                        {"GB", Tr::tr("United Kingdom")}, {"DK", Tr::tr("Denmark")}};
    return names.value(isoCode, isoCode);
}

QString formatSurface(double squareMetres)
{
    const double km2 = squareMetres / 1e6;
    const int decimals = km2 < 1 ? 2 : static_cast<int>(km2 < 100);
    return QLocale().toString(km2, 'f', decimals) + " km²";
}

QString formatInhabitants(qint64 inhabitants)
{
    qint64 step = 10;
    while (inhabitants / step >= 1000)
        step *= 10;
    return Tr::tr("± %1 inhabitants").arg(formatCount((inhabitants + step / 2) / step * step));
}

QString describeSurvey(const Survey& survey)
{
    QStringList parts{formatSurface(survey.squareMetres), formatInhabitants(survey.inhabitants)};
    if (survey.masts)
        parts << Tr::tr("masts: %1").arg(formatCount(*survey.masts));
    parts << formatList(survey.places.isEmpty() ? survey.gemeenten : survey.places, 4);
    parts.removeAll(QString());
    return parts.join(" · ");
}

} // namespace baken
