#include "tests/runner/runner.h"

#if __has_include(<catch2/catch_session.hpp>)
#include <catch2/catch_session.hpp>
#else
#define CATCH_CONFIG_RUNNER
#include <catch2/catch.hpp>
#endif

#include <filesystem>

namespace baken::test {

int runTests(int argc, char** argv)
{
    if (argc > 1 && std::string(argv[1]) == "[reference]" && !std::filesystem::is_directory(BAKEN_REFERENCE))
        return 77;
    return Catch::Session().run(argc, argv);
}

} // namespace baken::test
