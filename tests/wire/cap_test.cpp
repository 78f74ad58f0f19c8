#include "core/mapdata/draft_file.h"
#include "core/wire/cap.h"
#include "tests/support/fixtures.h"

namespace baken::test {

namespace {

QString xpath(const QByteArray& xml, const QString& element)
{
    return run("xmllint", {"--nonet", "--xpath", QString("string(//*[local-name()='%1'])").arg(element), "-"}, xml)
        .out.trimmed();
}

/// An alert, its update, and the stop of that.
std::array<Order, 3> threeOrders()
{
    Draft draft = soundDraft();
    draft.message.parts[Part::Action] = "Blijf <binnen> & ]]> \"wacht\".";
    draft.area = {{rectangle(utrecht, 900, 900), rectangle(weert, 900, 900)}};
    Broadcast first = freeze(draft, fitGeofence(draft.area), {}, Mode::Live, ManualClock().now());
    first.identifier = first.incident = "one";
    first.meldkamer = "ncc";
    Broadcast second = first;
    second.identifier = "two";
    second.kind = Kind::AllClear;
    second.replaces = {static_cast<const BroadcastRef&>(first)};
    return {{{Action::Broadcast, "one", first.sent, first},
             {Action::Broadcast, "two", first.sent, second},
             {Action::Stop, "three", first.sent, second}}};
}

QByteArray capWith(const QByteArray& type, const QByteArray& area)
{
    return R"(<alert xmlns="urn:oasis:names:tc:emergency:cap:1.2"><identifier>a</identifier><sender>b</sender>
<sent>2026-12-07T12:00:00-00:00</sent><status>Actual</status><msgType>)" +
           type + R"(</msgType><scope>Public</scope>
<info><language>nl</language><description>Brand.</description><area><areaDesc>Hier</areaDesc>
)" + area + "</area></info></alert>";
}

Result<Draft> draftFromCap(const CapMessage& message)
{
    return TRY(draftsFromCap(message, message.sent)).value.at(0);
}

} // namespace

TEST_CASE("CAP says what xmllint reads in it", "[wire]")
{
    const auto orders = threeOrders();
    const QByteArray alert = writeCap(orders[0], CapStatus::Actual);
    CHECK(xpath(alert, "description") == orders[0].broadcast.text);
    CHECK(xpath(alert, "sent") == "2026-12-07T12:00:00+01:00");
    CHECK(xpath(alert, "expires") == "2026-12-07T13:00:00+01:00");
    const QStringList pairs = xpath(alert, "polygon").split(' ');
    CHECK(pairs.first() == pairs.last());
    CHECK(pairs.first().startsWith("5")); // latitude first
    CHECK(pairs.first().section(',', 0, 0).toDouble() > 51);
    CHECK(alert.count("<polygon>") == 2); // two separate polygons both go out
    CHECK(xpath(writeCap(orders[1], CapStatus::Actual), "msgType") == "Update");
    const QByteArray cancel = writeCap(orders[2], CapStatus::Actual);
    CHECK(xpath(cancel, "msgType") == "Cancel");
    CHECK(xpath(cancel, "references") ==
          "baken.ncc,one,2026-12-07T12:00:00+01:00 baken.ncc,two,2026-12-07T12:00:00+01:00");
}

TEST_CASE("A national alert has a polygon round every region beside its geocode, and reads back as national", "[wire]")
{
    Order order = threeOrders()[0];
    order.broadcast.fence.clear();
    order.broadcast.national = true;
    const QByteArray alert = writeCap(order, CapStatus::Actual);
    CHECK(xpath(alert, "geocode").simplified() == "ISO3166-1 NL");
    CHECK(must(draftFromCap(must(readCap(alert)))).area == Area{.national = true});

    LonLatRing ring;
    for (const QString& pair : xpath(alert, "polygon").split(' '))
        ring.push_back({pair.section(',', 1).toDouble(), pair.section(',', 0, 0).toDouble()});
    const Geometry ground = footprintOf({{Polygon{{ring}}}}).whole;
    for (const Feature& region : (*practiceSite().atlas)[LayerKind::Regions].features()) {
        CAPTURE(region.name);
        CHECK(ground.covers(region.geometry));
    }
}

