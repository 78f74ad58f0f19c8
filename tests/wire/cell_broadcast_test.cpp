#include "core/wire/cell_broadcast.h"
#include "core/wire/geofence_bytes.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>
#include <QJsonObject>

namespace baken::test {

namespace {

QStringList tsharkFields(const QByteArrayList& pages)
{
    const Folder folder;
    QByteArray dump;
    for (const QByteArray& page : pages)
        dump += "000000 " + page.toHex(' ') + '\n';
    run("text2pcap", {"-q", "-l", "147", folder.write("pages.txt", dump), folder.path("pages.pcap")});
    const Run decoded = run("tshark", {"-r", folder.path("pages.pcap"), "-o",
                                       R"x(uat:user_dlts:"User 0 (DLT=147)","gsm_cbs","0","","0","")x", "-T", "fields",
                                       "-e", "gsm_cbs.serial_number", "-e", "gsm_cbs.message-identifier", "-e",
                                       "gsm_cbs.message_content", "-e", "_ws.expert"});
    return QString(decoded.out).split('\n', Qt::SkipEmptyParts).last().split('\t');
}

QJsonDocument cellVectors()
{
    return QJsonDocument::fromJson(contentOf(referencePath("cell-broadcast/vectors.json")));
}

QByteArray fromHex(const QJsonValue& hex)
{
    return QByteArray::fromHex(hex.toString().toLatin1());
}

} // namespace

TEST_CASE("tshark decodes our pages", "[wire]")
{
    const QString text =
        GENERATE(QString("NL-Alert 07-12-2026 12:00: Brand in Weert @ café [1]. *** Fire."),
                 QString(92, 'a') + "€ is not split over two pages",
                 QString("België vóór ’t donker, ").repeated(4) + "д", QString("0123456789").repeated(139) + "12345");
    CHECK(tsharkFields(encodeGsmPages(must(packText(text, 0x4010)))) == QStringList{"0x4010", "4371", text, ""});
}

TEST_CASE("Any sendable text comes back from pages and from the 4G unit", "[wire]")
{
    const QString letters = GENERATE(QString("ab @€[\né"), QString("ab ëд’"));
    property(150, [&] {
        QString text = "x";
        for (const int index : *rc::gen::scale(
                 4, rc::gen::container<std::vector<int>>(rc::gen::inRange(0, static_cast<int>(letters.size())))))
            text += letters[index];
        const CellMessage message = packText(text, 1).value();
        QByteArrayList pages = encodeGsmPages(message);
        std::ranges::reverse(pages);
        RC_ASSERT(std::ranges::all_of(pages, [](const QByteArray& page) { return page.size() == 88; }));
        RC_ASSERT(unpackText(decodeGsmPages(pages).value()).toStdString() == text.toStdString());
        RC_ASSERT(unpackText(decodePdu(encodePdu(message)).value()).toStdString() == text.toStdString());
    });
}

TEST_CASE("A message with a page or an octet missing is not decoded", "[wire]")
{
    CellMessage message = must(packText(QString(200, 'a'), 1));
    CHECK_FALSE(decodeGsmPages(encodeGsmPages(message).mid(1)).has_value());
    message.warningArea = must(encodeWarningArea({.polygons = rectangle(weert, 500, 500).rings}));
    CHECK(message.warningArea.size() == 2 + 4 * 44 / 8);
    CHECK_FALSE(decodePdu(encodePdu(message).chopped(1)).has_value());
    CHECK_FALSE(decodeWarningArea(message.warningArea.chopped(1)).has_value());
}

TEST_CASE("Android's messages decode to Android's texts, and our pages match the known ones", "[wire][reference]")
{
    int decoded = 0;
    for (const QJsonValue vector : cellVectors()["upstream"].toArray()) {
        const QJsonValue meaning = vector["meaning"];
        if (!meaning["text"].isString())
            continue;
        const CellMessage message = must(meaning["format"] == "gsm-page" ? decodeGsmPages({fromHex(vector["hex"])})
                                                                         : decodePdu(fromHex(vector["hex"])));
        CHECK(unpackText(message) == meaning["text"].toString());
        CHECK(message.serial == meaning["serial"].toInt());
        CHECK(message.warningArea.size() == meaning["wac_length_little_endian"].toInt());
        ++decoded;
    }
    CHECK(decoded == 9);
    for (const QJsonValue& vector : {cellVectors()["own"][0], cellVectors()["own"][1]})
        CHECK(
            encodeGsmPages(must(packText(vector["meaning"]["text"].toString(), vector["meaning"]["serial"].toInt()))) ==
            QByteArrayList{fromHex(vector["hex_pages"][0]), fromHex(vector["hex_pages"][1])});
}

TEST_CASE("Geofence bytes match Android's vectors", "[wire][reference]")
{
    const auto position = [](const QJsonValue& pair) { return LonLat{pair[1].toDouble(), pair[0].toDouble()}; };
    int matched = 0;
    for (const QJsonValue vector : cellVectors()["upstream"].toArray()) {
        if (!vector["source"].toString().contains("one WAC TLV"))
            continue;
        const QJsonValue meaning = vector["meaning"];
        WarningArea area;
        if (meaning["max_wait_s"].isDouble())
            area.longestWaitSeconds = meaning["max_wait_s"].toInt();
        if (meaning["radius_m"].isDouble())
            area.circles = {{position(meaning["circle_lat_lon"]), {meaning["radius_m"].toDouble()}}};
        if (const QJsonValue points = vector["encode_from_lat_lon"]; points.isArray()) {
            area.polygons = {{position(points[0]), position(points[1]), position(points[2])}};
            CHECK(must(decodeWarningArea(fromHex(vector["hex"]))).polygons.at(0).at(2) ==
                  position(meaning["polygon_lat_lon"][2]));
        }
        CHECK(must(encodeWarningArea(area)).toHex() == vector["hex"].toString().toLatin1());
        ++matched;
    }
    CHECK(matched == 3);
}

} // namespace baken::test
