#include "core/desk/paging/coast.h"
#include "core/desk/paging/pages.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

namespace baken::test {

namespace {

constexpr LonLat offBloemendaal{4.538, 52.406};
constexpr LonLat offBergen{4.622, 52.661};

QString proposed(const CoastCall& call, const QString& time, const QStringList& signedIn = {})
{
    Shifts shifts;
    for (const QString& brigade : signedIn)
        shifts.push_back({brigade, at(time).addSecs(-60)});
    QStringList signs;
    for (const CoastUnit& unit : proposeCoast(practiceCoast(), shifts, call, *practiceSite().atlas, at(time)).units)
        signs << unit.callSign();
    return signs.join(' ');
}

} // namespace

TEST_CASE("Every row of Bijlage 4 gives its five capcodes", "[paging]")
{
    // An alarmploeg of 0 is one that Bijlage 1 says does not exist.
    const auto [code, beach, alarm, skipper, monitor] =
        GENERATE(table<const char*, qint64, qint64, qint64, qint64>({{"TXK", 1735841, 0, 1735292, 1735060},
                                                                     {"DHE", 1735836, 1735837, 1735282, 1735060},
                                                                     {"CAL", 1735831, 1735832, 1735272, 1735060},
                                                                     {"PET", 1735826, 1735827, 1735262, 1735060},
                                                                     {"STZ", 1735821, 0, 1735262, 1735060},
                                                                     {"SRL", 1735816, 1735817, 1735262, 1735060},
                                                                     {"BGN", 1735811, 0, 1735252, 1735060},
                                                                     {"EAZ", 1735806, 1735807, 1735252, 1735060},
                                                                     {"CAS", 1735801, 1735802, 1735252, 1735060},
                                                                     {"WAZ", 1735851, 1735852, 1735242, 1735062},
                                                                     {"IJM", 1735854, 1735855, 1735232, 1735062},
                                                                     {"BLD", 1735857, 1735858, 1735222, 1735062},
                                                                     {"ZVT", 1735860, 1735861, 1735222, 1735062},
                                                                     {"NAZ", 1735863, 1735864, 1735212, 1735066},
                                                                     {"KAZ", 1735866, 1735867, 1735202, 1735066}}));
    CAPTURE(code);
    for (const auto& [team, own] : {std::pair{Team::Beach, beach}, {Team::Alarm, alarm}}) {
        const Result<Recipients> recipients = coastRecipients(practiceCoast(), {{code, team}});
        REQUIRE(recipients.has_value() == (own != 0));
        if (recipients)
            CHECK(Page{.recipients = *recipients}.capcodes() ==
                  std::vector<Capcode>{{own}, {skipper}, {monitor}, {1735099}, {1735800}});
    }
}

TEST_CASE("coast propose writes the source's examples", "[paging]")
{
    const Folder data;
    const auto propose = [&](const char* brigade, const char* team, const char* incident, const char* priority) {
        return bakenctl(data, {"coast", "propose", "--brigade", brigade, "--team", team, "--incident", incident,
                               "--prio", priority, "--json"});
    };
    const QJsonDocument alone = propose("BLD", "strand", "Kitesurfer in problemen", "2").json();
    CHECK(alone["text"] == "KITESURFER IN PROBLEMEN, PRIO2, BLDrbs");
    CHECK(alone["capcodes"].toArray() == QJsonArray{"1735857", "1735222", "1735062", "1735099", "1735800"});
    const QJsonDocument both = propose("KAZ", "alarm", "Zwemmer in problemen", "1").json();
    CHECK(both["text"] == "ZWEMMER IN PROBLEMEN, PRIO1, KAZ / KAZrba");
    CHECK(both["capcodes"].toArray().size() == 6);
    CHECK(propose("TXK", "alarm", "Oefening", "3").status == 1);
    CHECK(propose("XYZ", "strand", "Oefening", "3").status == 2);
    CHECK(fixedTexts().size() == 28);
    CHECK(coastText("Patiëntenvervoer Waddeneilanden", 2, {{"TXK", Team::Lifeboat}}) ==
          "PATIENTENVERVOER WADDENEILANDEN, PRIO2, TXK");
}

TEST_CASE("Whom the coastguard alarms follows from spot, kind, priority and time", "[paging]")
{
    const QString noon = "2026-07-15T12:00:00+02:00";
    const QString night = "2026-07-15T23:30:00+02:00";
    CHECK(proposed({offBloemendaal, {300}, Casualty::Small, {}, 2}, noon, {"BLD"}) == "BLDrbs");
    CHECK(proposed({offBloemendaal, {300}, Casualty::Small, {}, 2}, night, {"BLD"}) == "BLDrbs");
    CHECK(proposed({offBloemendaal, {1'000}, Casualty::Small, {}, 1}, noon, {"BLD"}) == "BLDrbs ZVT");
    CHECK(proposed({offBloemendaal, {300}, Casualty::Small, {}, 2}, noon) == "BLDrba");
    CHECK(proposed({offBloemendaal, {300}, Casualty::Small, {}, 2}, night, {"IJM"}) == "IJMrbs");
    CHECK(proposed({offBloemendaal, {300}, Casualty::Small, {}, 2}, night) == "ZVT");
    CHECK(proposed({offBergen, {300}, Casualty::Small, {}, 2}, noon) == "EAZrba");
    CHECK(proposed({offBloemendaal, {1'001}, Casualty::Small, {}, 1}, noon, {"BLD"}) == "ZVT");
    CHECK(proposed({offBloemendaal, {300}, Casualty::Large, {}, 2}, noon, {"BLD"}) == "ZVT");
    const CoastProposal beach =
        proposeCoast(practiceCoast(), {}, {offBloemendaal, {0}, Casualty::Beach}, *practiceSite().atlas, at(noon));
    CHECK(beach.units.empty());
    mentions(beach.notes.value(0), "Noord-Holland");
}

TEST_CASE("A vessel in distress near the beach gets both, an exercise no lifeboat, and no team crosses the Marsdiep",
          "[paging]")
{
    const QString noon = "2026-07-15T12:00:00+02:00";
    CHECK(proposed({offBloemendaal, {100}, Casualty::Large, {}, 1}, noon, {"BLD"}) == "BLDrbs ZVT");
    CHECK(proposed({offBloemendaal, {0}, Casualty::Small, "Oefening", 3}, "2026-07-15T23:30:00+02:00").isEmpty());
    // Off Texel's south-west point Den Helder's post is the nearest, and so is its lifeboat.
    const CoastCall offTexel{{4.708, 53.005}, {300}, Casualty::Small, {}, 1};
    CHECK(proposed(offTexel, noon, {"DHE", "TXK"}).startsWith("TXKrbs "));
    CHECK_FALSE(proposed(offTexel, noon, {"DHE"}).contains("rb"));
    Coast plain = practiceCoast();
    plain.poles.clear();
    CHECK(proposeCoast(plain, {{"DHE", at(noon)}}, offTexel, *practiceSite().atlas, at(noon)).units.at(0).team ==
          Team::Lifeboat);
}

TEST_CASE("The inzetgebied decides, by strandpaal or drawn, and a back-up is told the place", "[paging]")
{
    Office office;
    Desk& desk = *office.desk;
    office.clock.set("2026-07-15T12:00:00+02:00");
    const Poles& poles = practiceCoast().poles;
    mentions(errorOf(findPole(poles, "paal 20")), "Holland 20; Texel 20");
    CHECK(must(findPole(poles, "paal 20 texel")).position == LonLat{4.752, 53.103});
    CHECK_FALSE(findPole(poles, "120"));
    CHECK(readCoast(must(parseTable(coastAsCsv(practiceCoast()).replace("\"Texel\",\"7\"", "\"TEXEL\",\"7\"")))));
    const CoastCall call{must(findPole(poles, "63.500")).position, {200}, Casualty::Small, "Zwemmer in problemen", 2};
    const auto first = [&] { return must(ProposeCoast{call}.run(desk)).units.at(0).callSign(); };
    CHECK(first() == "BLDrba");
    mentions(errorOf(SetBeat{"ZVT", {"Holland", 63, 140}}.run(desk, "beheerder.limburg")), "runs past");
    must(SetBeat{"BLD", {"Holland", 59.5, 63}}.run(desk, "beheerder.limburg"));
    must(SetBeat{"ZVT", GENERATE_COPY(Beat{"Holland", 63, 74}, Beat{.area = square(call.spot, 600)})}.run(
        desk, "beheerder.limburg"));
    CHECK(first() == "ZVTrba");

    const Callout callout = must(AlarmCoast{call, {{"ZVT", Team::Alarm}}}.run(desk, office.sender));
    office.clock.advance(601);
    must(AlarmCoast{call, {{"ZVT", Team::Lifeboat}}, callout.id}.run(desk, office.sender));
    CHECK(std::ranges::count(must(desk.situation()).pages, "ZWEMMER IN PROBLEMEN THV ZANDVOORT PAAL 63.5, PRIO2, ZVT",
                             &Page::text) == 1);
    CHECK(bakenctl(office.folder, {"coast", "propose", "--pole", "38", "--offshore", "5500", "--incident",
                                   "Vaartuig motor/stuurproblemen", "--prio", "2", "--json"})
              .json()["text"] == "VAARTUIG MOTOR/STUURPROBLEMEN, PRIO2, EAZ");
}

TEST_CASE("Daylight agrees with the KNMI's times for De Bilt to within three minutes", "[paging]")
{
    constexpr LonLat deBilt{5.18, 52.10};
    for (const auto& [time, rises] : {std::pair{"2026-06-21T05:19:00+02:00", true},
                                      {"2026-06-21T22:03:00+02:00", false},
                                      {"2026-12-21T08:46:00+01:00", true},
                                      {"2026-12-21T16:30:00+01:00", false}}) {
        CHECK(isDaylight(deBilt, at(time).addSecs(180)) == rises);
        CHECK(isDaylight(deBilt, at(time).addSecs(-180)) != rises);
    }
}

TEST_CASE("An alarmploeg has ten minutes, a sign-in ends with its day, and the evaluation counts both", "[paging]")
{
    Office office;
    Desk& desk = *office.desk;
    office.clock.set("2026-07-15T10:00:00+02:00");
    must(SignBrigade{"BLD", true}.run(desk, office.sender));
    office.clock.set("2026-07-16T10:00:00+02:00");
    CHECK_FALSE(isSignedIn(must(desk.situation()).shifts, "BLD", office.clock.now()));

    const CoastCall call{offBloemendaal, {300}, Casualty::Small, "Zwemmer in problemen", 1};
    CHECK_FALSE(AlarmCoast{call, {{"BLD", Team::Alarm}}}.run(desk, office.decider));
    Callout callout = must(AlarmCoast{call, {{"BLD", Team::Alarm}, {"ZVT", Team::Lifeboat}}}.run(desk, office.sender));
    CHECK(callout.failing(office.clock.now().addSecs(599)) == nullptr);
    CHECK(callout.failing(office.clock.now().addSecs(600)) != nullptr);
    CHECK(must(nextCoastUnit(practiceCoast(), {}, call, callout.units(), *practiceSite().atlas, office.clock.now()))
              .callSign() == "ZVTrba");
    office.clock.advance(601);
    for (const Milestone milestone : {Milestone::Answered, Milestone::OnScene})
        callout = must(RecordMilestone{callout.id, "BLDrba", milestone}.run(desk, office.sender));
    CHECK(callout.failing(office.clock.now()) == nullptr);
    must(SignBrigade{"BLD", true}.run(desk, office.sender));
    office.clock.advance(7'200);
    must(SignBrigade{"BLD", false}.run(desk, office.sender));

    const BrigadeRecord record = must(EvaluateYear{2026}.run(desk)).at(11);
    CHECK(record.name == "Bloemendaal");
    CHECK(QList<qint64>{record.daysSignedIn, record.shiftsNotSignedOut, record.secondsOnPost, record.alarmed,
                        record.answered, record.answeredInTime, record.onScene, record.ended, record.beforeLifeboat,
                        record.withLifeboat} == QList<qint64>{2, 1, 7'200, 1, 1, 0, 1, 0, 1, 1});
}

TEST_CASE("A site's own coast list replaces the practice list whole, or not at all", "[paging]")
{
    const Office office;
    const QByteArray list = "soort;code;naam;station;capcode;schipper;monitor;x;y\nknrm;SCH;Scheveningen;;1500001;"
                            "1500002;1500003;78000;457500\nbrigade;DHG;Den Haag;";
    mentions(errorOf(ImportCoast{office.folder.write("a.csv", list + "SCH;2029568;;1500003;79000;458500\n")}.run(
                 *office.desk, "beheerder.limburg")),
             "3: capcode");
    mentions(errorOf(ImportCoast{office.folder.write("a.csv", list + "HVH;1500004;;1500003;79000;458500\n")}.run(
                 *office.desk, "beheerder.limburg")),
             "HVH");
    CHECK(must(GetCoast{}.run(*office.desk)).practice);
    must(ImportCoast{office.folder.write("a.csv", list + "SCH;1500004;;1500003;79000;458500\n")}.run(
        *office.desk, "beheerder.limburg"));
    CHECK(must(GetCoast{}.run(*office.desk)).brigades.at(0).capcode.value == 1'500'004);
}

} // namespace baken::test
