#include "core/mapdata/pdok.h"

#include "core/base/files.h"
#include "core/base/ids.h"
#include "core/base/json.h"
#include "core/mapdata/vector_file.h"
#include "core/net/http.h"

#include <QFile>
#include <QRegularExpression>
#include <QThread>
#include <QUrlQuery>

namespace baken {

namespace {

constexpr int featuresPerPage = 1000;
constexpr int mostPagesOfLayer = 2000;
constexpr int mostTries = 4;
constexpr int yearsBack = 3;
constexpr qint64 largestPage = 128 * mebibyte;

struct FeaturePage {
    QByteArray body;
    qint64 returned = 0;
    qint64 matched = -1; ///< in all, where the server says
    QUrl next;
};

class LayerDownload {
public:
    LayerDownload(LayerKind kind, QUrl first, const PdokSettings& settings, QString pageFolder, Progress progress)
        : m_kind(kind),
          m_settings(settings),
          m_first(std::move(first)),
          m_pageFolder(std::move(pageFolder)),
          m_progress(std::move(progress))
    {
    }

    /// Pages that do not add up to a layer must not be there for the next try.
    void dropPages() const
    {
        for (const QString& path : m_pages)
            QFile::remove(path);
    }

    Result<IncomingLayer> run()
    {
        const bool isWfs = m_first.query().contains("service=WFS", Qt::CaseInsensitive);
        IncomingLayer layer{m_kind, m_first.toString(QUrl::RemoveQuery)};
        QByteArray previous;
        QUrl url = isWfs ? wfsPage() : m_first;
        for (int pages = 0; !url.isEmpty(); ++pages) {
            FeaturePage page;
            TRY(withRetries(m_settings, Progress([this](const QString&, double) { return report().has_value(); }),
                            [&]() -> Result<> {
                                page = TRY(fetch(url));
                                return {};
                            }));
            if (pages == mostPagesOfLayer || page.body == previous)
                return badInput(Tr::tr("The server keeps giving the same pages."));
            previous = page.body;
            m_received += page.returned;
            m_expected = page.matched >= 0 ? page.matched : m_expected;
            if (page.returned == 0)
                break;
            TRY(add(page, layer));
            // A WFS gives fewer features than asked without being at the end, so only its total or an empty page ends
            // it.
            const QUrl following = isWfs ? wfsPage() : page.next;
            url = m_expected >= 0 && m_received >= m_expected ? QUrl() : following;
        }
        if (layer.size() == 0 || m_received < m_expected)
            return badInput(Tr::tr("The server gave %1 features, and that is not all.").arg(m_received));
        static const QRegularExpression year(R"((?<=[/=])20\d\d\b)");
        layer.year = layer.year > 0 ? layer.year : year.match(m_first.toString()).captured().toInt();
        if (m_kind == LayerKind::Wijken) // a new edition has its borders before it has its figures
            TRY(checkInhabitants(layer.features));
        return layer;
    }

private:
    QUrl wfsPage() const
    {
        return {m_first.toString(QUrl::FullyEncoded) +
                QString("&count=%1&startIndex=%2").arg(featuresPerPage).arg(m_received)};
    }

    Result<> report() const
    {
        return m_progress.report(layerLabel(m_kind), m_expected > 0 ? static_cast<double>(m_received) / m_expected : 0);
    }

    Result<> add(const FeaturePage& page, IncomingLayer& layer) const
    {
        const Sheets sheets = TRY(readVectorBytes(layer.file, page.body, {largestPage, isWanted})).value;
        for (const Sheet& sheet : sheets) {
            if (sheet.records.empty())
                continue;
            layer.add(TRY(layerFrom(sheet, m_kind)));
        }
        return {};
    }

    Result<FeaturePage> fetch(const QUrl& url)
    {
        const QString kept = m_pageFolder + "/page-" + digestOf(url.toEncoded());
        const Result<QByteArray> before = readFile(kept, largestPage);
        const HttpReply reply =
            before ? HttpReply{200, *before} : m_http.get(url, [this] { return report().has_value(); });
        if (!reply.problem.isEmpty())
            return reply.status >= 400 && reply.status < 500 && reply.status != 429 ? badInput(reply.problem)
                                                                                    : failed(reply.problem);
        const QJsonValue json = parseJsonObject(decodeText(reply.body)).value_or(QJsonObject());
        FeaturePage page{reply.body, json["features"].toArray().size(), json["numberMatched"].toInteger(-1)};
        if (!json["features"].isArray() || (page.returned == 0 && (m_received == 0 || m_received < m_expected)))
            return failed(Tr::tr("The answer is empty or cut off."));
        for (const QJsonValue link : json["links"].toArray())
            if (link["rel"] == "next")
                page.next = url.resolved(QUrl(link["href"].toString()));
        if (!before)
            TRY(writeFile(kept, page.body));
        m_pages << kept;
        return page;
    }

