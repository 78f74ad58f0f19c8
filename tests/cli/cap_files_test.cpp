// CAP files as partners send them.
#include "tests/support/partner_files.h"

namespace baken::test {

namespace {

constexpr LonLat nearRoermond{5.99, 51.19};
constexpr auto leave = "<description>Overstroming in Weert. Verlaat direct uw woning.</description>";
constexpr auto stay = "<description>Hoog water in Roermond. Blijf thuis.</description>";

Run checked(const QByteArray& file, const QStringList& more = {})
{
    const Folder data;
    return bakenctl(data, QStringList{"check", data.write("alert.xml", file), "--as", "limburg", "--json"} + more);
}

Run encoded(const QByteArray& file, const QStringList& more = {})
{
    const Folder data;
    return bakenctl(data, QStringList{"encode", data.write("alert.xml", file), "--format", "cbs", "--json"} + more);
}

QString levelOf(const Run& run, const QString& code)
{
    for (const QJsonValue finding : run.json()["findings"].toArray())
        if (finding["code"] == code)
            return finding["level"].toString();
    return "none";
}

QString timeElement(const QString& name, int hours)
{
    return QString("<%1>%2</%1>").arg(name, isoTime(QDateTime::currentDateTimeUtc().addSecs(hours * 3'600LL)));
}

QByteArray converted(const QByteArray& text, const QString& encoding)
{
    return run("iconv", {"-f", "UTF-8", "-t", encoding}, text).out;
}

} // namespace

TEST_CASE("One town's instruction never goes to another", "[cli]")
{
    const QByteArray second = GENERATE(
        capBlock("nl-NL", stay, nearRoermond), capBlock("en", "<description>Stay in.</description>", nearRoermond),
        capBlock("nl", QString(leave) + "<instruction>Ga naar het noorden.</instruction>", nearRoermond));
    const QByteArray file = capFile(capBlock("nl-NL", leave) + second);
    const Run whole = checked(file);
    CHECK(whole.status == 1);
    CHECK(levelOf(whole, "import-several-texts") == "block");
    CHECK(isAbout(whole.json()["area"]["km2"].toDouble(), 16, 0.1));
    CHECK(encoded(file).status == 1);
    const Run chosen = checked(file, {"--text", "2"});
    CHECK(levelOf(chosen, "import-several-texts") == "none");
    CHECK(chosen.json()["area"]["gemeenten"].toArray().contains("Roermond"));
    CHECK(checked(file, {"--text", "3"}).status == 2);
}

TEST_CASE("A text in another language goes only with the one text that has its area", "[cli]")
{
    const QByteArray english = "<info><language>en</language><description>Leave now.</description>";
    const Run elsewhere = encoded(
        capFile(capBlock("nl", leave) + english + "<area><areaDesc>Venlo</areaDesc></area></info>"), {"--text", "1"});
    CHECK((elsewhere.status == 0 && !elsewhere.out.contains("Leave now")));
    const Run unclear =
        encoded(capFile(capBlock("nl", stay) + capBlock("nl", leave) + english + "</info>"), {"--text", "1"});
    CHECK((unclear.status == 0 && !unclear.out.contains("Leave now")));
    mentions(unclear.err, "Leave now.");
}

TEST_CASE("One text under several language tags keeps all its areas", "[cli]")
{
    const QString tag = GENERATE("nl", "NL-nl", "nl-BE");
    const Run both = checked(capFile(capBlock("nl-NL", leave) + capBlock(tag, leave, nearRoermond)));
    CHECK(isAbout(both.json()["area"]["km2"].toDouble(), 32, 0.1));
    CHECK(levelOf(both, "import-several-texts") == "none");
}

TEST_CASE("A CAP file that is not meant for now needs a reason, also to be submitted", "[cli]")
{
    const QByteArray block = capBlock("nl", leave);
    const QByteArray file =
        GENERATE_COPY(capFile(block, "Exercise"), capFile(block, "Test"), capFile(block, "System"),
                      capFile(block, "Actual", "Restricted"),
                      capFile(capBlock("nl", timeElement("effective", 9) + timeElement("expires", 10) + leave)),
                      capFile(capBlock("nl", timeElement("expires", -1) + leave)));
    CHECK(levelOf(checked(file), "import-not-actual") == "reason");
    CHECK(levelOf(checked(capFile(block)), "import-not-actual") == "none");
}

TEST_CASE("The doubt about a file stays with its alert", "[cli]")
{
    const Folder data;
    const QString file = data.write("a.xml", capFile(capBlock("nl", leave), "Exercise"));
    const Run refused = bakenctl(data, {"--user", "opsteller.limburg", "submit", file});
    CHECK(refused.status == 1);
    mentions(refused.err, "import-not-actual");
}

TEST_CASE("A translation and a headline are kept, and a text that has no room is named", "[cli]")
{
    const QByteArray dutch = capBlock("nl", leave);
    const QByteArray german = capBlock("de-DE", "<description>Hochwasser in Weert.</description>");
    const QByteArray french = capBlock("fr", "<description>Inondation.</description>");
    mentions(encoded(capFile(dutch + german)).out, "Hochwasser in Weert.");
    mentions(encoded(capFile(french + dutch)).out, "Inondation.");
    const Run crowded = encoded(capFile(dutch + german + capBlock("en", "<description>Flood.</description>")));
    mentions(crowded.out, "Flood.");
    mentions(crowded.err, "Hochwasser in Weert.");

    const auto textWith = [](const QString& elements) {
        return encoded(capFile(capBlock("nl", elements))).json()["text"].toString().section(": ", 1);
    };
    CHECK(textWith("<headline>Giftige stof</headline><description>Ga naar binnen.</description>") ==
          "Giftige stof. Ga naar binnen.");
    CHECK(textWith("<headline>Gas!</headline><instruction>Ga weg.</instruction>") == "Gas! Ga weg.");
    CHECK(textWith("<headline>Giftige stof</headline><description>Giftige stof in Weert.</description>") ==
          "Giftige stof in Weert.");
}

TEST_CASE("Text in another script's code page is read as declared, or refused", "[cli]")
{
    const auto [encoding, word] = GENERATE(table<QString, QString>(
        {{"windows-1251", "Пожар"}, {"windows-1251", "Газ"}, {"GBK", "火灾"}, {"CP949", "화재"}}));
    CAPTURE(encoding);
    const QByteArray cap = capFile(capBlock("nl", "<description>Brand " + word + ".</description>"));
    const QByteArray declaration = R"(<?xml version="1.0" encoding=")" + encoding.toUtf8() + R"("?>)";
    CHECK(encoded(converted(declaration + cap, encoding)).err == encoded(cap).err);
    for (const QByteArray& undeclared : {cap, R"({"nl": "Brand )" + word.toUtf8() + R"(.", "area": "national"})"}) {
        const Run refused = checked(converted(undeclared, encoding));
        CHECK(refused.status == 2);
        mentions(refused.err, "UTF-8");
    }
    const QByteArray western = capFile(capBlock("nl", "<description>Één café, 20 €.</description>"));
    CHECK(checked(converted(western, "windows-1252")).out == checked(western).out);
}

} // namespace baken::test
