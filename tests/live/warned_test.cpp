// Nobody who was warned is forgotten, judged by what the broker holds and whom its polygons reach.
#include "core/alert/airing.h"
#include "core/alert/follow_up.h"
#include "core/desk/alerts/steps.h"
#include "core/rules/all_clears.h"
#include "tests/support/live_site.h"

namespace baken::test {

namespace {

constexpr LonLat roermond{5.99, 51.19};

/// An incident in Weert, at a site that is live.
struct Incident {
    Incident() : first(office.sent(fromBook("fire", square(weert, 9'000), "limburg", site()))) { office.deliver(); }

    const Site& site() const { return *office.desk->site(); }

    Draft update(const Area& area) const
    {
        Draft draft = followUp(first, FollowUp::Update, site().book);
        draft.area = area;
        draft.message = filledFromMap(draft.message, check(draft).whereabouts);
        return draft;
    }

    Draft allClearFrom(const Alert& earlier) const
    {
        const QDateTime now = office.clock.now();
        const Airwaves airwaves = must(office.desk->situation()).airwaves(first.id, now);
        return aimedAllClear(followUp(earlier, FollowUp::AllClear, site().book), earlier.id,
                             site().ruleContext(*findMeldkamer("limburg"), now, airwaves));
    }

    Assessment check(const Draft& draft) const { return must(office.desk->check(draft, "limburg")); }

    Draft clearingDropOuts(Draft draft) const
    {
        must(findingOf("follow-up-leaves-people", check(draft).findings).otherFix).apply(draft);
        return draft;
    }

    Alert send(const Draft& draft, Reasons reasons = {})
    {
        reasons["area-thin-coverage"] = "Not at issue";
        Alert sent = office.sent(draft, reasons);
        office.deliver();
        return sent;
    }

    /// "warning" or "all-clear" for each message that the broker has on air at a spot.
    QStringList heardAt(LonLat spot) const
    {
        QStringList heard;
        for (const CapMessage& message : broker.accepted()) {
            if (!broker.onAir().contains(message.identifier))
                continue;
            const Draft aired = must(draftsFromCap(message, message.sent)).value.at(0);
            if (std::ranges::any_of(aired.area.shapes,
                                    [&](const Shape& shape) { return contains(polygonOf(shape).rings[0], spot); }))
                heard << (aired.message.dutch().contains("Geen gevaar meer") ? "all-clear" : "warning");
        }
        return heard;
    }

    Broker broker;
    LiveOffice office{capSettings({broker.url()})};
    Alert first;
};

QStringList onlyWarning()
{
    return {"warning"};
}

QStringList onlyAllClear()
{
    return {"all-clear"};
}

} // namespace

TEST_CASE("An update that leaves the warned out needs a reason, also after their warning has run out", "[live]")
{
    Incident incident;
    CHECK(unexplained(incident.check(incident.update(square(beside(weert, 500, 0), 9'000))).findings, {}).empty());
    Draft moved = incident.update(square(roermond, 9'000));
    incident.office.clock.advance(qint64{2} * 60 * 60);
    const Assessment assessment = incident.check(moved);
    const Finding finding = findingOf("follow-up-leaves-people", assessment.findings);
    CHECK(finding.level == Level::Reason);
    mentions(finding.message, "Weert");
    CHECK(isAbout(assessment.succession.left.survey.squareMetres, 81e6, 1e5));
    CHECK(assessment.succession.staying.isEmpty());

    must(finding.fix).apply(moved);
    incident.office.clock.advance(qint64{-2} * 60 * 60);
    incident.send(moved);
    CHECK(incident.heardAt(weert) == onlyWarning());
    CHECK(incident.heardAt(roermond) == onlyWarning());
}

TEST_CASE("Those who drop out get their all-clear with the update, and the last all-clear goes to the rest", "[live]")
{
    Incident incident;
    const Alert update = incident.send(incident.clearingDropOuts(incident.update(square(roermond, 9'000))));
    CHECK(incident.heardAt(weert) == onlyAllClear());
    CHECK(incident.heardAt(roermond) == onlyWarning());
    const Alerts sent = must(ListSentAlerts{incident.first.id}.run(*incident.office.desk));
    REQUIRE(sent.size() == 3);
    CHECK((sent[0].state == State::Replaced && sent[1].goesWith == update.id && sent[1].decision == sent[2].decision));
    // Two messages with one message code would replace each other on a phone.
    CHECK(sent[1].broadcast->serial / 16 != sent[2].broadcast->serial / 16);

    incident.send(followUp(sent[1], FollowUp::Correction, incident.site().book));
    CHECK(incident.heardAt(weert) == onlyAllClear());
    CHECK(incident.heardAt(roermond) == onlyWarning());

    incident.send(incident.allClearFrom(update));
    CHECK(incident.heardAt(roermond) == onlyAllClear());
    CHECK(incident.heardAt(weert) == onlyAllClear());
    CHECK(incident.broker.accepted().size() == 5);
}

TEST_CASE("When the wind turns back, the new warning ends the all-clear that is on air there", "[live]")
{
    Incident incident;
    incident.send(incident.clearingDropOuts(incident.update(square(roermond, 9'000))));
    incident.send(incident.clearingDropOuts(incident.update(square(weert, 9'000))));
    CHECK(incident.heardAt(weert) == onlyWarning());
    CHECK(incident.heardAt(roermond) == onlyAllClear());
}

TEST_CASE("An all-clear round a shrunken area reaches nobody inside it, though a geofence has no holes", "[live]")
{
    Incident incident;
    Draft draft = incident.clearingDropOuts(incident.update(square(weert, 1'000)));
    mentions(draft.allClear->message.dutch(), "een deel van Weert");
    mentions(draft.allClear->message.translation(), "part of Weert");
    incident.send(draft);
    for (const double east : {-490, 0, 490})
        CHECK(incident.heardAt(beside(weert, east, east)) == onlyWarning());
    for (const double east : {-4'000, -1'000, 1'000, 4'000})
        CHECK(incident.heardAt(beside(weert, east, 500)) == onlyAllClear());

    draft.area = square(weert, 5'000);
    CHECK(findingOf("all-clear-reaches-warning", incident.check(draft).findings).level == Level::Block);
}

TEST_CASE("An all-clear from a replaced alert leaves the later warning on air", "[live]")
{
    Incident incident;
    const Alert update =
        incident.send(incident.update(square(roermond, 9'000)), {{"follow-up-leaves-people", "Later"}});
    const Draft forAll = incident.allClearFrom(update);
    CHECK(isAbout(footprintOf(forAll.area).whole.squareMetres(), 162e6, 1e5));

    const Draft allClear = incident.allClearFrom(incident.office.reload(incident.first));
    mentions(findingOf("all-clear-partial", incident.check(allClear).findings).message, "Roermond");
    incident.send(allClear);
    CHECK(incident.heardAt(weert) == onlyAllClear());
    CHECK(incident.heardAt(roermond) == onlyWarning());
    CHECK(incident.office.reload(update).state == State::Sent);

    must(incident.office.desk->stop(incident.office.sender, update.id));
    incident.office.deliver();
    CHECK(incident.heardAt(roermond).isEmpty());
    CHECK(incident.heardAt(weert) == onlyAllClear());
}

TEST_CASE("While the broker keeps refusing the update, its all-clear does not end the old warning", "[live]")
{
    Incident incident;
    incident.broker.behave([](const HttpRequest& request, const std::function<HttpAnswer()>& process) {
        return request.body.contains("Geen gevaar meer") ? process() : httpAnswer(400);
    });
    const Alert update = incident.send(incident.clearingDropOuts(incident.update(square(weert, 3'000))));
    CHECK(incident.office.onAir(update) == "no");
    CHECK(incident.heardAt(weert) == onlyWarning());
}

TEST_CASE("No all-clear goes to people whom another incident warns", "[live]")
{
    Incident incident;
    const LonLat otherFire = beside(weert, 2'000, 0);
    const Draft other = fromBook("fire", square(otherFire, 2'000), "limburg", incident.site());
    incident.send(other, {{"area-overlaps-live", "Greater"}});

    SECTION("with an update")
    {
        incident.send(incident.clearingDropOuts(incident.update(square(roermond, 9'000))));
    }
    SECTION("by itself")
    {
        incident.send(incident.allClearFrom(incident.first));
    }
    SECTION("drawn by hand")
    {
        Draft draft = followUp(incident.first, FollowUp::AllClear, incident.site().book);
        const Finding finding = findingOf("all-clear-reaches-warning", incident.check(draft).findings);
        CHECK(finding.level == Level::Block);
        must(finding.fix).apply(draft);
        incident.send(draft);
    }
    CHECK(incident.heardAt(otherFire) == onlyWarning());
    CHECK(incident.heardAt(beside(weert, -2'000, 0)) == onlyAllClear());
}

TEST_CASE("A refused update keeps the old warning on air, also inside another incident's warning", "[live]")
{
    Incident incident;
    incident.send(fromBook("fire", square(weert, 3'000), "limburg", incident.site()), {{"area-overlaps-live", "New"}});
    incident.broker.behave([](const HttpRequest& request, const std::function<HttpAnswer()>& process) {
        return request.body.contains("Geen gevaar meer") || !request.body.contains("<info>") ? process()
                                                                                             : httpAnswer(400);
    });
    const Draft update = incident.clearingDropOuts(incident.update(square(weert, 2'000)));
    incident.send(update, {{"area-overlaps-live", "Agreed"}});
    CHECK(incident.broker.onAir().contains(incident.first.id));
}

TEST_CASE("An all-clear for drop-outs that has no room does not fall back to those still in danger", "[live]")
{
    Incident incident;
    incident.send(incident.update(square(weert, 8'700)), {{"follow-up-leaves-people", "Later"}});
    CHECK(incident.allClearFrom(incident.office.reload(incident.first)).area.isEmpty());
}

TEST_CASE("A new warning ends the all-clear of another incident there, and none elsewhere", "[live]")
{
    Incident incident;
    incident.send(incident.allClearFrom(incident.first));
    incident.send(fromBook("fire", square(roermond, 9'000), "limburg", incident.site()));
    CHECK(incident.heardAt(weert) == onlyAllClear());
    incident.send(fromBook("fire", square(weert, 3'000), "limburg", incident.site()), {{"area-overlaps-live", "New"}});
    CHECK(incident.heardAt(weert) == onlyWarning());
}

TEST_CASE("Stopping an update that waits for the broker stops its all-clear too", "[live]")
{
    Incident incident;
    const Alert update = incident.office.sent(incident.clearingDropOuts(incident.update(square(roermond, 9'000))));
    must(incident.office.desk->stop(incident.office.sender, update.id));
    incident.office.deliver();
    CHECK(incident.heardAt(weert).isEmpty());
    for (const CapMessage& message : incident.broker.accepted())
        CHECK(message.identifier != update.id);
}

TEST_CASE("Keeping them in after the wind has turned also warns where the smoke swept across", "[live]")
{
    Incident incident;
    incident.send(incident.update({{Plume{weert, 230, {6'000}}}}), {{"follow-up-leaves-people", "Later"}});
    incident.send(incident.allClearFrom(incident.office.reload(incident.first)));
    Draft turned = incident.update({{Plume{weert, 310, {6'000}}}});
    must(findingOf("follow-up-leaves-people", incident.check(turned).findings).fix).apply(turned);
    incident.send(turned);
    CHECK(incident.heardAt(beside(weert, 5'000, 0)) == onlyWarning());
}

TEST_CASE("People whose all-clear was refused still count as warned", "[live]")
{
    Incident incident;
    incident.broker.behave([](const HttpRequest& request, const std::function<HttpAnswer()>& process) {
        return request.body.contains("Geen gevaar meer") ? httpAnswer(400) : process();
    });
    const Alert update = incident.send(incident.clearingDropOuts(incident.update(square(roermond, 9'000))));
    CHECK(footprintOf(incident.allClearFrom(update).area).whole.intersects(Geometry::point(toRd(weert))));
}

TEST_CASE("An update that was approved before the all-clear went out needs a new decision", "[live]")
{
    Incident incident;
    LiveOffice& office = incident.office;
    const Alert update = office.approved(incident.update(square(weert, 9'500)));
    const Broadcast confirmed = must(office.desk->prepare(office.sender, update.id));
    incident.send(incident.allClearFrom(incident.first));
    mentions(errorOf(office.desk->send(office.sender, update.id, confirmed)), "approval-stale");
    mentions(office.ctl(office.sender, {"send", update.id, "--yes"}).err, "approval-stale");
    CHECK(incident.heardAt(weert) == onlyAllClear());

    must(office.desk->decide(office.decider, update.id, approval(update)));
    must(office.desk->send(office.sender, update.id, must(office.desk->prepare(office.sender, update.id))));
    office.deliver();
    CHECK(incident.heardAt(weert) == onlyWarning());
}

} // namespace baken::test
