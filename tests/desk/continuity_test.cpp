#include "core/desk/lookout.h"
#include "core/desk/paging/fire.h"
#include "core/desk/paging/pages.h"
#include "core/desk/procedures/outages.h"
#include "core/desk/procedures/runs.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

Outage handing(const QString& meldkamer, const QString& taker, const QDateTime& now, Cause cause = Cause::Technology)
{
    Outage outage{.meldkamer = meldkamer, .cause = cause, .until = now.addSecs(3'600)};
    for (const auto& entry : processNames())
        outage.division[entry.first] = {taker};
    return outage;
}

} // namespace

TEST_CASE("A takeover gives the area's authority, alerts and units, until its time is up or it is handed back",
          "[desk]")
{
    Office office;
    Desk& desk = *office.desk;
    const Alert own = office.sent();
    office.drafter = office.sender = onBehalfOf("uitzender.den-haag", "limburg");
    office.decider = onBehalfOf("beslisser.den-haag", "limburg");
    CHECK_FALSE(desk.stop(office.sender, own.id));
    CHECK_FALSE(RecordOutage{handing("limburg", "den-haag", office.clock.now())}.run(desk, "uitzender.limburg"));
    must(RecordOutage{handing("limburg", "den-haag", office.clock.now())}.run(desk, "hoofd.limburg"));

    CHECK_FALSE(desk.stop(onBehalfOf("uitzender.amsterdam", "limburg"), own.id));
    CHECK(must(desk.stop(office.sender, own.id)).by == "Uitzender Den Haag, on behalf of Limburg");
    const Alert carried = office.sent();
    CHECK(carried.meldkamer == "limburg");
    CHECK(AlarmFire{{"Brand", {}, {}, false, {}, weert, "Markt", "Weert"}, {"230131"}}.run(desk, office.sender));
    CHECK_FALSE(RemoveZone{"Centrum"}.run(desk, onBehalfOf("beheerder.den-haag", "limburg")));

    office.clock.advance(GENERATE(0, 3'600));
    if (must(desk.situation()).outages.at(0).until > office.clock.now())
        must(HandBack{"limburg"}.run(desk, "hoofd.limburg"));
    mentions(errorOf(desk.create(office.drafter, soundDraft())), "does not carry Limburg");
    CHECK_FALSE(desk.stop(office.sender, carried.id));
}

TEST_CASE("Taking over needs a reason, and dispatch goes to one meldkamer that works", "[desk]")
{
    Office office;
    Desk& desk = *office.desk;
    const QDateTime now = office.clock.now();
    Outage outage = handing("rotterdam", "den-haag", now);
    mentions(errorOf(RecordOutage{outage}.run(desk, "hoofd.den-haag")), "Say why");
    outage.reason = "Onbereikbaar";
    CHECK_FALSE(RecordOutage{outage}.run(desk, "hoofd.amsterdam"));
    outage.division[Process::Dispatch] << "amsterdam";
    CHECK_FALSE(RecordOutage{outage}.run(desk, "hoofd.den-haag"));
    outage.division[Process::Dispatch] = {"den-haag"};
    outage.division[Process::Intake] << "amsterdam";
    CHECK(must(RecordOutage{outage}.run(desk, "hoofd.den-haag")).imposed);

    CHECK_FALSE(RecordOutage{handing("oost-brabant", "rotterdam", now)}.run(desk, "hoofd.oost-brabant"));
    CHECK_FALSE(RecordOutage{handing("limburg", "amsterdam", now.addDays(29))}.run(desk, "hoofd.limburg"));
    outage.division[Process::Dispatch] = {"amsterdam"};
    CHECK_FALSE(RecordOutage{outage}.run(desk, "hoofd.amsterdam"));
    CHECK_FALSE(HandBack{"rotterdam"}.run(desk, "hoofd.amsterdam"));
    CHECK(bakenctl(office.folder, {"outage", "list", "--json"}).json()["scenario"] == "T+1");
}

TEST_CASE("The receiver acknowledges a briefing, both ways, and nobody hands back unnoticed", "[desk]")
{
    Office office;
    Desk& desk = *office.desk;
    const auto ctl = [&](const QStringList& arguments) { return bakenctl(office.folder, arguments); };
    const auto awaited = [&] { return must(desk.situation()).outages.at(0).awaits; };
    const Alert live = office.sent();
    must(desk.create(office.drafter, soundDraft()));
    must(AlarmFire{{"Brand", {}, {}, false, {}, weert, "Markt", "Weert"}, {"230131"}}.run(desk, office.sender));
    must(RecordOutage{handing("limburg", "den-haag", office.clock.now())}.run(desk, "hoofd.limburg"));
    const Briefing briefing = must(GetBriefing{"limburg"}.run(desk));
    CHECK(QList{briefing.live.size(), briefing.waiting.size(), briefing.incidents.size(), briefing.units.size()} ==
          QList<qsizetype>{1, 1, 1, 1});
    mentions(ctl({"outage", "briefing", "limburg", "--json"}).json()["units"][0].toString(), "230131");
    mentions(briefing.units.at(0), "Not confirmed");
    CHECK(must(GetBriefing{"den-haag"}.run(desk)).live.isEmpty());

    CHECK(awaited() == "den-haag");
    CHECK_FALSE(AcknowledgeBriefing{"limburg"}.run(desk, "hoofd.limburg"));
    must(AcknowledgeBriefing{"limburg"}.run(desk, "uitzender.den-haag"));
    must(RecordOutage{handing("limburg", "den-haag", office.clock.now())}.run(desk, "hoofd.limburg"));
    CHECK(awaited().isEmpty());

    must(HandBack{"limburg"}.run(desk, "hoofd.den-haag"));
    CHECK(awaited() == "limburg");
    CHECK(ctl({"outage", "list", "--json"}).json()["scenario"] == "T0");
    CHECK(desk.stop(onBehalfOf("uitzender.den-haag", "limburg"), live.id));
    if (GENERATE(true, false))
        CHECK(ctl({"--user", "hoofd.limburg", "outage", "acknowledge", "limburg"}).status == 0);
    else
        must(HandBack{"limburg"}.run(desk, "hoofd.den-haag"));
    CHECK(must(desk.situation()).outages.empty());
}

TEST_CASE("T+2 is declared, counts the national sites, and is over below two", "[desk]")
{
    Office office;
    Desk& desk = *office.desk;
    const QDateTime now = office.clock.now();
    const auto scenario = [&] { return scenarioOf(must(desk.situation()).outages); };
    must(RecordOutage{handing("limburg", "oost-brabant", now)}.run(desk, "hoofd.limburg"));
    CHECK_FALSE(DeclareScenario{"Voorzitter"}.run(desk, "hoofd.ncc"));
    CHECK_FALSE(RecordOutage{handing("le-driebergen", "badhoevedorp", now)}.run(desk, "hoofd.amsterdam"));
    CHECK_FALSE(RecordOutage{handing("le-driebergen", "amsterdam", now)}.run(desk, "hoofd.ncc"));
    must(RecordOutage{handing("le-driebergen", "badhoevedorp", now)}.run(desk, "hoofd.ncc"));
    CHECK(scenario() == "T+1");
    CHECK_FALSE(DeclareScenario{"Voorzitter"}.run(desk, "hoofd.limburg"));
    must(DeclareScenario{"Voorzitter"}.run(desk, "hoofd.ncc"));
    CHECK(scenario() == "T+2");
    must(HandBack{"le-driebergen"}.run(desk, "hoofd.ncc"));
    must(RecordOutage{handing("rotterdam", "den-haag", now)}.run(desk, "hoofd.rotterdam"));
    CHECK(scenario() == "T+1");
}

TEST_CASE("A lost location is carried for days, and scaling up goes with dispatch", "[desk]")
{
    const Folder data;
    const QJsonValue outage = bakenctl(data, {"--user", "hoofd.limburg", "outage", "record", "limburg", "--to",
                                              "oost-brabant", "--cause", "location", "--json"})
                                  .json()["outages"][0];
    CHECK(QDateTime::currentDateTimeUtc().daysTo(at(outage["until"].toString())) >= 2);
    CHECK(outage["division"]["scaling-up"][0] == "oost-brabant");
}

TEST_CASE("Each cause brings the measures of the source's matrix", "[desk]")
{
    const auto [cause, quick, lasting] = GENERATE(table<Cause, bool, bool>(
        {{Cause::Technology, true, false}, {Cause::Staff, false, true}, {Cause::Location, true, true}}));
    Office office;
    must(
        RecordOutage{handing("limburg", "oost-brabant", office.clock.now(), cause)}.run(*office.desk, "hoofd.limburg"));
    const QString checklist = must(office.desk->situation()).runs.at(0).id;
    for (const char* block : {"a", "i", "u"})
        CHECK(MarkStep{checklist, block}.run(*office.desk, "hoofd.limburg"));
    CHECK(MarkStep{checklist, "p1"}.run(*office.desk, "hoofd.oost-brabant").has_value() == quick);
    CHECK(MarkStep{checklist, "p2-staff"}.run(*office.desk, "hoofd.oost-brabant").has_value() == lasting);
}

TEST_CASE("At T+2 the division follows the fall-back table where it can, and else the load", "[desk]")
{
    const Inhabitants inhabitants = inhabitantsByMeldkamer(*practiceSite().atlas);
    const auto carriers = [&](const QStringList& down) {
        Outages outages;
        for (const QString& id : down)
            outages.push_back({.meldkamer = id});
        QStringList found;
        for (const Outage& outage : proposeDivision(outages, Settings().fallbacks, inhabitants)) {
            found << outage.division[Process::Dispatch];
            CHECK(outage.division[Process::Intake].size() == (down.size() > 1 ? 10 - down.size() : 1));
        }
        return found;
    };
    CHECK(carriers({"rotterdam"}) == QStringList{"den-haag"});
    CHECK(carriers({"limburg", "noord-nederland"}) == QStringList{"oost-brabant", "oost-nederland"});
    // Oost-Nederland has the most inhabitants by far, and so the most room.
    CHECK(carriers({"den-haag", "oost-brabant"}) == QStringList{"rotterdam", "oost-nederland"});
    const QStringList eachOther = carriers({"rotterdam", "den-haag"});
    CHECK((eachOther.contains("oost-nederland") && eachOther[0] != eachOther[1] && !eachOther.contains("rotterdam") &&
           !eachOther.contains("den-haag")));
}

TEST_CASE("A seat that reads only what changed sees the same as one that reads everything", "[desk]")
{
    Office office;
    const std::unique_ptr<Desk> other = must(Desk::open(office.desk->site(), office.clock));
    Lookout lookout(*other);
    const auto agrees = [&] {
        office.clock.advance(1);
        const Situation whole = must(office.desk->situation());
        return eventually([&] { return lookout.look() && lookout.situation() == whole; });
    };
    CHECK(agrees());
    CHECK_FALSE(must(lookout.look()));
    const Alert draft = must(office.desk->create(office.drafter, soundDraft()));
    CHECK(agrees());
    const Alert sent = office.sent();
    CHECK(agrees());
    must(office.desk->discard(office.drafter, draft.id));
    const Page page = must(SendPage{{"Test", {{{100'001}}}}}.run(*office.desk, office.sender));
    CHECK(agrees());
    must(WithdrawPage{page.id}.run(*office.desk, office.sender));
    must(office.desk->stop(office.sender, sent.id));
    must(RecordOutage{handing("limburg", "oost-brabant", office.clock.now())}.run(*office.desk, "hoofd.limburg"));
    CHECK(agrees());
}

} // namespace baken::test
