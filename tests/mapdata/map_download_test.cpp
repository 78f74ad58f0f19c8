#include "core/desk/admin/map.h"
#include "core/net/file_download.h"
#include "tests/support/official_map.h"
#include "tests/support/street_town.h"

#include <QDir>

namespace baken::test {

namespace {

Result<Download> downloadFrom(const WebServer& server, const Progress& progress = {})
{
    const Folder folder;
    return downloadMap({must(parseSettings(pdokSettings(server))).pdok, *findMeldkamer("limburg"),
                        folder.path("downloads"), folder.path("streets"), at("2026-12-07T12:00:00Z")},
                       progress);
}

QMap<QString, size_t> countsOf(const Download& download)
{
    QMap<QString, size_t> counts;
    for (const IncomingLayer& layer : download.layers)
        counts[layerNames()[layer.kind]] += layer.size();
    return counts;
}

} // namespace

TEST_CASE("The download pages, follows a redirect, and retries an error, a cut-off reply and an empty one", "[mapdata]")
{
    int wijkRequests = 0;
    const WebServer server([&](const HttpRequest& request) {
        if (request.target.startsWith("/wfs/regions"))
            return HttpAnswer{301, {}, {{"Location", "/renamed" + request.target.toUtf8()}}};
        HttpAnswer proper = answerAsPdok(request);
        switch (request.target.contains("wijken") ? ++wijkRequests : 0) {
        case 1:
            return httpAnswer(503);
        case 2:
            return cutShort(proper.body, 900);
        case 4:
            return httpAnswer(200);
        case 5:
            return httpAnswer(200, featureCollection({}));
        case 7:
            return httpAnswer(200, "<ExceptionReport/>");
        default:
            return proper;
        }
    });
    QList<double> fractions;
    const Download download = must(downloadFrom(
        server, Progress([&](const QString&, double fraction) { return fractions.append(fraction), true; })));
    CHECK(countsOf(download) == QMap<QString, size_t>{{"regions", 25},
                                                      {"gemeenten", 342},
                                                      {"wijken", 342},
                                                      {"postcodes", 1},
                                                      {"motorways", 1},
                                                      {"railways", 1},
                                                      {"masts", 250},
                                                      {"posts", 1},
                                                      {"squares_100", 1},
                                                      {"streets", 4}});
    CHECK(download.warnings.isEmpty());
    CHECK(std::ranges::is_sorted(fractions));
    CHECK(fractions.last() > 0.8);
}

TEST_CASE("A download fails without a layer that it needs, and only warns of one that it can miss", "[mapdata]")
{
    const auto failing = [](const char* layer) {
        return [layer](const HttpRequest& request) {
            return request.target.contains(layer) ? httpAnswer(500) : answerAsPdok(request);
        };
    };
    const WebServer noRegions(failing("regions"));
    mentions(errorOf(downloadFrom(noRegions)), "Safety regions could not be downloaded from 127.0.0.1: HTTP 500");
    CHECK(noRegions.requests().size() == 4);
    mentions(must(downloadFrom(WebServer(failing("masts")))).warnings.value(0), "Masts could not be downloaded");
    const WebServer stuck([](const HttpRequest&) { return answerAsPdok({.target = "/wfs/regions"}); });
    mentions(errorOf(downloadFrom(stuck)), "the same pages");
    const WebServer silent([](const HttpRequest&) { return noAnswer(); });
    mentions(
        errorOf(downloadFrom(silent, Progress([&](const QString&, double) { return silent.requests().isEmpty(); }))),
        "Cancelled");
}

TEST_CASE("The size is said first, for the provinces of the meldkamer and its neighbours", "[mapdata]")
{
    const WebServer server(answerAsPdok);
    const Office office(pdokSettings(server));
    const DownloadPlan plan = must(PlanMapDownload{}.run(*office.desk, "beheerder.limburg"));
    // Rotterdam borders on Den Haag, Midden-Nederland, Oost-Nederland and Zeeland-West-Brabant.
    QStringList provinces;
    qint64 bytes = 0;
    for (const QString& target : server.requests()) {
        bytes += answerAsPdok({.target = target}).body.size();
        if (target.endsWith("-latest.osm"))
            provinces << target.section('/', -1).chopped(11);
    }
    CHECK(provinces.join(' ') ==
          "zuid-holland overijssel gelderland utrecht flevoland noord-holland zeeland noord-brabant");
    CHECK(plan.bytesToGo() == bytes);
    mentions(errorOf(DownloadPlan{plan.parts, 1'000}.checkRoom()), "on the disk");
    CHECK_FALSE(QFile::exists(office.folder.path("map.gpkg")));
}

TEST_CASE("A download that is cancelled leaves the old map, and the next asks only for the rest", "[mapdata]")
{
    const WebServer server(answerAsPdok);
    Office office(pdokSettings(server));
    withMapFiles(office, {office.folder.write("weert.osm", townAsOsm(weert, "Weert"))});
    const QByteArray before = contentOf(office.folder.path("map.gpkg"));
    const Progress untilZeeland([](const QString& step, double) { return !step.contains("zeeland"); });
    mentions(errorOf(DownloadMap{}.run(*office.desk, "beheerder.limburg", untilZeeland)), "Cancelled");
    CHECK(contentOf(office.folder.path("map.gpkg")) == before);
    CHECK(QDir(office.folder.path("streets")).entryList(QDir::Files).size() == 1);
    CHECK(must(PlanMapDownload{}.run(*office.desk, "beheerder.limburg")).parts.at(1).bytesHere > 1'000);

    const qsizetype asked = server.requests().size();
    const SitePtr site = must(DownloadMap{}.run(*office.desk, "beheerder.limburg")).site;
    CHECK(server.requests().mid(asked).filter(QRegularExpression("^/(wfs|ogc)/")).isEmpty());
    CHECK(site->atlas->hasOfficialBorders());
    for (const char* typed : {"Kerkstraat 12 Weert", "Kerkstraat 12 zeeland", "A28 hmp 171,5"})
        CHECK(site->gazetteer.search(typed).size() == 1);
    CHECK_FALSE(QFile::exists(office.folder.path("downloads")));
}

TEST_CASE("A province that stays broken keeps its old streets, and is named", "[mapdata]")
{
    std::atomic<bool> isBroken = false;
    const WebServer server([&](const HttpRequest& request) {
        return isBroken && request.target.contains("zeeland") ? httpAnswer(200, "<html>Onderhoud</html>")
                                                              : answerAsPdok(request);
    });
    const Office office(pdokSettings(server));
    must(DownloadMap{}.run(*office.desk, "beheerder.limburg"));
    isBroken = true;
    const InstalledMap installed = must(DownloadMap{}.run(*office.desk, "beheerder.limburg"));
    mentions(installed.warnings.value(0), "Street map zeeland could not be downloaded");
    CHECK(installed.site->gazetteer.search("Kerkstraat 12 zeeland").size() == 1);
}

TEST_CASE("A file goes on from the byte where it broke off, unless the server has another edition", "[mapdata]")
{
    QByteArray content = QByteArray("eerste ").repeated(30'000);
    bool breaksOff = true;
    QByteArray range;
    const WebServer server([&](const HttpRequest& request) {
        range = request.headers.value("range");
        HttpAnswer whole = answerWithFile(request, content);
        HttpAnswer cut = cutShort(content, 100'000);
        cut.headers["ETag"] = whole.headers["ETag"];
        return std::exchange(breaksOff, false) ? cut : whole;
    });
    const Folder folder;
    const auto download = [&](qint64 largest = mebibyte) {
        return downloadFile(server.url("/f"), folder.path("f"), largest);
    };
    CHECK_FALSE(download());
    const qint64 here = QFileInfo(folder.path("f")).size();
    must(download());
    CHECK((here > 1 && range == "bytes=" + QByteArray::number(here - 1) + '-'));
    CHECK(contentOf(folder.path("f")) == content);
    content = QByteArray("tweede ").repeated(20'000);
    must(download());
    CHECK(contentOf(folder.path("f")) == content);
    mentions(errorOf(download(1'000)), "too large");
}

TEST_CASE("The newest edition is taken that exists and has its inhabitants", "[mapdata]")
{
    const WebServer server([](const HttpRequest& request) {
        HttpAnswer answer = request.target.startsWith("/2027/") ? httpAnswer(404) : answerAsPdok(request);
        if (request.target.startsWith("/2026/"))
            answer.body.replace(":52000", ":-99995");
        return answer;
    });
    const Folder folder;
    const PdokSettings settings{{{LayerKind::Wijken, server.url("/{year}/wijken?service=WFS")}}, 1};
    CHECK(must(downloadLayer(LayerKind::Wijken, settings, folder.path(), 2027, {})).year == 2025);
    mentions(PdokSettings().urls[LayerKind::Gemeenten], "/{year}/");
}

} // namespace baken::test
