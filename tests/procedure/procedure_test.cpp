#include "core/desk/procedures/runs.h"
#include "core/rules/test_calendar.h"
#include "core/store/procedure_store.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

struct NationalOffice : Office {
    NationalOffice() { moveTo("ncc"); }
    ProcedureRun mark(const ProcedureRun& run, const QString& step, const QString& choice = {},
                      const QString& note = {})
    {
        return must(MarkStep{run.id, step, choice, note}.run(*desk, sender));
    }
    Alert sendNext(const ProcedureRun& run)
    {
        const Alert alert = must(desk->submit(drafter, must(DraftFromProcedure{run.id}.run(*desk, drafter)).id));
        must(desk->decide(decider, alert.id, approval(alert)));
        return must(desk->send(sender, alert.id, must(desk->prepare(sender, alert.id))));
    }
};

QStringList stepIds(const ProcedureRun& run)
{
    QStringList ids;
    for (const StepState& state : stepsOf(run))
        ids << state.step.id;
    return ids;
}

Draft exampleFromBook(const QString& id, const Area& area)
{
    Draft draft{.area = area};
    useTemplate(*practiceSite().book.find(id), draft);
    draft.message = practiceSite().book.withExamples(draft.message);
    draft.message.replace("Amersfoort", "Weert");
    return draft;
}

} // namespace

TEST_CASE("The national test is on the first Monday of June and December, but not on Whit Monday", "[procedure]")
{
    // Whit Monday fell or falls on 5 June 2017, 1 June 2020, 6 June 2022 and 5 June 2028.
    const auto [year, june, december] = GENERATE(table<int, const char*, const char*>({{2017, "06-12", "12-04"},
                                                                                       {2020, "06-08", "12-07"},
                                                                                       {2022, "06-13", "12-05"},
                                                                                       {2025, "06-02", "12-01"},
                                                                                       {2026, "06-01", "12-07"},
                                                                                       {2028, "06-12", "12-04"}}));
    const Folder data;
    const QJsonDocument dates = bakenctl(data, {"test-dates", QString::number(year), "--json"}).json();
    CHECK(dates[0]["at"].toString() == QString("%1-%2T12:00:00+02:00").arg(year).arg(june));
    CHECK(dates[1]["at"].toString() == QString("%1-%2T12:00:00+01:00").arg(year).arg(december));
    CHECK(dates[0]["sender"].toString() + dates[0]["backup"].toString() + dates[1]["sender"].toString() == "mmcnccncc");
}

TEST_CASE("Python's calendar libraries agree with the test dates and read their export", "[procedure]")
{
    QByteArray calendars;
    for (int year = 2000; year < 2200; ++year)
        calendars += testCalendar(year, at("2026-01-01T00:00:00Z"));
    const Run checked = run("/usr/bin/python3", {"-c", R"(
import sys, icalendar, datetime as d
from dateutil import easter, tz
events = [e for c in icalendar.Calendar.from_ical(sys.stdin.read(), True) for e in c.walk("VEVENT")]
for at in (e.decoded("dtstart").astimezone(tz.gettz("Europe/Amsterdam")) for e in events):
    whit = easter.easter(at.year) + d.timedelta(50)
    days = (d.date(at.year, at.month, n) for n in range(1, 15))
    assert at.date() == next(day for day in days if day.weekday() == 0 and day != whit), at
    assert at.hour == 12 or at.year > 2037, at
print(len(events)))"},
                            calendars);
    CHECK(checked.err.isEmpty());
    CHECK(checked.out.trimmed() == "400");
}

TEST_CASE("A test needs a reason at any other moment than its own, and says that it is one", "[procedure]")
{
    NationalOffice office;
    Draft test = exampleFromBook("test", {.national = true});
    office.clock.set("2026-12-07T11:50:00+01:00");
    const Alert alert = office.approved(test);
    const Broadcast early = must(office.desk->prepare(office.sender, alert.id));
    mentions(errorOf(office.desk->send(office.sender, alert.id, early)), "test-off-schedule");
    office.clock.set("2026-12-07T12:00:00+01:00");
    CHECK(must(office.desk->situation()).find(alert.id)->state == State::Approved);
    mentions(must(office.desk->send(office.sender, alert.id, early)).broadcast->text, "OEFENING TESTBERICHT");

    test.message.parts[Part::Risk] = "Er is geen gevaar.";
    CHECK(fixed("test-unmarked", test, "ncc").message.dutch().startsWith("TESTBERICHT. Er is"));
    test.area = soundDraft().area;
    CHECK(finds("test-off-schedule", test));
}

