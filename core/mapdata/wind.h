// The wind at a spot, from the weather services that a site has set.
#pragma once

#include "core/base/result.h"
#include "core/geo/area.h"

#include <QDateTime>
#include <QMap>

#include <functional>

namespace baken {

struct WindSettings {
    /// In order of preference.
    QStringList sources{"metar"};
    QMap<QString, QString> urls{
        {"metar", "https://aviationweather.gov/api/data/metar?ids={stations}&format=raw"},
        {"buienradar", "https://data.buienradar.nl/2.0/feed/json"},
        {"open_meteo", "https://api.open-meteo.com/v1/forecast?latitude={lat}&longitude={lon}&hourly=wind_speed_10m,"
                       "wind_direction_10m&models=knmi_harmonie_arome_netherlands"}};
    bool operator==(const WindSettings&) const = default;
};

struct Wind {
    /// Whom to credit.
    QString source;
    /// Empty for a forecast.
    QString station;
    LonLat position;
    QDateTime at;
    /// Degrees from true north. Nothing if it is calm or variable.
    std::optional<double> from;
    double metresPerSecond = 0;
    bool operator==(const Wind&) const = default;
};

/// Of the nearest station that has measured lately. Waits for the services, so not for the window's thread.
Result<Wind> fetchWind(const WindSettings& settings, LonLat spot, const QDateTime& now,
                       const std::function<bool()>& keepGoing = {});

/// Whether the smoke now leaves the plume. A user who overruled the station is not told until that has turned.
bool hasTurnedOutOf(const Plume& plume, const Wind& wind);

} // namespace baken
