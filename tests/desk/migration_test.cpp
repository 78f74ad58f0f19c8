#include "core/base/files.h"
#include "core/store/audit_log.h"
#include "core/store/log_search.h"
#include "tests/support/fixtures.h"

#include <QSqlDatabase>
#include <QSqlQuery>

namespace baken::test {

TEST_CASE("A store of format 1 opens whole, and goes on", "[desk]")
{
    const bool isLong = GENERATE(false, true);
    const Folder folder;
    const Folders folders{folder.path()};
    must(makePrivateFolder(folders.of(Mode::Training)));
    {
        QSqlDatabase old = QSqlDatabase::addDatabase("QSQLITE", "old");
        old.setDatabaseName(folders.store(Mode::Training));
        REQUIRE(old.open());
        for (const QString& statement : QString(contentOf(BAKEN_SOURCE "/tests/data/store-1.sql")).split("\n\n"))
            REQUIRE(QSqlQuery(old).exec(statement));
        // Enough entries for the search index to have work. Their hashes are no concern of that.
        if (isLong)
            REQUIRE(QSqlQuery(old).exec(
                "WITH RECURSIVE n(i) AS (SELECT MAX(sequence) + 1 FROM log UNION ALL SELECT i + 1 FROM n WHERE i < "
                "600) "
                "INSERT INTO log SELECT i, 0, '', '', 'sign-in', '', 'nummer ' || i || '.', '', '' FROM n"));
    }
    QSqlDatabase::removeDatabase("old");

    const SystemClock clock;
    const std::unique_ptr<Desk> desk = must(Desk::open(must(openSite(folders, Mode::Training)), clock));
    const std::vector<Alert> alerts = must(desk->situation()).alerts;
    REQUIRE(alerts.size() == 2);
    CHECK((alerts[0].state == State::Stopped && alerts[0].deliveries.size() == 2));
    mentions(alerts[0].broadcast->text, "Brand met veel rook in Weert.");
    must(desk->decide("beslisser.limburg", alerts[1].id, approval(alerts[1])));
    must(desk->send("uitzender.limburg", alerts[1].id, must(desk->prepare("uitzender.limburg", alerts[1].id))));
    if (isLong) {
        for (const char* words : {"nummer 100.", "nummer 512.", "nummer 513."})
            CHECK(must(readLog(desk->store(), {words})).size() == 1);
    } else {
        const Verification log = must(verifyLog(desk->store()));
        CHECK((log.firstBad == 0 && log.entries >= 10));
    }
}

} // namespace baken::test
