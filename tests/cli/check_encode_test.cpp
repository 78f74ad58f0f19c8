#include "core/wire/cell_broadcast.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>
#include <QJsonObject>

namespace baken::test {

namespace {

QByteArray weertFile()
{
    return R"({
  "kind": "start",
  "nl": {"risk": "Brand met veel rook", "location": "in Weert.", "action": "Sluit ramen en deuren.", "info": "Kijk op www.crisis.nl."},
  "en": "Fire with a lot of smoke in Weert. Close windows and doors.",
  "area": {"type": "Polygon", "coordinates": [[[5.66, 51.22], [5.76, 51.22], [5.76, 51.28], [5.66, 51.28], [5.66, 51.22]]]},
  "duration_minutes": 60
})";
}

} // namespace

TEST_CASE("check gives findings, area and exit status as the contract says", "[cli]")
{
    const Folder data;
    const QString draft = data.write("draft.json", weertFile());
    const Run own = bakenctl(data, {"check", draft, "--as", "limburg", "--json"});
    CHECK(own.status == 0);
    // 0.1° by 0.06° at this latitude is 6.98 by 6.675 km.
    CHECK(isAbout(own.json()["area"]["km2"].toDouble(), 46.6, 0.1));
    CHECK(own.json()["area"]["inhabitants"].toInt() > 40'000);
    CHECK(own.json()["area"]["meldkamers"].toArray().contains("limburg"));

    const Run far = bakenctl(data, {"check", draft, "--as", "amsterdam", "--json"});
    CHECK(far.status == 1);
    CHECK(far.json()["findings"][0]["code"].toString() == "area-unauthorized");
    CHECK(far.json()["findings"][0]["level"].toString() == "block");
    mentions(run(programPath("bakenctl"), {"--data", data.path(), "check", draft, "--as", "amsterdam"}).out,
             "Het gebied");
}

TEST_CASE("Input that cannot be used gives status 2 with file, place and cause", "[cli]")
{
    const Folder data;
    const auto complaint = [&](const QStringList& arguments) {
        const Run result = bakenctl(data, arguments);
        CHECK(result.status == 2);
        CHECK(result.out.isEmpty());
        return result.err;
    };
    const QString draft = data.write("draft.json", weertFile());
    mentions(complaint({"check", data.write("cut.json", weertFile().left(40))}), "cut.json: line 3");
    mentions(complaint(
                 {"check",
                  data.write(
                      "swapped.json",
                      R"({"area": {"type": "Polygon", "coordinates": [[[52.09, 5.12], [52.1, 5.2], [52.2, 5.1]]]}})")}),
             "swapped.json: area: latitude and longitude seem to be swapped");
    mentions(complaint({"check", draft, "--as", "texel"}), "texel");
    mentions(complaint({"encode", draft, "--format", "cbs", "--at", "noon"}), "--at");
    mentions(complaint({"encode", draft, "--format", "cbs", "--serial", "0x10000"}), "--serial");
    mentions(complaint({"encode", draft, "--format", "sms"}), "--format");
}

TEST_CASE("encode prints the pages of the live message, and applies the text rules only", "[cli]")
{
    const Folder data;
    const QStringList options{"--format", "cbs", "--at", "2026-12-07T11:00:00Z", "--serial", "0x4010"};
    const Run pages =
        bakenctl(data, QStringList{"encode", data.write("draft.json", R"({"nl": "Brand.", "en": "Fire."})")} + options);
    CHECK(pages.status == 0);
    CHECK(pages.out.size() == 2 * 88 + 1);
    CHECK(pages.out.startsWith("401011130511"));
    CHECK(unpackText(must(decodeGsmPages({QByteArray::fromHex(pages.out)}))) ==
          "NL-Alert 07-12-2026 12:00: Brand. *** Fire.");
    CHECK(bakenctl(data, QStringList{"encode", data.write("long.json", R"({"nl": ")" + QByteArray(210, 'a') + "\"}")} +
                             options)
              .status == 1);
}

TEST_CASE("encode writes CAP as a draft, which check takes in turn", "[cli]")
{
    const Folder data;
    const Run cap = bakenctl(data, {"encode", data.write("draft.json", weertFile()), "--format", "cap", "--at",
                                    "2026-12-07T12:00:00+01:00"});
    CHECK(run("xmllint", {"--noout", "-"}, cap.out).status == 0);
    mentions(cap.out, "<status>Draft</status>");
    CHECK(bakenctl(data, {"check", data.write("draft.xml", cap.out), "--as", "limburg"}).status == 0);
    CHECK(bakenctl(data, {"encode", data.write("nowhere.json", R"({"nl": "Brand."})"), "--format", "cap"}).status == 1);
}

TEST_CASE("Bash completes commands and options with what describe prints", "[cli]")
{
    const Folder data;
    const QByteArray script = bakenctl(data, {"describe", "bash"}).out;
    const auto completed = [&](const QByteArray& words) {
        return run("bash", {},
                   script + "COMP_WORDS=(bakenctl " + words +
                       "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _bakenctl; echo ${COMPREPLY[*]}")
            .out.trimmed();
    };
    CHECK(completed("cap") == "capcodes");
    CHECK(completed("--live --data /x coast ''") == "propose import export");
    CHECK(completed("fire propose --cl") == "--class");
    CHECK(completed("check ''").isEmpty());
    mentions(bakenctl(data, {"describe", "man"}).out, R"(.SS \&bakenctl test\-dates)");
}

} // namespace baken::test
