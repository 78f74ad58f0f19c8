#include "core/paging/coast.h"

#include "core/base/clock.h"
#include "core/base/files.h"
#include "core/base/language.h"
#include "core/geo/position_text.h"
#include "core/paging/row_reader.h"

#include <QRegularExpression>
#include <QtMath>

namespace baken {

namespace {

const Post* postWith(const std::vector<Post>& posts, const QString& code)
{
    const auto found = std::ranges::find(posts, code.toUpper(), &Post::code);
    return found == posts.end() ? nullptr : &*found;
}

Result<> readPost(const RowReader& row, Coast& coast)
{
    static const QRegularExpression wellFormed(R"(\A[A-Z0-9]{2,8}\z)");
    const QString kind = TRY(row.required({"soort", "kind"})).toLower();
    Post post{.code = row.text({"code"}).toUpper(),
              .name = TRY(row.required({"naam", "name"})),
              .capcode = TRY(row.capcode({"capcode"}))};
    if (kind == "wacht") {
        coast.watch.push_back({post.capcode, post.name});
        return {};
    }
    if (kind != "brigade" && kind != "knrm")
        return badInput(Tr::tr("“%1” is not one of %2.").arg(kind, "brigade, knrm, wacht"));
    std::vector<Post>& posts = kind == "knrm" ? coast.stations : coast.brigades;
    if (!post.code.contains(wellFormed))
        return badInput("code: " + Tr::tr("expected 2 to 8 letters or digits."));
    if (postWith(posts, post.code))
        return badInput(Tr::tr("“%1” occurs twice.").arg(post.code));
    post.position = TRY(row.position());
    post.monitor = TRY(row.capcode({"monitor"}));
    if (kind == "knrm")
        post.skipper = TRY(row.capcode({"schipper"}));
    else
        post.station = TRY(row.required({"station"})).toUpper();
    if (!row.text({"alarmploeg"}).isEmpty())
        post.alarmTeam = TRY(row.capcode({"alarmploeg"}));
    posts.push_back(post);
    return {};
}

} // namespace

const Post* Coast::brigade(const QString& code) const
{
    return postWith(brigades, code);
}

const Post* Coast::station(const QString& code) const
{
    return postWith(stations, code);
}

Result<Coast> readCoast(const Table& table)
{
    Coast coast;
    TRY(readEachRow(table, [&](const RowReader& row) { return readPost(row, coast); }));
    for (const Post& brigade : coast.brigades)
        if (!coast.station(brigade.station))
            return badInput(
                Tr::tr("%1 has the station “%2”, which is not in the list.").arg(brigade.name, brigade.station));
    return coast;
}

const Coast& practiceCoast()
{
    static const Coast coast = [] {
        Coast read = readCoast(parseTable(resource("tables/practice-coast.csv")).value()).value();
        read.practice = true;
        return read;
    }();
    return coast;
}

QString coastAsCsv(const Coast& coast)
{
    const auto degrees = [](double value) { return QString::number(value, 'f', 6); };
    QString csv =
        csvLine({"soort", "code", "naam", "station", "capcode", "alarmploeg", "schipper", "monitor", "lat", "lon"});
    for (const std::vector<Post>* posts : {&coast.brigades, &coast.stations})
        for (const Post& post : *posts)
            csv += csvLine({posts == &coast.brigades ? "brigade" : "knrm", post.code, post.name, post.station,
                            post.capcode.text(), post.alarmTeam ? post.alarmTeam->text() : QString(),
                            posts == &coast.brigades ? QString() : post.skipper.text(), post.monitor.text(),
                            degrees(post.position.lat), degrees(post.position.lon)});
    for (const Recipient& watch : coast.watch)
        csv += csvLine({"wacht", {}, watch.name, {}, watch.capcode.text(), {}, {}, {}, {}, {}});
    return csv;
}

bool Shift::holdsAt(const QDateTime& now) const
{
    return !ended.isValid() && dutchTime(started).date() == dutchTime(now).date();
}

bool isSignedIn(const Shifts& shifts, const QString& brigade, const QDateTime& now)
{
    return std::ranges::any_of(shifts,
                               [&](const Shift& shift) { return shift.brigade == brigade && shift.holdsAt(now); });
}

// The Astronomical Almanac's low-precision formulas, good to about a minute here.
bool isDaylight(LonLat position, const QDateTime& now)
{
    constexpr double horizon = -0.833; // degrees: refraction, and the sun's own radius
    const double days = static_cast<double>(now.toSecsSinceEpoch()) / 86'400 - 10'957.5;
    const double anomaly = qDegreesToRadians(357.528 + 0.9856003 * days);
    const double longitude =
        qDegreesToRadians(280.460 + 0.9856474 * days + 1.915 * std::sin(anomaly) + 0.020 * std::sin(2 * anomaly));
    const double tilt = qDegreesToRadians(23.439);
    const double declination = std::asin(std::sin(tilt) * std::sin(longitude));
    const double ascension = std::atan2(std::cos(tilt) * std::sin(longitude), std::cos(longitude));
    const double hourAngle = qDegreesToRadians(280.46062 + 360.98564737 * days + position.lon) - ascension;
    const double latitude = qDegreesToRadians(position.lat);
    return std::sin(latitude) * std::sin(declination) +
               std::cos(latitude) * std::cos(declination) * std::cos(hourAngle) >
           std::sin(qDegreesToRadians(horizon));
}

} // namespace baken
