#include "core/base/text.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

constexpr LonLat maastricht{5.69, 50.85};

Draft saying(const QString& dutch, const QString& translation = {}, LonLat where = maastricht)
{
    Draft draft{.message = {.parts = {{Part::FreeText, dutch + " Kijk op www.crisis.nl."}}},
                .area = square(where, 6'000)};
    if (!translation.isEmpty())
        draft.message.parts[Part::Translation] = translation;
    return draft;
}

QStringList subjectsOf(const QString& code, const Draft& draft, const QString& meldkamer = "limburg")
{
    QStringList subjects;
    for (const Finding& finding : assessed(draft, meldkamer).findings)
        if (finding.code == code)
            subjects << finding.subjects;
    return subjects;
}

Area plumeFromPernis(double windFrom = 225)
{
    return {{Plume{pernis, windFrom, {7'000}}}};
}

} // namespace

TEST_CASE("Each language that names places must name one near the area", "[rules]")
{
    const Draft draft = saying("Brand met veel rook in Venlo.", "Fire with smoke in Weert. Close doors.");
    CHECK(subjectsOf("location-elsewhere", draft) == QStringList{"Venlo", "Weert"});
    const Draft mended = fixed("location-elsewhere", fixed("location-elsewhere", draft));
    mentions(mended.message.body(), "rook in Maastricht. Kijk op www.crisis.nl. *** Fire with smoke in Maastricht.");
    CHECK_FALSE(finds("location-elsewhere", mended));

    for (const char* wrong :
         {"BRAND IN VENLO.", "brand in venlo.", "Venlo: brand.", "Brand in Den Bosch.", "Brand in Best."}) {
        CAPTURE(wrong);
        CHECK(finds("location-elsewhere", saying(wrong)));
    }
    CHECK(finds("location-elsewhere", saying("Brand in Maastricht.", "Incendie avec forte fumée : Venlo.")));
    // The source may lie elsewhere, as long as the text also says who is meant.
    for (const char* right : {"Brand in Venlo. De rook trekt over Maastricht.", "Brand in Zuid-Limburg.",
                              "Brand in Meerssen.", "Brand op het industrieterrein.", "Brand in Maastricht-Oost."}) {
        CAPTURE(right);
        CHECK_FALSE(finds("location-elsewhere", saying(right)));
    }
}

TEST_CASE("An ordinary word that is also a place raises nothing", "[rules]")
{
    const Draft draft =
        saying("Brand met rook. Huizen worden ontruimd. Best binnen blijven. Een ee. Ga in huizen schuilen.",
               "Best stay inside. Enter no cellar. Lassen Sie das Essen stehen.");
    CHECK(subjectsOf("location-elsewhere", draft).isEmpty());
    CHECK(subjectsOf("location-misspelt", draft).isEmpty());
    CHECK_FALSE(finds("location-elsewhere", saying("Brand langs de Ee. Doe je Best.")));
}

TEST_CASE("A misspelt place is found, and corrected in both languages", "[rules]")
{
    const Draft draft = saying("Brand in Maastrigt.", "Fire in Maastrigt. More follows.");
    CHECK(subjectsOf("location-misspelt", draft) == QStringList{"Maastrigt"});
    CHECK_FALSE(finds("spelling", draft));
    CHECK(fixed("location-misspelt", draft).message.body().count("Maastricht") == 2);
    CHECK(subjectsOf("location-misspelt", saying("Brand in Maastricht.", "Fire in Mastricht.")) ==
          QStringList{"Mastricht"});
    CHECK(subjectsOf("location-misspelt", saying("Brand in Den Haaag.", {}, {4.3, 52.07}), "den-haag") ==
          QStringList{"Den Haaag"});
    CHECK_FALSE(finds("location-misspelt", saying("Brand in een Maastrichtse loods.")));
}

TEST_CASE("A mistyped www or site is no approved link, and is corrected", "[rules]")
{
    for (const auto& [typed, meant] : {std::pair{"ww.vrln.nl", "www.vrln.nl"},
                                       {"wwww.crisis.nl/nu", "www.crisis.nl/nu"},
                                       {"wwwcrisis.nl", "www.crisis.nl"},
                                       {"https://wwv.vrd.nl/updates", "https://www.vrd.nl/updates"},
                                       {"www.crissis.nl", "www.crisis.nl"}}) {
        CAPTURE(typed);
        const Draft mended = fixed("link-unlisted", saying(QString("Brand. Zie %1 nu.").arg(typed)));
        mentions(mended.message.dutch(), QString("Zie %1 nu.").arg(meant));
        CHECK_FALSE(finds("link-unlisted", mended));
    }
    CHECK_FALSE(findingOf("link-unlisted", assessed(saying("Zie www.vrx.nl nu.")).findings).fix);
    CHECK_FALSE(finds("link-unlisted", saying("Zie live.crisis.nl nu.")));
}

TEST_CASE("Every region has an approved site, also where a site has its own list of links", "[rules]")
{
    const Office office("[approved]\nlinks = [\"crisis.nl\"]\nregions.VR24 = [\"www.limburg.example.nl\"]\n");
    const Site& site = *office.desk->site();
    for (const QString& code : regionNames().keys()) {
        CAPTURE(code);
        const Draft draft = saying("Zie " + site.settings.policy.regionLinks[code].value(0, "geen.nl") + " nu.");
        CHECK_FALSE(verdicts(assessed(draft, "limburg", {}, site).findings).contains("reason link-unlisted"));
    }
    mentions(fromBook("fire", square(weert, 4'000), "limburg", site).message.dutch(), "Info: www.vrln.nl.");
    mentions(fromBook("fire", square(maastricht, 4'000), "limburg", site).message.translation(),
             "www.limburg.example.nl");
}

TEST_CASE("A plume's text names its source, its direction and where the people live", "[rules]")
{
    const Draft draft = fromBook("fire", plumeFromPernis(), "rotterdam");
    mentions(draft.message.dutch(), "Brand met veel rook in Pernis. Rook trekt naar het noordoosten. Geldt ook voor ");
    mentions(draft.message.translation(), "in Pernis. Smoke is moving north-east. Also applies to ");
    for (const char* place : {"Rotterdam", "Schiedam"}) {
        CHECK(draft.message.body().count(place) == 2);
        mentions(describeSurvey(assessed(draft, "rotterdam").survey), place);
    }
    CHECK(draft.title() == "Brand met veel rook in Pernis");
    CHECK(verdicts(assessed(draft, "rotterdam").findings) == QStringList{"note text-cut-on-displays"});

    Draft turned = draft;
    turned.area = plumeFromPernis(45);
    CHECK(finds("location-elsewhere", turned, "rotterdam"));
    turned = fixed("location-elsewhere", turned, "rotterdam");
    mentions(turned.message.dutch(), "naar het zuidwesten. Geldt ook voor ");
    mentions(turned.message.dutch(), "Hoogvliet");
    CHECK_FALSE(turned.message.body().contains("Schiedam"));
}

TEST_CASE("A direction that was typed must be the plume's, unless it is where people should go", "[rules]")
{
    const auto typed = [](const QString& sentence) {
        Draft draft = saying("Brand in Pernis. " + sentence);
        draft.area = plumeFromPernis();
        return draft;
    };
    for (const char* wrong : {"Rook trekt naar het zuiden.", "De wolk drijft in zuid-westelijke richting."})
        CHECK(finds("location-elsewhere", typed(wrong), "rotterdam"));
    for (const char* right : {"Rook trekt naar het noordoosten.", "De rook trekt weg. Ga naar het zuiden.",
                              "Rook trekt over Schiedam, vertrek naar het westen.", "Rook trekt naar het oosten."})
        CHECK_FALSE(finds("location-elsewhere", typed(right), "rotterdam"));
    mentions(fixed("location-elsewhere", typed("Rook trekt naar het zuiden."), "rotterdam").message.dutch(),
             "Rook trekt naar het noordoosten.");
}

TEST_CASE("When the plume's source is moved, the text must follow", "[rules]")
{
    Draft draft = fromBook("fire", plumeFromPernis(), "rotterdam");
    draft.area = {{Plume{{4.34, 51.912}, 260, {9'000}}}};
    mentions(fixed("location-elsewhere", draft, "rotterdam").message.dutch(), "rook in Vlaardingen.");
}

TEST_CASE("A text that names only the source is offered the places where the people live", "[rules]")
{
    Draft draft = soundDraft();
    draft.message.parts[Part::Location] = "in Pernis.";
    draft.area = plumeFromPernis();
    const Draft named = fixed("effect-unnamed", draft, "rotterdam");
    mentions(named.message.dutch(), "in Pernis. Geldt ook voor ");
    CHECK_FALSE(finds("effect-unnamed", named, "rotterdam"));
}

TEST_CASE("The places are shortened to fit, and the text says that there are more", "[rules]")
{
    property(25, [] {
        const Plume plume{beside(utrecht, *rc::gen::inRange(-30'000, 30'000), *rc::gen::inRange(-30'000, 30'000)),
                          1.0 * *rc::gen::inRange(0, 360),
                          {1.0 * *rc::gen::inRange(500, 40'000)}};
        const Draft draft = fromBook(*rc::gen::element("fire", "toxic", "nuclear", "flood"), {{plume}}, "ncc");
        RC_ASSERT(readerCharacters(draft.message.dutch()).size() <= 209);
        RC_ASSERT(!draft.message.body().contains(".."));
        for (const Finding& finding : assessed(draft, "ncc").findings)
            RC_ASSERT(finding.level == Level::Note || finding.code.startsWith("area-"));
    });
    const Draft wide = fromBook("toxic", {{Plume{pernis, 225, {30'000}}}}, "rotterdam");
    mentions(wide.message.dutch(), " e.o. Ga direct");
    mentions(wide.message.translation(), " and nearby. Go inside");
}

TEST_CASE("A template that came before the area is offered its place", "[rules]")
{
    Draft draft = fromBook("fire", {}, "limburg");
    CHECK_FALSE(findingOf("placeholder-left", assessed(draft).findings).fix);
    draft.area = square(weert, 4'600);
    mentions(fixed("placeholder-left", draft).message.dutch(), "rook in Weert. ");
}

TEST_CASE("A translation is stale once the Dutch says something else", "[rules]")
{
    const Draft sound = fromBook("fire", square(weert, 4'600), "limburg");
    Draft draft = sound;
    draft.message.setField(sourceField, "Weert-Zuid");
    draft.message.setText(Part::Action, draft.message.text(Part::Action).replace('.', '!'));
    CHECK_FALSE(finds("translation-stale", draft));

    draft.message.setText(Part::Action, "Ga naar buiten. Open ramen en deuren.");
    CHECK(finds("translation-stale", draft));
    CHECK_FALSE(finds("translation-stale", fixed("translation-stale", draft)));
    Draft german = draft;
    german.message = practiceSite().book.translated(draft.message, Tongue::German);
    CHECK(finds("translation-stale", german));
    Draft rewritten = draft;
    rewritten.message.setText(Part::Translation, "Fire in Weert. Go outside.");
    CHECK_FALSE(finds("translation-stale", rewritten));
    draft.message.setText(Part::Action, sound.message.text(Part::Action));
    CHECK_FALSE(finds("translation-stale", draft));

    Draft evacuation = fromBook("evacuation", sound.area, "limburg");
    evacuation.message.setField("evacuatiereden", "hoogwater");
    mentions(evacuation.message.translation(), "because of flooding in Weert");
    CHECK_FALSE(finds("translation-stale", evacuation));
    evacuation.message.setField("evacuatiereden", "een gaslek");
    CHECK(finds("translation-stale", evacuation));
}

TEST_CASE("An area with 10,000 inhabitants is never small", "[rules]")
{
    Draft draft = soundDraft();
    draft.area = square(maastricht, 2'400);
    REQUIRE(assessed(draft).survey.inhabitants > 10'000);
    CHECK_FALSE(finds("area-thin-coverage", draft));
    const Office strict("[rural_rule]\nenough_inhabitants = 100000\nseveral_wijken = 9\n");
    CHECK(
        verdicts(assessed(draft, "limburg", {}, *strict.desk->site()).findings).contains("reason area-thin-coverage"));
}

} // namespace baken::test