TEST_CASE("The answers about the alternatives select the text of Bijlage V", "[procedure]")
{
    const auto [number, police, words] =
        GENERATE(table<const char*, const char*, const char*>({{"yes", "", "In geval van nood bel 0343-750112."},
                                                               {"no", "yes", "Tot die tijd, bel 0900-8844"},
                                                               {"no", "no", "Ga bij nood naar uw dichtstbijzijnde"}}));
    NationalOffice office;
    ProcedureRun outage = must(StartProcedure{"112"}.run(*office.desk, office.sender));
    CHECK(nextDeadline(outage) == office.clock.now().addSecs(900));
    CHECK_FALSE(DraftFromProcedure{outage.id}.run(*office.desk, office.drafter));
    office.mark(outage, "route", "no");
    outage = office.mark(outage, "number", number);
    if (*police != 0)
        outage = office.mark(outage, "police", police);
    CHECK(stepIds(outage).contains("physical"));
    mentions(office.sendNext(outage).broadcast->text, words);
    CHECK_FALSE(DraftFromProcedure{outage.id}.run(*office.desk, office.drafter));

    if (*police != 0) {
        office.mark(outage, "number", "yes");
        const Alert update = office.sendNext(outage);
        CHECK(update.draft.kind == Kind::Update);
        mentions(update.broadcast->text, "is nu beschikbaar: 0343-750112");
    }
    office.mark(outage, "restored", "yes");
    mentions(office.sendNext(outage).broadcast->text, "112 is weer bereikbaar. Bel 112 alleen bij spoed.");
    CHECK(must(loadRun(office.desk->store(), outage.id)).marks.contains("all-clear"));
}

TEST_CASE("Scenario 4A needs no alert, and a changed answer withdraws the text that was ready", "[procedure]")
{
    NationalOffice office;
    const ProcedureRun outage = must(StartProcedure{"112"}.run(*office.desk, office.sender));
    CHECK(must(StartProcedure{"112"}.run(*office.desk, "uitzender.mmc")).id == outage.id);
    CHECK_FALSE(StartProcedure{"112"}.run(*office.desk, "uitzender.limburg"));
    const QStringList steps = stepIds(office.mark(outage, "route", "yes"));
    CHECK_FALSE((steps.contains("send") || steps.contains("physical")));
    CHECK((steps.contains("a1") && steps.contains("m5-public")));
    CHECK_FALSE(DraftFromProcedure{outage.id}.run(*office.desk, office.drafter));

    office.mark(outage, "route", "no");
    office.mark(outage, "number", "yes");
    const Alert first = must(
        office.desk->submit(office.drafter, must(DraftFromProcedure{outage.id}.run(*office.desk, office.drafter)).id));
    office.mark(outage, "number", "no");
    office.mark(outage, "police", "no");
    const Alert second = must(DraftFromProcedure{outage.id}.run(*office.desk, office.drafter));
    CHECK((second.id == first.id && second.state == State::Draft && second.draft.message.templateId == "112-3"));
}

TEST_CASE("A region asks for a national alert, the NCTV decides, and the MMC can stand in", "[procedure]")
{
    NationalOffice office;
    ProcedureRun request = must(StartProcedure{"national"}.run(*office.desk, "uitzender.limburg"));
    CHECK(stepIds(request) == QStringList{"request", "assess", "decide", "partners", "send", "all-clear"});
    CHECK_FALSE(MarkStep{request.id, "request"}.run(*office.desk, "uitzender.limburg"));
    must(MarkStep{request.id, "request", {}, "CaCo: storm"}.run(*office.desk, "uitzender.limburg"));
    CHECK_FALSE(MarkStep{request.id, "decide", "send"}.run(*office.desk, "uitzender.limburg"));
    CHECK_FALSE(MarkStep{request.id, "request", {}, "ook"}.run(*office.desk, "uitzender.amsterdam"));
    CHECK_FALSE(MarkStep{request.id, "send"}.run(*office.desk, office.sender));
    office.mark(request, "decide", "hold");
    CHECK_FALSE(regionsHeldSince(office.mark(request, "partners")).isValid());
    CHECK(regionsHeldSince(office.mark(request, "decide", "send")).isValid());

    const Alert alert = office.submitted(exampleFromBook("national", {.national = true}));
    CHECK_FALSE(office.desk->decide("beslisser.mmc", alert.id, approval(alert)));
    must(office.desk->decide(office.decider, alert.id, approval(alert)));
    CHECK_FALSE(office.desk->prepare("uitzender.limburg", alert.id));
    must(office.desk->send("uitzender.mmc", alert.id, must(office.desk->prepare("uitzender.mmc", alert.id))));
    request = must(loadRun(office.desk->store(), request.id));
    CHECK(request.incident == alert.id);
    CHECK(request.marks["send"].by == "Uitzender MMC");
}

