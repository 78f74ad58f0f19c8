#include "core/geo/survey.h"

#include "core/base/language.h"
#include "core/geo/meldkamers.h"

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

QStringList placesIn(const PreparedGeometry& ground, const Atlas& atlas)
{
    std::vector<const Feature*> places = atlas[LayerKind::Places].touching(ground);
    std::erase_if(places, [](const Feature* place) { return !isVillageOrTown(*place); });
    std::ranges::stable_sort(places, std::greater(), &Feature::inhabitants);
    return namesOf(places);
}

QStringList countriesIn(const PreparedGeometry& ground, const Atlas& atlas)
{
    QStringList codes;
    for (const Feature* country : atlas[LayerKind::Abroad].touching(ground)) {
        // The foreign outlines are coarser than the official border, and overlap it here and there.
        Geometry foreign = ground.geometry().intersection(country->geometry).grown({-borderTolerance.value});
        for (const Feature* region : atlas[LayerKind::Regions].near(foreign.box()))
            foreign = foreign.without(region->geometry);
        if (!foreign.grown({-borderTolerance.value}).isEmpty())
            codes << country->code;
    }
    return codes;
}

} // namespace

Survey surveyOf(const Geometry& ground, const Atlas& atlas)
{
    if (ground.isEmpty())
        return {};
    const PreparedGeometry whole(ground);
    const Geometry shrunk = ground.grown({-borderTolerance.value});
    const PreparedGeometry inner(shrunk.isEmpty() ? ground : shrunk);
    const RdPoint centre = ground.innerPoint();

    Survey survey{.squareMetres = ground.squareMetres(),
                  .places = placesIn(whole, atlas),
                  .gemeenten = namesOf(atlas[LayerKind::Gemeenten].touching(inner)),
                  .countries = countriesIn(whole, atlas)};
    double people = 0;
    for (const Feature* cell : atlas.people().near(ground.box()))
        people += static_cast<double>(cell->inhabitants) * whole.shareOf(cell->geometry);
    survey.inhabitants = std::llround(people);
    if (!atlas[LayerKind::Masts].isEmpty())
        survey.masts = std::ssize(atlas[LayerKind::Masts].touching(whole));

    const Feature* central = atlas[LayerKind::Regions].at(centre);
    for (const Feature* region : atlas[LayerKind::Regions].touching(inner))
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
    const std::vector<const Feature*> around =
        atlas[LayerKind::BuiltUp].touching(PreparedGeometry(Geometry::point(point)));
    const auto isLocal = [&](const Feature* place) { return gemeente && place->parent == gemeente->code; };
    for (const Feature* place : nearest)
        if (isLocal(place) && namesOf(around).contains(place->name))
            return place;
    if (const auto local = std::ranges::find_if(nearest, isLocal); local != nearest.end())
        return *local;
    return nearest.empty() ? nullptr : nearest.front();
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
