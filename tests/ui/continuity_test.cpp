#include "tests/ui/console.h"

#include <QDir>

namespace baken::test {

TEST_CASE("At T+2 the national overview shows who is not carried, and proposes a division", "[ui]")
{
    Console console;
    console.click("go:continuity");
    console.expect("scenario", "T0");
    console.inspect("continuity-calm");
    console.click("becomeHead");
    console.click("recordOutage");
    console.choose("outageCause", "Locatie");
    console.click("dialogAction");
    console.expect("runView", "P2: langdurig");
    console.click("mark:a");
    console.find("unmark:a");

    console.takeSeat("NCC", "hoofd");
    console.chooseRow("meldkamerList", "den-haag");
    console.click("recordOutage");
    console.click("dialogAction");
    console.expect("outageDialog", "niet zelf");
    console.type("outageReason", "Stroomuitval, hoofd onbereikbaar");
    console.click("dialogAction");
    console.expect("scenario", "T+1: 2 zijn uitgevallen");
    console.click("declareScenario");
    console.type("declaredBy", "Voorzitter SMB");
    console.click("dialogAction");
    console.expect("scenario", "T+2: twee of meer");
    console.expect("meldkamerList", "Niemand neemt");
    console.expect("meldkamerList", "112-Driebergen");
    console.click("proposeDivision");
    console.expect("division", "de laagste belasting");
    console.inspect("division");
    console.click("dialogAction");
    console.expectGone("divisionDialog");
    console.expect("outageFacts", "gespreid over 8 meldkamers");
    console.inspect("continuity-t2");
    for (const Outage& outage : console.session->situation().outages)
        CHECK_FALSE(outageOf(console.session->situation().outages, outage.carrierAt(console.clock.now())));
}

TEST_CASE("A draft that the store could not take is back after a restart", "[ui]")
{
    const Folder data;
    QDir().mkpath(data.path("training"));
    data.write("training/unsaved-draft.json", contentOf(BAKEN_SOURCE "/docs/examples/draft.json"));
    const Console console({}, data.path());
    console.expect("phoneText", "Brand met veel rook in Weert.");
    console.expect("saving", "Opgeslagen");
    CHECK(eventually([&] { return !QFile::exists(data.path("training/unsaved-draft.json")); }));
}

} // namespace baken::test
