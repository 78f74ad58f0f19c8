#include "ui/map/street_tiles.h"

#include "core/base/ids.h"
#include "core/net/http.h"
#include "ui/map/tile_renderer.h"

namespace baken::ui {

namespace {

constexpr int probeZoom = 10;
constexpr int probeTimeoutMs = 4'000;
constexpr int probeAfterMoveMs = 1'500;
constexpr int retryProbeMs = 10'000;

} // namespace

StreetTiles::StreetTiles(QString url, QString cacheFolder, LonLat home)
    : m_url(std::move(url)), m_cacheFolder(std::move(cacheFolder)), m_home(home)
{
    m_nextProbe.setSingleShot(true);
    connect(&m_nextProbe, &QTimer::timeout, this, &StreetTiles::probe);
    probe();
}

StreetTiles::~StreetTiles() = default;

// Qt Location does not say when tiles fail, so we ask for one ourselves.
void StreetTiles::probe()
{
    const QPointF tile = toWorld(m_home) * (1 << probeZoom);
    QNetworkRequest request =
        requestFor(tileAddress(m_url, probeZoom, {static_cast<int>(tile.x()), static_cast<int>(tile.y())}));
    request.setTransferTimeout(probeTimeoutMs);
    QNetworkReply* reply = m_network.get(request);
    connect(reply, &QNetworkReply::finished, this, [this, reply] {
        reply->deleteLater();
        const bool works = reply->error() == QNetworkReply::NoError && !QImage::fromData(reply->readAll()).isNull();
        if (!works) {
            m_renderer.reset(); // it would remember the tiles that failed
            m_nextProbe.start(retryProbeMs);
        }
        if (std::exchange(m_state, works ? State::Working : State::Failing) != m_state)
            emit changed();
    });
}

void StreetTiles::paint(QPainter& painter, const Viewport& view)
{
    if (std::exchange(m_probedView, view) != view && !m_nextProbe.isActive())
        m_nextProbe.start(probeAfterMoveMs);
    // Each server has a cache of its own, since the cache knows tiles by their numbers alone.
    for (const auto make : {makeLocationRenderer, makeNetworkRenderer})
        if (!m_renderer)
            m_renderer =
                make(m_url, m_cacheFolder + '/' + digestOf(m_url.toUtf8()).left(12), [this] { emit changed(); });
    painter.drawImage(QPointF(), m_renderer->render(view, painter.device()->devicePixelRatioF()));
}

} // namespace baken::ui