    LayerKind m_kind;
    const PdokSettings& m_settings;
    QUrl m_first;
    QString m_pageFolder;
    QStringList m_pages;
    Progress m_progress;
    HttpClient m_http{std::chrono::minutes(3), largestPage};
    qint64 m_received = 0;
    qint64 m_expected = -1;
};

} // namespace

QMap<LayerKind, QString> PdokSettings::standardUrls()
{
    const auto wfs = [](const QString& service, const QString& layer, const QString& key) {
        return QString("%1?service=WFS&version=2.0.0&request=GetFeature&outputFormat=application/"
                       "json&srsName=EPSG:28992&typeNames=%2&sortBy=%3")
            .arg(service, layer, key);
    };
    const QString cbs = "https://service.pdok.nl/cbs/";
    const auto roads = [&](const QString& field, const QString& value) {
        const QString filter =
            QString("<Filter><PropertyIsEqualTo><ValueReference>%1</ValueReference><Literal>%2</Literal>"
                    "</PropertyIsEqualTo></Filter>")
                .arg(field, value);
        return wfs("https://service.pdok.nl/rws/nationaal-wegenbestand-wegen/wfs/v1_0", "nwbwegen:wegvakken", "wvkId") +
               "&filter=" + QUrl::toPercentEncoding(filter);
    };
    return {
        {LayerKind::Regions,
         wfs(cbs + "gebiedsindelingen/{year}/wfs/v1_0", "veiligheidsregio_gegeneraliseerd", "statcode")},
        {LayerKind::Gemeenten, wfs(cbs + "gebiedsindelingen/{year}/wfs/v1_0", "gemeente_gegeneraliseerd", "statcode")},
        {LayerKind::Wijken, wfs(cbs + "wijkenbuurten/{year}/wfs/v1_0", "wijkenbuurten:wijken", "wijkcode")},
        {LayerKind::Postcodes, wfs(cbs + "postcode4/{year}/wfs/v1_0", "postcode4:postcode4", "postcode")},
        {LayerKind::Motorways, roads("frc", "0")},
        {LayerKind::Posts, roads("wegbehsrt", "R")},
        {LayerKind::Squares100, "https://download.cbs.nl/vierkant/100/2025-cbs_vk100_2024_v1.zip"},
        {LayerKind::Extracts, "https://download.geofabrik.de/europe/netherlands/{province}-latest.osm.pbf"},
        {LayerKind::Railways,
         "https://api.pdok.nl/prorail/spoorwegen/ogc/v1/collections/trace/items?f=json&limit=1000"},
        {LayerKind::Masts, wfs("https://antenneregister.nl/mapserver/wfs/", "ms:Antennes", "ID")}};
}

Result<> withRetries(const PdokSettings& settings, const Progress& progress, const std::function<Result<>()>& attempt)
{
    for (int tries = 1, pause = settings.firstRetryMilliseconds;; ++tries, pause *= 2) {
        TRY(progress.report({}));
        Result<> outcome = attempt();
        TRY(progress.report({}));
        if (outcome || outcome.error().kind != Error::Kind::Failed || tries == mostTries)
            return outcome;
        for (int waited = 0; waited < pause && progress.report({}); waited += 10)
            QThread::msleep(10);
    }
}

Result<IncomingLayer> downloadLayer(LayerKind kind, const PdokSettings& settings, const QString& pageFolder,
                                    int thisYear, const Progress& progress)
{
    const QString address = settings.urls[kind];
    for (int year = thisYear;; --year) {
        LayerDownload download(kind, QUrl(QString(address).replace("{year}", QString::number(year))), settings,
                               pageFolder, progress);
        Result<IncomingLayer> layer = download.run();
        if (layer || layer.error().kind != Error::Kind::BadInput)
            return layer;
        download.dropPages();
        if (!address.contains("{year}") || year == thisYear - yearsBack)
            return layer;
    }
}

} // namespace baken
