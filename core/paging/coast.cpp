#include "core/paging/coast.h"

#include "core/base/clock.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/geo/area_json.h"
#include "core/geo/position_text.h"
#include "core/paging/row_reader.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QtMath>

namespace baken {

namespace {

const Post* postWith(const std::vector<Post>& posts, const QString& code)
{
    const auto found = std::ranges::find(posts, code.toUpper(), &Post::code);
    return found == posts.end() ? nullptr : &*found;
}

/// As the list first spelt it.
QString seriesIn(const RowReader& row, const Coast& coast)
{
    QStringList known;
    std::ranges::transform(coast.poles, std::back_inserter(known), &Pole::series);
    for (const Post& brigade : coast.brigades)
        known << brigade.beat.series;
    known << row.text({"reeks"});
    known.removeDuplicates();
    return *std::ranges::find(known, folded(row.text({"reeks"})), folded);
}

Result<> readPole(const RowReader& row, const QString& series, Poles& poles)
{
    const std::optional<double> number = parsePoleNumber(TRY(row.required({"code"})));
    if (!number)
        return badInput("code: " + Tr::tr("Give the strandpaal's number, such as 45 or 45,5."));
    const Pole pole{series, *number, TRY(row.position())};
    const auto order = [](const Pole& one) { return std::pair(one.series, one.number); };
    const auto next = std::ranges::lower_bound(poles, order(pole), {}, order);
    if (next != poles.end() && order(*next) == order(pole))
        return badInput(Tr::tr("“%1” occurs twice.").arg(pole.text()));
    poles.insert(next, pole);
    return {};
}

Result<Beat> readBeat(const RowReader& row, const QString& series)
{
    Beat beat = TRY(parseBeat(series, row.text({"paalvan"}), row.text({"paaltot"})));
    if (const QString drawn = row.text({"inzetgebied"}); !drawn.isEmpty())
        beat.area = TRY(within("inzetgebied", areaFromJson(QJsonDocument::fromJson(drawn.toUtf8())["area"])));
    return beat;
}

Result<> readPost(const RowReader& row, Coast& coast)
{
    static const QRegularExpression wellFormed(R"(\A[A-Z0-9]{2,8}\z)");
    const QString kind = TRY(row.required({"soort"})).toLower();
    if (kind == "paal" || kind == "pole")
        return readPole(row, seriesIn(row, coast), coast.poles);
    Post post{.code = row.text({"code"}).toUpper(),
              .name = TRY(row.required({"naam"})),
              .capcode = TRY(row.capcode({"capcode"}))};
    if (kind == "wacht" || kind == "watch") {
        coast.watch.push_back({post.capcode, post.name});
        return {};
    }
    if (kind != "brigade" && kind != "knrm")
        return badInput(Tr::tr("“%1” is not one of %2.").arg(kind, "brigade, knrm, wacht, paal"));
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
    if (!row.text({"alarmploeg", "crew"}).isEmpty())
        post.alarmTeam = TRY(row.capcode({"alarmploeg", "crew"}));
    post.beat = TRY(readBeat(row, seriesIn(row, coast)));
    posts.push_back(post);
    return {};
}

Result<> checkCoast(const Coast& coast)
{
    for (const Post& brigade : coast.brigades) {
        if (!coast.station(brigade.station))
            return badInput(
                Tr::tr("%1 has the station “%2”, which is not in the list.").arg(brigade.name, brigade.station));
        const Beat& beat = brigade.beat;
        Poles own = coast.poles;
        std::erase_if(own, [&](const Pole& pole) { return pole.series != beat.series; });
        if (beat.hasPoles() && (own.empty() || beat.from < own.front().number || beat.to > own.back().number))
            return badInput(Tr::tr("The inzetgebied of %1 runs past the strandpalen in the list.").arg(brigade.name));
    }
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

bool Beat::covers(LonLat spot, const Poles& poles) const
{
    if (!area.isEmpty() && footprintOf(area).whole.intersects(Geometry::point(toRd(spot))))
        return true;
    const std::optional<Pole> pole = hasPoles() ? poleOff(poles, spot) : std::nullopt;
    return pole && pole->series == series && from <= pole->number && pole->number <= to;
}

Result<Beat> parseBeat(const QString& series, const QString& from, const QString& to)
{
    if (from.isEmpty() && to.isEmpty())
        return Beat();
    const std::optional<double> first = parsePoleNumber(from);
    const std::optional<double> last = parsePoleNumber(to);
    if (!first || !last || *first == *last)
        return badInput(Tr::tr("An inzetgebied runs between two strandpalen, such as 59,5 and 64."));
    return Beat{series, std::min(*first, *last), std::max(*first, *last)};
}

Result<Reading<Coast>> readCoast(const Table& table)
{
    Coast coast;
    const Remarks remarks = TRY(readEachRow(table, [&](const RowReader& row) { return readPost(row, coast); }));
    TRY(checkCoast(coast));
    return Reading<Coast>{coast, remarks};
}

const Coast& practiceCoast()
{
    static const Coast coast = [] {
        Coast read = readCoast(parseTable(resource("tables/practice-coast.csv")).value())->value;
        read.practice = true;
        return read;
    }();
    return coast;
}

QString coastAsCsv(const Coast& coast)
{
    const auto degrees = [](double value) { return QString::number(value, 'f', 6); };
    QString csv = csvLine({"soort", "code", "naam", "station", "capcode", "alarmploeg", "schipper", "monitor", "lat",
                           "lon", "reeks", "paal_van", "paal_tot", "inzetgebied"});
    for (const std::vector<Post>* posts : {&coast.brigades, &coast.stations})
        for (const Post& post : *posts)
            csv += csvLine(
                {posts == &coast.brigades ? "brigade" : "knrm", post.code, post.name, post.station, post.capcode.text(),
                 post.alarmTeam ? post.alarmTeam->text() : QString(),
                 posts == &coast.brigades ? QString() : post.skipper.text(), post.monitor.text(),
                 degrees(post.position.lat), degrees(post.position.lon), post.beat.series,
                 post.beat.hasPoles() ? QString::number(post.beat.from) : QString(),
                 post.beat.hasPoles() ? QString::number(post.beat.to) : QString(),
                 post.beat.area.isEmpty() ? QString() : QString(compactJson({{"area", areaToJson(post.beat.area)}}))});
    for (const Recipient& watch : coast.watch)
        csv += csvLine({"wacht", {}, watch.name, {}, watch.capcode.text(), {}, {}, {}, {}, {}, {}, {}, {}, {}});
    for (const Pole& pole : coast.poles)
        csv += csvLine({"paal",
                        QString::number(pole.number),
                        {},
                        {},
                        {},
                        {},
                        {},
                        {},
                        degrees(pole.position.lat),
                        degrees(pole.position.lon),
                        pole.series,
                        {},
                        {},
                        {}});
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
