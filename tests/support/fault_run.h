// Sends many broadcasts while the sending processes are killed at random and the broker misbehaves.
#pragma once

#include <QString>

namespace baken::test {

/// Checks that none is lost, none goes under two identities and none arrives out of order. Gives a summary.
QString runWithFaults(int broadcasts, unsigned seed);

} // namespace baken::test
