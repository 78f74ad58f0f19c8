#include "core/logbook/log_events.h"
#include "core/store/log_search.h"
#include "tests/support/fixtures.h"

namespace baken::test {

TEST_CASE("Searching the log finds what reading all of it finds", "[desk]")
{
    const Office office;
    Database& store = office.desk->store();
    const QStringList words{"Natuurbrand",      "Weert", "50%", "a_b", "\"OR\"", "NEAR(x)", "Súdwest",
                            "'s-Hertogenbosch", "ab",    "x*"};
    must(store.transaction([&]() -> Result<> {
        for (qsizetype i = 0; i < 700; ++i)
            TRY(appendToLog(store, {0,
                                    office.clock.now(),
                                    "id",
                                    "Naam",
                                    i % 97 == 0 ? "taken-over" : "edit",
                                    {},
                                    words[i % 10] + ' ' + words[i * i % 7]}));
        return {};
    }));
    const LogEntries all = must(wholeLog(store, {}));
    REQUIRE(all.size() == 700);
    CHECK(must(wholeLog(store, {"07-12-2026"})).size() == 700);
    CHECK(must(wholeLog(store, {"8-12-2026"})).empty());
    for (const QString& asked : words + QStringList{"BRAND", "brand weert", "ab Weert", "taken over", "changed 50%",
                                                    "0%", "a%b", "\"", "nergens"}) {
        CAPTURE(asked);
        QList<qint64> expected;
        for (const LogEntry& entry : all)
            if (std::ranges::all_of(asked.split(' '), [&](const QString& word) {
                    return (entry.detail + ' ' + eventLabel(entry.event)).contains(word, Qt::CaseInsensitive);
                }))
                expected.prepend(entry.sequence);
        QList<qint64> found;
        for (LogFilter filter{.words = asked, .most = 60};; filter.before = found.last()) {
            const LogEntries part = must(readLog(store, filter));
            if (part.empty())
                break;
            std::ranges::transform(part, std::back_inserter(found), &LogEntry::sequence);
        }
        CHECK(found == expected);
    }
}

} // namespace baken::test
