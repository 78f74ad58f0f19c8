// Fourteen NL-Alerts as they were broadcast in the autumn of 2026.
#include "core/desk/admin/map.h"
#include "core/geo/area_json.h"
#include "tests/support/fixtures.h"

#include <QJsonArray>

namespace baken::test {

namespace {

void installReferenceMap(Office& office)
{
    QStringList files;
    for (const char* name : {"gemeente_gegeneraliseerd_2024", "veiligheidsregio_2024", "wijken_2022"})
        files << referencePath(QString("geo/%1.geojson").arg(name));
    office.desk->setSite(must(ImportMap{files}.run(*office.desk, office.drafter, {})).site);
}

Draft draftOfRecord(const QJsonValue& record, const QString& incident)
{
    const Kind followUp = record["all_clear"].toBool() ? Kind::AllClear : Kind::Update;
    const qint64 seconds = at(record["start_at"].toString()).secsTo(at(record["stop_at"].toString()));
    return {.kind = incident.isEmpty() ? Kind::Start : followUp,
            .message = {.parts = {{Part::FreeText, record["text"].toString()}}},
            .area = must(areaFromJson(record["area"])),
            .minutes = static_cast<int>(seconds / 60),
            .incident = incident};
}

} // namespace

TEST_CASE("Real alerts are questioned only for their slips, their length and areas that are really small",
          "[rules][reference]")
{
    const QString small = "area-thin-coverage";
    const QMap<QString, QStringList> expected{
        {"483e4cab3701", {small}},                            // Asten, 1.2 km²
        {"991ff11c4f72", {small, "follow-up-leaves-people"}}, // shrunk to a fifth of that
        {"0c734f8124c8", {small, "follow-up-leaves-people"}}, // and again
        {"050b39c76def", {small}},                            // 1.4 km² of Doesburg
        {"a3568c3693e1", {small, "text-too-long"}},
        {"23f021cc5ca7", {small}},               // 8 km² beside Coevorden, with 2,300 people
        {"383859674edf", {"location-misspelt"}}, // Zoeterneer
        {"ad8b3cf97f58", {"text-too-long"}},
        {"91b329f3f454", {"link-unlisted"}}, // Farmsum's ww.
        {"f70aaa5c57fb", {small}},           // 7 km² beside Assen, with 2,100 people
        {"b288e899ef3d", {}},
        {"b78f05fbf82c", {small}}, // Tzum, 0.7 km²
        {"a43e4389f394", {}},
        {"bd104dd0b835", {}}};
    const QJsonArray records =
        QJsonDocument::fromJson(contentOf(referencePath("nl-alert/broadcast-2026.json"))).array();
    REQUIRE(records.size() == expected.size());
    Office office("[rules]\nlong_text_blocks = false\n");
    installReferenceMap(office);
    QMap<QString, QString> incidents;
    for (const QJsonValue record : records) {
        CAPTURE(record["text"].toString());
        office.clock.set(record["start_at"].toString());
        office.moveTo(record["meldkamer"].toString());
        const Draft draft = draftOfRecord(record, incidents.value(record["follows"].toString()));
        Reasons reasons;
        for (const Finding& finding : must(office.desk->check(draft, record["meldkamer"].toString())).findings)
            if (finding.level != Level::Note)
                reasons[finding.code] = "As broadcast";
        CHECK(reasons.keys() == expected[record["id"].toString()]);
        incidents[record["id"].toString()] = office.sent(draft, reasons).incident();
        office.deliver("simulator");
    }
}

TEST_CASE("On CBS's wijken, a town with many people is not small, and a plume names where its people live",
          "[rules][reference]")
{
    Office office;
    installReferenceMap(office);
    const Site& site = *office.desk->site();
    const Draft doesburg =
        fromBook("fire", areaOf((*site.atlas)[LayerKind::Gemeenten].find("GM0221")->geometry), "ncc", site);
    CHECK(unexplained(assessed(doesburg, "oost-nederland", {}, site).findings, {}).empty());
    const QString dutch = fromBook("fire", {{Plume{pernis, 225, {7'000}}}}, "rotterdam", site).message.dutch();
    for (const char* named : {"in Pernis.", "Schiedam", "Rotterdam", "www.rijnmondveilig.nl"})
        mentions(dutch, named);
}

} // namespace baken::test
