#include "core/mapdata/wind_readers.h"

#include "core/base/files.h"
#include "core/base/json.h"

#include <QRegularExpression>
#include <QTimeZone>

#include <cpl_conv.h>

namespace baken {

namespace {

constexpr double knot = 0.514444; // metres a second

const QJsonObject& airfields()
{
    static const QJsonObject table = jsonResource("tables/wind-stations.json")["stations"].toObject();
    return table;
}

/// A vane says nothing in next to no wind.
std::optional<double> directionOf(double degrees, double metresPerSecond)
{
    constexpr double calm = 1;
    return metresPerSecond >= calm && degrees >= 0 && degrees <= 360 ? std::optional(degrees) : std::nullopt;
}

QByteArray unzipped(const QByteArray& bytes)
{
    if (!bytes.startsWith("\x1f\x8b"))
        return bytes;
    QByteArray plain(largestWindAnswer, '\0');
    size_t size = 0;
    return CPLZLibInflate(bytes.data(), bytes.size(), plain.data(), plain.size(), &size) ? plain.first(size)
                                                                                         : QByteArray();
}

/// A report gives only the day of the month.
QDateTime timeOfReport(int day, QTime time, const QDateTime& now)
{
    for (const int days : {0, -1, 1})
        if (const QDate date = now.toUTC().date().addDays(days); date.day() == day && time.isValid())
            return {date, time, QTimeZone::utc()};
    return {};
}

/// Open-Meteo adds the model's name to a key if several were asked for.
QJsonValue startingWith(const QJsonValue& json, const QString& start)
{
    for (const QString& key : json.toObject().keys())
        if (key.startsWith(start))
            return json[key];
    return {};
}

} // namespace

QStringList metarStations()
{
    return airfields().keys();
}

std::vector<Wind> readMetars(const QByteArray& answer, const QDateTime& now)
{
    static const QRegularExpression report(R"(^"?(?:(?:METAR|SPECI|COR) )*([A-Z]{4}) (\d\d)(\d{4})Z (?:(?:AUTO|COR) )*)"
                                           R"((\d{3}|VRB)(\d{2,3})(?:G\d{2,3})?(KT|MPS))",
                                           QRegularExpression::MultilineOption);
    std::vector<Wind> winds;
    for (const QRegularExpressionMatch& match : report.globalMatch(decodeText(unzipped(answer)))) {
        const QJsonValue airfield = airfields()[match.captured(1)];
        const double speed = match.captured(5).toInt() * (match.captured(6) == "KT" ? knot : 1);
        if (airfield.isArray())
            winds.push_back(
                {.source = "METAR",
                 .station = airfield[0].toString(),
                 .position = {airfield[1].toDouble(), airfield[2].toDouble()},
                 .at = timeOfReport(match.captured(2).toInt(), QTime::fromString(match.captured(3), "HHmm"), now),
                 .from = directionOf(match.captured(4) == "VRB" ? -1 : match.captured(4).toInt(), speed),
                 .metresPerSecond = speed});
    }
    return winds;
}

Result<std::vector<Wind>> readBuienradar(const QByteArray& answer)
{
    const QJsonObject feed = TRY(parseJsonObject(decodeText(answer)));
    std::vector<Wind> winds;
    for (const QJsonValue station : feed["actual"]["stationmeasurements"].toArray()) {
        if (!station["windspeed"].isDouble() || !station["winddirectiondegrees"].isDouble())
            continue;
        QDateTime at = QDateTime::fromString(station["timestamp"].toString(), Qt::ISODate);
        if (at.timeSpec() == Qt::LocalTime)
            at.setTimeZone(QTimeZone("Europe/Amsterdam"));
        const double speed = station["windspeed"].toDouble();
        winds.push_back({.source = "www.buienradar.nl",
                         .station = station["stationname"].toString().remove("Meetstation ").left(40),
                         .position = {station["lon"].toDouble(), station["lat"].toDouble()},
                         .at = at,
                         .from = directionOf(station["winddirectiondegrees"].toDouble(), speed),
                         .metresPerSecond = speed});
    }
    return winds;
}

Result<std::vector<Wind>> readOpenMeteo(const QByteArray& answer)
{
    const QJsonObject forecast = TRY(parseJsonObject(decodeText(answer)));
    const QMap<QString, double> units{{"m/s", 1}, {"kn", knot}, {"km/h", 1 / 3.6}, {"mp/h", 0.44704}};
    const double unit = units.value(startingWith(forecast["hourly_units"], "wind_speed_10m").toString());
    const QJsonArray times = forecast["hourly"]["time"].toArray();
    const QJsonValue speeds = startingWith(forecast["hourly"], "wind_speed_10m");
    const QJsonValue directions = startingWith(forecast["hourly"], "wind_direction_10m");
    std::vector<Wind> winds;
    for (qsizetype hour = 0; hour < times.size() && unit > 0; ++hour) {
        if (!speeds[hour].isDouble() || !directions[hour].isDouble())
            continue;
        const QDateTime at = times[hour].isDouble() ? QDateTime::fromSecsSinceEpoch(times[hour].toInteger())
                                                    : QDateTime::fromString(times[hour].toString() + 'Z', Qt::ISODate)
                                                          .addSecs(-forecast["utc_offset_seconds"].toInt());
        const double speed = speeds[hour].toDouble() * unit;
        winds.push_back({.source = "Open-Meteo (CC BY 4.0)",
                         .position = {forecast["longitude"].toDouble(), forecast["latitude"].toDouble()},
                         .at = at,
                         .from = directionOf(directions[hour].toDouble(), speed),
                         .metresPerSecond = speed});
    }
    return winds;
}

} // namespace baken
