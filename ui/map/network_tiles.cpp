// Tiles fetched with Qt Network, for a build without Qt Location.
#include "core/base/files.h"
#include "core/net/http.h"
#include "ui/map/tile_renderer.h"

#include <QCache>
#include <QDeadlineTimer>
#include <QNetworkDiskCache>
#include <QPainter>
#include <QThread>
#include <QtMath>

namespace baken::ui {

namespace {

constexpr int tilePixels = 256;
constexpr int deepestTiles = 19;

struct TileId {
    int zoom = 0;
    QPoint at;

    bool operator==(const TileId&) const = default;
    friend size_t qHash(const TileId& tile, size_t seed = 0)
    {
        return qHashMulti(seed, tile.zoom, tile.at.x(), tile.at.y());
    }
};

/// Lives on a thread of its own, since the cache reads from disk and pictures take time to decode.
class TileFetcher : public QObject {
public:
    using Arrival = std::function<void(TileId, QImage)>;

    TileFetcher(QString url, QString cacheFolder, Arrival arrive)
        : m_url(std::move(url)), m_cacheFolder(std::move(cacheFolder)), m_arrive(std::move(arrive))
    {
    }

    /// Tiles that are no longer wanted are dropped from the queue.
    void want(QList<TileId> tiles)
    {
        if (!m_network) {
            constexpr qint64 cacheBytes = 500 * mebibyte;
            m_network = new QNetworkAccessManager(this);
            m_cache = new QNetworkDiskCache(this);
            m_cache->setCacheDirectory(m_cacheFolder);
            m_cache->setMaximumCacheSize(cacheBytes);
        }
        m_queue = std::move(tiles);
        startNext();
    }

private:
    void startNext()
    {
        constexpr int mostAtOnce = 6;
        constexpr int freshForDays = 30;
        while (!m_queue.isEmpty() && m_underWay.size() < mostAtOnce) {
            const TileId tile = m_queue.takeFirst();
            const QUrl url(tileAddress(m_url, tile.zoom, tile.at));
            if (m_underWay.contains(tile) || !m_restUntil.value(tile).hasExpired())
                continue;
            const std::unique_ptr<QIODevice> kept(m_cache->data(url));
            const bool isKept = kept && deliver(tile, kept->readAll());
            if (!isKept || m_cache->metaData(url).lastModified().daysTo(QDateTime::currentDateTimeUtc()) > freshForDays)
                fetch(tile, url);
        }
    }

    bool deliver(TileId tile, const QByteArray& bytes)
    {
        constexpr int largestSide = 4 * tilePixels;
        const QImage image = QImage::fromData(bytes);
        if (image.isNull() || image.width() > largestSide || image.height() > largestSide)
            return false;
        m_arrive(tile, image.convertToFormat(image.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied
                                                                     : QImage::Format_RGB32));
        return true;
    }

