// The board and the log of a site with ten times as much history, on both stores.
#include "core/base/ids.h"
#include "core/store/alert_store.h"
#include "core/store/delivery_store.h"
#include "core/store/log_search.h"
#include "tests/bench/bench.h"
#include "tests/support/fixtures.h"
#include "tests/support/postgres.h"

namespace baken::test {

namespace {

/// Repeats a real alert with its five log entries, under new ids and with other place names.
Result<> addHistory(Database& store, Alert alert, int first, int alerts)
{
    const std::vector<Feature>& places = (*practiceSite().atlas)[LayerKind::Places].features();
    const LogEntries steps = TRY(readLog(store, {.alert = alert.id, .most = 5}));
    for (int count = first; count < first + alerts; ++count) {
        alert.id = newId();
        alert.since = alert.since.addSecs(1);
        TRY(saveAlert(store, alert));
        TRY(saveBroadcast(store, alert.id, must(alert.broadcast)));
        TRY(saveDelivery(store, newDelivery(alert.id, "simulator", Action::Broadcast, alert.since)));
        for (LogEntry entry : steps) {
            entry.alert = alert.id;
            entry.detail =
                "Brand met veel rook in " + (count == 7 ? "Kleinhuizen" : places[count % places.size()].name);
            TRY(appendToLog(store, entry));
        }
    }
    return store.execute("UPDATE deliveries SET state = 'accepted' WHERE state = 'waiting'");
}

} // namespace

TEST_CASE("The board and the log with 10,000 and 100,000 entries", "[history]")
{
    const bool shared = GENERATE(false, true);
    std::vector<std::unique_ptr<Office>> offices;
    for (const int entries : {10'000, 100'000}) {
        const QString server = shared ? Postgres::shared().conninfo(Postgres::shared().newSchema()) : QString();
        Office& office =
            *offices.emplace_back(std::make_unique<Office>("store.training = \"" + server.toUtf8() + "\"\n"));
        Database& store = office.desk->store();
        const Alert alert = must(office.desk->stop(office.sender, office.sent().id));
        // In parts: one long transaction would be slow on the server's one row of the log's head.
        for (int part = 0; part < entries / 500; ++part)
            must(store.transaction([&] { return addHistory(store, alert, part * 100, 100); }));
        if (shared)
            must(store.execute("VACUUM ANALYZE"));
    }
    const auto compare = [&](const QString& what, const std::function<void(Desk&)>& work) {
        std::array<std::vector<double>, 2> times;
        for (size_t round = 0; round < 62; ++round)
            times.at(round % 2).push_back(timesOf(1, [&] { work(*offices[round % 2]->desk); })[0]);
        std::printf("%s, %s: %.2f ms and %.2f ms, ratio %.2f\n", shared ? "PostgreSQL" : "SQLite", qPrintable(what),
                    medianOf(times[0]), medianOf(times[1]), medianOf(times[1]) / medianOf(times[0]));
    };
    compare("the board", [](Desk& desk) { CHECK(must(desk.situation()).alerts.size() == recentInSituation); });
    for (const auto& [words, found] : {std::pair<QString, size_t>{"", 200},
                                       {"rook", 200},
                                       {"approved", 200},
                                       {"kleinhuizen", 5},
                                       {"rook kleinhuizen", 5},
                                       {"nergens", 0}})
        compare("the log for “" + words + "”", [words = words, found = found](Desk& desk) {
            CHECK(must(readLog(desk.store(), {words})).size() == found);
        });
}

} // namespace baken::test
