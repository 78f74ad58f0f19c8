#include "core/geo/area_json.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

Draft over(Area area)
{
    Draft draft = soundDraft();
    draft.area = std::move(area);
    return draft;
}

Site siteWith(const char* settings)
{
    Site site = practiceSite();
    site.settings = must(parseSettings(settings));
    return site;
}

constexpr LonLat drentheFields{6.66, 52.90};

} // namespace

TEST_CASE("area-missing: nothing falls back to a wider area", "[rules]")
{
    const Assessment result = assessed(over({}), "ncc");
    CHECK(verdicts(result.findings) == QStringList{"block area-missing"});
    CHECK(result.survey.inhabitants == 0);
}

TEST_CASE("area-invalid: a ring that crosses itself or has no surface", "[rules]")
{
    const Draft bowTie = over({{Polygon{{{{5, 52}, {5.1, 52.1}, {5.1, 52}, {5, 52.1}}}}}});
    CHECK(verdicts(assessed(bowTie, "midden-nederland").findings).contains("block area-invalid"));
    CHECK_FALSE(blocks(assessed(fixed("area-invalid", bowTie, "midden-nederland"), "midden-nederland").findings));
    CHECK(finds("area-invalid", over({{Polygon{{{weert, {5.8, 51.3}}}}}})));
    CHECK(finds("area-invalid", over({{Polygon{{{{5.7, 51.2}, {5.7, 51.25}, {5.7, 51.3}}}}}})));
    CHECK_FALSE(finds("area-invalid", over({{rectangle(weert, 900, 300), rectangle(weert, 300, 900)}})));
}

