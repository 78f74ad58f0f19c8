#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

Draft with(Part part, const QString& text)
{
    Draft draft = soundDraft();
    draft.message.setText(part, text);
    return draft;
}

Draft freeText(const QString& dutch, const QString& translation = {})
{
    Draft draft = soundDraft();
    draft.message = {.parts = {{Part::FreeText, dutch}, {Part::Translation, translation}}};
    return draft;
}

QStringList verdictsOn(const Draft& draft)
{
    return verdicts(assessed(draft).findings);
}

} // namespace

TEST_CASE("A sound draft has no findings", "[rules]")
{
    CHECK(verdictsOn(soundDraft()).isEmpty());
}

TEST_CASE("text-too-long: 209 Dutch characters, as a reader counts them", "[rules]")
{
    CHECK_FALSE(finds("text-too-long", freeText(QString(209, 'a'), QString(300, 'b'))));
    CHECK(verdictsOn(freeText(QString(210, 'a'))).contains("block text-too-long"));
    CHECK_FALSE(finds("text-too-long", freeText(QString("e\u0308").repeated(209))));
    CHECK_FALSE(finds("text-too-long", freeText(QString(209, u'€'))));
    CHECK_FALSE(finds("text-too-long", freeText(QString(209, 'a') + " *** English")));
    // The other components come to 18 + 1 + 1 + 9 + 1 + 1 + 22 characters with their spaces.
    CHECK_FALSE(finds("text-too-long", with(Part::Action, QString(156, 'a'))));
    CHECK(finds("text-too-long", with(Part::Action, QString(157, 'a'))));
}

TEST_CASE("text-cut-on-displays: both languages together pass 209", "[rules]")
{
    CHECK_FALSE(finds("text-cut-on-displays", freeText(QString(104, 'a'), QString(100, 'b'))));
    CHECK(verdictsOn(freeText(QString(105, 'a'), QString(100, 'b'))).contains("note text-cut-on-displays"));
}

TEST_CASE("text-overflow: 15 pages hold 1395 septets or 615 UCS-2 characters", "[rules]")
{
    constexpr int headerAndSeparator = 27 + 1 + 5;
    CHECK_FALSE(finds("text-overflow", freeText("a", QString(1395 - headerAndSeparator, 'b'))));
    CHECK(verdictsOn(freeText("a", QString(1396 - headerAndSeparator, 'b'))).contains("block text-overflow"));
    CHECK_FALSE(finds("text-overflow", freeText("ë", QString(615 - headerAndSeparator, 'b'))));
    CHECK(finds("text-overflow", freeText("ë", QString(616 - headerAndSeparator, 'b'))));
}

TEST_CASE("text-ucs2 points at the character and offers a plain one", "[rules]")
{
    CHECK_FALSE(finds("text-ucs2", with(Part::Action, "Café dicht, één € ü.")));
    const Draft draft = with(Part::Action, "Ga naar Belgie\u0308 vo\u0301ór ’t donker.");
    const Finding finding = findingOf("text-ucs2", assessed(draft).findings);
    CHECK(finding.level == Level::Note);
    CHECK(finding.subjects == QStringList{"ë", "ó", "’"});
    CHECK(fixed("text-ucs2", draft).message.text(Part::Action) == "Ga naar Belgie voor 't donker.");
}

TEST_CASE("text-unencodable: emoji and control characters", "[rules]")
{
    for (const char* bad : {"🔥", "⚠️", "☎", "\x07", "\u202E", "\u200B", "1️⃣"}) {
        const Draft draft = with(Part::Action, QString("Sluit %1ramen.").arg(bad));
        CHECK(verdictsOn(draft).contains("block text-unencodable"));
        CHECK(fixed("text-unencodable", draft).message.text(Part::Action) == "Sluit ramen.");
    }
    CHECK(fixed("text-unencodable", with(Part::Action, "Sluit\tramen.")).message.text(Part::Action) == "Sluit ramen.");
    CHECK_FALSE(finds("text-unencodable", with(Part::Translation, "Пожар.\nحريق 30°")));
}

TEST_CASE("text-separator: another mark between two languages", "[rules]")
{
    for (const QString mark : {" // ", " ### ", "***", " | ", " --- "}) {
        const Draft draft = freeText("Brand in Weert." + mark + "Fire in Weert.");
        CHECK(verdictsOn(draft).contains("reason text-separator"));
        CHECK(fixed("text-separator", draft).message.body() == "Brand in Weert. *** Fire in Weert.");
    }
    CHECK_FALSE(finds("text-separator", freeText("Brand en/of rook. Zie https://www.crisis.nl/a *** Fire - smoke.")));
}

TEST_CASE("component-missing: risk, location and action, with the exceptions", "[rules]")
{
    for (const Part part : {Part::Risk, Part::Location, Part::Action})
        CHECK(verdictsOn(with(part, " ")) == QStringList{"block component-missing"});
    CHECK(fixed("component-missing", with(Part::Location, "")).message.text(Part::Location) == "in Weert.");

    Draft national = with(Part::Location, "");
    national.area = {.national = true};
    CHECK_FALSE(finds("component-missing", national, "ncc"));
    for (const Kind kind : {Kind::AllClear, Kind::Test}) {
        CHECK_FALSE(finds("component-missing", {kind, {.parts = {{Part::Risk, "Voorbij."}}}}));
        CHECK(finds("component-missing", {kind, {.parts = {{Part::Translation, "Over."}}}}));
    }
}