    void fetch(TileId tile, const QUrl& url)
    {
        QNetworkRequest request = requestFor(url);
        request.setTransferTimeout(10'000);
        QNetworkReply* reply = m_network->get(request);
        m_underWay << tile;
        connect(reply, &QNetworkReply::downloadProgress, reply, [reply](qint64 received) {
            if (received > 4 * mebibyte)
                reply->abort();
        });
        connect(reply, &QNetworkReply::finished, this, [this, reply, tile, url] {
            reply->deleteLater();
            m_underWay.remove(tile);
            const QByteArray bytes = reply->error() == QNetworkReply::NoError ? reply->readAll() : QByteArray();
            if (deliver(tile, bytes))
                keep(url, bytes);
            else
                m_restUntil[tile] = QDeadlineTimer(10'000);
            startNext();
        });
    }

    void keep(const QUrl& url, const QByteArray& bytes)
    {
        QNetworkCacheMetaData about;
        about.setUrl(url);
        about.setLastModified(QDateTime::currentDateTimeUtc());
        about.setRawHeaders({{"Content-Length", QByteArray::number(bytes.size())}}); // the cache wants at least one
        if (QIODevice* file = m_cache->prepare(about)) {
            file->write(bytes);
            m_cache->insert(file);
        }
    }

    QString m_url;
    QString m_cacheFolder;
    Arrival m_arrive;
    QNetworkAccessManager* m_network = nullptr;
    QNetworkDiskCache* m_cache = nullptr;
    QList<TileId> m_queue;
    QSet<TileId> m_underWay;
    QHash<TileId, QDeadlineTimer> m_restUntil;
};

class NetworkRenderer final : public TileRenderer {
public:
    NetworkRenderer(const QString& url, const QString& cacheFolder, std::function<void()> changed)
        : m_changed(std::move(changed)),
          m_fetcher(new TileFetcher(url, cacheFolder, [this](TileId tile, const QImage& image) {
              QMetaObject::invokeMethod(&m_home, [this, tile, image] { take(tile, image); });
          }))
    {
        m_fetcher->moveToThread(&m_thread);
        QObject::connect(&m_thread, &QThread::finished, m_fetcher, &QObject::deleteLater);
        m_thread.start();
    }

    ~NetworkRenderer() override
    {
        m_thread.quit();
        m_thread.wait();
    }
    Q_DISABLE_COPY_MOVE(NetworkRenderer)

    const QImage& render(const Viewport& view, double pixelRatio) override
    {
        if (!std::exchange(m_stale, false) && view == m_view && pixelRatio == m_image.devicePixelRatio())
            return m_image;
        m_view = view;
        if (const QSize pixels = (view.size * pixelRatio).toSize(); pixels != m_image.size())
            m_image = QImage(pixels, QImage::Format_ARGB32_Premultiplied);
        m_image.setDevicePixelRatio(pixelRatio);
        m_image.fill(Qt::transparent);
        QPainter painter(&m_image);
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        const int zoom = std::min(qRound(view.zoom), deepestTiles);
        const QRectF world = view.world();
        const int side = 1 << zoom;
        QList<TileId> lacking;
        for (int y = qFloor(world.top() * side); y < world.bottom() * side; ++y)
            for (int x = qFloor(world.left() * side); x < world.right() * side; ++x)
                if (!paintTile(painter, {zoom, {x, y}}))
                    lacking.append({zoom, {x, y}});
        std::ranges::sort(lacking, {}, [&](TileId tile) { return (view.centre * side - tile.at).manhattanLength(); });
        QMetaObject::invokeMethod(m_fetcher, [fetcher = m_fetcher, lacking] { fetcher->want(lacking); });
        return m_image;
    }

private:
    /// Gives whether the tile is there. If not, part of a coarser one stands in for it.
    bool paintTile(QPainter& painter, TileId tile) const
    {
        const double side = 1 << tile.zoom;
        const QRectF target(m_view.project(QPointF(tile.at) / side),
                            m_view.project(QPointF(tile.at + QPoint(1, 1)) / side));
        for (int up = 0; up <= 2; ++up) {
            if (const QImage* image = m_tiles.object({tile.zoom - up, {tile.at.x() >> up, tile.at.y() >> up}})) {
                const QSizeF part = QSizeF(image->size()) / (1 << up);
                const QPointF corner(part.width() * (tile.at.x() % (1 << up)),
                                     part.height() * (tile.at.y() % (1 << up)));
                painter.drawImage(target, *image, QRectF(corner, part));
                return up == 0;
            }
        }
        return false;
    }

    void take(TileId tile, const QImage& image)
    {
        m_tiles.insert(tile, new QImage(image));
        if (!std::exchange(m_stale, true))
            m_changed();
    }

    std::function<void()> m_changed;
    QObject m_home;
    QThread m_thread;
    TileFetcher* m_fetcher;
    QCache<TileId, QImage> m_tiles{350}; // more than a screen of 3840 × 2160 holds
    QImage m_image;
    Viewport m_view;
    bool m_stale = true;
};

} // namespace

QString tileAddress(QString url, int zoom, QPoint tile)
{
    return url.replace("{z}", QString::number(zoom))
        .replace("{x}", QString::number(tile.x()))
        .replace("{y}", QString::number(tile.y()));
}

std::unique_ptr<TileRenderer> makeNetworkRenderer(const QString& url, const QString& cacheFolder,
                                                  const std::function<void()>& changed)
{
    return std::make_unique<NetworkRenderer>(url, cacheFolder, changed);
}

} // namespace baken::ui