TEST_CASE("An area beyond the meldkamer goes through the NCC, and stays the source region's", "[procedure]")
{
    Office office;
    Draft draft = soundDraft();
    draft.area = square(utrecht, 12'000);
    draft.message.parts[Part::Location] = "in Utrecht.";
    const QString id = must(office.desk->create(office.drafter, draft)).id;
    mentions(errorOf(office.desk->submit(office.drafter, id)), "area-unauthorized");
    const Alert alert = must(office.desk->submit(office.drafter, id, {}, Route::ViaNcc));
    CHECK_FALSE(office.desk->decide("beslisser.ncc", id, approval(alert)));
    must(office.desk->decide(office.decider, id, approval(alert)));
    CHECK_FALSE(office.desk->prepare(office.sender, id));
    const Alert sent = must(office.desk->send("uitzender.ncc", id, must(office.desk->prepare("uitzender.ncc", id))));
    CHECK((sent.draft == draft && sent.meldkamer == "limburg"));
    CHECK(must(office.desk->stop(office.sender, id)).state == State::Stopped);

    draft.area = {.national = true};
    mentions(errorOf(office.desk->submit(office.drafter, must(office.desk->create(office.drafter, draft)).id, {},
                                         Route::ViaNcc)),
             "area-national-only");
}

TEST_CASE("Neighbours and other countries are ticked off with times; an ordinary alert has no procedure", "[procedure]")
{
    Office office;
    office.submitted();
    CHECK(must(office.desk->situation()).runs.empty());

    Draft draft = soundDraft();
    draft.area = square(weert, 26'000);
    office.sent(draft);
    ProcedureRun informing = must(office.desk->situation()).runs.at(0);
    CHECK((stepIds(informing).contains("inform-BE") && stepIds(informing).contains("inform-VR22")));
    office.clock.advance(90);
    for (const QStringList neighbours = informing.neighbours; const QString& code : neighbours)
        informing = must(MarkStep{informing.id, "inform-" + code}.run(*office.desk, office.sender));
    CHECK(informing.marks["inform-BE"].at == at("2026-12-07T12:01:30+01:00"));
    CHECK_FALSE(informing.closed);
    CHECK(must(MarkStep{informing.id, "lcms"}.run(*office.desk, office.sender)).closed);
}

TEST_CASE("Every prescribed text can be sent with ordinary values filled in", "[procedure]")
{
    int count = 0;
    for (const Template& entry : practiceSite().book.templates()) {
        if (entry.prescribedIn.isEmpty())
            continue;
        CAPTURE(entry.id);
        Office office;
        office.moveTo(entry.national ? "ncc" : "limburg");
        Draft draft = exampleFromBook(entry.id, entry.national ? Area{.national = true} : soundDraft().area);
        if (entry.isAllClear)
            draft = {Kind::AllClear, draft.message, draft.area, 60,
                     office.sent(exampleFromBook("112-1", draft.area)).id};
        // Only the playbook's texts, which predate the policy, need a reason for what they say.
        Reasons reasons{{"police-advice-missing", "x"}};
        if (entry.prescribedIn.startsWith("Draaiboek"))
            reasons.insert({{"info-missing", "x"}, {"phone-unlisted", "x"}});
        CHECK(office.sent(draft, reasons).state == State::Sent);
        ++count;
    }
    CHECK(count == 5 + 5 + 4);
}

TEST_CASE("The command line records a procedure and prints the handover", "[procedure]")
{
    const Folder data;
    const QString id =
        bakenctl(data, {"--user", "uitzender.ncc", "procedure", "start", "112", "--json"}).json()[0]["id"].toString();
    const auto mark = [&](const QString& step, const QString& choice) {
        return bakenctl(
            data, {"--user", "uitzender.ncc", "procedure", "mark", id.left(8), step, "--choice", choice, "--json"});
    };
    CHECK(mark("route", "maybe").status == 2);
    mark("route", "no");
    CHECK(mark("number", "yes").json()[0]["template"] == "112-1");

    Office office;
    const Run handover = bakenctl(office.folder, {"handover", office.sent().id});
    for (const char* words : {"OEFENING: NL-Alert van Limburg", "Verzonden: 07-12-2026 12:00", "Tot: 07-12-2026 13:00",
                              "Weert", "(breedte,lengte): 51."})
        mentions(handover.out, words);
}

} // namespace baken::test
