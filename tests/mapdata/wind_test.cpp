#include "core/mapdata/wind_readers.h"
#include "tests/support/fixtures.h"
#include "tests/support/web_server.h"

namespace baken::test {

namespace {

Result<Wind> windOf(const QString& source, const QByteArray& answer, LonLat spot, const QString& now)
{
    const WebServer server([answer](const HttpRequest&) { return httpAnswer(200, answer); });
    return fetchWind({{source}, {{source, server.url("/wind")}}}, spot, at(now));
}

} // namespace

TEST_CASE("The wind is that of the nearest airfield that has reported lately", "[mapdata]")
{
    const QByteArray reports = "METAR EHRD 302355Z AUTO 23012G22KT 200V260 9999 Q1012\r\n"
                               "EHAM 010025Z 27008KT CAVOK\nEHWO 010025Z AUTO /////KT\nEHEH 010025Z VRB02KT\n";
    const Wind wind = must(windOf("metar", reports, pernis, "2026-12-01T00:30:00Z"));
    CHECK((wind.station == "Rotterdam" && wind.from == 230 && wind.at == at("2026-11-30T23:55:00Z")));
    CHECK(isAbout(wind.metresPerSecond, 6.2, 0.1));
    CHECK(must(windOf("metar", reports, pernis, "2026-12-01T01:40:00Z")).station == "Schiphol");
    CHECK_FALSE(must(windOf("metar", reports, weert, "2026-12-01T00:30:00Z")).from);
    CHECK_FALSE(windOf("metar", reports, pernis, "2026-12-01T06:00:00Z"));
    CHECK_FALSE(windOf("metar", reports, {6.9, 53.3}, "2026-12-01T00:30:00Z"));
    CHECK(must(windOf("metar", run("gzip", {}, reports).out, pernis, "2026-12-01T00:30:00Z")).from == 230);
}

TEST_CASE("A source that fails gives way to the next, and no answer is ever taken for a wind", "[mapdata]")
{
    const WebServer server([](const HttpRequest& request) {
        return request.target.startsWith("/metar") ? httpAnswer(200, "EHRD 071055Z 09010KT") : httpAnswer(503);
    });
    const WindSettings settings{{"buienradar", "metar"},
                                {{"buienradar", server.url("/feed")}, {"metar", server.url("/metar?ids={stations}")}}};
    CHECK(must(fetchWind(settings, pernis, at("2026-12-07T11:00:00Z"))).from == 90);
    mentions(server.requests().last(), "EHAM,EHBK");
    for (const char* source : {"metar", "buienradar", "open_meteo"})
        for (const char* answer : {"", "<html>Log in</html>", "{}", "[1]", "\x1f\x8b broken", "EHRD 071055Z 09"})
            CHECK_FALSE(windOf(source, answer, pernis, "2026-12-07T11:00:00Z"));
}

TEST_CASE("The wind has turned out of a plume when it passes its edge, but not for having been overruled", "[mapdata]")
{
    const Plume plume{pernis, 350, {5'000}, 40};
    CHECK_FALSE(hasTurnedOutOf(plume, {.from = 10}));
    CHECK(hasTurnedOutOf(plume, {.from = 20}));
    CHECK_FALSE(hasTurnedOutOf(plume, {}));
    const Plume overruled{pernis, 270, {5'000}, 40, 200};
    CHECK_FALSE(hasTurnedOutOf(overruled, {.from = 210}));
    CHECK_FALSE(hasTurnedOutOf(overruled, {.from = 270}));
    CHECK(hasTurnedOutOf(overruled, {.from = 90}));
}

TEST_CASE("Saved answers of the real services are understood", "[mapdata][reference]")
{
    const QByteArray table = contentOf(referencePath("wind/metars.cache.nl-2025-01-27.csv"));
    CHECK(must(windOf("metar", table, pernis, "2025-01-27T22:05:00Z")).from == 190);
    // NOAA's own columns say where each airfield is, and what its report means.
    for (const QString& line : QString(table).split('\n')) {
        const QStringList cells = line.split(',');
        for (const Wind& wind : readMetars(line.toUtf8(), at("2025-01-27T22:05:00Z"))) {
            CAPTURE(line);
            CHECK(distance(toRd(wind.position), toRd(LonLat{cells[4].toDouble(), cells[3].toDouble()})).value < 3'000);
            CHECK((wind.from == cells[7].toDouble() && wind.at == at(cells[2])));
        }
    }
    const Wind arcen = must(windOf("buienradar", contentOf(referencePath("wind/buienradar-2025-01-13.json")),
                                   {6.17, 51.4}, "2025-01-13T16:50:00Z"));
    CHECK((arcen.station == "Arcen" && arcen.from == 160 && arcen.at == at("2025-01-13T17:40:00+01:00")));

    const QByteArray forecast = contentOf(referencePath("wind/open-meteo-knmi-ijmuiden-excerpt.json"));
    const Wind second = must(windOf("open_meteo", forecast, {4.6, 52.46}, "2026-10-28T01:10:00Z"));
    const Run jq = run("jq", {".hourly.wind_direction_10m_knmi_harmonie_arome_netherlands[1]"}, forecast);
    CHECK((second.at.toSecsSinceEpoch() == 1'793'149'200 && second.from == jq.out.toDouble()));
}

} // namespace baken::test
