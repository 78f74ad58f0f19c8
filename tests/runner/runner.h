// Runs the test cases that the command line selects, with Catch2 2 or 3.
#pragma once

#include <string>

namespace baken::test {

/// Gives 77, which CTest reports as skipped, for the reference tests where their data is absent.
int runTests(int argc, char** argv);

} // namespace baken::test
