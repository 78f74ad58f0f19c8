#include "core/base/files.h"
#include "core/base/json.h"
#include "core/base/text.h"
#include "tests/support/fixtures.h"

#include <QStringEncoder>

namespace baken::test {

TEST_CASE("Text reads the same however it was saved", "[base]")
{
    const QString text = "{België: € 5 “vóór”}\ntwee";
    const Folder folder;
    const QString clean = folder.write("clean", text.toUtf8());
    for (const char* encoding : {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "WINDOWS-1252"}) {
        CAPTURE(encoding);
        CHECK(decodeText(run("iconv", {"-f", "UTF-8", "-t", encoding, clean}).out) == text);
    }
    CHECK(decodeText("\xEF\xBB\xBF" + text.toUtf8()) == text);
    CHECK(decodeText("een\r\ntwee\rdrie") == "een\ntwee\ndrie");
    CHECK(decodeText("Frysl\xE2") == "Fryslâ");
    CHECK(decodeText("Súdwest Mo\xEB") == "Súdwest Moë");
}

TEST_CASE("A file that cannot be used is named, with the cause", "[base]")
{
    const Folder folder;
    const QString path = folder.write("large", QByteArray(mebibyte + 1, 'x'));
    mentions(errorOf(readFile(path, mebibyte)), path + ": the file is larger than the limit of 1 MB");
    CHECK(must(readFile(path, mebibyte + 1)).size() == mebibyte + 1);
    mentions(errorOf(readFile("/dev/zero", mebibyte)), "larger than the limit");
    mentions(errorOf(readFile(folder.path("absent"), mebibyte)), "no such file");
    mentions(errorOf(readFile(folder.path(), mebibyte)), "a folder");
}

TEST_CASE("JSON errors give line and column", "[base]")
{
    mentions(errorOf(parseJsonObject("{\n  \"ë\": tru\n}")), "line 2, column ");
    mentions(errorOf(parseJsonObject("{\"a\": 1,\n\"b\": {\"a\": \"\\\":\"},\n\"a\": 2}")),
             "line 3, column 4: “a” occurs twice");
    const auto nested = [](int depth) { return "{\"a\":" + QString(depth - 1, '[') + QString(depth - 1, ']') + "}"; };
    CHECK(parseJsonObject(nested(32)).has_value());
    mentions(errorOf(parseJsonObject(nested(33))), "limit of 32 levels");
    mentions(errorOf(parseJsonObject(nested(100'000))), "limit of 32 levels");
    mentions(errorOf(parseJsonObject("[]")), "expected an object");
}

TEST_CASE("Times are Dutch civil time whatever the machine's zone", "[base]")
{
    CHECK(isoTime(at("2026-06-01T10:00:00Z")) == "2026-06-01T12:00:00+02:00");
    CHECK(isoTime(at("2026-12-07T11:00:00.750Z")) == "2026-12-07T12:00:00+01:00");
    CHECK(must(parseIsoTime("2012-05-02T23:21:04-00:00")) == at("2012-05-02T23:21:04Z"));
    mentions(errorOf(parseIsoTime("2026-10-25T02:30:00")), "with an offset");
}

TEST_CASE("Text is compared and counted as a reader does", "[base]")
{
    CHECK(folded("’s-Hertogenbosch, Súdwest") == "s hertogenbosch sudwest");
    CHECK(readerCharacters("Belgie\u0308 q\u0307").size() == 8);
    CHECK(editDistance(u"moerdijk", u"meordijk") == 1);
    CHECK(editDistance(u"kitten", u"sitting") == 3);
}

} // namespace baken::test
