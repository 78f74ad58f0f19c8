#include "core/desk/people/accounts.h"
#include "core/desk/procedures/runs.h"
#include "core/message/draft_json.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

namespace baken::test {

namespace {

/// A training site that is worked only through bakenctl.
struct Prompt {
    Run as(const QString& user, const QStringList& arguments) const
    {
        return bakenctl(data, QStringList{"--user", user} + arguments);
    }
    Run submit(const QString& meldkamer, const Draft& draft, const QStringList& more = {}) const
    {
        const QString file = data.write("draft.json", QJsonDocument(draftToJson(draft)).toJson());
        return as("opsteller." + meldkamer, QStringList{"submit", file, "--json"} + more);
    }
    QString firstRun() const { return bakenctl(data, {"procedure", "list", "--json"}).json()[0]["id"].toString(); }
    void mark(const QString& user, const QString& step, const QStringList& more = {}) const
    {
        const Run marked = as(user, QStringList{"procedure", "mark", firstRun(), step} + more);
        INFO(marked.err.toStdString());
        REQUIRE(marked.status == 0);
    }

    Folder data;
};

QString saidBy(const Run& run)
{
    return run.out + run.err;
}

void isStoppedBy(const Run& run, const QString& code)
{
    CHECK(run.status == 1);
    mentions(saidBy(run), code);
}

Draft withRisk(const QString& risk)
{
    Draft draft = soundDraft();
    draft.message.parts[Part::Risk] = risk;
    return draft;
}

} // namespace

TEST_CASE("The NCTV's no stops approving and sending, until that step is changed", "[procedure]")
{
    const Prompt site;
    Draft draft = fromBook(GENERATE("112-1", "national"), {.national = true}, "ncc");
    draft.message = practiceSite().book.withExamples(draft.message);
    const QString id = site.submit("ncc", draft).json()["id"].toString();
    site.mark("uitzender.ncc", "decide", {"--choice", "hold"});
    isStoppedBy(site.as("beslisser.ncc", {"approve", id, "--reason", "national-held=toch"}), "national-held");
    isStoppedBy(site.as("beslisser.ncc", {"approve", site.submit("ncc", draft).json()["id"].toString()}),
                "national-held");

    site.mark("uitzender.ncc", "decide", {"--choice", "send"});
    CHECK(site.as("beslisser.ncc", {"approve", id}).status == 0);
    site.mark("uitzender.ncc", "decide", {"--choice", "hold"});
    isStoppedBy(site.as("uitzender.mmc", {"send", id, "--yes"}), "national-held");
    site.mark("uitzender.ncc", "decide", {"--choice", "send"});
    CHECK(site.as("uitzender.ncc", {"send", id, "--yes"}).status == 0);
}

TEST_CASE("Closing the procedure is no way round the NCTV, and the book none round its answers", "[procedure]")
{
    const Prompt site;
    site.as("uitzender.ncc", {"procedure", "start", "112"});
    site.mark("uitzender.ncc", "route", {"--choice", "no"});
    const bool isRefused = GENERATE(true, false);
    site.mark("uitzender.ncc", isRefused ? "decide" : "number", {"--choice", isRefused ? "hold" : "no"});
    if (isRefused)
        site.as("uitzender.ncc", {"procedure", "close", site.firstRun()});
    const QString id = site.submit("ncc", fromBook("112-1", {.national = true}, "ncc")).json()["id"].toString();
    isStoppedBy(site.as("beslisser.ncc", {"approve", id}), isRefused ? "national-held" : "text-against-answers");
    site.mark("uitzender.ncc", isRefused ? "decide" : "number", {"--choice", isRefused ? "send" : "yes"});
    CHECK(site.as("beslisser.ncc", {"approve", id}).status == 0);
}

TEST_CASE("The decider needs the police's advice, and a reason to go against it", "[procedure]")
{
    const Prompt site;
    const QString id = site.submit("limburg", withRisk("Schietincident")).json()["id"].toString();
    const auto approve = [&](const QStringList& more = {}) {
        return site.as("beslisser.limburg", QStringList{"approve", id} + more);
    };
    site.mark("beslisser.limburg", "advice", {"--choice", "for", "--note", "OvD-OC"});
    isStoppedBy(approve(), "police-advice-missing");
    SECTION("both are for")
    {
        site.mark("beslisser.limburg", "second-opinion", {"--choice", "for", "--note", "HOvD-P"});
        CHECK(approve().status == 0);
    }
    SECTION("one is against")
    {
        site.mark("beslisser.limburg", "second-opinion", {"--choice", "against", "--note", "dader leest mee"});
        isStoppedBy(approve(), "police-advice-against");
        CHECK(approve({"--reason", "police-advice-against=gevaar op straat"}).status == 0);
        mentions(site.as("uitzender.limburg", {"send", id}).err, "dader leest mee");
    }
    SECTION("there is no time, and advice against comes after the approval")
    {
        CHECK(approve({"--reason", "police-advice-missing=geen gehoor"}).status == 0);
        site.mark("beslisser.limburg", "second-opinion", {"--choice", "against", "--note", "HOvD-P"});
        isStoppedBy(site.as("uitzender.limburg", {"send", id, "--yes"}), "police-advice-against");
        site.mark("beslisser.limburg", "second-opinion", {"--choice", "for", "--note", "HOvD-P"});
    }
    CHECK(site.as("uitzender.limburg", {"send", id, "--yes"}).status == 0);
}

TEST_CASE("Violence is known by everyday words, and a fire gains no step", "[procedure]")
{
    const auto [risk, isViolence] =
        GENERATE(table<const char*, bool>({{"Gijzeling", true},
                                           {"Er wordt geschoten", true},
                                           {"Schoten gelost", true},
                                           {"Auto op publiek ingereden", true},
                                           {"Auto in menigte gereden", true},
                                           {"Man met een mes", true},
                                           {"Brand met veel rook", false},
                                           {"Brand in een pand van gewapend beton", false}}));
    CAPTURE(risk);
    Office office;
    const Alert alert = office.submitted(withRisk(risk));
    CHECK(office.desk->decide(office.decider, alert.id, approval(alert)).has_value() != isViolence);
    CHECK(must(office.desk->situation()).runs.empty() != isViolence);

    Draft gathering = withRisk(risk);
    gathering.message.parts[Part::Action] = "Ga allemaal naar de Markt.";
    CHECK(finds("violence-wording", gathering));
}

TEST_CASE("A mandate holds in the region that it names", "[procedure]")
{
    const auto [region, holds] =
        GENERATE(table<const char*, bool>({{"Limburg-Noord", true}, {"", true}, {"Zuid-Limburg", false}}));
    Office office;
    const Mandate mandate = must(AddMandate{
        {.holder = "OvD van dienst",
         .function = "OvD",
         .authority = "De voorzitter",
         .meldkamer = "limburg",
         .from = QDate(2020, 1, 1),
         .region = region}}.run(*office.desk, "beheerder.limburg"));
    const Alert alert = office.submitted();
    const QStringList approve{"--user", office.sender, "approve", alert.id, "--by-phone", mandate.id};
    if (holds) {
        CHECK(bakenctl(office.folder, approve).status == 0);
    } else {
        isStoppedBy(bakenctl(office.folder, approve), "mandate-elsewhere");
        CHECK(bakenctl(office.folder, approve + QStringList{"--reason", "mandate-elsewhere=enige bereikbare"}).status ==
              0);
    }
}

TEST_CASE("In a 112 outage a region has its own steps, and the NCC sees who has acknowledged", "[procedure]")
{
    const Prompt site;
    site.data.write("settings.toml", "contacts.ncc = \"070-0000000\"\n");
    site.as("uitzender.ncc", {"procedure", "start", "112"});
    const QDateTime reported = QDateTime::currentDateTimeUtc().addSecs(-600);
    site.mark("uitzender.ncc", "report", {"--note", "HOvD", "--at", reported.toString(Qt::ISODate)});
    const QString own = bakenctl(site.data, {"procedure", "list", "--as", "limburg"}).out;
    mentions(own, "Send nothing yourself");
    mentions(own, "070-0000000");
    CHECK_FALSE(own.contains("verify"));

    site.mark("uitzender.limburg", "r-ack");
    const QJsonValue run = bakenctl(site.data, {"procedure", "list", "--json"}).json()[0];
    CHECK((run["acknowledged"]["limburg"].isString() && run["acknowledged"]["rotterdam"].isNull()));
    for (const QJsonValue step : run["steps"].toArray())
        if (step["id"] == "send")
            CHECK(reported.toSecsSinceEpoch() + 900 == at(step["deadline"].toString()).toSecsSinceEpoch());

    CHECK(site.submit("limburg", soundDraft()).status == 0);
    site.mark("uitzender.ncc", "decide", {"--choice", "send"});
    site.mark("uitzender.ncc", "partners");
    isStoppedBy(site.submit("limburg", soundDraft()), "national-silence");
    CHECK(site.submit("limburg", soundDraft(), {"--reason", "national-silence=ander incident"}).status == 0);
}

TEST_CASE("An all-clear says where, and a request that reaches nobody says whom to ring", "[procedure]")
{
    Draft clear{Kind::AllClear,
                {{{Part::FreeText, "Het gevaar is voorbij. Ramen en deuren kunnen weer open."}}},
                soundDraft().area};
    CHECK(finds("location-vague", clear));
    clear.message.parts[Part::FreeText] = "Het gevaar in Weert is voorbij.";
    CHECK_FALSE(finds("location-vague", clear));

    const Prompt site;
    site.data.write("settings.toml", "contacts.ncc = \"070-0000000\"\n");
    Draft far = soundDraft();
    far.area = square(utrecht, 12'000);
    far.message.parts[Part::Location] = "in Utrecht.";
    mentions(saidBy(site.submit("limburg", far)), "070-0000000");
    mentions(site.submit("limburg", far, {"--via-ncc"}).err, "070-0000000");
}

} // namespace baken::test
