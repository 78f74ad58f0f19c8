// Importing and searching a capcode directory of 100,000 entries.

#include "core/desk/paging/directory.h"
#include "tests/bench/bench.h"
#include "tests/support/fixtures.h"

namespace baken::test {

TEST_CASE("A directory of 100,000 capcodes", "[capcodes]")
{
    const Office office;
    const std::vector<Feature>& places = (*practiceSite().atlas)[LayerKind::Places].features();
    QByteArray csv;
    for (size_t i = 0; i < 100'000; ++i)
        csv += QString("%1;Brandweer;Regio %2;%3;Tankautospuit ploeg %4;\n")
                   .arg(100'000 + i)
                   .arg(i % 25)
                   .arg(places[i % places.size()].name)
                   .arg(i)
                   .toUtf8();
    CapcodePreview preview;
    const double reading = timesOf(1, [&] {
        preview =
            must(PreviewCapcodes{office.folder.write("list.csv", csv)}.run(*office.desk, "beheerder.limburg")).value;
    })[0];
    const double storing =
        timesOf(1, [&] { must(ImportCapcodes{preview.list.entries}.run(*office.desk, "beheerder.limburg")); })[0];
    CHECK(preview.list.entries.size() == 100'000);
    std::printf("read in %.0f ms, stored in %.0f ms\n", reading, storing);
    for (const char* words : {"tank", "weert ploeg", "0199999", "nergens te vinden"})
        std::printf("%-18s %.1f ms\n", words,
                    medianOf(timesOf(21, [&] { must(FindAddressees{"limburg", words}.run(*office.desk)); })));
}

} // namespace baken::test