TEST_CASE("Our CAP is valid by the OASIS schema", "[wire][reference]")
{
    QByteArrayList documents{writeCapLinkTest("test", "limburg", ManualClock().now())};
    auto orders = threeOrders();
    orders[1].broadcast.fence.clear();
    orders[1].broadcast.national = true;
    for (const Order& order : orders)
        documents << writeCap(order, CapStatus::Draft);
    for (const QByteArray& xml : documents)
        CHECK(run("xmllint", {"--nonet", "--noout", "--schema", referencePath("cap/CAP-v1.2.xsd"), "-"}, xml).err ==
              "- validates\n");
}

TEST_CASE("Our own CAP reads back as the same text and the same points of the grid", "[wire]")
{
    const Order order = threeOrders()[0];
    const Draft draft = must(draftFromCap(must(readCap(writeCap(order, CapStatus::Draft)))));
    CHECK(onAirText(draft.message.body(), order.issued, Mode::Live) == order.broadcast.text);
    CHECK(
        std::ranges::equal(polygonOf(draft.area.shapes.at(0)).rings[0], order.broadcast.fence[0], {}, toGrid, toGrid));
}

TEST_CASE("A CAP Cancel or Update is never taken for a new alert", "[wire]")
{
    const QByteArray circle = "<circle>52.09,5.12 1.5</circle>";
    CHECK(must(draftFromCap(must(readCap(capWith("Update", circle))))).kind == Kind::Update);
    mentions(errorOf(draftFromCap(must(readCap(capWith("Cancel", circle))))), "a CAP Cancel about an earlier alert");
    CHECK(must(draftFromCap(must(readCap(capWith("Alert", circle))))).area == Area{{Oval{utrecht, {1'500}, {1'500}}}});
}

TEST_CASE("CAP that the schema would let through is still checked", "[wire]")
{
    mentions(errorOf(readCap(capWith("Alert", "<polygon>52,5 junk 52,6</polygon>"))), "line 4: “junk”");
    mentions(errorOf(readCap(capWith("Alert", "<polygon>5.12,52.09 5.2,52.09 5.2,52.2 5.12,52.09</polygon>"))),
             "swapped");
    mentions(errorOf(readCap("<!DOCTYPE a [<!ENTITY e SYSTEM \"other.txt\">]>" + capWith("Alert", "&e;"))),
             "document type");
    mentions(errorOf(readCap(capWith("Alert", QByteArray("<a>").repeated(10'000)))), "limit of 32 levels");
    mentions(errorOf(readCap(capWith("Alert", "").chopped(4))), "line 4");
    CHECK(finds(
        "area-invalid",
        must(draftFromCap(must(readCap(capWith("Alert", "<polygon>52,5 52.1,5.1 52,5.1 52.1,5 52,5</polygon>"))))),
        "ncc"));
    // One area with a shape must not hide that another has none.
    CHECK(finds("area-missing",
                must(draftFromCap(must(readCap(capWith("Alert", "</area><area><circle>52.09,5.12 2</circle>"))))),
                "ncc"));
}

TEST_CASE("Other senders' alerts are read, and the foreign ones lie outside", "[wire][reference]")
{
    for (const QString name :
         {"canada-ec", "dwd-update", "inmet-polygon-trailing-space", "meteofrance-multi-area", "oasis-thunderstorm"}) {
        CAPTURE(name);
        CHECK(finds("area-outside", must(readDraftFile(referencePath("cap/" + name + ".xml"), {})).value, "ncc"));
    }
    const Draft knmi = must(readDraftFile(referencePath("cap/knmi-meteoalarm-texel.xml"), {})).value;
    CHECK(knmi.kind == Kind::Update);
    mentions(knmi.message.dutch(), "kans op wind");
    mentions(knmi.message.translation(), "chance of wind");
    CHECK_FALSE(finds("area-outside", knmi, "noord-holland"));
}

} // namespace baken::test
