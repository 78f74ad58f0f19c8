#include "core/desk/alerts/book.h"
#include "core/store/template_store.h"
#include "tests/support/fixtures.h"

namespace baken::test {

TEST_CASE("A site's own templates pass the rules, keep their history and travel as a file", "[procedure]")
{
    Office office;
    Desk& desk = *office.desk;
    const QString administrator = "beheerder.limburg";
    QJsonObject record{{"id", "chemelot"},
                       {"title", "Chemelot"},
                       {"risk", "Gaslek bij Chemelot"},
                       {"location", "in [locatie]."},
                       {"action", "Ga naar binnen."}};
    CHECK(verdicts(checkTemplate(*desk.site(), record, office.clock.now())).contains("reason info-missing"));
    CHECK_FALSE(SaveTemplate{record}.run(desk, office.drafter));
    must(SaveTemplate{record}.run(desk, administrator));
    record["action"] = QString(200, 'x');
    mentions(errorOf(SaveTemplate{record}.run(desk, administrator)), "text-too-long");
    record["action"] = "Sluit ramen en deuren.";
    must(SaveTemplate{record}.run(desk, administrator));
    CHECK(must(templateHistory(desk.store(), "limburg", "chemelot")).at(1).record["action"] == "Ga naar binnen.");

    const auto bookOf = [&](const QString& meldkamer) {
        return withOwnTemplates(desk.site()->book, must(desk.situation()).templates, meldkamer);
    };
    CHECK(bookOf("limburg").templates().front().message.dutch() ==
          "Gaslek bij Chemelot in [locatie]. Sluit ramen en deuren.");
    CHECK(bookOf("amsterdam").find("chemelot") == nullptr);
    office.folder.write("book.json", must(ExportTemplates{"limburg"}.run(desk)));
    CHECK(must(ImportTemplates{office.folder.path("book.json")}.run(desk, administrator)).value == 0);
    CHECK(must(ImportTemplates{office.folder.path("book.json")}.run(desk, "beheerder.amsterdam")).value == 1);
    must(RemoveTemplate{"chemelot"}.run(desk, administrator));
    CHECK((!bookOf("limburg").find("chemelot") && bookOf("amsterdam").find("chemelot")));
}

TEST_CASE("A book file with one bad template changes nothing, and prescribed texts stay intact", "[procedure]")
{
    const auto [bad, cause] = GENERATE(table<const char*, const char*>(
        {{R"({"id": "shooting", "title": "B", "risk": "Brand", "location": "in Weert.", "action": "Ren."})",
          "shooting"},
         {R"({"title": "B", "risk": "Brand"})", "component-missing"},
         {R"({"title": "B", "risc": "Brand"})", "2: “risc”"},
         {R"({"title": "a"})", "2: "}}));
    const Office office;
    const QString file = office.folder.write(
        "book.json", R"({"templates": [{"title": "A", "risk": "Brand", "location": "in Weert.", "action": "Ren."}, )" +
                         QByteArray(bad) + "]}");
    const Run imported = bakenctl(office.folder, {"book", "import", file});
    CHECK(imported.status != 0);
    mentions(imported.err, "book.json");
    mentions(imported.err, cause);
    CHECK(must(office.desk->situation()).templates.empty());
    CHECK_FALSE(RemoveTemplate{"shooting"}.run(*office.desk, "beheerder.limburg"));
}

} // namespace baken::test
