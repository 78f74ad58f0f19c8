// A log that was rewritten with fresh hashes, by someone who knows how they are made.
#include "core/site/backup.h"
#include "core/store/audit_log.h"
#include "core/store/log_search.h"
#include "tests/support/served_site.h"

namespace baken::test {

namespace {

void rewriteLog(Database& store, const std::function<void(LogEntries&)>& change)
{
    LogEntries entries = must(wholeLog(store, {}));
    change(entries);
    for (const Row& row :
         must(store.query("SELECT name FROM sqlite_master WHERE type = 'trigger' AND tbl_name = 'log'")))
        must(store.execute("DROP TRIGGER " + row.value(0).toString()));
    must(store.execute("DELETE FROM log"));
    must(store.setMeta("log-head", {}));
    for (const LogEntry& entry : entries)
        must(appendToLog(store, entry));
    REQUIRE(must(verifyLog(store)).firstBad == 0);
}

} // namespace

TEST_CASE("The server's signatures show a log that was rewritten or cut short", "[server]")
{
    const Broker broker;
    ServedSite site(broker);
    const QString backup = site.folder.path("backup.baken");
    must(makeBackup({site.folder.path()}, Mode::Live, backup));
    site.approved();
    site.server.reset();
    const auto verify = [&] { return site.ctl({}, {"audit", "verify", "--json"}); };
    const QJsonValue sound = verify().json()["live"];
    CHECK(sound["signed_up_to"] == sound["entries"]);

    const int fault = GENERATE(0, 1, 2, 3);
    const QByteArray seals = contentOf(site.folder.path("live/log-seals.jsonl"));
    rewriteLog(site.desk->store(), [&](LogEntries& entries) {
        if (fault == 1)
            entries.pop_back();
        else
            entries.back().name = "Een ander";
    });
    if (fault == 2)
        site.folder.write("live/log-seals.jsonl",
                          QByteArray(seals).replace(sound["head"].toString().toLatin1(),
                                                    must(verifyLog(site.desk->store())).head.toLatin1()));
    if (fault == 3)
        QFile::remove(site.folder.path("live/log-seals.jsonl"));
    else
        serve(site.folder.path(), Mode::Live, site.clock); // signing the new head must not hide the old
    const Run altered = verify();
    CHECK(altered.status == 1);
    mentions(altered.err, "The log was rewritten");

    site.desk.reset();
    REQUIRE(site.ctl({}, {"restore", backup}).status == 0);
    CHECK(verify().status == 0);
}

} // namespace baken::test
