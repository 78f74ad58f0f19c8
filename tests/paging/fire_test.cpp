#include "core/desk/paging/fire.h"
#include "core/desk/paging/pages.h"
#include "core/store/directory_store.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

namespace baken::test {

namespace {

/// "2 TS, 1 RV (1 WO) crew 6".
QString needFor(const FireCall& call, const QStringList& sets = {})
{
    std::vector<LocationSet> found;
    for (const QString& name : sets) {
        REQUIRE(findLocationSet(name));
        found.push_back(*findLocationSet(name));
    }
    const Need need = must(needOf(call, found));
    return formatCounts(need.units) + (need.optional.isEmpty() ? "" : " (" + formatCounts(need.optional) + ')') +
           QString(" crew %1").arg(need.crew);
}

/// The same from the command line.
QString printedNeed(const QStringList& arguments, const Folder& data = {})
{
    const QJsonDocument json = bakenctl(data, QStringList{"fire", "propose", "--json", "--class"} + arguments).json();
    const auto counts = [&](const char* key) {
        UnitCounts read;
        for (const QString& kind : json[key].toObject().keys())
            read[kind] = json[key][kind].toInt();
        return formatCounts(read);
    };
    return counts("need") + (counts("optional").isEmpty() ? "" : " (" + counts("optional") + ')') +
           QString(" crew %1").arg(json["crew"].toInt());
}

/// Units due east of Weert, a kilometre apart, in the order given.
struct FireOffice : Office {
    explicit FireOffice(const QStringList& kinds, const QByteArray& settings = {}) : Office(settings)
    {
        QString csv = "nummer;soort;bezetting;kazerne;capcode;x;y\n";
        for (qsizetype i = 0; i < kinds.size(); ++i)
            csv += QString("%1;%2;%3;Post;%4;%5;%6\n")
                       .arg(23'001 + i)
                       .arg(kinds[i], kinds[i] == "SI" ? "2" : "")
                       .arg(1'000'001 + i)
                       .arg(qRound(toRd(weert).x) + 1'000 * (i + 1))
                       .arg(qRound(toRd(weert).y));
        must(ImportRoster{folder.write("roster.csv", csv.toUtf8())}.run(*desk, "beheerder.limburg"));
    }

    QStringList proposal(const FireCall& call, const QString& callout = {}) const
    {
        QStringList units;
        for (const ProposalLine& line : must(ProposeFire{"limburg", call, callout}.run(*desk)).lines)
            units << (line.unit ? line.unit->number : "no " + line.kind);
        return units;
    }
};

FireCall inWeert(const QString& classification, Scale scale = Scale::Small)
{
    return {classification, {}, scale, false, {}, weert, "Hertogstraat", "Weert", "BLB-02"};
}

} // namespace

TEST_CASE("Every row of table 1 and Bijlage 1 of the MAR", "[paging]")
{
    const auto [classification, expected] = GENERATE(
        table<const char*, const char*>({{"Brand", "1 TS crew 4"},
                                         {"Brand gebouw", "1 TS crew 6"},
                                         {"Brand/Gebouw", "1 TS crew 6"},
                                         {"Schoorsteenbrand", "1 TS, 1 RV crew 6"},
                                         {"Brand/Schoorsteen", "1 TS, 1 RV crew 6"},
                                         {"Ongeval/Persoon te water", "1 TS, 1 OvD (1 OR, 1 WO) crew 4"},
                                         {"Ongeval", "1 TS crew 4"},
                                         {"Liftopsluiting", "1 TS crew 4"},
                                         {"Water/weer problemen", "1 TS crew 4"},
                                         {"Incident gevaarlijke stoffen", "1 TS crew 4"},
                                         {"Waterongeval", "1 TS, 1 OvD (1 OR, 1 WO) crew 4"},
                                         {"Overige incidenten", " crew 0"},
                                         {"Dienstverlening", " crew 0"},
                                         {"Dienstverlening/Brandweer/Liftopsluiting", "1 TS crew 4"},
                                         {"Gezondheid", " crew 0"},
                                         {"Leefmilieu", " crew 0"},
                                         {"Leefmilieu/Water/weer problemen/Stormschade", "1 TS crew 4"},
                                         {"Leefmilieu/Water/weer problemen/Wateroverlast", "1 TS crew 4"},
                                         {"Ongeval/Water/Persoon te water", "1 TS, 1 OvD (1 OR, 1 WO) crew 4"},
                                         {"Ongeval/Wegvervoer/Voertuig te water", "1 TS, 1 OvD (1 OR, 1 WO) crew 4"}}));
    CAPTURE(classification);
    CHECK(needFor({classification}) == expected);
    CHECK(printedNeed({classification}) == expected);
    CHECK(must(needOf({classification}, {})).assumedClass.isEmpty());
}

TEST_CASE("Every cell of table 2 of the MAR", "[paging]")
{
    using enum Scale;
    const auto [classification, scale, expected] = GENERATE(table<const char*, Scale, const char*>(
        {{"Brand", Medium, "2 TS, 1 OvD"},
         {"Brand", Large, "3 TS, 1 HOvD, 1 OvD"},
         {"Brand", VeryLarge, "4 TS, 1 HOvD/TC, 1 OvD"},
         {"Ongeval", Medium, "2 TS, 1 HV, 1 OvD"},
         {"Hulpverlening", Large, "3 TS, 1 HOvD, 1 HV, 1 OvD"},
         {"Ongeval", VeryLarge, "4 TS, 1 HOvD/TC, 1 HV, 1 OvD"},
         {"IBGS", Medium, "2 TS, 1 HV, 1 OvD"},
         {"IBGS", Large, "3 TS, 1 AGS, 1 HOvD, 1 HV, 1 OvD"},
         {"IBGS", VeryLarge, "4 TS, 1 AGS, 1 BOE, 1 HOvD/TC, 1 HV, 1 OvD"},
         {"Ongeval/Water/Persoon te water", Medium, "2 TS, 1 OvD (1 OR, 2 WO)"}}));
    CAPTURE(classification);
    CHECK(needFor({classification, {}, scale}).section(" crew", 0, 0) == expected);
    CHECK(printedNeed({classification, "--scale", scaleNames()[scale]}).section(" crew", 0, 0) == expected);
}

TEST_CASE("Every location set of Bijlage 2, for a building fire and for an accident", "[paging]")
{
    const auto [name, fire, accident] = GENERATE(table<const char*, const char*, const char*>(
        {{"Binnenstad - 2 TS, 1 RV BRW", "2 TS, 1 RV", "1 TS"},
         {"Binnenstad - 2 TS, 1 RV, 1 OvD BRW", "2 TS, 1 OvD, 1 RV", "1 TS"},
         {"Bluswaterarm - 2 TS (KW 200) BRW", "2 TS (1 KW 200)", "1 TS"},
         {"Bluswaterarm - 1 TS, 1 KW 500 BRW", "1 TS, 1 KW 500", "1 TS"},
         {"Bluswaterarm - 1 TS, 1 GW 1500 BRW", "1 TS, 1 GW 1500", "1 TS"},
         {"Bluswaterarm - 1 TS, 1 GW 1500, 1 WT BRW", "1 TS, 1 GW 1500, 1 WT", "1 TS"},
         {"Bluswaterarm - 1 TS, 1 GW 3000 BRW", "1 TS, 1 GW 3000", "1 TS"},
         {"Bluswaterarm - 1 TS, 1 GW 3000, 1 WT BRW", "1 TS, 1 GW 3000, 1 WT", "1 TS"},
         {"Bluswaterarm - 1 TS, 1 WT BRW", "1 TS, 1 WT", "1 TS"},
         {"Natuurgebied BRW", "1 TS", "1 TS"},
         {"Strand en duingebied BRW", "1 TS", "1 TS"},
         {"Haven BRW", "1 TS", "1 TS"},
         {"Over water beter bereikbaar - 1 BRV BRW", "1 TS, 1 BRV", "1 TS, 1 BRV"},
         {"Water BRW", "1 TS", "1 TS"},
         {"Vliegveld BRW", "1 TS", "1 TS"},
         {"Vliegveld veiligheidszone BRW", "1 TS", "1 TS"},
         {"Tweezijdig aanrijden BRW", "2 TS", "2 TS"},
         {"Evenement BRW", "1 TS", "1 TS"},
         {"25 kV spoorlijn – 1 25 kV-team BRW", "1 TS, 1 25 kV-team", "1 TS, 1 25 kV-team"},
         {"1500 V spoorlijn", "1 TS", "1 TS"}}));
    CAPTURE(name);
    CHECK(needFor({"Brand/Gebouw"}, {name}) == fire + QString(" crew 6"));
    CHECK(needFor({"Ongeval"}, {name}) == accident + QString(" crew 4"));
}

TEST_CASE("Chimneys, casualties and object types add; the largest counts, and then it doubles", "[paging]")
{
    CHECK(needFor({"Brand", "Schoorsteen"}) == "1 TS, 1 RV crew 6");
    CHECK(needFor({"Ongeval", {}, Scale::Small, true}) == "1 TS, 1 OvD crew 4");
    for (const char* object : {"Wo-02", "Wo-03", "Wo-04", "Wo-05", "Wo-06", "Wz-02", "Wz-03"}) {
        CHECK(needFor({.classification = "Brand/Gebouw", .object = object}) == "1 TS, 1 RV crew 6");
        CHECK(needFor({.classification = "Ongeval", .object = object}) == "1 TS crew 4");
    }
    CHECK(needFor({"Brand"}, {"Binnenstad - 2 TS, 1 RV"}) == "1 TS crew 4");
    CHECK(needFor({"Brand/Gebouw", "Schoorsteen", Scale::Medium, true, "Wo-03"},
                  {"Tweezijdig aanrijden", "Binnenstad - 2 TS, 1 RV"}) == "4 TS, 2 OvD, 2 RV crew 6");
    mentions(errorOf(needOf({"Brand/Gebuow"}, {})), "Brand/Gebouw");

    const Folder data;
    const QJsonDocument json = bakenctl(data, {"fire", "propose", "--class", "Brand/Gebouw", "--location-set",
                                               "Binnenstad - 2 TS, 1 RV BRW", "--json"})
                                   .json();
    CHECK(
        (json["need"] == QJsonObject{{"TS", 2}, {"RV", 1}} && json["crew"] == 6 && json["optional"] == QJsonObject()));
    CHECK(bakenctl(data, {"fire", "propose", "--class", "Kat in boom"}).status == 2);
}

TEST_CASE("An unknown class is named, and hazardous substances follow the harbour and the region", "[paging]")
{
    FireOffice office({"TS-6"}, "site.meldkamer = \"limburg\"\nibgs.limburg.middel = \"2 TS, 1 AGS\"\n");
    const auto unknown = bakenctl(office.folder, {"fire", "propose", "--class", "Brand/Scheepvaart", "--json"});
    CHECK(unknown.json()["assumed_class"] == "Brand");
    mentions(unknown.err, "may need more");
    CHECK(printedNeed({"IBGS", "--scale", "middel"}, office.folder) == "2 TS, 1 AGS crew 4");
    must(SaveZone{{"Kade", "Haven BRW", {{"BRV", 1}}, {}, {}, {}, square(weert, 800)}}.run(*office.desk,
                                                                                           "beheerder.limburg"));
    CHECK(formatCounts(must(ProposeFire{"limburg", inWeert("IBGS", Scale::Medium)}.run(*office.desk)).need.units) ==
          "2 TS, 1 AGS, 1 BRV");
}

TEST_CASE("A page by hand commits its unit until that has ended or the page is withdrawn", "[paging]")
{
    const FireOffice office({"TS-6", "TS-6"});
    const auto page = [&](const QString& text) {
        return must(SendPage{{text, {{{1'000'001}}}}}.run(*office.desk, office.sender));
    };
    page("Proefalarm");
    CHECK(office.proposal(inWeert("Brand")) == QStringList{"023001"});
    const Page sent = page("P 1 BR container Markt Weert");
    CHECK(office.proposal(inWeert("Brand")) == QStringList{"023002"});
    if (GENERATE(true, false))
        must(WithdrawPage{sent.id}.run(*office.desk, office.sender));
    else
        must(RecordMilestone{sent.incident, "023001", Milestone::Ended}.run(*office.desk, office.sender));
    CHECK(office.proposal(inWeert("Brand")) == QStringList{"023001"});

    FireCall nowhere = inWeert("Brand");
    nowhere.street = " ";
    mentions(errorOf(AlarmFire{nowhere, {"023001"}}.run(*office.desk, office.sender)), "needs a street");
    CHECK(personalDetailsIn("Bij mevr. De Vries en dhr. J. van der Berg") ==
          QStringList{"mevr. De Vries", "dhr. J. van der Berg"});
}

TEST_CASE("A page by hand leaves even if the roster cannot be read", "[paging]")
{
    const Office office;
    must(office.desk->store().transaction(
        [&] { return saveSiteRecord(office.desk->store(), {"roster", "limburg", {}, {{"csv", "kapot"}}}); }));
    REQUIRE_FALSE(GetRoster{"limburg"}.run(*office.desk));
    CHECK(SendPage{{"P 1 Brand Markt Weert", {{{1'000'001}}}}}.run(*office.desk, office.sender));
}

TEST_CASE("A roster's unknown kind of unit is reported", "[paging]")
{
    const Folder data;
    const QString file =
        data.write("roster.csv", "nummer;soort;kazerne;capcode;lat;lon\n230151;Hoogwerker;Weert;1000001;51,25;5,70\n");
    mentions(bakenctl(data, {"fire", "import", file, "--json"}).json()["warnings"][0].toString(),
             "“HOOGWERKER”, so it will not propose 230151");
}

TEST_CASE("The nearest available units meet the need, with small crews combined", "[paging]")
{
    const FireOffice office({"SI", "TS-4", "TS-6", "RV", "OvD", "TS-6", "TS-6", "TS-6", "TS-6", "TC"});
    CHECK(office.proposal(inWeert("Brand")) == QStringList{"023002"});
    CHECK(office.proposal(inWeert("Brand/Gebouw")) == QStringList{"023002", "023001"});
    CHECK(office.proposal(inWeert("Waterongeval")) == QStringList{"023002", "023005", "no OR", "no WO"});
    CHECK(FireOffice({"SI", "TS-4"}, "paging.si_for_ts4 = true").proposal(inWeert("Brand")) == QStringList{"023001"});

    const Callout fire =
        must(AlarmFire{inWeert("Brand/Gebouw/Woning"), {"023002", "023001"}}.run(*office.desk, office.sender));
    CHECK(must(office.desk->situation()).pages.at(0).text == "P 1 BLB-02 BR woning Hertogstraat Weert 023002 023001");
    CHECK(office.proposal(inWeert("Brand")) == QStringList{"023003"});
    CHECK_FALSE(AlarmFire{inWeert("Brand"), {"023002"}}.run(*office.desk, office.sender));
    must(SetInService{"023003", false}.run(*office.desk, office.sender));
    const FireCall platoon = inWeert("Brand/Gebouw/Woning", Scale::VeryLarge);
    CHECK(office.proposal(platoon, fire.id) == QStringList{"023006", "023007", "023008", "023010", "023005"});
    mentions(
        errorOf(AlarmFire{platoon, {"023006", "023007", "023008", "023009"}, fire.id}.run(*office.desk, office.sender)),
        "platoon");
    must(CloseCallout{fire.id}.run(*office.desk, office.sender));
    CHECK(office.proposal(inWeert("Brand")) == QStringList{"023002"});
}

TEST_CASE("Location sets are found from the spot, and a temporary one only in its period", "[paging]")
{
    FireOffice office({"TS-6", "TS-6", "RV", "WT"});
    const QDateTime now = office.clock.now();
    must(SaveZone{{"Centrum", "Binnenstad - 2 TS, 1 RV BRW", {}, {}, {}, {}, square(weert, 800)}}.run(
        *office.desk, "beheerder.limburg"));
    must(SaveZone{
        {"Kermis", "Evenement BRW", {{"WT", 1}}, "Brand", now.addSecs(60), now.addSecs(120), square(weert, 400)}}
             .run(*office.desk, "beheerder.limburg"));
    FireCall call = inWeert("Brand/Gebouw");
    CHECK(office.proposal(call).size() == 3);
    office.clock.advance(60);
    CHECK(office.proposal(call).size() == 4);
    office.clock.advance(60);
    CHECK(office.proposal(call).size() == 3);
    call.spot = beside(weert, 0, 500);
    CHECK(office.proposal(call).size() == 1);
}

TEST_CASE("A roster with one bad row changes nothing, and the error names the line", "[paging]")
{
    const auto [row, cause] =
        GENERATE(table<const char*, const char*>({{"230002;TS;;Weert;1000002;51,25;5,70", "3: bezetting"},
                                                  {"230001;RV;;Weert;1000002;51,25;5,70", "230001"},
                                                  {"230002;RV;;Weert;1000002;;5,70", "3: lat"},
                                                  {"230002;RV;;Weert;1000002;5,13E+01;5,70", "3: “5,13E+01; 5,70”"},
                                                  {"23;RV;;Weert;1000002;51,25;5,70", "“23”"}}));
    const Office office;
    const QString file = office.folder.write(
        "roster.csv",
        QByteArray("nummer;soort;bezetting;kazerne;capcode;lat;lon\n23-0001;ts;6;Weert;1000001;51,25;5,70\n") + row);
    mentions(errorOf(ImportRoster{file}.run(*office.desk, "beheerder.limburg")), cause);
    CHECK(must(GetRoster{"limburg"}.run(*office.desk)).practice);
}

TEST_CASE("A roster's position may have a spreadsheet's exponent", "[paging]")
{
    const std::vector<FireUnit> units =
        must(
            readRoster(must(parseTable(
                "nummer;soort;bezetting;kazerne;capcode;lat;lon\n230001;TS;6;Weert;1000001;5,1250000E+01;5.7000e0\n"))))
            .value;
    CHECK(units.at(0).position == LonLat{5.7, 51.25});
}

} // namespace baken::test
