// Tiles drawn by a Qt Location map.
#include "ui/map/tile_renderer.h"

#if BAKEN_HAS_LOCATION
#include <QGeoCoordinate>
#include <QQmlComponent>
#include <QQmlEngine>
#include <QQuickItem>
#include <QQuickRenderControl>
#include <QQuickRenderTarget>
#include <QQuickWindow>
#endif

namespace baken::ui {

#if BAKEN_HAS_LOCATION

namespace {

class LocationRenderer final : public TileRenderer {
public:
    LocationRenderer(QString url, const QString& cacheFolder, const std::function<void()>& changed)
    {
        // The plug-in adds a path of its own to an address with another ending. A fragment is never sent.
        url.replace("{z}", "%z").replace("{x}", "%x").replace("{y}", "%y").append(url.endsWith(".png") ? "" : "#.png");
        QQmlComponent component(&m_engine, QUrl("qrc:/StreetMap.qml"));
        m_map.reset(qobject_cast<QQuickItem*>(
            component.createWithInitialProperties({{"tileUrl", url}, {"cacheFolder", cacheFolder}})));
        if (!m_map) {
            qWarning("%s", qPrintable(component.errorString()));
            return;
        }
        m_map->setParentItem(m_window.contentItem());
        m_window.setColor(Qt::transparent);
        for (const auto signal : {&QQuickRenderControl::sceneChanged, &QQuickRenderControl::renderRequested})
            QObject::connect(&m_control, signal, m_map.get(), [this, changed] {
                if (!std::exchange(m_stale, true))
                    changed();
            });
    }

    bool works() const { return m_map != nullptr; }

    const QImage& render(const Viewport& view, double pixelRatio) override
    {
        if (!m_stale && view == m_view && pixelRatio == m_image.devicePixelRatio())
            return m_image;
        m_stale = true;
        if (const QSize pixels = (view.size * pixelRatio).toSize(); pixels != m_image.size()) {
            m_image = QImage(pixels, QImage::Format_ARGB32_Premultiplied);
            m_image.setDevicePixelRatio(pixelRatio);
            m_image.fill(Qt::transparent);
            m_window.resize(view.size.toSize());
            m_map->setSize(view.size);
            m_window.setRenderTarget(QQuickRenderTarget::fromPaintDevice(&m_image));
        }
        m_view = view;
        const LonLat centre = fromWorld(view.centre);
        m_map->setProperty("zoomLevel", view.zoom);
        m_map->setProperty("center", QVariant::fromValue(QGeoCoordinate(centre.lat, centre.lon)));
        m_control.polishItems();
        m_control.sync();
        m_control.render();
        m_stale = false;
        return m_image;
    }

private:
    QImage m_image;
    QQmlEngine m_engine;
    QQuickRenderControl m_control;
    QQuickWindow m_window{&m_control};
    std::unique_ptr<QQuickItem> m_map;
    Viewport m_view;
    bool m_stale = true;
};

} // namespace

std::unique_ptr<TileRenderer> makeLocationRenderer(const QString& url, const QString& cacheFolder,
                                                   const std::function<void()>& changed)
{
    QQuickWindow::setGraphicsApi(QSGRendererInterface::Software);
    auto renderer = std::make_unique<LocationRenderer>(url, cacheFolder, changed);
    return renderer->works() ? std::move(renderer) : nullptr;
}

#else

std::unique_ptr<TileRenderer> makeLocationRenderer(const QString& /*url*/, const QString& /*cacheFolder*/,
                                                   const std::function<void()>& /*changed*/)
{
    return nullptr;
}

#endif

} // namespace baken::ui
