#include "core/site/backup.h"
#include "core/store/alert_store.h"
#include "tests/support/live_site.h"

namespace baken::test {

TEST_CASE("The log cannot be changed, and verification finds the first entry that was", "[live]")
{
    const auto [sql, firstBad] = GENERATE(std::pair{"UPDATE log SET name = 'Ander' WHERE sequence = 3", 3},
                                          std::pair{"DELETE FROM log WHERE sequence = 2", 2},
                                          std::pair{"UPDATE log SET at = at + 1 WHERE sequence = 1", 1},
                                          std::pair{"DELETE FROM log WHERE sequence = 4", 4});
    CAPTURE(sql);
    Office office;
    office.sent();
    Database& store = office.desk->store();
    CHECK(bakenctl(office.folder, {"audit", "verify"}).status == 0);
    mentions(errorOf(store.execute(sql)), "cannot be changed");
    for (const QString trigger : {"log_is_not_changed", "log_is_not_shortened"})
        must(store.execute("DROP TRIGGER " + trigger + (office.desk->site()->store().isShared() ? " ON log" : "")));
    must(store.execute(sql));
    const Run verified = bakenctl(office.folder, {"audit", "verify", "--json"});
    CHECK(verified.status == 1);
    CHECK(verified.json()["training"]["first_bad"].toInt() == firstBad);
    must(office.desk->create(office.drafter, soundDraft()));
    CHECK(must(verifyLog(store)).firstBad > 0);
}

TEST_CASE("Users' text stays text in the exported log", "[live]")
{
    Office office;
    must(office.desk->create(office.drafter, {.message = {.parts = {{Part::Risk, "=1+1;\"België\"\nx"}}}}));
    const QString csv = office.folder.write("log.csv", bakenctl(office.folder, {"audit", "export"}).out);
    const Run read =
        run("python3",
            {"-c",
             "import csv, sys; print(next(csv.DictReader(open(sys.argv[1], encoding='utf-8-sig')))['detail'], end='')",
             csv});
    CHECK(QString(read.out) == "'=1+1;\"België\"\nx");
}

TEST_CASE("A full disk gives a clear error, and nothing is sent or claimed to be", "[live][sqlite]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    Draft large = soundDraft();
    large.area = {{Oval{weert, {4'000}, {3'000}}}};
    large.message.parts[Part::Translation] = QString("Fire. ").repeated(200);
    const Alert alert = office.approved(large);
    const Broadcast confirmed = must(office.desk->prepare(office.sender, alert.id));
    must(office.desk->store().execute("PRAGMA max_page_count = 1")); // SQLite takes this as: no more than now
    mentions(errorOf(office.desk->send(office.sender, alert.id, confirmed)),
             "the disk is full. Nothing was saved or sent");
    CHECK(office.reload(alert).state == State::Approved);
    CHECK(office.deliver() == 0);
    CHECK(broker.accepted().empty());

    must(office.desk->store().execute("PRAGMA max_page_count = 100000"));
    must(office.desk->send(office.sender, alert.id, confirmed));
    office.deliver();
    CHECK(broker.accepted().size() == 1);
}

TEST_CASE("A store on a network share does without the write-ahead log", "[live][sqlite]")
{
    Office office;
    office.sent();
    const QString path = office.desk->store().name();
    // Octet 18 of SQLite's header is 2 for a write-ahead log and 1 for a rollback journal.
    CHECK(contentOf(path).at(18) == 2);
    office.desk.reset();
    const std::unique_ptr<Engine> share = must(openSqlite(path, GENERATE("nfs4", "cifs")));
    must(share->begin(Engine::Access::Write));
    must(share->query("DELETE FROM links", {}));
    must(share->commit({}));
    CHECK(contentOf(path).at(18) == 1);
    CHECK(must(share->query("SELECT id FROM alerts", {})).size() == 1);
}

TEST_CASE("A damaged store gives a clear error, and a backup brings everything back", "[live][sqlite]")
{
    Broker broker;
    LiveOffice office(capSettings({broker.url()}));
    const Alert before = office.sent();
    office.deliver();
    const Alert waiting = office.approved(numberedDraft(2), anyOverlap());
    const QString backup = office.folder.path("backup.baken");
    CHECK(office.ctl({}, {"backup", backup}).status == 0);
    mentions(office.ctl({}, {"backup", backup}).err, "exists already");
    mentions(office.ctl({}, {"restore", backup}).err, "in use");
    const quint16 usedSince = must(office.sent(numberedDraft(3), anyOverlap()).broadcast).serial;
    const QString path = office.desk->store().name();
    office.desk.reset();

    QByteArray bytes = contentOf(path);
    office.folder.write("live/store.sqlite",
                        bytes.replace(8192, bytes.size() - 8192, QByteArray(bytes.size() - 8192, 'x')));
    QFile::remove(office.folder.path("map.gpkg"));
    const Run failed = office.ctl(office.sender, {"send", waiting.id, "--yes"});
    CHECK(failed.status == 2);
    mentions(failed.err, path + ": the store is damaged");
    CHECK(failed.out.isEmpty());

    mentions(bakenctl(office.folder, {"restore", backup}).err, "other mode");
    CHECK(
        office
            .ctl({}, {"restore", office.folder.write("junk", "not a backup at all, but long enough to look like one")})
            .status == 2);
    CHECK(contentOf(path) == bytes);
    CHECK(office.ctl({}, {"restore", backup}).status == 0);
    CHECK(office.ctl({}, {"audit", "verify"}).status == 0);
    CHECK(office.ctl(office.decider, {"approve", waiting.id}).status == 0);
    const Run sent =
        office.ctl(office.sender, {"send", waiting.id, "--yes", "--json", "--reason", "area-overlaps-live=Afgestemd"});
    CHECK(sent.json()["deliveries"][0]["state"].toString() == "accepted");
    CHECK(sent.json()["broadcast"]["serial"].toInt() / 16 != usedSince / 16);
    mentions(office.ctl({}, {"list"}).out, before.id.left(8));
}

TEST_CASE("Stores that know nothing of each other never hand out the same serial number", "[live]")
{
    QSet<quint16> serials;
    for (const char* settings : {"site.meldkamer = 'limburg'", "site.meldkamer = 'oost-brabant'",
                                 "site.meldkamer = 'limburg'\nsite.spare = true"}) {
        Office office(settings);
        // More than a block has codes, across restarts, and with a clock that takes each for the first of its day.
        for (int number = 0; number < 30; ++number) {
            serials << must(office.sent().broadcast).serial;
            office.desk = must(Desk::open(office.desk->site(), office.clock));
            office.clock.advance(qint64{26} * 3600);
        }
    }
    CHECK(serials.size() == 90);
}

} // namespace baken::test
