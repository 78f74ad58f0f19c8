#include "core/base/ids.h"
#include "core/desk/admin/map.h"
#include "core/geo/streets/streets.h"
#include "core/site/shared_map.h"
#include "tests/support/served_site.h"
#include "tests/support/street_town.h"

#include <QDir>

namespace baken::test {

TEST_CASE("Seats get the streets from their server, keep them when it is gone, and drop those that it drops",
          "[server]")
{
    Broker broker;
    ServedSite site(broker);
    const SeatFolder other({site.server->origin()}, "seat-2");
    const std::unique_ptr<DeskClient> watching = other.desk(site.drafter, site.clock);
    const std::unique_ptr<DeskClient> keeper = site.seat.desk(site.administrator, site.clock);
    const Folder files;
    const SitePtr imported = must(keeper->ask(ImportMap{{files.write("brielle.osm", townAsOsm())}})).site;
    CHECK(
        eventually([&] { return watching->look(false) && !watching->site()->gazetteer.search("Coolsingel").empty(); }));
    CHECK(site.seat.ctl({}, {"search", "Kerkstraat 12", "--json"}).json()[0]["kind"] == "address");

    ApiUser program(site.server->origin());
    CHECK(program.call("GET", "/v1/streets/..%2Fmap").status == 404);
    if (GENERATE(true, false)) {
        must(keeper->ask(RemoveStreets{(*imported->atlas)[LayerKind::Extracts].features().at(0).code}));
        CHECK(eventually([&] { return watching->look(false) && QDir(other.path("live/streets")).isEmpty(); }));
    } else {
        site.server.reset();
        CHECK_FALSE(must(openSite({other.path()}, Mode::Live))->gazetteer.search("Coolsingel").empty());
    }
}

TEST_CASE("A file that comes in pieces goes on after a broken line, and appears only when it is right", "[server]")
{
    const Folder folder;
    const QByteArray content = "0123456789";
    QList<qint64> offsets;
    const auto fetch = [&](const QByteArray& given, qint64 breaksAt) {
        return fetchInPieces(folder.path("file"), digestOf(content), [&](qint64 offset) -> Result<QByteArray> {
            offsets << offset;
            if (offset == breaksAt)
                return failed("line down");
            return given.mid(offset, 4);
        });
    };
    mentions(errorOf(fetch("0123xxxx89", -1)), "changed while it was fetched");
    offsets.clear();
    mentions(errorOf(fetch(content, 8)), "line down");
    CHECK_FALSE(QFile::exists(folder.path("file")));
    must(fetch(content, -1));
    CHECK(offsets == QList<qint64>{0, 4, 8, 8, 10});
    CHECK(contentOf(folder.path("file")) == content);
}

} // namespace baken::test