TEST_CASE("area-too-small: 200 by 200 metres, for each separate part", "[rules]")
{
    CHECK_FALSE(finds("area-too-small", over(square(weert, 199.6))));
    CHECK(verdicts(assessed(over(square(weert, 199.4))).findings) == QStringList{"block area-too-small"});
    CHECK_FALSE(finds("area-too-small", over({{rectangle(weert, 5'000, 199.6)}})));
    CHECK_FALSE(finds("area-too-small", over({{Oval{weert, {114}, {114}}}})));
    CHECK_FALSE(finds("area-too-small", over({{rectangle(weert, 900, 900), rectangle(weert, 2'000, 50)}})));
    for (const Area& small :
         {Area{{rectangle(weert, 5'000, 199.4)}}, Area{{Oval{weert, {110}, {110}}}}, square(weert, 5),
          Area{{rectangle(weert, 900, 900), rectangle({5.8, 51.25}, 100, 100)}}}) {
        const Draft grown = fixed("area-too-small", over(small));
        CHECK_FALSE(finds("area-too-small", grown));
        CHECK(footprintOf(grown.area).whole.grown({0.1}).covers(footprintOf(small).whole));
    }
}

TEST_CASE("area-thin-coverage: the countryside takes in the three nearest villages", "[rules]")
{
    const Draft small = over(square(drentheFields, 400));
    const Finding finding = findingOf("area-thin-coverage", assessed(small, "noord-nederland").findings);
    CHECK(finding.level == Level::Reason);
    const std::vector<const Feature*> villages = practiceSite().atlas->nearestVillages(toRd(drentheFields), 3);
    std::vector<Geometry> reached{footprintOf(small.area).whole};
    for (const Feature* village : villages) {
        mentions(finding.message, village->name);
        CHECK(finds("area-thin-coverage", over(areaOf(Geometry::collect(reached).convexHull())), "noord-nederland"));
        reached.push_back(village->geometry.grown({50}));
    }
    CHECK_FALSE(finds("area-thin-coverage", over(areaOf(Geometry::collect(reached).convexHull())), "noord-nederland"));
    CHECK_FALSE(verdicts(assessed(small, "noord-nederland", {}, siteWith("rural_rule.enabled = false")).findings)
                    .contains("reason area-thin-coverage"));
}

TEST_CASE("area-thin-coverage: a town is taken whole, and a city by several wijken", "[rules]")
{
    mentions(findingOf("area-thin-coverage", assessed(over(square(weert, 1'200))).findings).message,
             "the whole of Weert");
    CHECK_FALSE(finds("area-thin-coverage", over(square(weert, 4'600))));
    const Site bySurface = siteWith("rural_rule.enough_inhabitants = 100000");
    const auto inUtrecht = [&](double side) {
        return assessed(over(square(utrecht, side)), "ncc", {}, bySurface).findings;
    };
    mentions(findingOf("area-thin-coverage", inUtrecht(1'720)).message, "3 districts of Utrecht");
    CHECK_FALSE(verdicts(inUtrecht(1'740)).contains("reason area-thin-coverage"));
    // Weert has 48,662 inhabitants on the practice map.
    const auto advice = [](const char* settings) {
        return findingOf("area-thin-coverage",
                         assessed(over(square(weert, 500)), "limburg", {}, siteWith(settings)).findings)
            .message;
    };
    mentions(advice("rural_rule.city_inhabitants = 48662"), "in a city");
    mentions(advice("rural_rule.city_inhabitants = 48663"), "in a town");
    mentions(advice("rural_rule.town_inhabitants = 48662"), "in a town");
    mentions(advice("rural_rule.town_inhabitants = 48663"), "in the countryside");
}

TEST_CASE("The rural rule's fix satisfies it anywhere, and keeps what was drawn", "[rules]")
{
    property(60, [] {
        const RdPoint spot{static_cast<double>(*rc::gen::resize(100, rc::gen::inRange(80'000, 200'000))),
                           static_cast<double>(*rc::gen::resize(100, rc::gen::inRange(400'000, 480'000)))};
        RC_PRE(!surveyOf(Geometry::disc(spot, {9}), *practiceSite().atlas).regions.isEmpty());
        const Draft small = over(square(toLonLat(spot), 300));
        const Draft enlarged = fixed("area-thin-coverage", small, "ncc");
        RC_ASSERT(!finds("area-thin-coverage", enlarged, "ncc"));
        RC_ASSERT(footprintOf(enlarged.area).whole.grown({0.1}).covers(footprintOf(small.area).whole));
    });
}

TEST_CASE("area-unauthorized: all 100 pairs of meldkamers", "[rules]")
{
    // A town well inside each area, and a 1 where the sender of that row may broadcast in the area of that column.
    const QList<std::tuple<QString, LonLat, QString>> table{
        {"noord-nederland", {6.56, 53.00}, "1111000000"},  {"oost-nederland", {6.16, 52.25}, "1110001111"},
        {"midden-nederland", {5.12, 52.09}, "1111111000"}, {"noord-holland", {4.75, 52.63}, "1011110000"},
        {"amsterdam", {4.89, 52.36}, "0011110000"},        {"den-haag", {4.32, 52.07}, "0011111000"},
        {"rotterdam", {4.48, 51.92}, "0110011100"},        {"zeeland-west-brabant", {4.77, 51.59}, "0100001110"},
        {"oost-brabant", {5.48, 51.44}, "0100000111"},     {"limburg", {5.99, 51.19}, "0100000011"}};
    for (const auto& [sender, home, expected] : table) {
        QString permitted;
        for (const auto& [owner, town, unused] : table) {
            const Assessment result = assessed(over(square(town, 1'000)), sender);
            CHECK(result.survey.meldkamers == QStringList{owner});
            permitted += verdicts(result.findings).contains("block area-unauthorized") ? '0' : '1';
        }
        CAPTURE(sender);
        CHECK(permitted == expected);
        CHECK_FALSE(finds("area-unauthorized", over(square(home, 1'000)), "ncc"));
    }
}

TEST_CASE("area-unauthorized: clipping leaves exactly what is permitted", "[rules]")
{
    const Draft wide = over({{rectangle({4.7, 52.15}, 12'000, 60'000)}}); // from Rotterdam's area into Amsterdam's
    const Assessment clipped = assessed(fixed("area-unauthorized", wide, "rotterdam"), "rotterdam");
    CHECK_FALSE(blocks(clipped.findings));
    CHECK(clipped.survey.meldkamers.contains("den-haag"));
    CHECK(finds("area-unauthorized", over(areaOf(clipped.footprint.whole.grown({3}))), "rotterdam"));
}

TEST_CASE("area-national-only: NCC and MMC alone", "[rules]")
{
    for (const Meldkamer& sender : meldkamers())
        CHECK(verdicts(assessed(over({.national = true}), sender.id).findings) ==
              (sender.id == "ncc" || sender.id == "mmc" ? QStringList() : QStringList{"block area-national-only"}));
}

TEST_CASE("area-outside: neither Dutch land nor near water", "[rules]")
{
    CHECK_FALSE(finds("area-outside", over(square({4.05, 52.20}, 2'000)), "den-haag")); // 17 km off Scheveningen
    CHECK(finds("area-outside", over(square({3.70, 52.35}, 2'000)), "den-haag"));       // 45 km off
    CHECK(finds("area-outside", over(square({4.05, 52.20}, 2'000)), "limburg"));
    CHECK(verdicts(assessed(over(square({6.12, 50.77}, 2'000))).findings) ==
          QStringList{"block area-outside"}); // Aachen
    CHECK(finds("area-outside", over(square({2.35, 48.85}, 2'000)), "ncc"));
    const Draft stray = over({{rectangle(weert, 4'600, 4'600), rectangle({2.35, 48.85}, 900, 900)}});
    CHECK(assessed(fixed("area-outside", stray)).findings.empty());
}

TEST_CASE("area-neighbour and area-abroad name whom to inform", "[rules]")
{
    const Finding neighbour =
        findingOf("area-neighbour", assessed(over(square(moerdijk, 9'000)), "rotterdam").findings);
    CHECK(neighbour.level == Level::Note);
    CHECK(neighbour.message == "Inform the safety region of Midden- en West-Brabant.");
    mentions(findingOf("area-abroad", assessed(over(square({6.02, 50.76}, 8'000))).findings).message,
             "Belgium and Germany");
    CHECK(verdicts(assessed(over(square({6.06, 50.87}, 8'000))).findings).contains("note area-abroad"));
}

TEST_CASE("area-overlaps-live: another incident's alert, or a national one", "[rules]")
{
    const auto overlaps = [](const Area& live, const QString& incident) {
        Draft draft = soundDraft();
        draft.incident = "ours";
        return verdicts(assessed(draft, "limburg", {{{incident, "Storm", "ncc", live}}}).findings)
            .contains("reason area-overlaps-live");
    };
    const RdPoint centre = toRd(weert);
    CHECK(overlaps(square(toLonLat({centre.x + 2'790, centre.y}), 1'000), "theirs"));
    CHECK_FALSE(overlaps(square(toLonLat({centre.x + 2'810, centre.y}), 1'000), "theirs"));
    CHECK_FALSE(overlaps(square(weert, 1'000), "ours"));
    CHECK(overlaps({.national = true}, "theirs"));
}

TEST_CASE("duration-invalid: from 1 minute to 24 hours", "[rules]")
{
    Draft draft = soundDraft();
    for (const int minutes : {0, 1, 1440, 1441}) {
        draft.minutes = minutes;
        CHECK(verdicts(assessed(draft).findings).contains("block duration-invalid") ==
              (minutes == 0 || minutes == 1441));
    }
    CHECK(fixed("duration-invalid", draft).minutes == 60);
}

TEST_CASE("An all-clear needs an earlier alert, and gets a note at night", "[rules]")
{
    Draft draft = soundDraft();
    draft.kind = Kind::AllClear;
    CHECK(verdicts(assessed(draft).findings) == QStringList{"block all-clear-orphan"});
    const auto verdictsAt = [&](const QString& time) {
        return verdicts(practiceSite()
                            .assess(draft, *findMeldkamer("limburg"), at("2026-07-01T" + time + "+02:00"),
                                    {.incidentAlerted = true})
                            .findings);
    };
    CHECK(verdictsAt("22:59:59").isEmpty());
    CHECK(verdictsAt("23:00:00") == QStringList{"note all-clear-at-night"});
    CHECK(verdictsAt("06:59:59") == QStringList{"note all-clear-at-night"});
    CHECK(verdictsAt("07:00:00").isEmpty());
}

} // namespace baken::test
