// The tests that need no window.
#include "core/base/language.h"
#include "tests/runner/runner.h"

int main(int argc, char** argv)
{
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("TZ", "Pacific/Honolulu"); // nothing may depend on the machine's zone
    const QCoreApplication application(argc, argv);
    baken::useLanguage(baken::Language::English);
    return baken::test::runTests(argc, argv);
}
