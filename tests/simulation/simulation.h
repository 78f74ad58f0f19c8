// Runs the real desk and outbox against a simulated clock, networks and users, from a seed.
#pragma once

#include <QMap>
#include <QStringList>

namespace baken::test {

struct SimulationReport {
    /// "seed N: promise M: how", for the seeds that broke one.
    QStringList broken;
    /// How often each kind of thing happened.
    QMap<QString, qint64> counts;
};

/// With BAKEN_TRACE set, it prints every step.
SimulationReport simulate(unsigned firstSeed, unsigned seeds);

} // namespace baken::test
