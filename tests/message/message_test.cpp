#include "core/base/json.h"
#include "core/message/alphabet.h"
#include "core/message/draft_json.h"
#include "tests/support/fixtures.h"

namespace baken::test {

TEST_CASE("The text on the air has the policy's header and separator", "[message]")
{
    Message message = soundDraft().message;
    message.parts[Part::Translation] = " Fire in Weert. ";
    const QString both =
        "Brand met veel rook in Weert. Sluit ramen en deuren. Kijk op www.crisis.nl. *** Fire in Weert.";
    CHECK(onAirText(message.body(), at("2019-01-13T16:20:00Z"), Mode::Live) == "NL-Alert 13-01-2019 17:20: " + both);
    CHECK(onAirText(message.body(), at("2026-06-30T22:05:00Z"), Mode::Training) ==
          "NL-Alert 01-07-2026 00:05: OEFENING " + both);
}

TEST_CASE("Pasted text is split at the asterisks, also between no-break spaces", "[message]")
{
    const Message message{{{Part::FreeText, GENERATE("Brand. *** Fire.", "Brand.\u00A0***\u00A0Fire.")}}};
    CHECK(message.dutch() == "Brand.");
    CHECK(message.translation() == "Fire.");
    CHECK(message.body() == "Brand. *** Fire.");
}

TEST_CASE("A travel display stops at the asterisks when both languages do not fit", "[message]")
{
    CHECK(onTravelDisplay(QString(200, 'a') + " *** four").size() == 209);
    CHECK(onTravelDisplay(QString(200, 'a') + " *** five!") == QString(200, 'a'));
}

TEST_CASE("A field is filled once for both languages, and stays a field when the text round it is edited", "[message]")
{
    Message message = must(std::optional(practiceSite().book.find("fire")))->message;
    message.fields["locatie"] = "Ee";
    CHECK(message.body().count("in Ee.") == 2);
    message.setText(Part::Location, "Een stuk ten noorden van Ee.");
    message.fields["locatie"] = "[x] %1 Dokkum";
    CHECK(message.text(Part::Location) == "Een stuk ten noorden van [x] %1 Dokkum.");
}

TEST_CASE("Editing never changes text silently", "[message]")
{
    const auto text = rc::gen::container<std::string>(rc::gen::elementOf(std::string("ab .Ede")));
    property(300, [&] {
        Message message{.parts = {{Part::Risk, "in [plaats] en [plaats]"}},
                        .fields = {{"plaats", QString::fromStdString(*text)}}};
        const QString typed = QString::fromStdString(*text);
        message.setText(Part::Risk, typed);
        RC_ASSERT(message.text(Part::Risk).toStdString() == typed.toStdString());
    });
}

TEST_CASE("GSM-7 is what Perl's Encode says it is", "[message]")
{
    const QByteArray table =
        run("perl",
            {"-MEncode", "-e",
             R"(for (1..0x20FF) { $b = encode("gsm0338", chr, sub { "" }); print "$_ ", unpack("H*", $b), "\n" if length $b })"})
            .out;
    QByteArray ours;
    for (char16_t code = 1; code <= 0x20FF; ++code)
        if (const QByteArray septets = septetsOf(code); !septets.isEmpty() && fromSeptets(septets) == QChar(code))
            ours += QByteArray::number(code) + ' ' + septets.toHex() + '\n';
    CHECK(ours == table);
}

TEST_CASE("The message book has the texts of Bijlage V and VI word for word", "[message]")
{
    const auto body = [](const QString& id) {
        const Template* entry = practiceSite().book.find(id);
        REQUIRE(entry);
        CHECK_FALSE(entry->prescribedIn.isEmpty());
        return entry->message.body();
    };
    const QString nl = "112 is niet bereikbaar. ";
    const QString en = " Meer info: www.crisis.nl. *** The emergency number 112 is not available";
    const QString more = " More information: www.crisis.nl.";
    CHECK(body("112-1") ==
          nl + "In geval van nood bel 0343-750112." + en + ". In case of emergency call +31 343 750112." + more);
    CHECK(
        body("112-2a") ==
        nl + "Een landelijk alternatief noodnummer volgt. Tot die tijd, bel 0900-8844 in geval van nood." + en +
            " in the Netherlands. An alternative number follows. Until then, call +31 900 8844 in case of emergency." +
            more);
    CHECK(body("112-2b") == nl + "Het landelijk alternatieve noodnummer is nu beschikbaar: 0343-750112." + en +
                                " in the Netherlands. Alternative number: +31 343 750112." + more);
    CHECK(body("112-3") ==
          nl + "Ga bij nood naar uw dichtstbijzijnde politiebureau, brandweerkazerne of ziekenhuis." + en +
              " in the Netherlands. In case of emergency go to the nearest hospital, police or fire station." + more);
    CHECK(body("112-all-clear") ==
          "112 is weer bereikbaar. Bel 112 alleen bij spoed. *** The emergency number 112 is available again.");

    const QString cover = " Verlaat direct het gebied of zoek dekking.";
    const QString follow = " Volg instructies van hulpverleners op.";
    const QString info = " Nadere informatie en updates op [website].";
    CHECK(body("shooting") == "Schietincident in [locatie]." + cover + " Zet mobiel op stil." + follow + info);
    CHECK(body("stabbing") == "Steekincident in [locatie]." + cover + " Zet mobiel op stil." + follow + info);
    CHECK(body("explosion") ==
          "Explosie in [locatie]. Verlaat direct het gebied." + follow + " Bel 112 alleen bij dringende zaken." + info);
    CHECK(body("threat") == "[dreiging]. [locatie] wordt ontruimd." + cover + follow + info);
    CHECK(body("fugitive") ==
          "[incident] in [locatie]. Politie zoekt de [dader]. Blijf binnen in [gebied]." + follow + info);
}

TEST_CASE("Every text in the book can be sent with ordinary values, and every warning has its all-clear", "[message]")
{
    const MessageBook& book = practiceSite().book;
    for (const Template& entry : book.templates()) {
        CAPTURE(entry.id);
        Draft draft{entry.isAllClear ? Kind::AllClear : Kind::Start, entry.message,
                    entry.national ? Area{.national = true} : soundDraft().area};
        draft.message = book.withExamples(draft.message);
        draft.message.fields.insert({{"locatie", "Capelle aan den IJssel"},
                                     {"gebied", "het centrum"},
                                     {"website", "www.veiligheidsregiogroningen.nl"},
                                     {"dreiging", "Bommelding"}});
        if (!entry.national)
            draft.area = square({4.58, 51.93}, 2'000);
        QStringList found =
            verdicts(assessed(draft, entry.national ? "ncc" : "rotterdam", {.incidentAlerted = true}).findings);
        CAPTURE(found, draft.message.dutch());
        found.removeAll("note text-cut-on-displays");
        found.removeAll("reason police-advice-missing");
        CHECK((found.isEmpty() || entry.prescribedIn == "Draaiboek 2019"));
        CHECK((entry.isAllClear || book.find(entry.allClear)->isAllClear));
    }
    for (const char* subject : {"rook", "giftige", "asbest", "natuurbrand", "overstroming", "evacuatie", "extreem weer",
                                "drinkwater", "stroomstoring", "telefoonstoring", "drukte", "nuclear"}) {
        const Template* entry = book.search(subject).at(0);
        CAPTURE(subject, entry->id);
        CHECK(entry->prescribedIn.isEmpty());
        CHECK(entry->allClear == entry->id + "-all-clear");
        CHECK_FALSE(entry->message.translation().isEmpty());
    }
}

TEST_CASE("A draft file with a mistake says where", "[message]")
{
    const auto problem = [](const char* json) { return errorOf(draftFromJson(must(parseJsonObject(json)))); };
    mentions(problem(R"({"nl": {"risico": "Brand"}})"), "nl: “risico” is not one of risk");
    mentions(problem(R"({"nl": {"risk": 5}})"), "nl.risk: expected text");
    mentions(problem(R"({"nl": "x", "kind": "cancel"})"), "kind: “cancel”");
    mentions(problem(R"({"nl": "x", "duration": 30})"), "Did you mean “duration_minutes”");
    mentions(problem(R"({"nl": "x", "duration_minutes": "30"})"), "duration_minutes: expected a whole number");
    mentions(problem(R"({"nl": "x", "format": 3})"), "newer version");
    mentions(problem(R"({"area": {"type": "Point", "coordinates": [5, 52]}})"), "area: expected a GeoJSON Polygon");
    mentions(problem(R"({"area": {"type": "Polygon", "coordinates": [[[5, 52], [5, "x"]]]}})"),
             "area.coordinates[0][1]");
    mentions(problem(R"({"area": {"type": "Polygon", "coordinates": [[[155000, 463000]]]}})"),
             "not a position in degrees");
    CHECK(problem(R"({"nl": "x", "ticket": "theirs"})") == "no error");
}

} // namespace baken::test
