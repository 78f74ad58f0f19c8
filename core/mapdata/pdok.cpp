#include "core/mapdata/pdok.h"

#include "core/base/files.h"
#include "core/base/json.h"
#include "core/mapdata/vector_file.h"
#include "core/net/http.h"

#include <QRegularExpression>
#include <QThread>
#include <QUrlQuery>

namespace baken {

namespace {

constexpr int featuresPerPage = 1000;
constexpr int mostPagesOfLayer = 2000;
constexpr int triesPerPage = 4;
constexpr qint64 largestPage = 128 * mebibyte;

struct FeaturePage {
    QByteArray body;
    qint64 returned = 0;
    qint64 matched = -1; ///< in all, where the server says
    QUrl next;
};

class LayerDownload {
public:
    LayerDownload(LayerKind kind, const PdokSettings& settings, Progress progress)
        : m_kind(kind), m_settings(settings), m_first(settings.urls[kind]), m_progress(std::move(progress))
    {
    }

    Result<IncomingLayer> run()
    {
        const bool isWfs = m_first.query().contains("service=WFS", Qt::CaseInsensitive);
        IncomingLayer layer{m_kind, m_first.toString(QUrl::RemoveQuery)};
        QByteArray previous;
        QUrl url = isWfs ? wfsPage() : m_first;
        for (int pages = 0; !url.isEmpty(); ++pages) {
            const FeaturePage page = TRY(fetchWithRetries(url));
            if (pages == mostPagesOfLayer || page.body == previous)
                return failed(Tr::tr("The server keeps giving the same pages."));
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
        if (layer.features.empty() || m_received < m_expected)
            return failed(Tr::tr("The server gave %1 features, and that is not all.").arg(m_received));
        static const QRegularExpression year(R"((?<=[/=])20\d\d\b)");
        layer.year = layer.year > 0 ? layer.year : year.match(m_first.toString()).captured().toInt();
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
        for (const Sheet& sheet : TRY(readVectorBytes(layer.file, page.body, {largestPage, isWanted}))) {
            if (sheet.records.empty())
                continue;
            IncomingLayer part = TRY(layerFrom(sheet, m_kind));
            std::ranges::move(part.features, std::back_inserter(layer.features));
            layer.year = part.year;
        }
        return {};
    }

    Result<FeaturePage> fetch(const QUrl& url)
    {
        const HttpReply reply = m_http.get(url, [this] { return report().has_value(); });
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
        return page;
    }

    Result<FeaturePage> fetchWithRetries(const QUrl& url)
    {
        for (int attempt = 1, pause = m_settings.firstRetryMilliseconds;; ++attempt, pause *= 2) {
            TRY(report());
            Result<FeaturePage> page = fetch(url);
            TRY(report());
            if (page || page.error().kind != Error::Kind::Failed || attempt == triesPerPage)
                return page;
            for (int waited = 0; waited < pause && report(); waited += 10)
                QThread::msleep(10);
        }
    }

    LayerKind m_kind;
    const PdokSettings& m_settings;
    QUrl m_first;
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
    const QString onlyMotorways = "<Filter><PropertyIsEqualTo><ValueReference>routeltr</ValueReference><Literal>A</"
                                  "Literal></PropertyIsEqualTo></Filter>";
    return {
        {LayerKind::Regions,
         wfs(cbs + "gebiedsindelingen/2025/wfs/v1_0", "veiligheidsregio_gegeneraliseerd", "statcode")},
        {LayerKind::Gemeenten, wfs(cbs + "gebiedsindelingen/2025/wfs/v1_0", "gemeente_gegeneraliseerd", "statcode")},
        {LayerKind::Wijken, wfs(cbs + "wijkenbuurten/2025/wfs/v1_0", "wijkenbuurten:wijken", "wijkcode")},
        {LayerKind::Postcodes, wfs(cbs + "postcode4/2024/wfs/v1_0", "postcode4:postcode4", "postcode")},
        {LayerKind::Motorways,
         wfs("https://service.pdok.nl/rws/nationaal-wegenbestand-wegen/wfs/v1_0", "nwbwegen:wegvakken", "wvkId") +
             "&filter=" + QUrl::toPercentEncoding(onlyMotorways)},
        {LayerKind::Railways,
         "https://api.pdok.nl/prorail/spoorwegen/ogc/v1/collections/trace/items?f=json&limit=1000"},
        {LayerKind::Masts, wfs("https://antenneregister.nl/mapserver/wfs/", "ms:Antennes", "ID")}};
}

Result<Download> downloadMap(const PdokSettings& settings, const Progress& progress)
{
    Download download;
    const QList<LayerKind> kinds = settings.urls.keys();
    for (const LayerKind kind : kinds) {
        if (settings.urls[kind].isEmpty())
            continue;
        const Progress part([&](const QString& step, double fraction) {
            return progress.report(Tr::tr("Downloading: %1").arg(step), (kinds.indexOf(kind) + fraction) / kinds.size())
                .has_value();
        });
        Result<IncomingLayer> layer = LayerDownload(kind, settings, part).run();
        if (layer) {
            download.layers.push_back(std::move(*layer));
            continue;
        }
        if (layer.error().kind == Error::Kind::Refused)
            return Failure(layer.error());
        const QString problem = Tr::tr("%1 could not be downloaded from %2: %3")
                                    .arg(layerLabel(kind), QUrl(settings.urls[kind]).host(), layer.error().message);
        if (kind == LayerKind::Regions || kind == LayerKind::Gemeenten || kind == LayerKind::Wijken)
            return failed(problem);
        download.warnings << problem;
    }
    return download;
}

} // namespace baken
