#include "tests/simulation/simulation.h"
#include "tests/support/fixtures.h"

namespace baken::test {

TEST_CASE("The six promises hold in a simulated world", "[live][faults][simulation]")
{
    // BAKEN_SEEDS=FIRST,COUNT picks others.
    const QStringList seeds = qEnvironmentVariable("BAKEN_SEEDS", "1,400").split(',');
    const SimulationReport report = simulate(seeds.first().toUInt(), seeds.value(1, "1").toUInt());
    INFO(report.broken.mid(0, 20).join('\n').toStdString());
    CHECK(report.broken.isEmpty());
    // A simulation in which little happens proves little.
    for (const char* event :
         {"follow-ups", "stops", "retries", "withdrawals", "crashes", "restarts", "clock jumps", "restores",
          "changes of settings", "answers refused", "answers partial", "answers unknown"}) {
        CAPTURE(event);
        CHECK(report.counts[event] >= seeds.value(1).toUInt() / 50);
    }
}

TEST_CASE("The six promises hold in stories that are rare", "[live][faults][rare]")
{
    static constexpr unsigned backEndAddedAfterBackup = 72'031;
    static constexpr unsigned stopUsedUpAfterBackup = 81'210;
    const unsigned seed = GENERATE(backEndAddedAfterBackup, stopUsedUpAfterBackup);
    CHECK(simulate(seed, 1).broken.join('\n').toStdString().empty());
}

} // namespace baken::test