TEST_CASE("info-missing: a start or update needs a source", "[rules]")
{
    Draft draft = with(Part::Info, "");
    CHECK(verdictsOn(draft) == QStringList{"reason info-missing"});
    CHECK(verdictsOn(fixed("info-missing", draft)).isEmpty());
    draft.kind = Kind::Update;
    CHECK(finds("info-missing", draft));
    draft.kind = Kind::AllClear;
    CHECK_FALSE(finds("info-missing", draft));
    CHECK(finds("info-missing", freeText("Brand in Weert. Blijf binnen.")));
}

TEST_CASE("free-text: its components are for the sender to check", "[rules]")
{
    CHECK(verdictsOn(freeText("Brand in Weert. Kijk op crisis.nl.")) == QStringList{"note free-text"});
}

TEST_CASE("placeholder-left: in either language", "[rules]")
{
    Draft draft = with(Part::Location, "in [locatie].");
    CHECK(verdictsOn(draft) == QStringList{"block placeholder-left"});
    draft.message.fields["locatie"] = "Weert";
    CHECK(verdictsOn(draft).isEmpty());
    CHECK(finds("placeholder-left", with(Part::Translation, "Fire in [location].")));
}

TEST_CASE("location-vague: only words such as “in uw omgeving”", "[rules]")
{
    for (const char* vague : {"in uw omgeving.", "Bij u in de buurt", "in dit gebied"})
        CHECK(verdictsOn(with(Part::Location, vague)) == QStringList{"reason location-vague"});
    CHECK_FALSE(finds("location-vague", with(Part::Location, "in de omgeving van Weert.")));
    CHECK(finds("location-vague", freeText("Brand in uw omgeving. Blijf binnen.")));
    CHECK_FALSE(finds("location-vague", freeText("Brand in Weert geeft rook in uw omgeving.")));
    CHECK(verdictsOn(fixed("location-vague", with(Part::Location, "in uw omgeving."))).isEmpty());
}

TEST_CASE("phone-invalid: the sources' two numbers, and others that cannot be dialled", "[rules]")
{
    for (const QString number :
         {"0031-0343-750112", "06-1000011", "0343-7501123", "+31 0900 8844", "122", "0900-88444"}) {
        CAPTURE(number);
        CHECK(verdictsOn(with(Part::Action, "Bel " + number + ".")) == QStringList{"reason phone-invalid"});
    }
    CHECK(fixed("phone-invalid", with(Part::Action, "Bel 0031-0343-750112.")).message.text(Part::Action) ==
          "Bel +31 343 750112.");
    CHECK(verdictsOn(with(Part::Action, "Op 06-12-2026 van 08:00-09.30 uur is de A2 over 1.000.000 cm dicht."))
              .isEmpty());
}

TEST_CASE("phone-unlisted: a newspaper's tip line is not an emergency number", "[rules]")
{
    for (const QString number : {"112", "0900-8844", "0343 750 112", "+31 343 750112", "(0343) 750112",
                                 "+31 (0)343-750112", "0900 8844 24 uur per dag"})
        CHECK(verdictsOn(with(Part::Action, "Bel " + number + ".")).isEmpty());
    for (const QString number :
         {"06-13650952", "0343-750113", "0800-1351", "+32 2 555 0100", "113", "0900 8844 0800 1351"})
        CHECK(verdictsOn(with(Part::Action, "Bel " + number + ".")) == QStringList{"reason phone-unlisted"});
    CHECK(finds("phone-unlisted", with(Part::Translation, "Call +31 6 13650952.")));
}

TEST_CASE("link-unlisted: look-alikes of an approved site do not pass", "[rules]")
{
    for (const QString link : {"crisis.nl", "https://www.crisis.nl/brand?x=1", "WWW.CRISIS.NL", "(nl-alert.nl)"})
        CHECK_FALSE(finds("link-unlisted", with(Part::Info, "Zie " + link + ".")));
    for (const QString link : {"www.crisis.com", "crisis.nl.example.org", "nepcrisis.nl",
                               "https://crisis.nl@example.org", "bit.ly/x", "www.сrisis.nl"})
        CHECK(verdictsOn(with(Part::Info, "Zie " + link + ".")).contains("reason link-unlisted"));
    CHECK_FALSE(finds("link-unlisted", with(Part::Action, "Ga o.a. naar binnen.Sluit de deur.")));
}

TEST_CASE("spelling: unknown to the dictionary and the map", "[rules]")
{
    const Finding finding =
        findingOf("spelling", assessed(with(Part::Action, "Sluit ramne in Tytsjerksteradiel.")).findings);
    CHECK(finding.level == Level::Note);
    CHECK(finding.subjects == QStringList{"ramne"});
    CHECK_FALSE(finds("spelling", with(Part::Translation, "Close your windows.")));
}

TEST_CASE("violence-wording: no motive, and no place to gather", "[rules]")
{
    CHECK(verdictsOn(with(Part::Risk, "Terroristische aanslag")) ==
          QStringList{"reason violence-wording", "reason police-advice-missing"});
    CHECK(verdictsOn(with(Part::Action, "Verzamel op de Markt.")) == QStringList{"reason violence-wording"});
    CHECK(verdictsOn(with(Part::Action, "Verlaat direct het gebied.")).isEmpty());
}

} // namespace baken::test
