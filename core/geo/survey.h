// What and whom an area reaches.
#pragma once

#include "core/geo/area.h"
#include "core/geo/atlas.h"
#include "core/geo/meldkamers.h"

namespace baken {

/// A village or town, and how many of the people reached live there.
struct Home {
    QString name;
    QString gemeente; ///< a code
    qint64 inhabitants = 0;
};

struct Survey {
    double squareMetres = 0;
    qint64 inhabitants = 0;
    std::optional<qint64> masts; ///< only where the map has masts
    QStringList places;          ///< names; those where most of the people reached live come first
    QStringList gemeenten;       ///< names
    QStringList regions;         ///< codes; the one at the area's centre comes first
    QStringList meldkamers;      ///< ids
    QStringList countries;       ///< ISO codes, without NL
    QStringList locations;       ///< names to offer as the message's location, best first
    std::vector<Home> homes;     ///< most people first; without those that have only a handful
};

/// A border is not crossed by less than this: shared borders never match exactly after projection.
constexpr Metres borderTolerance{0.5};

Survey surveyOf(const Geometry& ground, const Atlas& atlas);
/// Only the surface, the inhabitants and their homes.
Survey countPeople(const PreparedGeometry& ground, const Atlas& atlas);
Survey surveyOfCountry(const Atlas& atlas);

/// The village or town that a point lies in or is nearest to.
const Feature* placeAt(RdPoint point, const Atlas& atlas);

/// Round the meldkamer's own regions.
Box homeBox(const Meldkamer& meldkamer, const Atlas& atlas);

QString countryName(const QString& isoCode);
/// "4,2 km²", in the user's number format.
QString formatSurface(double squareMetres);
/// "± 11.300 inwoners", rounded so as not to look more exact than it is.
QString formatInhabitants(qint64 inhabitants);

/// Surface, inhabitants, masts and places on one line.
QString describeSurvey(const Survey& survey);

} // namespace baken
