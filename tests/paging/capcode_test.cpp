#include "core/base/files.h"
#include "core/desk/paging/directory.h"
#include "core/store/directory_store.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

namespace baken::test {

TEST_CASE("A capcode is the same number after a trip through a spreadsheet", "[paging]")
{
    for (const char* written :
         {"0100001", "100001", "000100001", "100001,0", "100.001", "'0100001", "=\"0100001\"", "1,00001E+05"})
        CHECK(must(parseCapcode(written)).text() == "0100001");
    for (const char* written :
         {"", "0", "-5", "1,74E+06", "17358a7", "1933313", "2029568", "2029583", "100001,5", "99999999999999999999"})
        CHECK_FALSE(parseCapcode(written));
}

TEST_CASE("Each layout of a capcode list gives its entries, also as a workbook", "[paging]")
{
    const auto [name, content, expected] = GENERATE(table<const char*, const char*, const char*>(
        {{"a.csv", "\"0100001\";\"Brandweer\";\"Noord\";\"Súdwest\";\"Ploeg 1, dag\";\"\"\n",
          "Brandweer|Noord|Súdwest|Ploeg 1, dag"},
         {"b.csv",
          "Mijn lijst,,,\n\ncapcode,discipline,locatie/divisie,beschrijving\n100001,Brandweer,Súdwest,\"Ploeg 1, "
          "dag\"\n,,,\n",
          "Brandweer||Súdwest|Ploeg 1, dag"},
         {"c.dict", "000100001 = Ploeg 1 / AB/VL, dag / Súdwest / Noord\n", "|Noord|Súdwest|Ploeg 1 / AB/VL, dag"},
         {"d.csv", "\"100001;\"\"Brandweer\"\";\"\"Noord\"\";\"\"Súdwest\"\";\"\"Ploeg 1\"\"\"\n",
          "Brandweer|Noord|Súdwest|Ploeg 1"}}));
    const Office office;
    QStringList files{office.folder.write(name, content)};
    if (QString(name) == "a.csv") {
        files << office.folder.path("a.xlsx");
        REQUIRE(
            run("ogr2ogr",
                {"-oo", "AUTODETECT_TYPE=YES", files[1],
                 office.folder.write(
                     "headed.csv",
                     "capcode,dienst,regio,plaats,omschrijving\n100001,Brandweer,Noord,Súdwest,\"Ploeg 1, dag\"\n")})
                .status == 0);
    }
    for (const QString& file : files) {
        const CapcodeList list = must(PreviewCapcodes{file}.run(*office.desk, "beheerder.limburg")).value.list;
        REQUIRE((list.entries.size() == 1 && list.rejected.empty()));
        const CapcodeEntry& entry = list.entries[0];
        CHECK(entry.capcode.value == 100'001);
        CHECK(QStringList{entry.discipline, entry.region, entry.place, entry.description}.join('|') == expected);
    }
}

TEST_CASE("Bad rows are reported by line, good rows import, and an export reads back the same", "[paging]")
{
    const Folder data;
    const QString file = data.write(
        "list.csv", "100001;Brw;Noord;Sneek;=Ploeg "
                    "1;\n0100001;Brw;Noord;Sneek;Dubbel;\n2029568;Brw;;;Groep;\n100002;\"Brw;Noord;Sneek;Open\n"
                    "100003;Brw;Noord;Sneek;Ploeg 3;;te "
                    "veel\n100004;Brw\n#N/B;Brw;Noord;Sneek;Fout;\n100005;Brw;Noord;Sneek;Ploeg 5;\n");
    const Run imported = bakenctl(data, {"capcodes", "import", file, "--json"});
    CHECK(imported.status == 0);
    CHECK(imported.json()["duplicates"][0]["line"] == 2);
    for (int i = 0; i < 5; ++i)
        CHECK(imported.json()["rejected"][i]["line"] == i + 3);
    const QJsonDocument listed = bakenctl(data, {"capcodes", "list", "--json"}).json();
    REQUIRE(listed.array().size() == 2);
    CHECK((listed[0]["capcode"] == "0100001" && listed[0]["description"] == "=Ploeg 1"));
    CHECK(bakenctl(data, {"capcodes", "list", "SNÉÉK 5", "--json"}).json()[0]["capcode"] == "0100005");

    bakenctl(data, {"capcodes", "export", data.path("out.csv")});
    mentions(contentOf(data.path("out.csv")), "\"'=Ploeg 1\"");
    CHECK(bakenctl(data, {"capcodes", "import", data.path("out.csv"), "--json"}).json()["unchanged"] == 2);
    CHECK(bakenctl(data, {"capcodes", "import", data.write("none.csv", "a;b\nc;d\n")}).status == 2);
}

TEST_CASE("An export reads back when a description has more semicolons than the list has commas", "[paging]")
{
    const std::vector<CapcodeEntry> entries{{.capcode = {100'001}, .description = "a;b;c;d;e;f;g;h;i;j;k;l;m;n"}};
    CHECK(readCapcodeList(parseRows(decodeText(capcodesAsCsv(entries)))).value.entries == entries);
}

TEST_CASE("A list in a code page for another script is refused, and one with debris reads clean", "[paging]")
{
    const Office office;
    const auto savedAs = [&](const char* encoding, const QByteArray& name) {
        const QString clean = office.folder.write("clean", "capcode;naam\r\n100001;" + name + "\r\n");
        return office.folder.write("list.csv", run("iconv", {"-f", "UTF-8", "-t", encoding, clean}).out);
    };
    const auto nameIn = [&](const QString& file) {
        return must(PreviewCapcodes{file}.run(*office.desk, "beheerder.limburg")).value.list.entries.at(0).description;
    };
    for (const auto& [encoding, name] :
         {std::pair{"CP1251", "Москва"}, {"GBK", "北京消防队"}, {"CP932", "とうきょう消防"}, {"CP949", "서울소방서"}}) {
        CAPTURE(encoding);
        mentions(errorOf(PreviewCapcodes{savedAs(encoding, name)}.run(*office.desk, "beheerder.limburg")),
                 "list.csv: line 2: ");
        CHECK(nameIn(savedAs("UTF-16", name)) == name);
    }
    CHECK(nameIn(savedAs("CP1252", "“Één” ———— Súdwest-Fryslân/Curaçao/België/Köln")) ==
          "“Één” ———— Súdwest-Fryslân/Curaçao/België/Köln");
    CHECK(nameIn(savedAs("UTF-8", QByteArray("\x1b[1;32mPloeg\x1b[0m") + '\0')) == "Ploeg");
}

TEST_CASE("The three public lists import, with their defects reported", "[reference]")
{
    // Counted with Python's csv module.
    const auto [name, entries, duplicates, rejected] =
        GENERATE(table<const char*, size_t, size_t, size_t>({{"bommel-capcodelijst.csv", 1549, 9, 3},
                                                             {"tomzulu-26-knrm-kwc.csv", 222, 0, 0},
                                                             {"p2000-sdr-capcodes.dict", 832, 7, 3}}));
    const Office office;
    const CapcodeList list =
        must(PreviewCapcodes{referencePath(QString("capcodes/") + name)}.run(*office.desk, "beheerder.limburg"))
            .value.list;
    CHECK(list.entries.size() == entries);
    CHECK(list.duplicates.size() == duplicates);
    CHECK(list.rejected.size() == rejected);
}

} // namespace baken::test
